// What a second thread does: it scans the same input with the same scanner, and numbers the names.

import { type Automaton, UNKNOWN } from "../compiler/compiled.js";
import { Lexicon } from "../lexicon.js";
import { LineCutter } from "../line-cutter.js";
import { Piece, wideCodesOf } from "../piece.js";
import type { ScanLayout } from "../scanner.js";
import { type Reading, Source } from "../source.js";
import { TableScanner } from "../table-scanner.js";
import { LazyToken } from "../token.js";
import { Tokens } from "../tokens.js";
import { type Ring, STRETCH } from "./ring.js";

/** All that scanning needs to know of a language and a reading, as plain data. */
export interface Recipe {
  readonly automaton: Automaton;
  /** By kind, 1 for a token that is skipped, and for one that spells a name. */
  readonly isSkipped: Uint8Array;
  readonly isName: Uint8Array;
  readonly layout: ScanLayout;
  readonly pieceSize: number;
  readonly longestLine: number;
}

/** Starts a thread that scans the input by a recipe, if that pays. */
export type StartScanning = (recipe: Recipe) => Ring | undefined;

/** Fills the ring until the input ends or it is stopped. */
export function* scanAhead(recipe: Recipe, ring: Ring): Reading<void> {
  const { automaton, isSkipped, isName, layout, pieceSize, longestLine } = recipe;
  const scanner = new TableScanner(automaton, isSkipped, layout);
  const lexicon = isName.includes(1) ? new Lexicon() : undefined;
  const wideCodes = wideCodesOf(automaton);
  const cutter = new LineCutter(new Source(undefined, pieceSize), longestLine, () => {
    throw new RangeError("a line is too long, which the reader reports");
  });
  let tokens = new Tokens(LazyToken, isName);
  for (let offset = 0; !cutter.hasEnded && !ring.isStopped; ) {
    const piece = new Piece(yield* cutter.next(), offset, { vocabulary: [], wideCodes: () => wideCodes });
    const { length } = piece.text;
    for (let at = scanner.pastBlankLines(piece, 0), end = at; at < length; at = end) {
      end = scanner.scan(piece, at, Math.min(at + STRETCH, length), tokens);
      // The reader scans a token that is longer than a stretch, and the rest of its piece.
      if (end === at) break;
      lexicon?.note(piece, tokens, 0);
      ring.fill(tokens, piece, at, end);
      // Among tags, an unknown character is mostly free text, which the reader passes over far more quickly.
      const isLost = layout.kind === "tags" && tokens.kinds[tokens.count - 1] === UNKNOWN;
      tokens = tokens.dropUpTo(tokens.count, STRETCH);
      if (isLost) break;
    }
    offset += length;
  }
}
