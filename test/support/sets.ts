import type { ConstraintSet } from "../../src/index.js";

/** A point of a set, and a change of one member that takes it clearly outside. */
export interface Case {
  set: ConstraintSet;
  inside: number[];
  moves: [member: number, value: number][];
}

const AT_MOST_ONE = { type: "LessThan", upper: 1 } as const;
const NONNEGATIVE_PAIR = { type: "Nonnegatives", dimension: 2 } as const;

/**
 * Cases for every standard set. `big` is a whole number from 1e7 to 1e15, and `m` a margin from 0.01 to 1000. Wherever
 * the set allows it, the moved member is small, and stands beside one of size `big`.
 */
export function cases(big: number, m: number): Case[] {
  const all: Case[] = [];
  const add = (set: ConstraintSet, inside: number[], ...moves: Case["moves"]) => all.push({ set, inside, moves });
  add(AT_MOST_ONE, [-big], [0, 1 + m]);
  add({ type: "GreaterThan", lower: 1 }, [big], [0, 1 - m]);
  add({ type: "EqualTo", value: 1 }, [1], [0, 1 + m]);
  add({ type: "Interval", lower: 0, upper: big }, [big], [0, -m]);
  add({ type: "Parameter", value: 2 }, [2], [0, 2 - m]);
  add({ type: "Integer" }, [big], [0, big + 0.5]);
  add({ type: "ZeroOne" }, [1], [0, 0.5], [0, big]);
  add({ type: "Semicontinuous", lower: 2 * m, upper: big }, [big], [0, m], [0, -m]);
  add({ type: "Semiinteger", lower: 1, upper: big }, [big], [0, big - 0.5], [0, big + 1]);
  add({ type: "Reals", dimension: 2 }, [big, -big]);
  add({ type: "Zeros", dimension: 2 }, [0, 0], [1, m]);
  add(NONNEGATIVE_PAIR, [big, 0], [1, -m]);
  add({ type: "Nonpositives", dimension: 2 }, [0, -big], [0, m]);
  add({ type: "HyperRectangle", lower: [0, 0], upper: [big, 1] }, [big, 1], [1, 1 + m], [1, -m]);

  // No member of a norm cone is larger than the first, so only a move in proportion to that is clear.
  add({ type: "SecondOrderCone", dimension: 3 }, [5 * big, 3 * big, 4 * big], [0, 4.999 * big]);
  add({ type: "NormOneCone", dimension: 3 }, [big + 1, -big, 1], [2, 0.001 * big]);
  add({ type: "NormInfinityCone", dimension: 3 }, [big, -big, 1], [2, 1.001 * big]);
  add({ type: "NormCone", dimension: 3, p: 3 }, [big, big, 0], [2, 0.1 * big]);
  add({ type: "NormSpectralCone", rows: 2, columns: 2 }, [big, big, 0, 0, 1], [4, -1.001 * big]);
  add({ type: "NormNuclearCone", rows: 2, columns: 2 }, [big + 1, big, 0, 0, 1], [4, -0.001 * big]);

  add({ type: "RotatedSecondOrderCone", dimension: 3 }, [big, 0, 0], [1, -m]);
  add({ type: "RotatedSecondOrderCone", dimension: 3 }, [2, big * big, 2 * big], [0, 1.99]);
  add({ type: "ExponentialCone" }, [-big, 1, 0], [2, -m], [1, -m]);
  add({ type: "ExponentialCone" }, [Math.log(big), 1, big], [0, Math.log(big) + m]);
  add({ type: "DualExponentialCone" }, [-1, big, 0], [2, -m], [0, m]);
  add({ type: "DualExponentialCone" }, [-1, -1 - Math.log(big), big], [1, -1 - Math.log(big) - m]);
  for (const type of ["PowerCone", "DualPowerCone"] as const) add({ type, exponent: 0.3 }, [big, 0, 0], [1, -m]);
  add({ type: "PowerCone", exponent: 0.5 }, [big * big, 1, -big], [1, 0.99]);
  add({ type: "DualPowerCone", exponent: 0.5 }, [big * big, 1, 2 * big], [1, 0.99]);
  for (const type of ["WeightedPowerCone", "DualWeightedPowerCone"] as const)
    add({ type, dimension: 4, weights: [1, 2, 3] }, [big, 1, 0, 0], [2, -m]);
  add({ type: "GeometricMeanCone", dimension: 3 }, [-big, 1, 0], [2, -m]);
  add({ type: "GeometricMeanCone", dimension: 3 }, [big, big * big, 1], [2, 0.99]);
  add({ type: "DualGeometricMeanCone", dimension: 3 }, [-2 * big, big * big, 1], [0, m], [2, 0.99]);
  add({ type: "RelativeEntropyCone", dimension: 5 }, [0, big, 1, 0, 1], [0, -m - 30], [2, -m], [4, -m]);
  add({ type: "DualRelativeEntropyCone", dimension: 5 }, [1, 1, 1, big, -1], [4, -1 - m], [0, -m]);

  const root = Math.sqrt(big);
  add({ type: "PositiveSemidefiniteConeTriangle", side: 2 }, [big, root, 1], [2, 0.99], [2, -m]);
  add({ type: "PositiveSemidefiniteConeTriangle", side: 3 }, [big, 0, 1, 0, 1, 1], [4, 1 + m]);
  add({ type: "PositiveSemidefiniteConeSquare", side: 2 }, [big, 0, 0, 1], [3, -m], [1, m]);
  add({ type: "ScaledPositiveSemidefiniteConeTriangle", side: 2 }, [big, Math.SQRT2 * root, 1], [2, 0.99]);
  add({ type: "HermitianPositiveSemidefiniteConeTriangle", side: 2 }, [big, 0, 1, root], [2, 0.99]);
  add({ type: "MatrixInequality", side: 3, places: [0, 3, 5] }, [big, root, 1], [2, 0.99]);
  add({ type: "RootDetConeTriangle", side: 2 }, [root, big, 0, 1], [3, 0.99]);
  add({ type: "RootDetConeSquare", side: 2 }, [-big, 1, 0, 0, 1], [4, -m], [2, m]);
  add({ type: "LogDetConeTriangle", side: 2 }, [Math.log(big), 1, big, 0, 1], [0, Math.log(big) + m], [4, 0.99]);
  add({ type: "LogDetConeSquare", side: 2 }, [-big, 1, 1, 0, 0, 1], [1, -m], [5, -m], [3, m]);
  add({ type: "Scaled", set: { type: "RootDetConeTriangle", side: 2 } }, [0, big, Math.SQRT2 * root, 1], [3, 0.99]);

  add({ type: "Disjunction", clauses: [[NONNEGATIVE_PAIR], [AT_MOST_ONE]] }, [big, 0, big], [1, -m]);
  add({ type: "Indicator", activateOn: "one", set: NONNEGATIVE_PAIR }, [1, big, 0], [2, -m], [0, 0.9]);
  add({ type: "Indicator", activateOn: "zero", set: AT_MOST_ONE }, [1, big], [0, 0], [0, 0.9]);
  add({ type: "Reified", set: NONNEGATIVE_PAIR }, [1, big, 0], [2, -m], [0, 0]);
  add({ type: "Reified", set: NONNEGATIVE_PAIR }, [0, big, -m], [2, 0], [0, 1]);
  add({ type: "SOS1", weights: [1, 2] }, [big, 0], [1, m]);
  add({ type: "SOS2", weights: [1, 3, 2] }, [big, 0, big], [1, m]);
  add({ type: "Table", table: [[big, 1]] }, [big, 1], [1, 1 + m], [0, big + 1]);
  add({ type: "Complements", dimension: 4 }, [0, big, big, 0], [0, m], [0, -m], [3, m]);
  add({ type: "AllDifferent", dimension: 2 }, [big, big + 1], [1, big], [1, 0.5]);
  add({ type: "BinPacking", capacity: big, weights: [big, 1] }, [big, big + 1], [1, big]);
  add({ type: "Circuit", dimension: 3 }, [2, 3, 1], [2, big], [2, 2]);
  add({ type: "CountAtLeast", n: 1, partitions: [2], values: [big] }, [big, 0], [0, big + 1]);
  add({ type: "CountBelongs", dimension: 2, values: [big] }, [1, big], [1, big + 1]);
  add({ type: "CountDistinct", dimension: 3 }, [1, big, big], [2, big + 1]);
  add({ type: "CountGreaterThan", dimension: 3 }, [1, big, big + 1], [2, big]);
  add({ type: "Cumulative", dimension: 7 }, [big, big + 2, 2, 2, 3, 3, 3], [1, big + 1]);
  add({ type: "Path", from: [1, 2], to: [2, 3] }, [1, 3, 1, 1, 1, 1, 1], [6, 0], [0, big]);
  return all;
}
