import { quote } from "../text/phrases.js";
import { plainSum } from "./exact-sum.js";
import type { ConstraintSet, SetDefinition, SetDescription, SetOf, SetType, StandardSets } from "./set-types.js";
import { triangleLength } from "./triangle.js";
import * as cones from "./violations/cones.js";
import * as discrete from "./violations/discrete.js";
import * as matrices from "./violations/matrices.js";

/** A definition that can ask the table about the sets within its set. */
interface Entry<T extends SetType> {
  readonly title: string;
  readonly scalar?: boolean;
  dimension(set: SetOf<T>, table: SetTable): number;
  fault?(set: SetOf<T>, table: SetTable): string | undefined;
  violation?(set: SetOf<T>, point: readonly number[], table: SetTable): number;
  describe?(set: SetOf<T>): SetDescription;
}

type Violation<T extends SetType> = NonNullable<Entry<T>["violation"]>;
type TypesWith<Fields> = { [T in keyof StandardSets]: StandardSets[T] extends Fields ? T : never }[keyof StandardSets];
type SizedType = TypesWith<{ dimension: number }>;
type SquareType = TypesWith<{ side: number }>;
type WeightedPowerType = "WeightedPowerCone" | "DualWeightedPowerCone";

const atLeast = (size: number, least: number, what: string): string | undefined =>
  Number.isInteger(size) && size >= least ? undefined : `its ${what} must be at least ${least}`;

function scalar<T extends SetType>(title: string, violation: (set: SetOf<T>, value: number) => number): Entry<T> {
  return { title, scalar: true, dimension: () => 1, violation: (set, [value]) => violation(set, value) };
}

function sized(title: string, least: number, violation: (point: readonly number[]) => number): Entry<SizedType> {
  return {
    title,
    dimension: (set) => set.dimension,
    fault: (set) => atLeast(set.dimension, least, "size"),
    violation: (_, point) => violation(point),
  };
}

function paired(title: string, violation: (point: readonly number[]) => number): Entry<SizedType> {
  const fault = ({ dimension }: SetOf<SizedType>): string | undefined =>
    atLeast(dimension, 3, "size") ?? (dimension % 2 === 1 ? undefined : "its size must be odd");
  return { ...sized(title, 3, violation), fault };
}

function square(title: string, length: (side: number) => number, violation: Violation<SquareType>): Entry<SquareType> {
  return { title, dimension: (set) => length(set.side), fault: (set) => atLeast(set.side, 1, "side"), violation };
}

function power(title: string, dual: boolean): Entry<"PowerCone" | "DualPowerCone"> {
  return {
    title,
    dimension: () => 3,
    fault: ({ exponent }) => (exponent >= 0 && exponent <= 1 ? undefined : "its exponent must lie between 0 and 1"),
    violation: ({ exponent }, point) => cones.power([exponent, 1 - exponent], point, dual),
  };
}

function weightedPower(title: string, dual: boolean): Entry<WeightedPowerType> {
  return {
    title,
    dimension: (set) => set.dimension,
    fault: ({ weights, dimension }) =>
      weights.length > 0 && weights.every((weight) => weight > 0) && plainSum(weights) < Infinity
        ? atLeast(dimension, weights.length, "size")
        : "its weights must be positive and finite",
    violation: ({ weights }, point) => cones.power(weights, point, dual),
  };
}

function singular(title: string, norm: (values: number[]) => number): Entry<"NormSpectralCone" | "NormNuclearCone"> {
  return {
    title,
    dimension: (set) => 1 + set.rows * set.columns,
    fault: (set) => atLeast(Math.min(set.rows, set.columns), 1, "rows and columns"),
    violation: (set, point) => Math.max(0, norm(matrices.singularValues(set, point.slice(1))) - point[0]),
  };
}

function ordered(title: string, width: number): Entry<"SOS1" | "SOS2"> {
  return {
    title,
    dimension: (set) => set.weights.length,
    violation: (set, point) => discrete.specialOrdered(set.weights, point, width),
  };
}

