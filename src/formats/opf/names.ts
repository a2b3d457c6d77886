import { NAME_CHARACTER, NAME_START, PLAIN_NAME, RESERVED } from "../../../grammars/opf/tokens.js";
import { Namer } from "../../conversion/naming.js";
import type { Notes } from "../../conversion/notes.js";
import { UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import { characterTable, DOUBLE_QUOTE, QUOTE } from "../../text/characters.js";
import { counted } from "../../text/phrases.js";
import type { NameStyle } from "../spelling.js";
import { statusWord } from "./words.js";

const ESCAPED = `'"\\`;
const BARE: RegExp = new RegExp(`^${PLAIN_NAME}$`);

export function spell(name: string): string {
  return BARE.test(name) && !RESERVED.test(name) ? name : `'${name.replace(/['\\]/g, "\\$&")}'`;
}

export const NAME_STYLE: NameStyle = {
  start: characterTable(NAME_START),
  rest: characterTable(NAME_CHARACTER),
  quote: "'",
  reserved: characterTable(/[if]/i),
  spell,
};

/** A backslash escapes a quote or itself. Before anything else it is a character of the name. */
export function unquote(image: string): string {
  const first = image.charCodeAt(0);
  if (first !== QUOTE && first !== DOUBLE_QUOTE) return image;
  let text = "";
  let start = 1;
  for (let at = image.indexOf("\\"); at >= 0; at = image.indexOf("\\", at + 2)) {
    if (!ESCAPED.includes(image[at + 1])) continue;
    text += image.slice(start, at);
    start = at + 1;
  }
  return text + image.slice(start, -1);
}

export function escapeText(text: string): string {
  return text.replace(/[[\]'"\\]/g, "\\$&");
}

export function unescapeText(text: string): string {
  return text.replace(/\\([[\]'"\\])/g, "$1");
}

/** OPF has no escape for a line break or a lone surrogate. These are the bytes that they start with. */
const SUSPECT: readonly number[] = [10, 13, 0xed];
const legal = (name: string): string => name.replace(/[\r\n\p{Cs}]/gu, "_");

export function legalise(problem: Problem, notes: Notes): void {
  const { variables, constraints, objective, name, solutions } = problem;
  new Namer(variables.names, notes).renameRepeats().renameIllegal(SUSPECT, legal).nameAll(variables.count, "x");
  const rows = new Namer(constraints.names, notes);
  // Rows and cones have separate names.
  rows.renameRepeats((constraint) => !constraints.isInterval(constraint)).renameIllegal(SUSPECT, legal);
  for (let row = 0; row < constraints.count && solutions.length > 0; row++) {
    const mentioned = constraints.isInterval(row) && solutions.some(({ members }) => members[constraints.start(row)]);
    if (mentioned && constraints.names.symbol(row) === UNNAMED) rows.give(row, `c${row}`);
  }

  problem.name = name && (legal(name).trim() || undefined);
  problem.objective = { ...objective, name: objective.name && legal(objective.name) };
  const changed = Number(problem.name !== name) + Number(problem.objective.name !== objective.name);
  notes.add("rename", "illegal-names", changed, (count) => `changed ${counted(count, "illegal name")}`);
  problem.description = problem.description?.replace(/\p{Cs}/gu, "\ufffd");
  const unsaid = solutions.filter(({ header }) => header.status && !statusWord(header).exact);
  notes.drop("solution-status", unsaid.length, "solution status that OPF has no word for", "such statuses");
}
