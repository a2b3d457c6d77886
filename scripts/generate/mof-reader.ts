// Writes the reader of MOF's objects. `JSON.parse` spends its time making a string of each key and looking it up. This
// reader knows the schema's keys by their bytes, and has a store of its own for each key.

import type { Schema } from "../../grammars/mof/fields.js";

/** Each key that the schema names, with the words that it lists as that key's values. */
type Vocabulary = Map<string, Set<string>>;

/** Text that JSON writes as it is, one byte a character. Anything else is left to the scanner's general way. */
const isPlain = (text: unknown): text is string => typeof text === "string" && /^[ !#-[\]-~]+$/.test(text);
/** A key that every object inherits cannot be tested or stored as an ordinary property. */
const isOrdinaryKey = (key: string): boolean => /^[a-z]\w*$/i.test(key) && !(key in {});

function collect(part: unknown, vocabulary: Vocabulary): Vocabulary {
  if (typeof part !== "object" || part === null) return vocabulary;
  // In a schema, `properties` maps keys to schemas.
  const { properties = {} } = part as { properties?: Record<string, Schema> };
  for (const [key, { enum: words }] of Object.entries(properties).filter(([key]) => isOrdinaryKey(key))) {
    const listed = Array.isArray(words) ? words.filter(isPlain) : [];
    vocabulary.set(key, new Set([...(vocabulary.get(key) ?? []), ...listed]));
  }
  for (const child of Object.values(part)) collect(child, vocabulary);
  return vocabulary;
}

const WORD_SIZE = 4;
const hex = (value: number): string => `0x${value.toString(16)}`;
const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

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

function storer(keys: readonly string[]): string[] {
  const cases = keys.flatMap((key, k) => [`case ${k}:`, ...indented([`object.${key} = value;`, "return;"])]);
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
  const words = [...new Set([...vocabulary.values()].flatMap((listed) => [...listed]))].sort();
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
      keys.map((key) => vocabulary.get(key)?.size !== 0),
    ),
    "",
    "/** Those words. As constants, they are quick to compare and to look up. */",
    list("WORDS", "string", words),
    "",
    "/** The place in KEYS of the key that stands at `at` with its closing quote, or -1. */",
    ...finder("findKey", keys),
    "",
    "/** Gives an object the member with this place in KEYS. */",
    ...storer(keys),
    "",
  ].join("\n");
}
