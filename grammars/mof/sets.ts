// One entry for each set. The type checker holds the entries to the model's sets, in src/formats/mof/sets.ts.

import { anySet, type Field, type Fields, integer, integerFrom, listOf, number, oneOf, vectorSet } from "./fields.js";

type Renames = Readonly<Record<string, string>>;
type Nothing = Record<never, never>;

export interface SetSyntax<Keys extends Fields = Fields, Renamed extends Renames = Renames> {
  /** The minor version of 1.x that brought it. */
  readonly since: number;
  readonly fields: Keys;
  /** The model's names for the fields that it calls differently. */
  readonly inModel?: Renamed;
  /** Whether a wrong length is only a warning. The format's own examples give some sets one. */
  readonly isLenient?: boolean;
}

export type SetSyntaxes = Readonly<Record<string, SetSyntax>>;

function set<Keys extends Fields, const Renamed extends Renames = Nothing>(
  since: number,
  fields: Keys,
  inModel?: Renamed,
): SetSyntax<Keys, NoInfer<Renamed>> {
  return { since, fields, inModel };
}

const lenient = <Syntax extends SetSyntax>(syntax: Syntax): Syntax => ({ ...syntax, isLenient: true });
const numbers = listOf(number);
const integers = listOf(integer);
const sized = (since: number, least = 1): SetSyntax<Record<"dimension", Field>, Nothing> =>
  set(since, { dimension: integerFrom(least) });
const square = (since: number): SetSyntax<Record<"side_dimension", Field>, { side_dimension: "side" }> =>
  set(since, { side_dimension: integerFrom(1) }, { side_dimension: "side" });
const range = set(0, { lower: number, upper: number });
const rectangular = set(
  0,
  { row_dim: integerFrom(1), column_dim: integerFrom(1) },
  { row_dim: "rows", column_dim: "columns" },
);

export const SCALAR_SETS = {
  LessThan: set(0, { upper: number }),
  GreaterThan: set(0, { lower: number }),
  EqualTo: set(0, { value: number }),
  Interval: range,
  Semiinteger: range,
  Semicontinuous: range,
  ZeroOne: set(0, {}),
  Integer: set(0, {}),
  Parameter: set(3, { value: number }),
} satisfies SetSyntaxes;

export const VECTOR_SETS = {
  Reals: sized(0),
  Zeros: sized(0),
  Nonpositives: sized(0),
  Nonnegatives: sized(0),
  HyperRectangle: set(3, { lower: numbers, upper: numbers }),
  SecondOrderCone: sized(0),
  RotatedSecondOrderCone: sized(0),
  ExponentialCone: set(0, {}),
  DualExponentialCone: set(0, {}),
  PowerCone: set(0, { exponent: number }),
  DualPowerCone: set(0, { exponent: number }),
  GeometricMeanCone: sized(0),
  DualGeometricMeanCone: sized(8),
  NormOneCone: sized(0, 2),
  NormInfinityCone: sized(0, 2),
  NormCone: set(4, { dimension: integerFrom(1), p: number }),
  RelativeEntropyCone: sized(0, 3),
  DualRelativeEntropyCone: sized(9, 3),
  NormSpectralCone: rectangular,
  NormNuclearCone: rectangular,
  PositiveSemidefiniteConeTriangle: square(0),
  PositiveSemidefiniteConeSquare: square(0),
  ScaledPositiveSemidefiniteConeTriangle: square(4),
  HermitianPositiveSemidefiniteConeTriangle: square(3),
  RootDetConeTriangle: square(0),
  RootDetConeSquare: square(0),
  LogDetConeTriangle: square(0),
  LogDetConeSquare: square(0),
  Scaled: set(5, { set: vectorSet }),
  Indicator: set(0, { set: anySet, activate_on: oneOf("one", "zero") }, { activate_on: "activateOn" }),
  Reified: set(3, { set: anySet }),
  SOS1: set(0, { weights: numbers }),
  SOS2: set(0, { weights: numbers }),
  Complements: sized(0, 2),
  Table: lenient(set(1, { table: listOf(numbers) })),
  AllDifferent: lenient(sized(1)),
  BinPacking: lenient(set(1, { capacity: number, weights: numbers })),
  Circuit: lenient(sized(1)),
  CountAtLeast: lenient(set(1, { n: integerFrom(0), partitions: integers, set: integers }, { set: "values" })),
  CountBelongs: lenient(set(1, { dimension: integerFrom(1), set: integers }, { set: "values" })),
  CountDistinct: lenient(sized(1)),
  CountGreaterThan: lenient(sized(1)),
  Cumulative: lenient(sized(1)),
  Path: lenient(set(1, { from: integers, to: integers })),
} satisfies SetSyntaxes;

export const ALL_SETS: typeof SCALAR_SETS & typeof VECTOR_SETS = { ...SCALAR_SETS, ...VECTOR_SETS };