const { outside, fraction } = discrete;
const each =
  (lower: number, upper: number) =>
  (point: readonly number[]): number =>
    cones.largest(point.map((value) => outside(value, lower, upper)));

const ENTRIES: { readonly [T in keyof StandardSets]: Entry<T> } = {
  LessThan: scalar("less-than constraint", (set, x) => outside(x, -Infinity, set.upper)),
  GreaterThan: scalar("greater-than constraint", (set, x) => outside(x, set.lower, Infinity)),
  EqualTo: scalar("equality", (set, x) => Math.abs(x - set.value)),
  Interval: scalar("range", (set, x) => outside(x, set.lower, set.upper)),
  Parameter: scalar("parameter", (set, x) => Math.abs(x - set.value)),
  Integer: scalar("integrality constraint", (_, x) => fraction(x)),
  ZeroOne: scalar("binary constraint", (_, x) => discrete.binary(x)),
  Semicontinuous: scalar("semicontinuous set", (set, x) => Math.min(Math.abs(x), outside(x, set.lower, set.upper))),
  Semiinteger: scalar("semi-integer set", (set, x) =>
    Math.min(Math.abs(x), Math.max(fraction(x), outside(x, Math.ceil(set.lower), Math.floor(set.upper)))),
  ),

  Reals: sized("free cone", 1, () => 0),
  Zeros: sized("zero cone", 1, each(0, 0)),
  Nonnegatives: sized("nonnegative cone", 1, each(0, Infinity)),
  Nonpositives: sized("nonpositive cone", 1, each(-Infinity, 0)),
  HyperRectangle: {
    title: "hyperrectangle",
    dimension: (set) => set.lower.length,
    fault: (set) => (set.lower.length === set.upper.length ? undefined : "its two lists must be equally long"),
    violation: (set, point) => cones.largest(point.map((x, k) => outside(x, set.lower[k], set.upper[k]))),
  },

  SecondOrderCone: sized("second-order cone", 1, (point) => cones.norm(2, point)),
  RotatedSecondOrderCone: sized("rotated second-order cone", 2, cones.rotated),
  ExponentialCone: {
    title: "exponential cone",
    dimension: () => 3,
    violation: (_, [x, y, z]) => cones.exponential(x, y, z),
  },
  DualExponentialCone: {
    title: "dual exponential cone",
    dimension: () => 3,
    violation: (_, [u, v, w]) => cones.dualExponential(u, v, w),
  },
  PowerCone: power("power cone", false),
  DualPowerCone: power("dual power cone", true),
  WeightedPowerCone: weightedPower("weighted power cone", false),
  DualWeightedPowerCone: weightedPower("dual weighted power cone", true),
  GeometricMeanCone: sized("geometric mean cone", 2, (point) => cones.geometricMean(point, false)),
  DualGeometricMeanCone: sized("dual geometric mean cone", 2, (point) => cones.geometricMean(point, true)),
  NormOneCone: sized("one-norm cone", 2, (point) => cones.norm(1, point)),
  NormInfinityCone: sized("infinity-norm cone", 2, (point) => cones.norm(Infinity, point)),
  NormCone: {
    title: "p-norm cone",
    dimension: (set) => set.dimension,
    fault: (set) => (set.p >= 1 ? atLeast(set.dimension, 1, "size") : "its p must be at least 1"),
    violation: (set, point) => cones.norm(set.p, point),
  },
  RelativeEntropyCone: paired("relative entropy cone", cones.relativeEntropy),
  DualRelativeEntropyCone: paired("dual relative entropy cone", cones.dualRelativeEntropy),
  NormSpectralCone: singular("spectral norm cone", cones.largest),
  NormNuclearCone: singular("nuclear norm cone", plainSum),

  PositiveSemidefiniteConeTriangle: square("semidefinite cone", triangleLength, (set, point) =>
    matrices.semidefinite(set.side, point),
  ),
  PositiveSemidefiniteConeSquare: square(
    "square semidefinite cone",
    (side) => side * side,
    (set, point) => matrices.symmetric(set.side, point, 0, matrices.semidefinite),
  ),
  ScaledPositiveSemidefiniteConeTriangle: square("scaled semidefinite cone", triangleLength, ({ side }, point) =>
    matrices.semidefinite(side, matrices.unscaled({ type: "PositiveSemidefiniteConeTriangle", side }, point)),
  ),
  HermitianPositiveSemidefiniteConeTriangle: square(
    "Hermitian semidefinite cone",
    (side) => side * side,
    (set, point) => matrices.hermitian(set.side, point),
  ),
  MatrixInequality: {
    title: "matrix inequality",
    dimension: (set) => set.places.length,
    fault: ({ side, places }) =>
      places.every(
        (place, k) => Number.isInteger(place) && place > (places[k - 1] ?? -1) && place < triangleLength(side),
      )
        ? atLeast(side, 1, "side")
        : "its places must ascend within the triangle",
    violation: (set, point) => matrices.sparseSemidefinite(set.places, point),
  },
  RootDetConeTriangle: square(
    "root determinant cone",
    (side) => 1 + triangleLength(side),
    (set, point) => matrices.rootDeterminant(set.side, point),
  ),
  RootDetConeSquare: square(
    "square root determinant cone",
    (side) => 1 + side * side,
    (set, point) => matrices.symmetric(set.side, point, 1, matrices.rootDeterminant),
  ),
  LogDetConeTriangle: square(
    "log determinant cone",
    (side) => 2 + triangleLength(side),
    (set, point) => matrices.logDeterminant(set.side, point),
  ),
  LogDetConeSquare: square(
    "square log determinant cone",
    (side) => 2 + side * side,
    (set, point) => matrices.symmetric(set.side, point, 2, matrices.logDeterminant),
  ),
  Scaled: {
    title: "scaled set",
    dimension: ({ set }, table) => table.dimension(set),
    fault: ({ set }, table) => table.fault(set),
    violation: ({ set }, point, table) => table.violation(set, matrices.unscaled(set, point)),
  },

  Disjunction: {
    title: "disjunction",
    dimension: ({ clauses }, table) => plainSum(clauses.flat().map((set) => table.dimension(set))),
    fault: ({ clauses }, table) =>
      clauses.length === 0
        ? "it needs a clause"
        : clauses
            .flat()
            .map((set) => table.fault(set))
            .find(Boolean),
    violation: ({ clauses }, point, table) =>
      table
        .splitClauses(clauses, point)
        .map((clause) => cones.largest(clause.map(({ set, members }) => table.violation(set, members))))
        .reduce((least, value) => Math.min(least, value), Infinity),
  },
  Indicator: {
    title: "indicator constraint",
    dimension: ({ set }, table) => 1 + table.dimension(set),
    fault: ({ set }, table) => table.fault(set),
    violation: ({ set, activateOn }, point, table) => {
      const active = point[0] > 0.5 === (activateOn === "one");
      return Math.max(discrete.binary(point[0]), active ? table.violation(set, point.slice(1)) : 0);
    },
  },
  Reified: {
    title: "reified constraint",
    dimension: ({ set }, table) => 1 + table.dimension(set),
    fault: ({ set }, table) => table.fault(set),
    violation: ({ set }, point, table) => discrete.reified(point[0], table.violation(set, point.slice(1))),
  },
  SOS1: ordered("SOS1 set", 1),
  SOS2: ordered("SOS2 set", 2),
  Table: {
    title: "table constraint",
    dimension: (set) => set.table[0]?.length ?? 0,
    fault: ({ table }) =>
      table.length > 0 && table.every((row) => row.length === table[0].length)
        ? undefined
        : "it needs rows of one length",
    violation: (set, point) => discrete.table(set.table, point),
  },
  Complements: {
    title: "complementarity constraint",
    dimension: (set) => set.dimension,
    fault: (set) => (set.dimension % 2 === 0 ? undefined : "its size must be even"),
    violation: (_, point) => discrete.complements(point, () => [0, Infinity]),
  },
  AllDifferent: sized("all-different constraint", 1, discrete.allDifferent),
  BinPacking: {
    title: "bin packing constraint",
    dimension: (set) => set.weights.length,
    violation: discrete.binPacking,
  },
  Circuit: sized("circuit constraint", 1, discrete.circuit),
  CountAtLeast: {
    title: "count-at-least constraint",
    dimension: (set) => plainSum(set.partitions),
    violation: discrete.countAtLeast,
  },
  CountBelongs: {
    title: "count-belongs constraint",
    dimension: (set) => set.dimension,
    violation: discrete.countBelongs,
  },
  CountDistinct: sized("count-distinct constraint", 1, discrete.countDistinct),
  CountGreaterThan: sized("count-greater-than constraint", 1, discrete.countGreaterThan),
  Cumulative: sized("cumulative constraint", 1, discrete.cumulative),
  Path: {
    title: "path constraint",
    dimension: (set) => 2 + cones.largest([...set.from, ...set.to]) + set.from.length,
    fault: (set) => (set.from.length === set.to.length ? undefined : "its two lists must be equally long"),
    violation: discrete.path,
  },
};

