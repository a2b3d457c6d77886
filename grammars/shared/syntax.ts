import type { TokenType } from "chevrotain";
import type { Grammar } from "./grammar.js";

/** A block is the lines that are indented deeper than its head. Deeper lines continue any other statement. */
export interface IndentationLayout {
  readonly kind: "indentation";
  /** A statement that `head` matches also goes on in shallower lines that `line` matches. */
  readonly hanging?: { readonly head: RegExp; readonly line: RegExp };
}

/** Each line ends in a `LineEnd` token. A block goes on while its rule can start the next line. */
export interface LineLayout {
  readonly kind: "lines";
}

/** A statement reaches from `[name …]` to `[/name]`, and a block lies between the two. */
export interface TagLayout {
  readonly kind: "tags";
}

/** How a file divides into statements. In every layout `#` starts a comment. */
export type Layout = IndentationLayout | LineLayout | TagLayout;

export type GrammarClass<G extends Grammar = Grammar> = new (tokens: readonly TokenType[], validate?: boolean) => G;

/** A format's syntax. */
export interface Syntax<G extends Grammar = Grammar> {
  /** In the order that the lexer tries them. */
  readonly tokens: readonly TokenType[];
  readonly grammar: GrammarClass<G>;
  readonly layout: Layout;
}
