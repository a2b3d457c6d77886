// LP and MPS have no quotes and no escapes, so a name that they cannot spell must change.

import { Namer } from "../conversion/naming.js";
import type { Notes } from "../conversion/notes.js";
import { type Names, UNNAMED } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import type { Symbols } from "../model/symbols.js";
import { characterTable } from "../text/characters.js";
import { counted } from "../text/phrases.js";
import type { RowLayout } from "./row-layout.js";

/** In bytes. */
const LONGEST_NAME = 255;
/** A changed name leaves room for a suffix that makes it unique. */
const LONGEST_STEM = 240;
/** What the keywords of both formats have in common. */
const LONGEST_KEYWORD = 8;
const IN_KEYWORDS: Uint8Array = characterTable(/[a-z.]/i);

export interface NameRules {
  /** The bytes that can start a name which is legal unless it is a keyword, and those that can follow. */
  readonly start: Uint8Array;
  readonly rest: Uint8Array;
  /** The name itself if it is legal, and otherwise one like it. Its length does not matter. */
  legal(name: string): string;
}

/** As many whole characters as fit in `size` bytes. */
function cut(name: string, size: number): string {
  return 3 * name.length <= size ? name : name.slice(0, new TextEncoder().encodeInto(name, new Uint8Array(size)).read);
}

/** The name itself, unless it is too long. */
export function fitted(name: string): string {
  return cut(name, LONGEST_NAME) === name ? name : cut(name, LONGEST_STEM);
}

/** Spares most names the call to `legal`. */
function isCertainlyLegal(symbols: Symbols, symbol: number, { start, rest }: NameRules): boolean {
  const { bytes } = symbols;
  const first = symbols.start(symbol);
  const end = symbols.end(symbol);
  let legal = start[bytes[first]];
  let mayBeKeyword = Number(end - first <= LONGEST_KEYWORD);
  for (let at = first + 1; at < end; at++) {
    legal &= rest[bytes[at]];
    mayBeKeyword &= IN_KEYWORDS[bytes[at]];
  }
  return legal === 1 && mayBeKeyword === 0 && end - first <= LONGEST_NAME;
}

function legaliseList(names: Names, rules: NameRules, notes: Notes): Namer {
  const namer = new Namer(names, notes);
  const { symbols } = names;
  const seen = new Uint8Array(symbols.count);
  for (let index = 0; index < names.extent; index++) {
    const symbol = names.symbol(index);
    if (symbol === UNNAMED) continue;
    const isRepeat = seen[symbol] === 1;
    seen[symbol] = 1;
    if (!isRepeat && isCertainlyLegal(symbols, symbol, rules)) continue;
    const name = symbols.text(symbol);
    const legal = fitted(rules.legal(name));
    if (isRepeat || legal !== name)
      namer.rename(index, cut(legal, LONGEST_STEM), legal === name ? "repeated" : "illegal");
  }
  return namer;
}

export function noteChange(notes: Notes, why: "illegal" | "repeated"): void {
  notes.add("rename", `${why}-names`, 1, (count) => `changed ${counted(count, `${why} name`)}`);
}

/** The objective is a row to its readers, so its name must differ from theirs. */
function nameObjective(problem: Problem, rows: Namer, rules: NameRules, notes: Notes): void {
  const given = problem.objective.name || undefined;
  const legal = fitted(rules.legal(given ?? "obj"));
  let name = legal;
  for (let suffix = 2; rows.isTaken(name); suffix++) name = `${cut(legal, LONGEST_STEM)}_${suffix}`;
  if (given !== undefined && name !== given) noteChange(notes, legal === given ? "repeated" : "illegal");
  problem.objective = { ...problem.objective, name };
}

/** Among the members of a special ordered set, these would begin the next set. */
function renameSetTypes({ variables: { names } }: Problem, namer: Namer): void {
  const find = names.finder();
  for (const word of ["S1", "S2", "s1", "s2"]) if (find(word) >= 0) namer.rename(find(word), `_${word}`, "illegal");
}

/** Gives each variable, each constraint that has a line of its own, and the objective a legal and unique name. */
export function legaliseNames(problem: Problem, layout: RowLayout, rules: NameRules, notes: Notes): void {
  const { variables, constraints } = problem;
  const columns = legaliseList(variables.names, rules, notes).nameAll(variables.count, "x");
  if (layout.orderedSets.length > 0) renameSetTypes(problem, columns);

  const semis = new Set([...layout.semis.values()].map(({ constraint }) => constraint));
  for (const semi of semis) {
    notes.drop("constraint-names", Number(constraints.names.symbol(semi) !== UNNAMED), "constraint name");
    constraints.names.setSymbol(semi, UNNAMED);
  }
  const rows = legaliseList(constraints.names, rules, notes);
  for (let constraint = 0; constraint < constraints.count; constraint++)
    if (constraints.names.symbol(constraint) === UNNAMED && !semis.has(constraint))
      rows.give(constraint, `c${constraint}`);
  nameObjective(problem, rows, rules, notes);
}
