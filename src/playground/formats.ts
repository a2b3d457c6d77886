import { catalogOf } from "../api/catalog.js";

/** The name of a built-in format. */
export type FormatId = string;

export const FORMAT_IDS: readonly FormatId[] = catalogOf().formats.map(({ name }) => name);

/** How much of a text is searched for its first keyword. */
export const HEAD_LENGTH: number = 1 << 16;

export function formatId(name: string | undefined): FormatId | undefined {
  return FORMAT_IDS.find((id) => id === name);
}

/** The format that a text begins like, else the one that its name stands for. */
export function detectFormat(head: string, fileName: string): FormatId | undefined {
  const catalog = catalogOf();
  const start = head.replace(/#.*/g, "").trimStart();
  return (catalog.formats.find((format) => format.recognises(start)) ?? catalog.formatOfFile(fileName))?.name;
}

/** `plan.ptf.gz` in CBF is `plan.cbf`. */
export function fileNameIn(format: FormatId | undefined, fileName: string): string {
  const catalog = catalogOf();
  const [stem, ending] = catalog.splitName(fileName);
  return (stem || "problem") + (format ? catalog.format(format).extensions[0] : ending || ".txt");
}