/** One set of a disjunction's clause, with its share of the members. */
export interface ClausePart<T> {
  readonly set: ConstraintSet;
  readonly members: T[];
}

/** Every type of set that a problem may use. */
export class SetTable {
  constructor(private readonly entries: ReadonlyMap<string, Entry<SetType>>) {}

  with(definitions: readonly SetDefinition[]): SetTable {
    const added = definitions.map((definition): [string, Entry<SetType>] => [definition.type, definition]);
    return added.length === 0 ? this : new SetTable(new Map([...this.entries, ...added]));
  }

  merged(other: SetTable): SetTable {
    return other === this ? this : new SetTable(new Map([...other.entries, ...this.entries]));
  }

  types(): string[] {
    return [...this.entries.keys()];
  }

  has(type: string): type is SetType {
    return this.entries.has(type);
  }

  title(type: SetType): string {
    return this.entry(type).title;
  }

  isScalar(type: SetType): boolean {
    return this.entry(type).scalar === true;
  }

  dimension(set: ConstraintSet): number {
    return this.entry(set.type).dimension(set, this);
  }

  fault(set: ConstraintSet): string | undefined {
    return this.entry(set.type).fault?.(set, this);
  }

  /** NaN where it cannot be computed. */
  violation(set: ConstraintSet, point: readonly number[]): number {
    if (point.length !== this.dimension(set) || point.some(Number.isNaN) || this.fault(set)) return Number.NaN;
    return this.entry(set.type).violation?.(set, point, this) ?? Number.NaN;
  }

  /** What a plug-in says of its set. The standard ones are in set-descriptions.ts. */
  ownDescription(set: ConstraintSet): SetDescription | undefined {
    return this.entry(set.type).describe?.(set);
  }

  splitClauses<T>(clauses: SetOf<"Disjunction">["clauses"], members: readonly T[]): ClausePart<T>[][] {
    let end = 0;
    return clauses.map((clause) =>
      clause.map((set) => {
        const start = end;
        end += this.dimension(set);
        return { set, members: members.slice(start, end) };
      }),
    );
  }

  private entry(type: string): Entry<SetType> {
    const entry = this.entries.get(type);
    if (!entry) throw new TypeError(`there is no set of type ${quote(String(type))}`);
    return entry;
  }
}

// Each entry is only ever given sets of the type that it is filed under.
export const STANDARD_SETS: SetTable = new SetTable(new Map(Object.entries(ENTRIES) as [string, Entry<SetType>][]));
