import { counted, listed } from "../text/phrases.js";
import type { Note } from "./errors.js";

/** By the code of each note on dropped names, what bore them. */
const BEARERS: Readonly<Record<string, (count: number) => string>> = {
  "problem-name": () => "the problem",
  "objective-name": () => "the objective",
  "constraint-names": (count) => counted(count, "constraint"),
  "row-labels": (count) => `${counted(count, "row")} of cones`,
  "variable-names": (count) => counted(count, "variable"),
  "matrix-names": (count) => counted(count, "matrix", "matrices"),
};

const DROPPED: RegExp = /^dropped (?=[\d,]+ [\w ]+$)/;

/** Puts one note, worded from all, in the place of the first of those that are `chosen`. */
function merge(notes: readonly Note[], code: string, chosen: readonly Note[], message: string): readonly Note[] {
  if (chosen.length < 2) return notes;
  const merged: Note = { kind: "loss", code, count: chosen.reduce((sum, { count }) => sum + count, 0), message };
  return notes.flatMap((note) => (note === chosen[0] ? merged : chosen.includes(note) ? [] : note));
}

/** The notes as a person should see them: one for all dropped names, and one for all else that is dropped. */
export function mergeNotes(notes: readonly Note[]): Note[] {
  const losses = notes.filter(({ kind }) => kind === "loss");
  const names = Object.keys(BEARERS).flatMap((code) => losses.filter((note) => note.code === code));
  const bearers = names.map(({ code, count }) => BEARERS[code](count));
  const others = losses.filter((note) => !names.includes(note) && DROPPED.test(note.message));
  const things = others.map(({ message }) => message.replace(DROPPED, ""));
  const withNames = merge(notes, "names", names, `dropped the names of ${listed(bearers, "and")}`);
  return [...merge(withNames, "extras", others, `dropped ${listed(things, "and")}`)];
}
