// The generated scanners list each state's moves for a person to read, and most moves stand there hundreds of times.
// The library's bundle has each only once, which spares a user's own bundle a tenth of a megabyte.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Plugin } from "esbuild";

export type Move = readonly [characters: string, next: number, kind: number];
type States = readonly (readonly Move[])[];

/** Stands for the next state that no move has led to yet. States are numbered in that order, so most moves are then alike. */
const UNSEEN = -2;
/** A move is written as one character, from this one on. */
const FIRST_CODE = 35;
const STATES: RegExp = /(?<=^ +states: )\[\n[\s\S]*?^ +\](?=,$)/m;

/** The source of an expression whose value is `states`. */
export function packedStates(states: States): string {
  let highest = -1;
  const written = states.map((moves) =>
    moves.map(([characters, next, kind]) => {
      const isUnseen = next === highest + 1;
      highest = Math.max(highest, next);
      return JSON.stringify([characters, isUnseen ? UNSEEN : next, kind]);
    }),
  );
  const counts = new Map<string, number>();
  for (const move of written.flat()) counts.set(move, (counts.get(move) ?? 0) + 1);
  // The commonest get the characters that need no escape.
  const moves = [...counts].sort(([, a], [, b]) => b - a).map(([move]) => move);
  const letters = new Map(moves.map((move, k) => [move, String.fromCharCode(FIRST_CODE + k)]));
  const text = written.map((state) => state.map((move) => letters.get(move)).join("")).join(" ");
  return `((moves, highest) => ${JSON.stringify(text)}.split(" ").map((state) => state.split("").map((letter) => {
    const move = moves[letter.charCodeAt(0) - ${FIRST_CODE}];
    if (move[1] === ${UNSEEN}) return [move[0], ++highest, move[2]];
    highest = Math.max(highest, move[1]);
    return move;
  })))([${moves}], -1)`;
}

export const packedScanners: Plugin = {
  name: "packed-scanners",
  setup(bundler) {
    bundler.onLoad({ filter: /generated[\\/]\w+[\\/]parser\.js$/ }, async ({ path }) => {
      const states: States | undefined = (await import(pathToFileURL(path).href)).default().automaton?.states;
      if (!states) return undefined;
      const source = readFileSync(path, "utf8");
      if (!STATES.test(source)) throw new Error(`the scanner's states are not found in ${path}`);
      return { contents: source.replace(STATES, () => packedStates(states)) };
    });
  },
};
