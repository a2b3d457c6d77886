import { type FormatInfo, listFormats } from "../language/index.js";

/** The name of a built-in format. */
export type FormatId = string;

const FORMATS: readonly FormatInfo[] = listFormats();

export const FORMAT_IDS: readonly FormatId[] = FORMATS.map(({ name }) => name);

const ENDINGS_LONGEST_FIRST: readonly string[] = FORMATS.flatMap(({ extensions }) => extensions).sort(
  (a, b) => b.length - a.length,
);

export function formatId(name: unknown): FormatId | undefined {
  return FORMAT_IDS.find((id) => id === name);
}

/** `plan.ptf.gz` in CBF is `plan.cbf`. An unknown ending stays in the stem. */
export function fileNameIn(format: FormatId | undefined, fileName: string): string {
  const unpacked = fileName.replace(/\.(?:gz|zst)$/i, "");
  const ending = ENDINGS_LONGEST_FIRST.find((each) => unpacked.toLowerCase().endsWith(each));
  const stem = unpacked.slice(0, unpacked.length - (ending?.length ?? 0));
  return (stem || "problem") + (FORMATS.find(({ name }) => name === format)?.extensions[0] ?? ending ?? ".txt");
}
