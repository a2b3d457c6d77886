// A range with an infinite end is a set with one bound.

import { isObject, type Members } from "../document.js";
import { jsonText, tryParse } from "../json-text.js";
import { standsForInfinity } from "../wording.js";
import { type LooseToken, matchAt } from "./loose-tokens.js";

const FLAT_OBJECT: RegExp = /\{[^{}[\]]{1,300}\}/y;
/** As Python's `json` writes it. */
const BARE_INFINITY: RegExp = /(?<=:\s*)[-+]?inf(?:inity)?\b/i;

const otherEnd = (end: unknown): string => (end === "upper" ? "lower" : "upper");

/** The type that the set has without this end, if it is a range that is infinite there alone. */
export function typeWithout(set: Members, end: unknown): string | undefined {
  if (set.type !== "Interval" || (end !== "lower" && end !== "upper") || !standsForInfinity(set[end])) return undefined;
  const isOutward = set[end] === null || (end === "upper" ? /^\+?i/i : /^-i/i).test(String(set[end]));
  if (!isOutward || typeof set[otherEnd(end)] !== "number") return undefined;
  return end === "upper" ? "GreaterThan" : "LessThan";
}

/** A whole range whose one end is an infinity without quotes. */
export function openRangeAt(text: string, at: number): LooseToken | undefined {
  const [typed] = matchAt(FLAT_OBJECT, text, at) ?? [];
  if (typed === undefined || !BARE_INFINITY.test(typed)) return undefined;
  const set = tryParse(typed.replace(BARE_INFINITY, '"$&"'));
  if (!isObject(set) || Object.keys(set).length !== 3) return undefined;
  const end = typeof set.upper === "string" ? "upper" : "lower";
  const [type, kept] = [typeWithout(set, end), otherEnd(end)];
  return type === undefined ? undefined : { typed, spellings: [jsonText({ type, [kept]: set[kept] })] };
}
