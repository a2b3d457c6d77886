import type { IToken, TokenType } from "chevrotain";
import { createScanner } from "jsonc-parser";
import { traitsOf, Unknown } from "../../../grammars/shared/tokens.js";
import { catalogOf } from "../../api/catalog.js";
import type { Language } from "../../syntax/language.js";
import type { FormatId } from "../formats.js";

export type TokenStyle = "keyword" | "cone" | "number" | "name" | "string" | "mark" | "comment";

export interface StyledSpan {
  readonly from: number;
  readonly to: number;
  readonly style: TokenStyle;
}

/** Styles a line, or a stretch of one, that lies at `offset` in the document. */
export type LineLexer = (text: string, offset: number) => Iterable<StyledSpan>;

const isComment = ({ name }: TokenType): boolean => /Comment$|^Remark$/.test(name);

function styleOf(type: TokenType): TokenStyle {
  if (isComment(type)) return "comment";
  const names = [type, ...(type.CATEGORIES ?? [])].map(({ name }) => name);
  if (names.some((name) => /Cone$|^TableIndex$|^SosType$/.test(name))) return "cone";
  if (names.some((name) => /Real$|^Infinite$|^Index$/.test(name))) return "number";
  if (traitsOf(type).word || names.some((name) => /Tag$|Head$/.test(name))) return "keyword";
  if (type.name === "QuotedName" || names.includes("Label")) return "string";
  return names.some((name) => /Name$|^Word$/.test(name)) || type === Unknown ? "name" : "mark";
}

/** Where the format's comment begins in a text that its lexer skips, or -1. */
function commentStart(language: Language, skipped: string): number {
  const starts = language.tokens
    .filter(isComment)
    .flatMap(({ PATTERN }) => (PATTERN instanceof RegExp ? skipped.search(PATTERN) : []))
    .filter((start) => start >= 0);
  return starts.length > 0 ? Math.min(...starts) : -1;
}

function* grammarSpans(language: Language, text: string, offset: number): Generator<StyledSpan> {
  let end = offset;
  let last: IToken | undefined;
  let inTag = false;
  // The lexer stops at a character that starts no token.
  do {
    const tokens = language.lex(text.slice(end - offset), end);
    for (const { startOffset, image, tokenType } of tokens) {
      const closesTag: boolean = inTag && image === "]";
      inTag = !closesTag && (inTag || /^\[\w/.test(image));
      end = startOffset + image.length;
      yield { from: startOffset, to: end, style: closesTag ? "keyword" : styleOf(tokenType) };
    }
    last = tokens.at(-1);
  } while (last?.tokenType === Unknown);
  // What it skips after the last token is space and a comment.
  const comment = commentStart(language, text.slice(end - offset));
  if (comment >= 0) yield { from: end + comment, to: offset + text.length, style: "comment" };
}

function* jsonSpans(text: string, offset: number): Generator<StyledSpan> {
  const scanner = createScanner(text, true);
  let key = "";
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    let style: TokenStyle = /[-\d]/.test(text[start]) ? "number" : /\w/.test(text[start]) ? "name" : "mark";
    if (text[start] === '"') {
      const isKey = /^\s*:/.test(text.slice(end, end + 16));
      style = isKey ? "keyword" : key === "type" ? "cone" : "string";
      key = isKey ? scanner.getTokenValue() : "";
    }
    yield { from: offset + start, to: offset + Math.min(end, text.length), style };
  }
}

export function lexerOf(id: FormatId): LineLexer {
  const catalog = catalogOf();
  const format = catalog.format(id);
  if (!("syntax" in format)) return jsonSpans;
  const language = catalog.language(format);
  return (text, offset) => grammarSpans(language, text, offset);
}
