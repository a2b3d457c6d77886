const COUNTS: Intl.NumberFormat = new Intl.NumberFormat("en", { useGrouping: "min2" });
const LONGEST_NAME = 60;

export function formatCount(count: number): string {
  return COUNTS.format(count);
}

/** `1 row`, `12,000 rows`. */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A file's name for `prose`: short, and without characters that could end the backticks or reorder the line. */
export function quote(name: string): string {
  const shown = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 3)}…` : name;
  return `\`${shown.replace(/[`\p{Cc}\p{Bidi_Control}]/gu, "\ufffd")}\``;
}
