/** A JSON Schema. */
export type Schema = { readonly [keyword: string]: unknown };

export interface SetSyntax {
  /** The minor version of 1.x that brought it. */
  readonly since: number;
  readonly fields: Readonly<Record<string, Schema>>;
}

type SetSyntaxes = Readonly<Record<string, SetSyntax>>;

export const number: Schema = { type: "number" };
export const string: Schema = { type: "string" };
export const listOf = (items: Schema): Schema => ({ type: "array", items });
export const integerFrom = (minimum: number): Schema => ({ type: "integer", minimum });
export const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

const numbers = listOf(number);
const integers = listOf({ type: "integer" });
const set = (since: number, fields: SetSyntax["fields"] = {}): SetSyntax => ({ since, fields });
const sized = (since: number, least = 1): SetSyntax => set(since, { dimension: integerFrom(least) });
const square = (since: number): SetSyntax => set(since, { side_dimension: integerFrom(1) });
const range = set(0, { lower: number, upper: number });
const rectangular = set(0, { row_dim: integerFrom(1), column_dim: integerFrom(1) });

export const SCALAR_SETS = {
  LessThan: set(0, { upper: number }),
  GreaterThan: set(0, { lower: number }),
  EqualTo: set(0, { value: number }),
  Interval: range,
  Semiinteger: range,
  Semicontinuous: range,
  ZeroOne: set(0),
  Integer: set(0),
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
  ExponentialCone: set(0),
  DualExponentialCone: set(0),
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
  Scaled: set(5, { set: reference("vectorSet") }),
  Indicator: set(0, { set: reference("set"), activate_on: { enum: ["one", "zero"] } }),
  Reified: set(3, { set: reference("set") }),
  SOS1: set(0, { weights: numbers }),
  SOS2: set(0, { weights: numbers }),
  Complements: sized(0, 2),
  Table: set(1, { table: listOf(numbers) }),
  AllDifferent: sized(1),
  BinPacking: set(1, { capacity: number, weights: numbers }),
  Circuit: sized(1),
  CountAtLeast: set(1, { n: integerFrom(0), partitions: integers, set: integers }),
  CountBelongs: set(1, { dimension: integerFrom(1), set: integers }),
  CountDistinct: sized(1),
  CountGreaterThan: sized(1),
  Cumulative: sized(1),
  Path: set(1, { from: integers, to: integers }),
} satisfies SetSyntaxes;

export type MofSetType = keyof typeof SCALAR_SETS | keyof typeof VECTOR_SETS;

export const ALL_SETS: Readonly<Record<MofSetType, SetSyntax>> = { ...SCALAR_SETS, ...VECTOR_SETS };
