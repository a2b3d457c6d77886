import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Advisor } from "./advisor.js";

/** Offers keywords and names while a word is typed, and anywhere on Ctrl+Space. */
export function completion(advisor: Advisor): Extension {
  const offer = async ({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> => {
    if (!explicit && state.sliceDoc(Math.max(0, pos - 1), pos).trim() === "") return null;
    const { completions = [] } = await advisor.ask("completions", state, pos);
    if (completions.length === 0) return null;
    const [{ start, end, text }] = completions;
    const isComplete = completions.length === 1 && text === state.sliceDoc(start, end);
    if (!explicit && (start === pos || isComplete)) return null;
    const options = completions.map(({ text, kind }) => ({ label: text, detail: kind }));
    return { from: start, to: end, options, filter: false };
  };
  // With nothing selected at first, Enter after `x` ends the line instead of making it `x1`.
  return autocompletion({ override: [offer], selectOnOpen: false, icons: false });
}
