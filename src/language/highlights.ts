import type { IToken, TokenType } from "chevrotain";
import { traitsOf, Unknown } from "../../grammars/shared/tokens.js";
import type { Language } from "../syntax/language.js";
import { spanOf } from "../syntax/tree.js";
import type { Highlight, TextRange } from "./answers.js";
import type { Survey } from "./survey.js";

type Style = Highlight["style"];

const isComment = ({ name }: TokenType): boolean => /Comment$|^Remark$/.test(name);

/** A token's style follows from its name and those of its categories. */
function styleOf(type: TokenType): Style {
  if (isComment(type)) return "comment";
  const names = [type, ...(type.CATEGORIES ?? [])].map(({ name }) => name);
  if (names.some((name) => /Cone$|^TableIndex$|^SosType$/.test(name))) return "cone";
  if (names.some((name) => /Real$|^Infinite$|^Index$/.test(name))) return "number";
  if (traitsOf(type).word || names.some((name) => /Tag$|Head$/.test(name))) return "keyword";
  if (type.name === "QuotedName" || names.includes("Label")) return "string";
  return names.some((name) => /Name$|^Word$/.test(name)) || type === Unknown ? "name" : "mark";
}

function* linesIn(text: string, { start, end }: TextRange): Generator<TextRange> {
  for (const { index, 0: line } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
    yield { start: start + index, end: start + index + line.length };
  }
}

class Highlighter {
  readonly found: Highlight[] = [];
  private readonly styles: ReadonlyMap<TokenType, Style>;
  private readonly comments: readonly TokenType[];

  constructor(
    private readonly text: string,
    private readonly language: Language,
    private readonly survey: Survey,
  ) {
    this.styles = new Map(language.vocabulary.map((type) => [type, styleOf(type)]));
    this.comments = language.tokens.filter(isComment);
  }

  prose(range: TextRange): void {
    for (const line of linesIn(this.text, range)) this.comment(line, /\S/);
  }

  code(range: TextRange): void {
    for (const line of linesIn(this.text, range)) this.line(line);
  }

  private line(line: TextRange): void {
    const { text, language } = this;
    if (language.scanner.hashComments && /^\s*#/.test(text.slice(line.start, line.end))) {
      this.prose(line);
      return;
    }
    let at = line.start;
    let inTag = false;
    // The lexer stops at a character that starts no token. After many, the rest is not worth lexing again.
    for (let tries = 0, last: IToken | undefined; tries === 0 || (last?.tokenType === Unknown && tries < 20); tries++) {
      const tokens = language.lex(text.slice(at, line.end), at, /[^\r\n]/.test(text.charAt(at - 1)));
      for (const token of tokens) {
        const closesTag: boolean = inTag && token.image === "]";
        inTag = language.layout.kind === "tags" && !closesTag && (inTag || /^\[\w/.test(token.image));
        this.found.push({ ...spanOf(token), style: closesTag ? "keyword" : this.styleOf(token) });
        at = spanOf(token).end;
      }
      last = tokens.at(-1);
    }
    // What it skips after the last token is space and a comment.
    for (const { PATTERN } of this.comments) {
      if (PATTERN instanceof RegExp && this.comment({ start: at, end: line.end }, PATTERN)) return;
    }
    if (language.scanner.hashComments) this.comment({ start: at, end: line.end }, /#/);
  }

  private styleOf({ tokenType, startOffset, image }: IToken): Style {
    const style = this.styles.get(tokenType) ?? "mark";
    if (style === "mark" && /^[-+]?\.?\d/.test(image)) return "number";
    return (style === "keyword" || style === "cone") && this.survey.names.has(startOffset) ? "name" : style;
  }

  private comment({ start, end }: TextRange, opening: RegExp): boolean {
    const at = this.text.slice(start, end).search(opening);
    if (at >= 0) this.found.push({ start: start + at, end, style: "comment" });
    return at >= 0;
  }
}

/** Each line is lexed by itself, so that a faulty one has its colours too. Free text is shown like a comment. */
export function grammarHighlights(text: string, language: Language, survey: Survey): Highlight[] {
  const highlighter = new Highlighter(text, language, survey);
  let at = 0;
  for (const {
    tokens: [first],
  } of survey.statements) {
    if (!first || !traitsOf(first.tokenType).text) continue;
    highlighter.code({ start: at, end: first.startOffset });
    highlighter.prose(spanOf(first));
    at = spanOf(first).end;
  }
  highlighter.code({ start: at, end: text.length });
  return highlighter.found;
}
