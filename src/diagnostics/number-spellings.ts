import { DASHES } from "./typography.js";

const PARTS: RegExp = /^([-+]?) ?([\d., ]*\d[\d., ]*?)(?:[ed]([-+]?\d+))?$/i;
const UNGROUPED: RegExp = /^\d*[.,]?\d*$/;
const GROUPED_BY_COMMAS: RegExp = /^[1-9]\d{0,2}(?:[, ]\d{3})+(?:\.\d+)?$/;
const GROUPED_BY_POINTS: RegExp = /^[1-9]\d{0,2}(?:(?:[. ]\d{3})+,\d+|(?:\.\d{3}){2,})$/;
const LONGEST = 100;

function readingsOf(digits: string): string[] {
  const decimal = UNGROUPED.test(digits) ? [digits.replace(",", ".")] : [];
  if (GROUPED_BY_POINTS.test(digits)) return [digits.replace(/[. ]/g, "").replace(",", ".")];
  if (!GROUPED_BY_COMMAS.test(digits)) return decimal;
  const grouped = digits.replace(/[, ]/g, "");
  // Few people write two zeros at the end of a fraction.
  return digits.endsWith("00") ? [grouped, ...decimal] : [...decimal, grouped];
}

/** A number as a person may write it, in the spelling that every format has. `1,250` has two readings; the likelier comes first. */
export function numberSpellings(text: string): string[] {
  if (text.length > LONGEST) return [];
  const parts = PARTS.exec(
    text
      .trim()
      .replace(new RegExp(`[${DASHES}]`, "g"), "-")
      .replace(/(\d)_(?=\d)/g, "$1"),
  );
  if (!parts) return [];
  const [, sign, digits, exponent] = parts;
  return readingsOf(digits).map((reading) => {
    const plain = `0${reading}`.replace(/^0+(?=\d)|\.$/g, "");
    return `${sign === "-" ? sign : ""}${plain}${exponent ? `e${exponent}` : ""}`;
  });
}
