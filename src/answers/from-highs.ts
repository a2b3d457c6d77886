import { type SolutionValue, storable, type ValueStatus } from "../model/solutions.js";
import { counted, quote } from "../text/phrases.js";
import { finiteNumber } from "./from-arrays.js";
import { Misfit, Reported, statusIn } from "./reported.js";
import type { Roster } from "./roster.js";
import type { Solved } from "./solved.js";

interface HighsItem {
  readonly Index: number;
  readonly Name?: string;
  readonly Primal?: number;
  readonly Dual?: number;
  readonly Status?: string;
}

/** What `solve` of the `highs` package returns. */
export interface HighsResult {
  readonly Status: string;
  readonly ObjectiveValue: number;
  readonly Columns: Readonly<Record<string, HighsItem>>;
  readonly Rows: readonly HighsItem[];
}

const STATUSES: Readonly<Record<string, ValueStatus | undefined>> = {
  BS: "basic",
  LB: "at-lower",
  UB: "at-upper",
  FX: "fixed",
  FR: "super-basic",
};

function valueIn({ Primal, Dual, Status = "" }: HighsItem, name: string): SolutionValue {
  const checked = (value: number | undefined): number | undefined =>
    value === undefined ? undefined : finiteNumber(value, `the value of ${quote(name)}`);
  return { status: STATUSES[Status], level: checked(Primal), dual: checked(Dual) };
}

/** The package assigns each column to its name, so one that is called `__proto__` becomes the prototype. */
function columnsOf(columns: HighsResult["Columns"]): [string, HighsItem][] {
  const prototype: HighsItem | null = Object.getPrototypeOf(columns);
  const entries = Object.entries(columns);
  return prototype?.Name === "__proto__" ? [...entries, [prototype.Name, prototype]] : entries;
}

export function fromHighs(solved: Solved, { Status, ObjectiveValue, Columns, Rows }: HighsResult): Reported {
  const indexIn = (roster: Roster, name: string, position: number): number => {
    const index = roster.find(name, position);
    if (index < 0) throw solved.unknownName(roster, name);
    return index;
  };
  const reported = new Reported();
  const columns = columnsOf(Columns);
  reported.status = statusIn(Status);
  for (const [name, column] of columns)
    reported.variables[indexIn(solved.variables, name, column.Index)] = valueIn(column, name);
  if (columns.length > 0 && columns.length < solved.variables.count) {
    const fault = `the answer has ${counted(columns.length, "column")}, but the problem has ${solved.variables.count}`;
    throw new Misfit(fault, solved.advice);
  }
  for (const row of Rows) {
    const { Name = `r${row.Index}`, Index, Dual } = row;
    if (Dual !== undefined) reported.rows[indexIn(solved.rows, Name, Index)] = [valueIn(row, Name)];
  }
  reported.isBasic = reported.variables.some((value) => value?.status);
  if (reported.variables.some((value) => value?.level !== undefined)) reported.objective = storable(ObjectiveValue);
  return reported;
}
