// Chevrotain's own lexer and parser. They validate a grammar, and read whatever the compiler has left.

import {
  type CstChildrenDictionary,
  type CstNode,
  createToken,
  type IToken,
  Lexer,
  NotAllInputParsedException,
  type TokenType,
} from "chevrotain";
import type { Grammar, Rule } from "../../grammars/shared/grammar.js";
import type { Syntax } from "../../grammars/shared/syntax.js";
import { traitsOf } from "../../grammars/shared/tokens.js";
import { isLineEnd } from "../text/characters.js";
import { vocabularyOf } from "./compiler/vocabulary.js";
import type { Piece } from "./piece.js";
import { Scanner } from "./scanner.js";
import type { Tokens } from "./tokens.js";

/** How many tokens the rule has taken, and its node unless the next is a misfit. */
export interface ReferenceResult {
  readonly node: CstNode | undefined;
  readonly taken: number;
  readonly block: string | undefined;
  readonly owner: CstChildrenDictionary | undefined;
}

/** A longer line is lexed in stretches, so that its tokens are never all objects at once. */
const LONG_LINE = 1 << 17;
/** The last tokens of a stretch may be cut short, so this many are lexed again with what follows. */
const DOUBTFUL = 4;

function ruleName(rule: Rule | undefined): string | undefined {
  return rule && "ruleName" in rule ? String(rule.ruleName) : undefined;
}

export class Reference extends Scanner {
  readonly vocabulary: readonly TokenType[];
  readonly grammar: Grammar;
  private readonly lexer: Lexer;
  private readonly kinds: ReadonlyMap<TokenType, number>;
  /** Where on its line the text begins that is being lexed. */
  private atMargin = false;
  private opensLine = false;

  /** The built-in grammars are validated when they are generated from, and need not be again. */
  constructor(syntax: Syntax, validate: boolean) {
    super(syntax.layout);
    this.vocabulary = vocabularyOf(syntax.tokens);
    const lexed = syntax.tokens.map((type) => this.placed(type));
    this.kinds = new Map(lexed.map((type, k) => [type, this.vocabulary.indexOf(syntax.tokens[k])]));
    this.grammar = new syntax.grammar(syntax.tokens, validate).analyse();
    const options = { positionTracking: "onlyOffset", recoveryEnabled: false, skipValidations: !validate } as const;
    this.lexer = new Lexer(lexed, options);
  }

  /** For a token that has its place on a line, one whose pattern also looks at the place. */
  private placed(type: TokenType): TokenType {
    const { place } = traitsOf(type);
    if (!place || !(type.PATTERN instanceof RegExp)) return type;
    const pattern = new RegExp(type.PATTERN.source, type.PATTERN.ignoreCase ? "iy" : "y");
    const exec = (text: string, offset: number, before: readonly IToken[]): RegExpExecArray | null => {
      const isThere = place === "margin" ? this.atMargin && offset === 0 : this.opensLine && before.length === 0;
      pattern.lastIndex = offset;
      return isThere ? pattern.exec(text) : null;
    };
    const hint = type.START_CHARS_HINT ? { start_chars_hint: type.START_CHARS_HINT } : {};
    return createToken({
      name: type.name,
      pattern: exec,
      line_breaks: false,
      ...hint,
      ...(type.GROUP ? { group: type.GROUP } : {}),
    });
  }

  scan(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const { text, codes } = piece;
    if (this.byLines && isLineEnd(codes[from])) {
      tokens.expect(piece, 1);
      return this.endLine(piece, from, tokens);
    }
    const limit = Math.min(text.length, Math.max(until, from + LONG_LINE));
    let end = this.byLines ? from : until;
    while (end < limit && !isLineEnd(codes[end])) end++;
    const isWhole = end === text.length || (this.byLines && isLineEnd(codes[end]));
    [this.atMargin, this.opensLine] = [piece.startsLine(from), tokens.opensLine[tokens.count] === 1];
    const { tokens: found, errors } = this.lexer.tokenize(text.slice(from, end));
    const [doubtful] = isWhole ? [] : found.splice(-DOUBTFUL);
    tokens.expect(piece, found.length + 1);
    for (const { tokenType, startOffset, image, payload } of found) {
      tokens.push(this.kinds.get(tokenType) ?? 0, from + startOffset, from + startOffset + image.length);
      if (payload !== undefined) piece.payloads = (piece.payloads ?? new Map()).set(from + startOffset, payload);
    }
    if (!isWhole) return from + (doubtful?.startOffset ?? 0);
    return errors.length > 0 ? this.unknown(piece, from + errors[0].offset, tokens) : end;
  }

  parse(name: string, tokens: IToken[]): ReferenceResult {
    const { grammar } = this;
    grammar.input = tokens;
    grammar.forgetBlock();
    // A grammar has each rule as a property of its name.
    const node = (grammar as unknown as Record<string, Rule>)[name].call(grammar);
    const [error] = grammar.errors;
    const misfit = error ? tokens.indexOf(error.token) : -1;
    // The parser would keep the tokens, and with them the text, alive.
    grammar.input = [];
    return {
      node: error && !(error instanceof NotAllInputParsedException) ? undefined : node,
      taken: misfit < 0 ? tokens.length : misfit,
      block: ruleName(grammar.block),
      owner: grammar.blockOwner?.children,
    };
  }
}
