import { printParseErrorCode, visit } from "jsonc-parser";
import type { Finding } from "../../diagnostics/reporter.js";
import { characterHint } from "../../syntax/hints.js";
import type { Segment } from "../../syntax/window.js";
import { CUT_OFF } from "../../syntax/wording.js";
import { quote } from "../../text/phrases.js";

/** JSON that puts a parser in each state that reading can be in. */
export const STATES = {
  start: "",
  end: "0 ",
  nextElement: "[0,",
  afterElement: "[0 ",
  firstKey: "{",
  nextKey: '{"":0,',
  afterKey: '{""',
  afterMember: '{"":0 ',
} as const;

const EXPECTED: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes",
  ValueExpected: "a value",
  ColonExpected: "`:`",
  CommaExpected: "`,` or a closing bracket",
  CloseBraceExpected: "`,` or a closing bracket",
  CloseBracketExpected: "`,` or a closing bracket",
  EndOfFileExpected: "the end of the file",
};

const BROKEN: Readonly<Record<string, string>> = {
  UnexpectedEndOfString: "this string is not closed on its line",
  InvalidUnicode: "this string has a faulty `\\u` escape",
  InvalidEscapeCharacter: "this string has an unknown `\\` escape",
  InvalidCharacter: "this string has a control character that is not escaped",
  InvalidCommentToken: "JSON has no comments",
};

/** How programs spell a number that JSON cannot say. */
export const NOT_FINITE: RegExp = /^[-+]?(?:inf|infinity|nan)\b/i;
export const ONLY_FINITE = "JSON has only finite numbers; leave an infinite bound out";

function decimalCommaHint(number: string): string {
  return `a decimal comma is not read; if ${quote(number)} is one number, write ${quote(number.replace(",", "."))}`;
}

function hint(before: string, found: string, after: string): string | undefined {
  const comma = /[-\d]+,$/.exec(before);
  if (comma && /^\d/.test(found)) return decimalCommaHint(comma[0] + found);
  if (/,\s*$/.test(before) && /^[\]}]/.test(found)) return "remove the comma before it";
  if (NOT_FINITE.test(found + after)) return ONLY_FINITE;
  return found.startsWith("'") ? "JSON wants double quotes" : characterHint(found);
}

type SyntaxFault = Pick<Finding, "code" | "message" | "span" | "help">;

/** The first syntax error in a segment that begins in `state`, after the text `lead`. */
export function syntaxFault(state: string, segment: Segment, lead: string, last: boolean): SyntaxFault {
  const text = state + segment.text;
  let first: { code: string; at: number; length: number } | undefined;
  const onError = (code: Parameters<typeof printParseErrorCode>[0], at: number, length: number): void => {
    first ??= { code: printParseErrorCode(code), at, length };
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    // Past the first error, the parser's recovery may nest deeper than the stack allows.
    if (!(error instanceof RangeError)) throw error;
  }
  const { code, at, length } = first ?? { code: "InvalidSymbol", at: state.length, length: 1 };
  const found = text.slice(at, at + Math.min(length, 100));
  const start = segment.offset + at - state.length;
  const span = { start, end: start + found.length };
  if (last && text.slice(at + (code in EXPECTED ? 0 : length)) === "" && !/[\]}]$/.test(found)) {
    return { code: "unexpected-end", message: "the JSON is not complete", span, help: CUT_OFF };
  }
  const message =
    BROKEN[code] ??
    (code in EXPECTED ? `expected ${EXPECTED[code]}, found ${quote(found)}` : `${quote(found)} is not JSON`);
  const before = (lead + segment.text.slice(0, at - state.length)).slice(-40);
  const help = hint(before, found, text.slice(at + length, at + length + 9));
  return { code: "invalid-json", message, span, help };
}
