import type { Place } from "../../conversion/places.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { type ConstraintSet, isInterval, lowerEnd } from "../../model/set-types.js";
import { triangleEntry } from "../../model/triangle.js";

/** The side and the places of a set that is a block. Without places, all entries are members. */
export interface BlockShape {
  readonly side: number;
  readonly places?: readonly number[];
}

/** Shares a problem's constraints out among the blocks. The diagonal block is the last, and its switched rows too. */
export class SdpaLayout {
  readonly blocks: (BlockShape & { readonly constraint: number })[] = [];
  /** The constraints of the diagonal block. */
  readonly linear: number[] = [];
  readonly indicators: number[] = [];
  readonly diagonalSize: number = 0;

  constructor(
    private readonly problem: Problem,
    shapeOf: (set: ConstraintSet) => BlockShape | undefined,
  ) {
    const { constraints } = problem;
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      const set = constraints.set(constraint);
      const shape = shapeOf(set);
      if (shape) this.blocks.push({ side: shape.side, places: shape.places, constraint });
      else if (set.type === "Indicator") this.indicators.push(constraint);
      else if (set.type === "Nonnegatives") {
        this.linear.push(constraint);
        this.diagonalSize += constraints.size(constraint);
      }
    }
    this.diagonalSize += this.indicators.length;
  }

  /** As the file has them: the diagonal block's is negative. */
  get sizes(): number[] {
    return [...this.blocks.map(({ side }) => side), ...(this.diagonalSize > 0 ? [-this.diagonalSize] : [])];
  }

  /** `others` has a place for each constraint. Those that are in a block get theirs instead. */
  places(others: readonly Place[]): Place[] {
    const places = others.slice();
    for (const [index, { constraint }] of this.blocks.entries())
      places[constraint] = { kind: "matrix-inequality", index };
    let row = 0;
    for (const constraint of this.linear) {
      places[constraint] = { kind: "rows", index: row };
      row += this.problem.constraints.size(constraint);
    }
    for (const constraint of this.indicators) places[constraint] = { kind: "rows", index: row++ };
    return places;
  }
}

/** The entries of F₀, F₁, … in their upper triangles. Matrices, blocks, rows and columns are numbered as in the file. */
export class SdpaEntries {
  readonly matrices: IntColumn = new IntColumn();
  readonly blocks: IntColumn = new IntColumn();
  readonly rows: IntColumn = new IntColumn();
  readonly columns: IntColumn = new IntColumn();
  readonly values: FloatColumn = new FloatColumn();

  constructor(
    private readonly problem: Problem,
    { blocks, linear, indicators }: SdpaLayout,
  ) {
    const { constraints } = problem;
    for (const [block, { constraint, places }] of blocks.entries()) {
      for (const [k, member] of constraints.membersOf(constraint).entries()) {
        const [column, row] = triangleEntry(places?.[k] ?? k);
        this.addFunction(block + 1, row + 1, column + 1, member, 0);
      }
    }
    let row = 0;
    const addRow = (member: Expression, lower: number): void => {
      row++;
      this.addFunction(blocks.length + 1, row, row, member, lower);
    };
    for (const constraint of linear) for (const member of constraints.membersOf(constraint)) addRow(member, 0);
    for (const constraint of indicators) {
      const set = constraints.set(constraint);
      const lower = set.type === "Indicator" && isInterval(set.set) ? lowerEnd(set.set) : 0;
      addRow(constraints.membersOf(constraint)[1], lower);
    }
  }

  /** An entry of Σ xᵢ·Fᵢ - F₀ is `member` - `lower`. At most one of its constant and `lower` is not 0. */
  private addFunction(block: number, row: number, column: number, member: Expression, lower: number): void {
    const { expressions } = this.problem;
    const add = (matrix: number, value: number): void => {
      this.matrices.push(matrix);
      this.blocks.push(block);
      this.rows.push(row);
      this.columns.push(column);
      this.values.push(value);
    };
    const side = lower - expressions.constant(member);
    if (side !== 0) add(0, side);
    expressions.eachLinear(member, (variable, coefficient) => add(variable + 1, coefficient));
  }
}
