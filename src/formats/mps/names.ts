import type { Notes } from "../../conversion/notes.js";
import type { Problem } from "../../model/problem.js";
import { characterTable, UNPRINTABLE } from "../../text/characters.js";
import { fitted, type NameRules, noteChange } from "../row-names.js";

/** HiGHS takes these for headers even in a line of data, as they may have text after them. */
const HEADERS: RegExp = /^(?:NAME|OBJSENSE|OBJNAME|QSECTION|QCMATRIX|CSECTION)$/i;
/** The start of a comment, a marker's keyword, and a sign that CBC joins to the next field. */
const MISREAD: RegExp = /^(?:[$*]|'(?:MARKER|INTORG|INTEND)'|[+-]$)/i;
/** What a solution file takes for a comment or a head. */
const HEADS_SOLUTION: RegExp = /^(?:#+$|=obj=|=infeas=)/i;

function legal(name: string): string {
  const field = name.replace(UNPRINTABLE, "_").replace(/\s/g, "_");
  return HEADERS.test(field) || MISREAD.test(field) || HEADS_SOLUTION.test(field) ? `_${field}` : field;
}

export const NAME_RULES: NameRules = {
  start: characterTable(/\w/),
  rest: characterTable(/[!-~]/),
  legal,
};

/** The problem's name has the rest of its line, so it may have several words. None may begin a comment. */
export function legaliseProblemName(problem: Problem, notes: Notes): void {
  const { name } = problem;
  if (!name) return;
  const words = fitted(name).replace(UNPRINTABLE, "_").trim().split(/\s+/);
  problem.name = words.map((word) => word.replace(/^[$*]/, "_")).join(" ") || undefined;
  if (problem.name !== name) noteChange(notes, "illegal");
}

/** A function that gives a set of sides, ranges or bounds a name which no row or column has. */
export function setNamer({ variables, constraints, objective }: Problem): (stem: string) => string {
  const finders = [variables.names.finder(), constraints.names.finder()];
  const isTaken = (name: string): boolean => name === objective.name || finders.some((find) => find(name) >= 0);
  return (stem) => {
    let name = stem;
    for (let suffix = 2; isTaken(name); suffix++) name = `${stem}_${suffix}`;
    return name;
  };
}
