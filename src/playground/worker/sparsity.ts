import { statesDomain } from "../../model/bounds.js";
import type { Expression } from "../../model/expressions.js";
import { reachable } from "../../model/graph.js";
import type { Problem } from "../../model/problem.js";
import type { SetType } from "../../model/set-types.js";
import { triangleLength, trianglePlace } from "../../model/triangle.js";
import type { Band, Sparsity } from "../messages.js";

const GRID_SIDE = 200;
/** Keeps a few rows visible beside a million others. */
const LEAST_GRID_ROWS = 12;

/** The matrix's columns: the variables, then each matrix variable's lower triangle by rows. */
class Columns {
  readonly count: number;
  private readonly matrixStarts: number[] = [];

  constructor(private readonly problem: Problem) {
    this.count = problem.variables.count;
    for (const side of problem.matrixVariables.sides.view()) {
      this.matrixStarts.push(this.count);
      this.count += triangleLength(side);
    }
  }

  eachUsedBy(member: Expression, visit: (column: number) => void): void {
    const { expressions, matrices } = this.problem;
    const { quadratic, products, nodes } = expressions;
    expressions.eachLinear(member, (variable, coefficient) => {
      if (coefficient !== 0) visit(variable);
    });
    if (member < 0) return;
    for (let at = quadratic.start(member); at < quadratic.end(member); at++) {
      if (quadratic.coefficients.data[at] === 0) continue;
      visit(quadratic.first.data[at]);
      visit(quadratic.second.data[at]);
    }
    for (let at = products.start(member); at < products.end(member); at++) {
      const start = this.matrixStarts[products.first.data[at]];
      matrices.eachEntry(products.second.data[at], (row, column, value) => {
        if (value !== 0 && products.coefficients.data[at] !== 0) visit(start + trianglePlace(row, column));
      });
    }
    if (expressions.root(member) < 0) return;
    for (const index of reachable(nodes, [expressions.root(member)])) {
      const node = nodes[index];
      if (node.type === "variable") visit(node.variable);
    }
  }
}

interface Group {
  readonly constraints: number[];
  rows: number;
}

/** Leaves out what only bounds one variable, as the summary does. */
function groupsBySet(problem: Problem): Map<SetType, Group> {
  const { constraints } = problem;
  const groups = new Map<SetType, Group>();
  for (let constraint = 0; constraint < constraints.count; constraint++) {
    const size = constraints.size(constraint);
    if (size === 0) continue;
    if (statesDomain(problem, constraint)) continue;
    const group = groups.get(constraints.type(constraint)) ?? { constraints: [], rows: 0 };
    groups.set(constraints.type(constraint), group);
    group.constraints.push(constraint);
    group.rows += size;
  }
  return groups;
}

/** Where the constraints use the variables, in a grid whose size does not grow with the problem. */
export function sparsityOf(problem: Problem): Sparsity {
  const columns = new Columns(problem);
  const gridColumns = Math.min(columns.count, GRID_SIDE);
  const groups = [...groupsBySet(problem)];
  const allRows = groups.reduce((sum, [, { rows }]) => sum + rows, 0);
  const bands = groups.map(([type, { constraints, rows }]): Band => {
    const gridRows = Math.min(rows, Math.max(LEAST_GRID_ROWS, Math.round((GRID_SIDE * rows) / allRows)));
    const cells = new Uint32Array(gridRows * gridColumns);
    const coneStarts: number[] = [];
    const marksCones = gridRows === rows && constraints.length < rows;
    let row = 0;
    for (const constraint of constraints) {
      if (marksCones && row > 0) coneStarts.push(row);
      for (const member of problem.constraints.membersOf(constraint)) {
        const rowStart = Math.floor((row++ * gridRows) / rows) * gridColumns;
        columns.eachUsedBy(member, (column) => cells[rowStart + Math.floor((column * gridColumns) / columns.count)]++);
      }
    }
    return { title: problem.sets.title(type), rows, gridRows, cells, coneStarts };
  });
  return { columns: columns.count, scalarColumns: problem.variables.count, gridColumns, bands };
}
