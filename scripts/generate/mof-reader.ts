// Writes what the JSON scanner knows of MOF. `JSON.parse` spends its time making a string of each key and looking it up.
// The scanner knows the schema's keys and words by their bytes, and has a store of its own for each key.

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

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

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
    "// Nothing is judged here.",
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
    "/** Gives an object the member with this place in KEYS. */",
    ...storer(keys),
    "",
  ].join("\n");
}
