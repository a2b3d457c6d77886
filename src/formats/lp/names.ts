import { characterTable } from "../../text/characters.js";
import type { NameRules } from "../row-names.js";

/** The format allows `/` too, but HiGHS takes it for a division. */
const CHARACTERS = "A-Za-z0-9!\"#$%&(),.;?@_`'{}|~";
const ILLEGAL_CHARACTER: RegExp = new RegExp(`[^${CHARACTERS}]`, "gu");

/** What some reader takes for a keyword or its first word, wherever it stands. */
const KEYWORDS: ReadonlySet<string> = new Set([
  ...["min", "minimize", "minimise", "minimum", "max", "maximize", "maximise", "maximum"],
  ...["subject", "such", "st", "s.t.", "st.", "s.t", "lazy", "user", "bound", "bounds", "free"],
  ...["gen", "general", "generals", "int", "integer", "integers", "bin", "binary", "binaries"],
  ...["semi", "semis", "sos", "pwlobj", "scenario", "end"],
]);

/**
 * These would begin or continue a number. HiGHS 1.15 also stumbles on `inflow`, `nancy` and a leading `;`, and `#` alone
 * would begin a comment in a solution file.
 */
const ILLEGAL_START: RegExp = /^(?:[\d.;]|e\d|inf|nan|#+$)/i;

function legal(name: string): string {
  const spelt = name.replaceAll("[", "(").replaceAll("]", ")").replace(ILLEGAL_CHARACTER, "_");
  return ILLEGAL_START.test(spelt) || KEYWORDS.has(spelt.toLowerCase()) ? `_${spelt}` : spelt;
}

export const NAME_RULES: NameRules = {
  start: characterTable(/(?![ein])[a-z_]/i),
  rest: characterTable(new RegExp(`[${CHARACTERS}]`)),
  legal,
};
