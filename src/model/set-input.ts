// A set as a program gives it. A field that is missing, misspelt or of another set would change its meaning unseen.

import { quote } from "../text/phrases.js";
import { checkBounds, type Fields, list, record, strayKey, wrong } from "./arguments.js";
import { type ConstraintSet, interval, isInterval, lowerEnd, type StandardSets, upperEnd } from "./set-types.js";
import type { SetTable } from "./sets.js";

/** Returns a copy of a field's value, or throws. */
type Check = (value: unknown, what: string, table: SetTable) => unknown;

const scalar =
  (wanted: string, accepts: (value: unknown) => boolean): Check =>
  (value, what) => {
    if (!accepts(value)) throw wrong(what, wanted, value);
    return value;
  };

const listOf =
  (check: Check): Check =>
  (value, what, table) =>
    list(value, what).map((each) => check(each, `an item of ${what}`, table));

const limit: Check = scalar("a number", (value) => typeof value === "number" && !Number.isNaN(value));
const real: Check = scalar("a finite number", Number.isFinite);
const whole: Check = scalar("a whole number", Number.isInteger);
const activation: Check = scalar("`one` or `zero`", (value) => value === "one" || value === "zero");
const inner: Check = (value, _, table) => copyOfSet(value, table);

const SIZED = { dimension: whole };
const SQUARE = { side: whole };
const BOUNDED = { lower: limit, upper: limit };
const WEIGHTED = { weights: listOf(real) };
const RECTANGULAR = { rows: whole, columns: whole };

const FIELDS: { readonly [T in keyof StandardSets]: { readonly [Field in keyof StandardSets[T]]: Check } } = {
  LessThan: { upper: limit },
  GreaterThan: { lower: limit },
  EqualTo: { value: real },
  Interval: BOUNDED,
  Parameter: { value: real },
  Integer: {},
  ZeroOne: {},
  Semicontinuous: BOUNDED,
  Semiinteger: BOUNDED,
  Reals: SIZED,
  Zeros: SIZED,
  Nonnegatives: SIZED,
  Nonpositives: SIZED,
  HyperRectangle: { lower: listOf(limit), upper: listOf(limit) },
  SecondOrderCone: SIZED,
  RotatedSecondOrderCone: SIZED,
  ExponentialCone: {},
  DualExponentialCone: {},
  PowerCone: { exponent: real },
  DualPowerCone: { exponent: real },
  WeightedPowerCone: { ...SIZED, ...WEIGHTED },
  DualWeightedPowerCone: { ...SIZED, ...WEIGHTED },
  GeometricMeanCone: SIZED,
  DualGeometricMeanCone: SIZED,
  NormOneCone: SIZED,
  NormInfinityCone: SIZED,
  NormCone: { ...SIZED, p: limit },
  RelativeEntropyCone: SIZED,
  DualRelativeEntropyCone: SIZED,
  NormSpectralCone: RECTANGULAR,
  NormNuclearCone: RECTANGULAR,
  PositiveSemidefiniteConeTriangle: SQUARE,
  PositiveSemidefiniteConeSquare: SQUARE,
  ScaledPositiveSemidefiniteConeTriangle: SQUARE,
  HermitianPositiveSemidefiniteConeTriangle: SQUARE,
  MatrixInequality: { ...SQUARE, places: listOf(whole) },
  RootDetConeTriangle: SQUARE,
  RootDetConeSquare: SQUARE,
  LogDetConeTriangle: SQUARE,
  LogDetConeSquare: SQUARE,
  Scaled: { set: inner },
  Disjunction: { clauses: listOf(listOf(inner)) },
  Indicator: { set: inner, activateOn: activation },
  Reified: { set: inner },
  SOS1: WEIGHTED,
  SOS2: WEIGHTED,
  Table: { table: listOf(listOf(real)) },
  Complements: SIZED,
  AllDifferent: SIZED,
  BinPacking: { ...WEIGHTED, capacity: real },
  Circuit: SIZED,
  CountAtLeast: { n: whole, partitions: listOf(whole), values: listOf(real) },
  CountBelongs: { ...SIZED, values: listOf(real) },
  CountDistinct: SIZED,
  CountGreaterThan: SIZED,
  Cumulative: SIZED,
  Path: { from: listOf(whole), to: listOf(whole) },
};

export const isStandard = (type: string): type is keyof StandardSets => Object.hasOwn(FIELDS, type);

export const fieldsOf = (type: keyof StandardSets): string[] => Object.keys(FIELDS[type]);

function hasNaN(value: unknown): boolean {
  return typeof value === "object" && value ? Object.values(value).some(hasNaN) : Number.isNaN(value);
}

function copyOfStandard(type: keyof StandardSets, given: Fields, table: SetTable): ConstraintSet {
  const checks: Readonly<Record<string, Check>> = FIELDS[type];
  const stray = strayKey(given, ["type", "dimension", ...Object.keys(checks)]);
  if (stray !== undefined) throw new RangeError(`a set of type ${quote(type)} has no field ${quote(stray)}`);
  const fields = Object.entries(checks).map(
    ([key, check]) => [key, check(given[key], `the set's \`${key}\``, table)] as const,
  );
  const order = Object.keys(given);
  fields.sort((a, b) => order.indexOf(a[0]) - order.indexOf(b[0]));
  // The checks are those of this type's fields, and all have passed.
  const set = { type, ...Object.fromEntries(fields) } as ConstraintSet;
  // Any set may state the dimension that it has anyway.
  if (given.dimension !== undefined && given.dimension !== table.dimension(set))
    throw wrong("the set's `dimension`", String(table.dimension(set)), given.dimension);
  return set;
}

/** A copy of a set whose fields have the right types, but may not fit each other. */
export function copyOfSet(value: unknown, table: SetTable): ConstraintSet {
  const given = record(value, "a set");
  const { type } = given;
  if (typeof type !== "string" || !table.has(type))
    throw new RangeError(`there is no set of type ${quote(String(type))}`);
  if (isStandard(type)) return copyOfStandard(type, given, table);
  if (hasNaN(given)) throw new RangeError(`this is no ${table.title(type)}: it has a NaN`);
  // Only its plug-in knows this set's fields, and `fault` asks it.
  return structuredClone(value) as ConstraintSet;
}

/** A copy of the set that the model can keep. */
export function checkedSet(value: unknown, table: SetTable): ConstraintSet {
  const set = copyOfSet(value, table);
  if (isInterval(set)) checkBounds(lowerEnd(set), upperEnd(set));
  const fault = table.fault(set);
  if (fault) throw new RangeError(`this is no ${table.title(set.type)}: ${fault}`);
  const isOneSided = set.type === "Interval" && !Number.isFinite(set.upper - set.lower);
  return isOneSided ? interval(set.lower, set.upper) : set;
}
