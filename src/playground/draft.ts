// Keeps the text through a reload, in storage that belongs to the tab.

import type { Text } from "@codemirror/state";

export interface Draft {
  readonly text: string;
  readonly fileName: string;
  readonly edited: boolean;
}

/** Several playgrounds can share an origin. */
const KEY: string = `optformat:${location.pathname}`;
const LONGEST_DRAFT = 1_000_000;

export function storedDraft(): Draft | undefined {
  try {
    const { text, fileName, edited }: Record<string, unknown> = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return typeof text === "string" && typeof fileName === "string"
      ? { text, fileName, edited: edited === true }
      : undefined;
  } catch {
    return undefined;
  }
}

export function storeDraft(doc: Text, fileName: string, edited: boolean): void {
  try {
    sessionStorage.removeItem(KEY);
    if (doc.length <= LONGEST_DRAFT)
      sessionStorage.setItem(KEY, JSON.stringify({ text: doc.toString(), fileName, edited }));
  } catch {
    // Storage may be full or forbidden. The page still asks before edits are left behind.
  }
}
