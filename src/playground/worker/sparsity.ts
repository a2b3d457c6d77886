import type { Constraint, Model, ScalarFunction, SetType, Summary } from "../../index.js";
import type { Band, Sparsity } from "../messages.js";

const GRID_SIDE = 200;
/** Keeps a few rows visible beside a million others. */
const LEAST_GRID_ROWS = 12;

const DOMAINS: readonly SetType[] = ["LessThan", "GreaterThan", "EqualTo", "Interval", "Integer", "ZeroOne"];

const triangleLength = (side: number): number => (side * (side + 1)) / 2;

/** The matrix's columns: the variables, then each matrix variable's lower triangle by rows. */
class Columns {
  readonly count: number;
  private readonly matrixStarts: number[] = [];

  constructor(model: Model) {
    this.count = model.variableCount;
    for (const { side } of model.matrixVariables()) {
      this.matrixStarts.push(this.count);
      this.count += triangleLength(side);
    }
  }

  eachUsedBy({ terms, quadraticTerms, matrixTerms, nonlinear }: ScalarFunction, visit: (column: number) => void): void {
    for (const { variable, coefficient } of terms) if (coefficient !== 0) visit(variable);
    for (const { first, second, coefficient } of quadraticTerms) {
      if (coefficient === 0) continue;
      visit(first);
      visit(second);
    }
    for (const { matrixVariable, entries } of matrixTerms) {
      const start = this.matrixStarts[matrixVariable];
      for (const { row, column, value } of entries)
        if (value !== 0) visit(start + triangleLength(Math.max(row, column)) + Math.min(row, column));
    }
    for (const node of nonlinear ?? []) if (node.type === "variable") visit(node.variable);
  }
}

function boundsOneVariable({ set, functions }: Constraint): boolean {
  if (!DOMAINS.includes(set.type)) return false;
  const [{ constant, terms, quadraticTerms, matrixTerms, nonlinear }] = functions;
  const isLinear = quadraticTerms.length === 0 && matrixTerms.length === 0 && !nonlinear;
  return isLinear && constant === 0 && terms.length === 1 && terms[0].coefficient === 1;
}

/** The rows in one type of set. */
interface Group {
  /** The grid's column for each entry, row after row. */
  readonly entries: number[];
  /** For each row, where its entries end. */
  readonly rowEnds: number[];
  /** For each constraint, its first row. */
  readonly starts: number[];
}

function groupsBySet(model: Model, summary: Summary, columns: Columns, gridColumns: number): Map<SetType, Group> {
  // Only some formats state bounds as constraints, which the summary does not count. In the others such a row is a row.
  const statesBounds = summary.constraints < model.constraintCount;
  const groups = new Map<SetType, Group>();
  for (const constraint of model.constraints()) {
    if (constraint.functions.length === 0 || (statesBounds && boundsOneVariable(constraint))) continue;
    const group = groups.get(constraint.set.type) ?? { entries: [], rowEnds: [], starts: [] };
    groups.set(constraint.set.type, group);
    group.starts.push(group.rowEnds.length);
    for (const member of constraint.functions) {
      columns.eachUsedBy(member, (column) => group.entries.push(Math.floor((column * gridColumns) / columns.count)));
      group.rowEnds.push(group.entries.length);
    }
  }
  return groups;
}

/** Where the constraints use the variables, in a grid whose size does not grow with the problem. */
export function sparsityOf(model: Model, summary: Summary): Sparsity {
  const columns = new Columns(model);
  const gridColumns = Math.min(columns.count, GRID_SIDE);
  const groups = [...groupsBySet(model, summary, columns, gridColumns)];
  const allRows = groups.reduce((sum, [, { rowEnds }]) => sum + rowEnds.length, 0);
  const bands = groups.map(([type, { entries, rowEnds, starts }]): Band => {
    const rows = rowEnds.length;
    const gridRows = Math.min(rows, Math.max(LEAST_GRID_ROWS, Math.round((GRID_SIDE * rows) / allRows)));
    const cells = new Uint32Array(gridRows * gridColumns);
    for (let row = 0, at = 0; row < rows; row++) {
      const rowStart = Math.floor((row * gridRows) / rows) * gridColumns;
      for (; at < rowEnds[row]; at++) cells[rowStart + entries[at]]++;
    }
    const marksCones = gridRows === rows && starts.length < rows;
    const title = summary.sets.find((set) => set.type === type)?.title ?? type;
    return { title, rows, gridRows, cells, coneStarts: marksCones ? starts.slice(1) : [] };
  });
  return { columns: columns.count, scalarColumns: model.variableCount, gridColumns, bands };
}
