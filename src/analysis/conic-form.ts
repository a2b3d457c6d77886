import { catalogOf } from "../api/catalog.js";
import type { CommonOptions } from "../api/options.js";
import type { Link } from "../bridges/bridge.js";
import { type Capabilities, holdAll } from "../conversion/capabilities.js";
import { type ConversionMap, conversionMap, type MappedItem, type MappedPart } from "../conversion/map.js";
import { Notes } from "../conversion/notes.js";
import type { Place } from "../conversion/places.js";
import { Planner } from "../conversion/planner.js";
import { reformulate } from "../conversion/reformulate.js";
import type { TargetOptions } from "../conversion/target.js";
import { Trace } from "../conversion/trace.js";
import { ConversionError, type Note } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import { FloatColumn, IntColumn, range } from "../model/columns.js";
import { mergedLinear } from "../model/merging.js";
import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, hasInnerExponent } from "../model/set-types.js";
import { sortedOrder } from "../model/sorting.js";
import { placesByColumns } from "../model/triangle.js";
import { countsTwice } from "../model/violations/matrices.js";

/**
 * A block of `size` rows. A semidefinite one is the lower triangle by columns, with √2 off the diagonal. The others
 * list their members as the model's sets of the same names do.
 */
export type Cone = { readonly size: number } & (
  | { readonly type: "zero" | "nonnegative" | "second-order" | "exponential" | "dual-exponential" }
  | { readonly type: "semidefinite"; readonly side: number }
  | { readonly type: "power" | "dual-power"; readonly exponent: number }
);

/** A matrix in compressed sparse columns: column j has the entries from `columnStarts[j]` to `columnStarts[j + 1]`. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly columnStarts: Int32Array;
  readonly rowIndices: Int32Array;
  readonly values: Float64Array;
}

/** The item of the model that a row stands for: a constraint, a variable's bounds, or a matrix variable's cone. */
export interface RowOrigin extends MappedItem {
  readonly kind: "constraint" | "variable" | "matrix-variable";
  /** The item's member or entry, if the row stands for just one. */
  readonly member?: number;
}

/**
 * Optimize cᵀx + offset subject to b - Ax in the cones. The model's variables come first in x, then each matrix
 * variable's lower triangle by rows, then what reformulations added.
 */
export interface ConicForm {
  readonly sense: "minimize" | "maximize";
  readonly c: Float64Array;
  readonly offset: number;
  readonly A: SparseMatrix;
  readonly b: Float64Array;
  /** In the order zero, nonnegative, second-order, semidefinite, exponential, dual exponential, power, as SCS has it. */
  readonly cones: readonly Cone[];
  /** The indices of the integer variables. */
  readonly integers: Int32Array;
  /** The reformulations that were needed. */
  readonly notes: readonly Note[];
  /** For each row, where it came from. The rows of a quadratic objective and of added variables' bounds have none. */
  readonly origins: readonly (RowOrigin | undefined)[];
  /**
   * Leads an answer back, through `restoreSolution`. Its duals are the y in the dual cones with Aᵀy + c = 0, or with
   * Aᵀy - c = 0 when maximizing.
   */
  readonly map: ConversionMap;
}

/** The `format` of a conic form's map. */
export const CONIC_FORM = "conic form";

const ORDER: readonly Cone["type"][] = [
  "zero",
  "nonnegative",
  "second-order",
  "semidefinite",
  "exponential",
  "dual-exponential",
  "power",
  "dual-power",
];

const HOLDS: Capabilities = {
  sets: {
    ...holdAll(["Reals", "Zeros", "Nonnegatives", "Nonpositives", "SecondOrderCone"], { upTo: "affine" }),
    ...holdAll(["PositiveSemidefiniteConeTriangle", "ExponentialCone", "DualExponentialCone"], { upTo: "affine" }),
    PowerCone: { upTo: "affine", when: hasInnerExponent },
    DualPowerCone: { upTo: "affine", when: hasInnerExponent },
  },
  objective: "affine",
  integers: true,
  mergedTerms: true,
};

function coneOf(set: ConstraintSet, size: number): Cone | undefined {
  switch (set.type) {
    case "Zeros":
      return { type: "zero", size };
    case "Nonnegatives":
    case "Nonpositives":
      return { type: "nonnegative", size };
    case "SecondOrderCone":
      return { type: "second-order", size };
    case "PositiveSemidefiniteConeTriangle":
      return { type: "semidefinite", size, side: set.side };
    case "ExponentialCone":
    case "DualExponentialCone":
      return { type: set.type === "ExponentialCone" ? "exponential" : "dual-exponential", size };
    case "PowerCone":
    case "DualPowerCone":
      return { type: set.type === "PowerCone" ? "power" : "dual-power", size, exponent: set.exponent };
    default:
      return undefined;
  }
}

/** Neighbouring blocks of such a cone are one block. */
const isLinear = ({ type }: Cone): boolean => type === "zero" || type === "nonnegative";

interface Block {
  readonly constraint: number;
  readonly cone: Cone;
}

function blocksOf({ constraints }: Problem): Block[] {
  return range(constraints.count)
    .flatMap((constraint) => {
      const cone = coneOf(constraints.set(constraint), constraints.size(constraint));
      return cone ? [{ constraint, cone }] : [];
    })
    .sort((a, b) => ORDER.indexOf(a.cone.type) - ORDER.indexOf(b.cone.type));
}

