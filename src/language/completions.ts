import { traitsOf } from "../../grammars/shared/tokens.js";
import type { GrammarFormat } from "../formats/format.js";
import type { Slot } from "../syntax/declarations.js";
import type { Expected } from "../syntax/expectation.js";
import type { Language } from "../syntax/language.js";
import { type Completion, completing, LONGEST_WORD } from "./answers.js";
import type { DeclaredNames } from "./declared-names.js";
import { isNameType, type Statement, Survey } from "./survey.js";

/** Put where the word would be, so that reading stops there or takes it for a name. */
const PROBE = "\u0001";

function wordStart(text: string, offset: number, { layout }: Language): number {
  const pattern = {
    tags: /(?:\[\/?|['"])?\w*$/,
    lines: /\S*$/,
    flow: /[^\s\d<>=+*^:[\]-][^\s<>=+*^:-]*$|$/,
    indentation: /(?:['@A-Za-z_][\w.@-]*)?$/,
  }[layout.kind];
  const from = Math.max(0, offset - LONGEST_WORD);
  return from + text.slice(from, offset).search(pattern);
}

function outwards(statement: Statement | undefined): Statement[] {
  return statement?.outer ? [statement, ...outwards(statement.outer)] : [];
}

/** The tokens that could stand at the end of `text`, and the statement that is open there. */
function expectedAfter(text: string, language: Language): [expected: Expected[], open: Statement | undefined] {
  const probed = new Survey(text + PROBE, language, { withNames: false }).statements;
  const reaches = ({ tokens }: Statement): boolean => tokens.some(({ image }) => image.endsWith(PROBE));
  const statement = probed.find(reaches);
  const starts = (rule: string): Expected[] => language.expectationAt(rule).options;
  if (!statement) return [/(?:^|[\r\n])$/.test(text) ? starts("file") : [], undefined];
  const before = statement.tokens.filter(({ startOffset, image }) => startOffset + image.length <= text.length);
  const expectation = before.reduce((each, token) => each.after(token), language.expectationAt(statement.rule));
  const { kind } = language.layout;
  // Where only keywords end a block, those of the blocks around can come too.
  const mayLeaveBlock =
    kind === "flow" ? before.length === 0 || expectation.complete : kind === "lines" && before.length === 0;
  const outer = mayLeaveBlock ? outwards(statement).flatMap(({ rule }) => starts(rule)) : [];
  return [[...expectation.options, ...outer], before.length > 0 ? statement : statement.outer];
}

export function grammarCompletions(
  text: string,
  offset: number,
  language: Language,
  declared: DeclaredNames,
  wordsIn: GrammarFormat["wordsIn"] = {},
): Completion[] {
  const start = wordStart(text, offset, language);
  const [expected, open] = expectedAfter(text.slice(0, start), language);
  const types = expected.map(({ type }) => type);
  const lead = /[^\r\n]*$/.exec(text.slice(Math.max(0, start - LONGEST_WORD), start))?.[0] ?? "";
  const hasItsPlace = (word: string): boolean => {
    const { place } = traitsOf(language.tokens.find((type) => traitsOf(type).word === word) ?? types[0]);
    return !place || (place === "margin" ? lead : lead.trim()) === "";
  };
  const keywords = language.keywordsAmong(types.filter(({ name }) => name !== "Unsupported")).filter(hasItsPlace);
  const tag = language.layout.kind === "tags" ? /^\[(\w+)/.exec(open?.tokens[0]?.image ?? "")?.[1] : undefined;
  const mayClose = tag !== undefined && (open?.isSound || types.some(({ name }) => name === "ClosingTag"));
  const slots = expected
    .filter(({ type }) => isNameType(type, language))
    .map(({ scope, label }): Slot => `${scope.rule}.${label}`);
  const words = [...keywords, ...slots.flatMap((slot) => wordsIn[slot] ?? []), ...(mayClose ? [`[/${tag}]`] : [])];
  const names = declared.in(slots.filter((slot) => !wordsIn[slot]));
  const completions = completing(text, { start, end: offset }, [
    ...words.map((word) => ({ text: word, kind: "keyword" as const })),
    ...names
      .filter((name) => name.start !== start)
      .map((name) => ({ text: text.slice(name.start, name.end), kind: name.kind })),
  ]);
  // An editor may have closed the bracket or the quote that was typed.
  const isClosed = /^[['"]/.test(text.slice(start, offset)) && /[\]'"]/.test(text.charAt(offset));
  return completions.map((each) =>
    isClosed && each.text.endsWith(text[offset]) ? { ...each, end: offset + 1 } : each,
  );
}
