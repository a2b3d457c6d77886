// What the compiler makes of a grammar. `npm run generate` prints it for the built-in ones.

import type { CstChildrenDictionary, CstNode, IToken } from "chevrotain";

// A token's kind is the place of its type in the vocabulary, which starts with these three.
export const END = 0;
export const LINE_END = 1;
export const UNKNOWN = 2;
export const NONE = -1;

// The scanner sees one code for each character: its own if it is ASCII, and else that of its class.
export const FIRST_WIDE_CODE = 128;
/** Stands after the last character. */
export const END_CODE = 254;

/**
 * What a state does at one of the `codes`, which are written as in a pattern's brackets: the state that it goes to,
 * and the kind of the token that could end before that character. Either may be `NONE`.
 */
export type Move = readonly [codes: string, next: number, accepted: number];

// The states that a token starts in: within a line, before the line's first token, and in its first column.
export const WITHIN_STATE = 0;
export const FIRST_STATE = 1;
export const MARGIN_STATE = 2;

/** A scanner: from the state that a token starts in, it follows moves while there is a next state, and takes the last token. */
export interface Automaton {
  /** From each character on, up to the next that is listed, the code that stands for it. */
  readonly wide: readonly (readonly [character: number, code: number])[];
  /** Each state's moves. The first has no codes, and holds for all that the others do not name. */
  readonly states: readonly (readonly Move[])[];
}

/** Parses repetitions into `children` until more than `most` tokens are taken. It gives `false` at a misfit. */
export interface Loop {
  (parser: Parser, children: CstChildrenDictionary, most: number): "more" | boolean;
  /** Whether its rule may store more in the same lists afterwards. */
  readonly sharesLists?: boolean;
}

/** What the functions of the rules work on. */
export interface Parser {
  /** Those of the statement's tokens, and then `END`. */
  readonly kinds: Uint16Array;
  /** The next token. After a misfit, the one that does not fit. */
  at: number;
  /** The rule of the block under the statement, and the children of the node that the block belongs to. */
  block: string | undefined;
  owner: CstChildrenDictionary | undefined;
  take(): IToken;
  /** Where a plug-in has touched the grammar, each rule begins by calling this. */
  enter(rule: string): void;
  repeat(children: CstChildrenDictionary, loop: Loop): boolean;
}

/** After this many tokens a repetition is long, and goes on in another slice. */
export const SLICE = 512;

export type RuleFunction = (parser: Parser) => CstNode | undefined;

/** What reading needs to know about a rule before it has met a fault. */
export interface RuleFacts {
  readonly label?: string;
  /** Whether it only chooses among other rules. */
  readonly isChoice?: boolean;
  /** The kinds of token that it can begin with. */
  readonly first: readonly number[];
  /** Where the layout goes by indentation, the kinds that it can end in if it asks for a block. */
  readonly beforeBlock?: readonly number[];
}

export interface Compiled {
  /** The names of the token types, by kind. */
  readonly tokens: readonly string[];
  /** Absent if a pattern needs Chevrotain's lexer. */
  readonly automaton: Automaton | undefined;
  readonly rules: Readonly<Record<string, RuleFacts>>;
  /** A rule that is missing here needs Chevrotain's parser. */
  readonly functions: Readonly<Record<string, RuleFunction | undefined>>;
}
