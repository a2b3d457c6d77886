// Writes the reader of MOF's objects. `JSON.parse` spends its time making a string of each key and looking it up. This
// reader knows the schema's keys by their bytes, and has a store of its own for each key.

import type { Schema } from "../../grammars/mof/fields.js";
import { indented } from "./lines.js";

/** What the schema says of a key, wherever it stands: the words that it lists as values, and whether it takes fractions. */
interface Usage {
  readonly words: Set<string>;
  takesFractions: boolean;
}

type Vocabulary = Map<string, Usage>;

/** Text that JSON writes as it is, one byte a character. Anything else is left to the scanner's general way. */
const isPlain = (text: unknown): text is string => typeof text === "string" && /^[ !#-[\]-~]+$/.test(text);
/** A key that every object inherits cannot be tested or stored as an ordinary property. */
const isOrdinaryKey = (key: string): boolean => /^[a-z]\w*$/i.test(key) && !(key in {});

function collect(part: unknown, vocabulary: Vocabulary): Vocabulary {
  if (typeof part !== "object" || part === null) return vocabulary;
  // In a schema, `properties` maps keys to schemas.
  const { properties = {} } = part as { properties?: Record<string, Schema> };
  for (const [key, { enum: words = [], type }] of Object.entries(properties).filter(([key]) => isOrdinaryKey(key))) {
    const usage = vocabulary.get(key) ?? { words: new Set(), takesFractions: false };
    for (const word of words.filter(isPlain)) usage.words.add(word);
    usage.takesFractions ||= [type].flat().includes("number");
    vocabulary.set(key, usage);
  }
  for (const child of Object.values(part)) collect(child, vocabulary);
  return vocabulary;
}

const WORD_SIZE = 4;
const hex = (value: number): string => `0x${value.toString(16)}`;

/** The condition that `text` and a closing quote stand at `at`. The last four bytes may overlap the four before. */
function standsAt(text: string): string {
  const bytes = Buffer.from(`${text}"`);
  const place = (offset: number): string => (offset === 0 ? "at" : `at + ${offset}`);
  if (bytes.length < WORD_SIZE) return [...bytes].map((byte, k) => `bytes[${place(k)}] === ${hex(byte)}`).join(" && ");
  return Array.from({ length: Math.ceil(bytes.length / WORD_SIZE) }, (_, k) => {
    const offset = Math.min(k * WORD_SIZE, bytes.length - WORD_SIZE);
    return `view.getInt32(${place(offset)}, true) === ${hex(bytes.readInt32LE(offset))}`;
  }).join(" && ");
}

/** A function that finds which of `texts` stands at a place: a switch on the first character, then a test for each. */
function finder(name: string, texts: readonly string[]): string[] {
  const initials = [...new Set(texts.map((text) => text[0]))];
  const cases = initials.flatMap((initial) => [
    `case ${hex(initial.charCodeAt(0))}:`,
    ...indented([
      ...texts.flatMap((text, k) =>
        text[0] === initial ? [`// "${text}"`, `if (${standsAt(text)}) return ${k};`] : [],
      ),
      "return -1;",
    ]),
  ]);
  return [
    `export function ${name}(bytes: Uint8Array, view: DataView, at: number): number {`,
    ...indented(["switch (bytes[at]) {", ...indented([...cases, "default:", "  return -1;"]), "}"]),
    "}",
  ];
}

/**
 * V8 lays a field out for the kind of its first value. If that is a whole number, the first fraction changes the layout
 * and discards all code that was compiled for it. A field that has held `null` takes any number as it is.
 */
function storer(keys: readonly string[], vocabulary: Vocabulary): string[] {
  const cases = keys.flatMap((key, k) => {
    const widening = vocabulary.get(key)?.takesFractions ? [`object.${key} = null;`] : [];
    return [`case ${k}:`, ...indented([...widening, `object.${key} = value;`, "return;"])];
  });
  return [
    "export function storeMember(object: Record<string, unknown>, key: number, value: unknown): void {",
    ...indented(["switch (key) {", ...indented(cases), "}"]),
    "}",
  ];
}

const list = (name: string, type: string, items: readonly unknown[]): string =>
  `export const ${name}: readonly ${type}[] = [${items.map((item) => JSON.stringify(item)).join(", ")}];`;

export function readerCode(schema: Schema): string {
  const vocabulary = collect(schema, new Map());
  const keys = [...vocabulary.keys()].sort();
  const words = [...new Set([...vocabulary.values()].flatMap((usage) => [...usage.words]))].sort();
  return [
    "// What the JSON scanner knows of MOF, so that it builds the values of `JSON.parse` sooner, with keys in any order.",
    "// Nothing is judged here. `bytes` and `view` must go on for four zeros after the text.",
    "",
    "/** The keys that the schema names. */",
    list("KEYS", "string", keys),
    "",
    "/** For each key, whether the schema lists words as its values. */",
    list(
      "TAKES_WORDS",
      "boolean",
      keys.map((key) => vocabulary.get(key)?.words.size !== 0),
    ),
    "",
    "/** Those words. As constants, they are quick to compare and to look up. */",
    list("WORDS", "string", words),
    "",
    "/** The place in KEYS of the key that stands at `at` with its closing quote, or -1. */",
    ...finder("findKey", keys),
    "",
    "/** Gives an object the member with this place in KEYS. A `null` stored first keeps its layout stable. */",
    ...storer(keys, vocabulary),
    "",
  ].join("\n");
}
