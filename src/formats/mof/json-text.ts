import { isObject } from "./document.js";

/** Whether a parser that reads plain digits as a machine integer could change the number: -0, or one from 2⁵³ up. */
export function isUnsafeAsInteger(value: number): boolean {
  return Object.is(value, -0) || Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

export function jsonNumber(value: number): string {
  if (!isUnsafeAsInteger(value)) return String(value);
  return value === 0 ? "-0.0" : value.toExponential();
}

/** The text of an object, without its braces. */
export function jsonMembers(object: Readonly<Record<string, unknown>>): string {
  return Object.keys(object)
    .map((key) => `${JSON.stringify(key)}: ${jsonText(object[key])}`)
    .join(", ");
}

/** JSON on one line, with a space after each comma and colon. */
export function jsonText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(jsonText).join(", ")}]`;
  if (typeof value === "number") return jsonNumber(value);
  return isObject(value) ? `{${jsonMembers(value)}}` : JSON.stringify(value);
}

export function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
