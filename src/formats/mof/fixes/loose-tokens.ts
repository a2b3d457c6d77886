// Keys, strings, numbers and literals as people type them, each with its spelling in JSON.

import { numberSpellings } from "../../../diagnostics/number-spellings.js";
import { CURLY_QUOTES, DASHES } from "../../../diagnostics/typography.js";
import { NOT_FINITE } from "../json-faults.js";

export interface LooseToken {
  readonly typed: string;
  /** The likeliest first. */
  readonly spellings: readonly string[];
  /** Whether it might as well be something else, so that the schema has to bear it out. */
  readonly isGuess?: boolean;
}

const sticky = (source: string): RegExp => new RegExp(source, "y");

const QUOTES = `"'\`${CURLY_QUOTES}`;
const UNESCAPED = String.raw`[ !#-[\]-\uffff]*`;
const ESCAPE = String.raw`\\(?:["\\/bfnrt]|u[\da-fA-F]{4})`;
const SOUND = `"${UNESCAPED}(?:${ESCAPE}${UNESCAPED})*"`;
const AT_END = String.raw`(?=[\s,:;=\]})]|$)`;
const SHORT_TEXT = String.raw`[^"\\:{}[\]\r\n]{0,200}`;
const BRACKETED = String.raw`\[[^\]${QUOTES}\r\n]{0,50}\]|\([^)${QUOTES}\r\n]{0,50}\)`;

const SOUND_STRING: RegExp = sticky(SOUND + AT_END);
/** Without a delimiter in it, a string has not run on past a lost quote, whatever follows. */
const UNDELIMITED_STRING: RegExp = sticky(`"[^"\\\\,:\\]}${QUOTES}\\t\\r\\n]*"`);
const OTHERWISE_QUOTED: RegExp = sticky(
  String.raw`[${QUOTES}]{1,3}((?:\\.|(?<=\w)['\u2019](?=\w)|[^${QUOTES}\\\r\n]){0,2000}?)[${QUOTES}]{1,3}${AT_END}`,
);
const WITH_INNER_QUOTES: RegExp = sticky(
  String.raw`"(${SHORT_TEXT}(?:"\w[^"\\:,\r\n]{0,200}"${SHORT_TEXT}){1,9}?)"${AT_END}`,
);
const UNQUOTED_KEY: RegExp = sticky(String.raw`[${QUOTES}]?([^${QUOTES}\s:=,{}[\]]{1,200})[${QUOTES}]?(?=\s*[:=])`);
const UNQUOTED_VALUE: RegExp = sticky(
  String.raw`[${QUOTES}]?((?:${BRACKETED}|[^${QUOTES},{}[\]():\r\n]){1,200}?)[${QUOTES}]?(?=[ \t]*(?:[,\]}\r\n]|$))`,
);
const SOUND_NUMBER: RegExp = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const looseNumber = (further: string): RegExp =>
  sticky(String.raw`(?:[-+${DASHES}] ?)?\.?\d(?:[\d._]${further})*(?:[eEdD][-+${DASHES}]?\d+)?(?![\w.])`);
const NUMBER_IN_LIST: RegExp = looseNumber("");
/** No key starts with a digit, so in an object a comma before one is part of the number. */
const NUMBER_IN_OBJECT: RegExp = looseNumber(String.raw`|[, ](?=\d)`);
const NUMBER_START: RegExp = sticky(String.raw`[-+.${DASHES}]*\d`);
const LITERAL: RegExp = /(?:true|false|(null|none|nothing|nil|undefined))(?![\w"])/iy;

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** If one backslash starts no escape, as in a path of Windows, none was meant to. */
function quoted(content: string): string {
  const text = content.replaceAll("\\'", "'");
  const escaped = `"${text}"`;
  return new RegExp(`^${SOUND}$`).test(escaped) ? escaped : JSON.stringify(text);
}

function closedString(text: string, at: number): LooseToken | undefined {
  const asItIs = (match: RegExpExecArray | null): LooseToken | undefined =>
    match ? { typed: match[0], spellings: [match[0]] } : undefined;
  const sound = asItIs(matchAt(SOUND_STRING, text, at));
  if (sound) return sound;
  const other = matchAt(OTHERWISE_QUOTED, text, at) ?? matchAt(WITH_INNER_QUOTES, text, at);
  return other ? { typed: other[0], spellings: [quoted(other[1])] } : asItIs(matchAt(UNDELIMITED_STRING, text, at));
}

export function keyAt(text: string, at: number): LooseToken | undefined {
  const closed = closedString(text, at);
  const open = closed ? null : matchAt(UNQUOTED_KEY, text, at);
  return open ? { typed: open[0], spellings: [quoted(open[1])] } : closed;
}

function numberAt(text: string, at: number, inList: boolean): LooseToken | undefined {
  const [typed] = matchAt(inList ? NUMBER_IN_LIST : NUMBER_IN_OBJECT, text, at) ?? [];
  if (typed === undefined) return undefined;
  if (SOUND_NUMBER.test(typed)) return { typed, spellings: [typed] };
  // In `[1,000]`, the zeros are no number of their own.
  const isGroup = inList && /^\d,0\d$/.test(text.slice(Math.max(0, at - 2), at + 2));
  const spellings = isGroup ? [] : numberSpellings(typed);
  return spellings.length > 0 ? { typed, spellings } : undefined;
}

export function scalarAt(text: string, at: number, inList: boolean): LooseToken | undefined {
  const token = closedString(text, at) ?? numberAt(text, at, inList);
  if (token || matchAt(NUMBER_START, text, at)) return token;
  const literal = matchAt(LITERAL, text, at);
  if (literal) return { typed: literal[0], spellings: [literal[1] ? "null" : literal[0].toLowerCase()] };
  const open = matchAt(UNQUOTED_VALUE, text, at);
  return open && !NOT_FINITE.test(open[0])
    ? { typed: open[0], spellings: [quoted(open[1])], isGuess: true }
    : undefined;
}
