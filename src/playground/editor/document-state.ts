// What the source editor knows about its text besides the characters.

import { invertedEffects } from "@codemirror/commands";
import {
  type EditorState,
  type Extension,
  StateEffect,
  type StateEffectType,
  StateField,
  type Transaction,
} from "@codemirror/state";
import { analyse } from "../../language/index.js";
import type { FormatId } from "../formats.js";
import { textFormat } from "./highlighting.js";

/** How much of a text is searched for its first keyword. */
const HEAD_LENGTH: number = 1 << 16;

export interface Identity {
  /** Empty for a text that was typed or pasted. */
  readonly fileName: string;
  /** The user's choice, which overrides detection. */
  readonly readAs?: FormatId;
}

export const setIdentity: StateEffectType<Identity> = StateEffect.define();

function replacesAll({ changes, startState }: Transaction): boolean {
  let found = false;
  changes.iterChangedRanges((from, to) => {
    found ||= from === 0 && to === startState.doc.length;
  });
  return found;
}

export const identity: StateField<Identity> = StateField.define({
  create: (): Identity => ({ fileName: "" }),
  update(value: Identity, transaction: Transaction): Identity {
    const stated = transaction.effects.findLast((effect) => effect.is(setIdentity));
    return stated?.value ?? (value.fileName && replacesAll(transaction) ? { ...value, fileName: "" } : value);
  },
});

function formatOf(state: EditorState): FormatId | undefined {
  const { readAs, fileName } = state.field(identity);
  return readAs ?? analyse(state.sliceDoc(0, HEAD_LENGTH), { file: fileName }).format;
}

export function documentState(initial: Identity): Extension {
  return [
    identity.init(() => initial),
    textFormat.compute(["doc", identity], formatOf),
    // Undo brings a text back with its name.
    invertedEffects.of(({ startState, state, docChanged }) => {
      const before = startState.field(identity);
      return docChanged && before !== state.field(identity) ? [setIdentity.of(before)] : [];
    }),
  ];
}
