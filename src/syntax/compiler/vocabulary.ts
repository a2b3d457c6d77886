import { EOF, type TokenType } from "chevrotain";
import { LineEnd, Unknown } from "../../../grammars/shared/tokens.js";

/** The token types by their kinds. */
export function vocabularyOf(tokens: readonly TokenType[]): TokenType[] {
  return [...new Set([EOF, LineEnd, Unknown, ...tokens])];
}

function belongsTo(type: TokenType, category: TokenType): boolean {
  return type === category || type.CATEGORIES?.some((own) => belongsTo(own, category)) === true;
}

/** The kinds that a rule takes where it asks for `wanted`. */
export function kindsOf(wanted: TokenType, vocabulary: readonly TokenType[]): number[] {
  return [...vocabulary.keys()].filter((kind) => belongsTo(vocabulary[kind], wanted));
}
