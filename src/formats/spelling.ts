import { type Names, UNNAMED } from "../model/names.js";
import { characterTable } from "../text/characters.js";
import { printNatural } from "../text/print-number.js";
import { Spellings } from "../text/spellings.js";
import { encodeUtf8 } from "../text/utf8.js";

/** How a format writes names. The tables only spare most names the call to `spell`. */
export interface NameStyle {
  /** The bytes that can start a name which is certainly written bare, and those that can follow. */
  readonly start: Uint8Array;
  readonly rest: Uint8Array;
  /** What goes around a name that is not bare, but has only the usual printable ASCII characters. */
  readonly quote: string;
  /** The first letters of words that may need quotes. */
  readonly reserved: Uint8Array;
  spell(name: string): string;
}

const HARMLESS: Uint8Array = characterTable(/[ !#-&(-[\]-~]/);
const LONGEST_RESERVED = 8;

/** The text of each name in a list, for a format that has no quotes. */
export function spellBare(names: Names, count: number): Spellings {
  const spellings = new Spellings(count);
  const { symbols } = names;
  const { bytes } = symbols;
  for (let index = 0; index < count; index++) {
    const symbol = names.symbol(index);
    if (symbol === UNNAMED) continue;
    const start = symbols.start(symbol);
    const end = symbols.end(symbol);
    let to = spellings.room(end - start);
    const { long } = spellings;
    for (let at = start; at < end; at++) long[to++] = bytes[at];
    spellings.keep(index, to);
  }
  return spellings;
}

/** The text of each name in a list. An unnamed item is spelt as `placeholder` and its index, if there is one. */
export function spellNames(names: Names, count: number, style: NameStyle, placeholder?: string): Spellings {
  const spellings = new Spellings(count);
  const { symbols } = names;
  const { bytes } = symbols;
  const quote = style.quote.charCodeAt(0);
  for (let index = 0; index < count; index++) {
    const symbol = names.symbol(index);
    if (symbol === UNNAMED) {
      if (placeholder === undefined) continue;
      const at = spellings.room(placeholder.length + 16);
      spellings.keep(index, printNatural(spellings.longView, encodeUtf8(placeholder, spellings.long, at), index));
      continue;
    }
    const start = symbols.start(symbol);
    const end = symbols.end(symbol);
    let bare = style.start[bytes[start]];
    let harmless = end - start > LONGEST_RESERVED ? 1 : 1 - style.reserved[bytes[start]];
    for (let at = start; at < end; at++) {
      bare &= style.rest[bytes[at]];
      harmless &= HARMLESS[bytes[at]];
    }
    if (!harmless) {
      spellings.set(index, style.spell(symbols.text(symbol)));
      continue;
    }
    let to = spellings.room(end - start + 2);
    const { long } = spellings;
    if (!bare) long[to++] = quote;
    for (let at = start; at < end; at++) long[to++] = bytes[at];
    if (!bare) long[to++] = quote;
    spellings.keep(index, to);
  }
  return spellings;
}
