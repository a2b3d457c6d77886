// In a file of their own, the bundler writes these into the code that uses them.

export const TAB = 0x9;
export const LINE_FEED = 0xa;
export const RETURN = 0xd;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const OPEN_LIST = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_LIST = 0x5d;
export const LETTER_U = 0x75;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;
/** Stands for every character that is not ASCII. */
export const WIDE = 0x80;
