type Sized = { readonly dimension: number };
type Square = { readonly side: number };
type Bounded = { readonly lower: number; readonly upper: number };
type Weighted = { readonly weights: readonly number[] };
type Rectangular = { readonly rows: number; readonly columns: number };
type Plain = Record<never, never>;

/**
 * The built-in sets and their fields. Names and member orders are MathOptFormat's wherever it has the set; a symmetric
 * matrix is listed as its lower triangle by rows.
 */
export interface StandardSets {
  LessThan: { readonly upper: number };
  GreaterThan: { readonly lower: number };
  EqualTo: { readonly value: number };
  /** Either end may be infinite. */
  Interval: Bounded;
  Parameter: { readonly value: number };
  Integer: Plain;
  ZeroOne: Plain;
  /** 0, or between the bounds. */
  Semicontinuous: Bounded;
  /** 0, or an integer between the bounds. */
  Semiinteger: Bounded;

  Reals: Sized;
  Zeros: Sized;
  Nonnegatives: Sized;
  Nonpositives: Sized;
  HyperRectangle: { readonly lower: readonly number[]; readonly upper: readonly number[] };

  /** (t, x): t ≥ ‖x‖₂. */
  SecondOrderCone: Sized;
  /** (t, u, x): 2tu ≥ ‖x‖₂² and t, u ≥ 0. */
  RotatedSecondOrderCone: Sized;
  /** (x, y, z): y·exp(x/y) ≤ z and y ≥ 0. */
  ExponentialCone: Plain;
  /** (u, v, w): -u·exp(v/u) ≤ e·w and u ≤ 0. */
  DualExponentialCone: Plain;
  /** (x, y, z): x^a·y^(1-a) ≥ |z|. */
  PowerCone: { readonly exponent: number };
  /** (u, v, w): (u/a)^a·(v/(1-a))^(1-a) ≥ |w|. */
  DualPowerCone: { readonly exponent: number };
  /** (p, x), with one p for each weight: Π pᵢ^aᵢ ≥ ‖x‖₂, where a is the weights divided by their sum. */
  WeightedPowerCone: Sized & Weighted;
  /** (p, x): Π (pᵢ/aᵢ)^aᵢ ≥ ‖x‖₂. */
  DualWeightedPowerCone: Sized & Weighted;
  /** (t, x): t ≤ the geometric mean of x ≥ 0. */
  GeometricMeanCone: Sized;
  /** (u, v): 0 ≥ u ≥ -n times the geometric mean of the n members of v ≥ 0. */
  DualGeometricMeanCone: Sized;
  NormOneCone: Sized;
  NormInfinityCone: Sized;
  NormCone: Sized & { readonly p: number };
  /** (u, v, w): u ≥ Σ wᵢ·log(wᵢ/vᵢ). */
  RelativeEntropyCone: Sized;
  /** (u, v, w): wᵢ ≥ u·(log(u/vᵢ) - 1). */
  DualRelativeEntropyCone: Sized;
  /** (t, X by columns): t ≥ the largest singular value. */
  NormSpectralCone: Rectangular;
  /** (t, X by columns): t ≥ the sum of the singular values. */
  NormNuclearCone: Rectangular;

  PositiveSemidefiniteConeTriangle: Square;
  /** All entries; the matrix must also be symmetric. */
  PositiveSemidefiniteConeSquare: Square;
  /** Entries off the diagonal are multiplied by √2. */
  ScaledPositiveSemidefiniteConeTriangle: Square;
  /** The real triangle, then the imaginary strict upper triangle by columns. */
  HermitianPositiveSemidefiniteConeTriangle: Square;
  /** A sparse semidefinite matrix: member k is the entry at `places[k]` of the triangle, and all others are 0. */
  MatrixInequality: Square & { readonly places: readonly number[] };
  /** (t, X): t ≤ det(X)^(1/side). */
  RootDetConeTriangle: Square;
  RootDetConeSquare: Square;
  /** (t, u, X): t ≤ u·log det(X/u). */
  LogDetConeTriangle: Square;
  LogDetConeSquare: Square;
  /** `set`, with each member that stands for two matrix entries multiplied by √2. */
  Scaled: { readonly set: ConstraintSet };

