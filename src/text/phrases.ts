import { printable } from "./characters.js";

/** A piece of a user's text for a message: in backticks, printable and short. */
export function quote(text: string): string {
  return `\`${printable(text.length > 60 ? `${text.slice(0, 57)}…` : text)}\``;
}

export function formatCount(count: number): string {
  return String(count).replace(/^\d{5,}$/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** `1 row`, `12,000 rows`. */
export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** `a, b or c`. */
export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}
