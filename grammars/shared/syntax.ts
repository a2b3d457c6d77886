import type { TokenType } from "chevrotain";
import type { Grammar } from "./grammar.js";

/** A block is the lines that are indented deeper than its head. Deeper lines continue any other statement. */
export interface IndentationLayout {
  readonly kind: "indentation";
  /** A statement that `head` matches also goes on in shallower lines that `line` matches. */
  readonly hanging?: { readonly head: RegExp; readonly line: RegExp };
}

/** The fields of a line that starts with a blank. */
export interface FixedColumns {
  /** The first and the last column of each, counted from 1. */
  readonly fields: readonly (readonly [first: number, last: number])[];
  /** The token for a field whose text is not one token, as when it has spaces. */
  readonly joined: TokenType;
  /** The token that stands for the field of this index, if it is empty and a later one is not. */
  readonly blank?: { readonly field: number; readonly token: TokenType };
  /** A token of this category takes the rest of its line out of the columns. */
  readonly remark?: TokenType;
}

/** Each line ends in a `LineEnd` token. A block goes on while its rule can start the next line. */
export interface LineLayout {
  readonly kind: "lines";
  /** Whether a line that starts with `#` is a comment, as it is by default. */
  readonly hashComments?: boolean;
  /** A file that is faulty when its words are read as they come is read again by these columns. */
  readonly columns?: FixedColumns;
}

/** Statements follow each other freely, and each ends where its rule does. A block goes on while its rule can start. */
export interface FlowLayout {
  readonly kind: "flow";
  /** The keywords at which reading ends, so that anything may follow them. */
  readonly final?: readonly TokenType[];
  /** A statement of `rule` ends its line, unless the next begins with one of these sequences of tokens. */
  readonly lineEnds?: { readonly rule: string; readonly unless: readonly (readonly TokenType[])[] };
  readonly hashComments?: boolean;
}

/** A statement reaches from `[name …]` to `[/name]`, and a block lies between the two. */
export interface TagLayout {
  readonly kind: "tags";
}

/** How a file divides into statements. Unless it says otherwise, `#` starts a comment. */
export type Layout = IndentationLayout | LineLayout | FlowLayout | TagLayout;

export type GrammarClass<G extends Grammar = Grammar> = new (tokens: readonly TokenType[], validate?: boolean) => G;

/** A format's syntax. */
export interface Syntax<G extends Grammar = Grammar> {
  /** In the order that the lexer tries them. */
  readonly tokens: readonly TokenType[];
  readonly grammar: GrammarClass<G>;
  readonly layout: Layout;
}
