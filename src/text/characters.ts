// The bundler puts the numbers in place of these names only while they come first in the file.
export const TAB = 9;
export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const DOUBLE_QUOTE = 34;
export const HASH = 35;
export const QUOTE = 39;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const DOT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const NINE = 57;
export const COLON = 58;
export const OPEN_BRACKET = 91;
export const BACKSLASH = 92;
export const CLOSE_BRACKET = 93;
export const SMALL_E = 101;
export const SMALL_U = 117;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;
export const FIRST_NON_ASCII = 128;

/** For each byte, 1 if it is an ASCII character that `pattern` matches. */
export function characterTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 256 }, (_, code) => (code < 128 && pattern.test(String.fromCharCode(code)) ? 1 : 0));
}

/** Control characters, marks that reorder or break a line, and lone surrogates. */
export const UNPRINTABLE: RegExp = /[\p{Cc}\p{Cs}\u2028\u2029\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;

/** `text` with its unprintable characters spelt out, so that it cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    const short = { 9: "\\t", 10: "\\n", 13: "\\r" }[code];
    return short ?? (code < 256 ? `\\x${code.toString(16).padStart(2, "0")}` : `\\u${code.toString(16)}`);
  });
}

export const isDigit = (code: number): boolean => (code - ZERO) >>> 0 < 10;
export const isBlank = (code: number): boolean => code === SPACE || code === TAB;
export const isLineEnd = (code: number): boolean => code === LINE_FEED || code === CARRIAGE_RETURN;

/** The value of the two hexadecimal digits at `at`. A letter's low four bits count from 1, and it has bit 6 set. */
export function hexByte(text: string, at: number): number {
  const digit = (code: number): number => (code & 15) + 9 * (code >> 6);
  return 16 * digit(text.charCodeAt(at)) + digit(text.charCodeAt(at + 1));
}