  /** All sets of at least one clause hold. The members are those of each set in turn. */
  Disjunction: { readonly clauses: readonly (readonly ConstraintSet[])[] };
  /** (z, x): z is 0 or 1, and x is in `set` when z has the value `activateOn`. */
  Indicator: { readonly set: ConstraintSet; readonly activateOn: "one" | "zero" };
  /** (z, x): z is 1 when x is in `set`, and 0 when it is not. */
  Reified: { readonly set: ConstraintSet };
  SOS1: Weighted;
  SOS2: Weighted;
  Table: { readonly table: readonly (readonly number[])[] };
  Complements: Sized;
  AllDifferent: Sized;
  BinPacking: Weighted & { readonly capacity: number };
  Circuit: Sized;
  CountAtLeast: { readonly n: number; readonly partitions: readonly number[]; readonly values: readonly number[] };
  CountBelongs: Sized & { readonly values: readonly number[] };
  CountDistinct: Sized;
  CountGreaterThan: Sized;
  Cumulative: Sized;
  Path: { readonly from: readonly number[]; readonly to: readonly number[] };
}

/** All sets. A plug-in adds its own with `declare module "optformat" { interface Sets { … } }`. */
export interface Sets extends StandardSets {}

export type SetType = keyof Sets;

/** The set of the given type or types. */
export type SetOf<T extends SetType> = { [K in T]: { readonly type: K } & Sets[K] }[T];

/** What a constraint's function must lie in: a `type`, and that type's fields. */
export type ConstraintSet = SetOf<SetType>;

/** What a set means, in plain text. */
export interface SetDescription {
  /** A short symbol for each member, in the model's order, such as `t`, `x₁` and `x₂`. */
  readonly members: readonly string[];
  /** What holds for those symbols, such as `t ≥ ‖x‖₂`. */
  readonly inequality: string;
}

/** What the model knows about a type of set. */
export interface SetDefinition<T extends SetType = SetType> {
  readonly type: T;
  /** Its name in messages, such as "second-order cone". */
  readonly title: string;
  /** Whether it takes one function, not a list. */
  readonly scalar?: boolean;
  /** The number of members. */
  dimension(set: SetOf<T>): number;
  /** Why these fields describe no set, if they do not. */
  fault?(set: SetOf<T>): string | undefined;
  /** How far `point` lies outside: 0 inside, and about the distance nearby. */
  violation?(set: SetOf<T>, point: readonly number[]): number;
  /** What the set means, for an editor to show. */
  describe?(set: SetOf<T>): SetDescription;
}

export type IntervalSet = SetOf<"LessThan" | "GreaterThan" | "EqualTo" | "Interval">;

export const INTERVAL_TYPES: readonly IntervalSet["type"][] = ["LessThan", "GreaterThan", "EqualTo", "Interval"];

export function isInterval(set: ConstraintSet): set is IntervalSet {
  return set.type === "LessThan" || set.type === "GreaterThan" || set.type === "EqualTo" || set.type === "Interval";
}

export function lowerEnd(set: IntervalSet): number {
  return set.type === "LessThan" ? -Infinity : set.type === "EqualTo" ? set.value : set.lower;
}

export function upperEnd(set: IntervalSet): number {
  return set.type === "GreaterThan" ? Infinity : set.type === "EqualTo" ? set.value : set.upper;
}

/** The place in INTERVAL_TYPES of the simplest set with these ends. */
export function intervalShape(lower: number, upper: number): number {
  if (lower === -Infinity) return upper === Infinity ? 3 : 0;
  return upper === Infinity ? 1 : Object.is(lower, upper) ? 2 : 3;
}

export function interval(lower: number, upper: number, shape: number = intervalShape(lower, upper)): IntervalSet {
  if (shape === 0) return { type: "LessThan", upper };
  if (shape === 1) return { type: "GreaterThan", lower };
  return shape === 2 ? { type: "EqualTo", value: lower } : { type: "Interval", lower, upper };
}

/** Whether a power cone's exponent lies strictly between 0 and 1. */
export function hasInnerExponent({ exponent }: SetOf<"PowerCone" | "DualPowerCone">): boolean {
  return exponent > 0 && exponent < 1;
}

export type LinearCone = SetOf<"Reals" | "Zeros" | "Nonnegatives" | "Nonpositives">;

/** The interval that each member of a linear cone lies in. */
export const LINEAR_CONES: { readonly [T in LinearCone["type"]]: readonly [lower: number, upper: number] } = {
  Reals: [-Infinity, Infinity],
  Zeros: [0, 0],
  Nonnegatives: [0, Infinity],
  Nonpositives: [-Infinity, 0],
};

export function isLinearCone(set: ConstraintSet): set is LinearCone {
  return set.type === "Nonnegatives" || set.type === "Nonpositives" || set.type === "Zeros" || set.type === "Reals";
}

/** Linear cones of one member that stand for a plain row, not for a block that a file declared. */
export const SINGLE_ROWS: { readonly [T in LinearCone["type"]]: LinearCone } = {
  Reals: { type: "Reals", dimension: 1 },
  Zeros: { type: "Zeros", dimension: 1 },
  Nonnegatives: { type: "Nonnegatives", dimension: 1 },
  Nonpositives: { type: "Nonpositives", dimension: 1 },
};
