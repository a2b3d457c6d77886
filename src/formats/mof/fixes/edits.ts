// Changes to a document, by JSON paths.

import type { Change, Proposal } from "../../../diagnostics/proposal.js";
import { quote } from "../../../text/phrases.js";
import type { Members } from "../document.js";
import { jsonText } from "../json-text.js";
import { exactly, type Path } from "../paths.js";
import type { Shape } from "../shapes.js";

/** Where a faulty value stands. */
export interface Scene {
  readonly path: Path;
  /** The object or the list that holds it. */
  readonly owner: unknown;
  /** The variable, objective, constraint or root that it is part of. */
  readonly item: Members;
  readonly itemPath: Path;
  readonly itemShape: Shape;
}

export const newText = (path: Path, text: string): Change => ({ span: exactly(path, "value"), text });
export const newValue = (path: Path, value: unknown): Change => newText(path, jsonText(value));
export const newKey = (path: Path, key: string): Change => ({ span: exactly(path, "key"), text: jsonText(key) });
export const before = (path: Path, text: string): Change => ({ span: exactly(path, "before"), text });
export const after = (path: Path, text: string): Change => ({ span: exactly(path, "after"), text });
export const withoutEntry = (path: Path): Change => ({ span: exactly(path, "entry"), text: "" });

export const proposal = (title: string, ...changes: Change[]): Proposal => ({ title, changes });

export function replacingValue(path: Path, old: unknown, value: unknown): Proposal {
  const shown = (each: unknown): string => quote(typeof each === "string" ? each : jsonText(each));
  return proposal(`replace ${shown(old)} with ${shown(value)}`, newValue(path, value));
}

/** Several fixes as one. */
export function together(parts: readonly Proposal[]): Proposal {
  return { title: parts.map(({ title }) => title).join(", and "), changes: parts.flatMap(({ changes }) => changes) };
}