/** The constraint's members in the order of the cone's rows. */
const rowOrder = (cone: Cone): number[] =>
  cone.type === "semidefinite" ? placesByColumns(cone.side) : range(cone.size);

function rowFactor(set: ConstraintSet, member: number): number {
  return set.type === "Nonpositives" ? -1 : countsTwice(set, member) ? Math.SQRT2 : 1;
}

function rowsOf(problem: Problem): Pick<ConicForm, "A" | "b" | "cones"> {
  const { constraints, expressions, variables } = problem;
  const [rows, columns, values, b] = [new IntColumn(), new IntColumn(), new FloatColumn(), new FloatColumn()];
  const cones: Cone[] = [];
  for (const { constraint, cone } of blocksOf(problem)) {
    const [set, members] = [constraints.set(constraint), constraints.membersOf(constraint)];
    for (const k of rowOrder(cone)) {
      const factor = rowFactor(set, k);
      expressions.eachLinear(members[k], (variable, coefficient) => {
        rows.push(b.length);
        columns.push(variable);
        values.push(-factor * coefficient);
      });
      b.push(factor * expressions.constant(members[k]) + 0);
    }
    const joins = isLinear(cone) && cones.at(-1)?.type === cone.type;
    cones.push({ ...cone, size: cone.size + (joins ? (cones.pop()?.size ?? 0) : 0) });
  }
  const order = sortedOrder(columns.view()) ?? range(columns.length);
  const columnStarts = new Int32Array(variables.count + 1);
  for (const column of columns.view()) columnStarts[column + 1]++;
  for (let column = 0; column < variables.count; column++) columnStarts[column + 1] += columnStarts[column];
  const entries = {
    rowIndices: Int32Array.from(order, (at) => rows.data[at]),
    values: Float64Array.from(order, (at) => values.data[at]),
  };
  return { A: { rows: b.length, columns: variables.count, columnStarts, ...entries }, b: b.view().slice(), cones };
}

/** A constraint without rows has no place. */
function placesOf(problem: Problem): Place[] {
  const places: Place[] = [];
  // A conic solver's duals lie in the dual cones, and the model's are their negatives when maximizing.
  const sign = problem.objective.sense === "maximize" ? -1 : 1;
  let index = 0;
  for (const { constraint, cone } of blocksOf(problem)) {
    const set = problem.constraints.set(constraint);
    const links = rowOrder(cone).map((member): Link => {
      const factor = rowFactor(set, member);
      return { member, factor, dual: sign * factor };
    });
    places[constraint] = { kind: "rows", index, links };
    index += cone.size;
  }
  return places;
}

function originsOf(map: ConversionMap, rows: number): (RowOrigin | undefined)[] {
  const origins: (RowOrigin | undefined)[] = new Array(rows).fill(undefined);
  const mark = (kind: RowOrigin["kind"], { index, name }: MappedItem, parts: readonly MappedPart[] = []): void => {
    const item = name === undefined ? { kind, index } : { kind, index, name };
    for (const part of parts.filter((each) => each.kind === "rows")) {
      for (const [k, link] of part.members.entries())
        origins[part.index + k] = link ? { ...item, member: link.member } : item;
    }
  };
  for (const item of map.constraints) mark("constraint", item, item.to);
  for (const item of map.variables) mark("variable", item, item.bounds);
  for (const item of map.matrixVariables) mark("matrix-variable", item, item.cone);
  return origins;
}

function tracedMap(original: Problem, target: TargetOptions): ConversionMap {
  const trace = new Trace();
  const written = reformulate(original, target, new Notes(), trace);
  return conversionMap(original, written, CONIC_FORM, trace, placesOf(written));
}

/**
 * The problem as conic solvers take it: sparse matrices and a list of cones.
 * @throws ConversionError if it has no such form.
 */
export function toConicForm(model: Model, options: Pick<CommonOptions, "plugins" | "limits"> = {}): ConicForm {
  const notes = new Notes();
  const target = {
    name: CONIC_FORM,
    planner: new Planner(HOLDS, catalogOf(options).bridges),
    growth: limitsFrom(options.limits).growth,
  };
  const problem = reformulate(model.problem, target, notes);
  if (notes.refused) throw new ConversionError(CONIC_FORM, notes.obstacles(), []);
  const { objective, expressions, variables } = problem;
  const c = new Float64Array(variables.count);
  for (const member of objective.members)
    for (const [variable, coefficient] of mergedLinear(problem, member)) c[variable] = coefficient;
  const rows = rowsOf(problem);
  // A trace takes an object for each row, so it is made only for those who ask.
  let map: ConversionMap | undefined;
  let origins: ConicForm["origins"] | undefined;
  const mapped = (): ConversionMap => {
    map ??= tracedMap(model.problem, target);
    return map;
  };
  return {
    sense: objective.sense === "maximize" ? "maximize" : "minimize",
    c,
    offset: objective.members.length > 0 ? expressions.constant(objective.members[0]) : 0,
    ...rows,
    integers: variables.integers().slice(),
    notes: notes.list().filter(({ kind }) => kind !== "loss"),
    get origins() {
      origins ??= originsOf(mapped(), rows.A.rows);
      return origins;
    },
    get map() {
      return mapped();
    },
  };
}
