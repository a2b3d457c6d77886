import type { Place } from "../../conversion/places.js";
import { IntColumn } from "../../model/columns.js";
import type { Problem } from "../../model/problem.js";
import { type ConstraintSet, isLinearCone, SINGLE_ROWS } from "../../model/set-types.js";
import { isExponential, VariableCones } from "../../model/variable-cones.js";

/** The lines of VAR or CON. */
export class ConeBlocks {
  readonly sets: ConstraintSet[] = [];
  readonly sizes: IntColumn = new IntColumn();

  /** Single rows of one kind that follow each other share a line. */
  append(set: ConstraintSet, size: number): void {
    const last = this.sets.length - 1;
    if (last >= 0 && this.sets[last] === set && isLinearCone(set) && set === SINGLE_ROWS[set.type])
      this.sizes.data[last]++;
    else {
      this.sets.push(set);
      this.sizes.push(size);
    }
  }
}

/** The side and the places of a set that goes under PSDCON. Without places, all entries are members. */
export interface MatrixShape {
  readonly side: number;
  readonly places?: readonly number[];
}

export function standardShape(set: ConstraintSet): MatrixShape | undefined {
  return set.type === "MatrixInequality" || set.type === "PositiveSemidefiniteConeTriangle" ? set : undefined;
}

/** Shares a problem's constraints out among VAR, PSDCON and CON. */
export class CbfLayout {
  readonly variableBlocks: ConeBlocks = new ConeBlocks();
  readonly rowBlocks: ConeBlocks = new ConeBlocks();
  /** The expression of each row of CON. */
  readonly rows: IntColumn = new IntColumn();
  readonly inequalities: (MatrixShape & { readonly constraint: number })[] = [];

  constructor(
    problem: Problem,
    shapeOf: (set: ConstraintSet) => MatrixShape | undefined,
    onPlace?: (constraint: number, place: Place) => void,
  ) {
    const { constraints, variables } = problem;
    const cones = new VariableCones(problem, (set) => !shapeOf(set));
    for (let variable = 0; variable < variables.count; ) {
      const cone = cones.startingAt(variable);
      if (cone < 0) {
        const lower = variables.lower(variable) === 0;
        const upper = variables.upper(variable++) === 0;
        const type = lower ? (upper ? "Zeros" : "Nonnegatives") : upper ? "Nonpositives" : "Reals";
        this.variableBlocks.append(SINGLE_ROWS[type], 1);
      } else {
        onPlace?.(cone, { kind: "variables", index: variable, reversed: isExponential(constraints.set(cone)) });
        this.variableBlocks.append(constraints.set(cone), constraints.size(cone));
        variable += constraints.size(cone);
      }
    }
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (cones.has(constraint)) continue;
      const set = constraints.set(constraint);
      const shape = shapeOf(set);
      const start = constraints.start(constraint);
      const end = constraints.end(constraint);
      if (shape) {
        onPlace?.(constraint, { kind: "matrix-inequality", index: this.inequalities.length });
        this.inequalities.push({ side: shape.side, places: shape.places, constraint });
        continue;
      }
      const reversed = isExponential(set);
      onPlace?.(constraint, { kind: "rows", index: this.rows.length, reversed });
      if (end > start) this.rowBlocks.append(set, end - start);
      for (let at = start; at < end; at++)
        this.rows.push(constraints.members.data[reversed ? start + end - 1 - at : at]);
    }
  }
}
