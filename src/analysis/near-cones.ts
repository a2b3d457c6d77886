// Whether a point is near a cone: whether it gets inside when each member moves by no more than its own slack. So a
// large member excuses nothing in a small one. Each test moves every member the way that helps most.

import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { plainSum } from "../model/exact-sum.js";
import type { ConstraintSet, SetOf, StandardSets } from "../model/set-types.js";
import { realEmbedding, triangle, triangleEntry, trianglePlace } from "../model/triangle.js";
import { entropy, length, powerMean } from "../model/violations/cones.js";
import { singularValues, unscaled } from "../model/violations/matrices.js";
import type { Slack } from "./tolerance.js";

type Point = readonly number[];
type Entry = (i: number, j: number) => number;

function norm(p: number, [t, ...x]: Point, slack: Slack): boolean {
  return slack.up(t) >= length(p, x.map(slack.shrunk));
}

function power(weights: Point, point: Point, slack: Slack, dual: boolean): boolean {
  const [bases, rest] = [point.slice(0, weights.length), point.slice(weights.length)];
  return powerMean(weights, bases.map(slack.up), dual) >= length(2, rest.map(slack.shrunk));
}

function rotated([t, u, ...x]: Point, slack: Slack): boolean {
  return Math.sqrt(2 * slack.up(t)) * Math.sqrt(slack.up(u)) >= length(2, x.map(slack.shrunk));
}

function geometricMean([t, ...x]: Point, slack: Slack, dual: boolean): boolean {
  const mean = powerMean(
    x.map(() => 1),
    x.map(slack.up),
    dual,
  );
  return dual ? slack.down(t) <= 0 && mean >= Math.max(0, -slack.up(t)) : mean >= Math.max(0, slack.down(t));
}

/** The least w·log(w/v) within the slack. It falls with v, and is least at w = v/e. */
function leastEntropy(v: number, w: number, slack: Slack): number {
  return entropy(slack.up(v), slack.towards(slack.up(v) / Math.E, w));
}

function relativeEntropy([u, ...rest]: Point, slack: Slack): boolean {
  const n = rest.length / 2;
  return slack.up(u) >= plainSum(rest.slice(0, n).map((v, k) => leastEntropy(v, rest[n + k], slack)));
}

/** w ≥ u·(log(u/v) - 1). The right side falls with v, and is least at u = v. */
function dualEntropy(u: number, v: number, w: number, slack: Slack): boolean {
  const best = slack.towards(slack.up(v), u);
  return slack.up(w) >= entropy(slack.up(v), best) - best;
}

function dualRelativeEntropy([u, ...rest]: Point, slack: Slack): boolean {
  const n = rest.length / 2;
  return rest.slice(0, n).every((v, k) => dualEntropy(u, v, rest[n + k], slack));
}

/**
 * log det of a matrix with its diagonal raised, or NaN if that is not positive definite. Unlike eigenvalues, Cholesky's
 * factor is as accurate in a small row as in a large one.
 */
function raisedLogDeterminant(side: number, entry: Entry, slack: Slack): number {
  if (side === 0) return 0;
  const matrix = new Matrix(side, side);
  for (let i = 0; i < side; i++) {
    for (let j = 0; j < side; j++) matrix.set(i, j, i === j ? slack.up(entry(i, i)) : entry(i, j));
  }
  const factor = new CholeskyDecomposition(matrix);
  return factor.isPositiveDefinite() ? 2 * plainSum(factor.lowerTriangularMatrix.diag().map(Math.log)) : Number.NaN;
}

function semidefinite(side: number, entry: Entry, slack: Slack): boolean {
  return !Number.isNaN(raisedLogDeterminant(side, entry, slack));
}

const entriesOf =
  (lowerTriangle: Point): Entry =>
  (i, j) =>
    lowerTriangle[trianglePlace(i, j)];

function semidefiniteTriangle(side: number, point: Point, slack: Slack): boolean {
  return semidefinite(side, entriesOf(point), slack);
}

function sparseSemidefinite(places: Point, point: Point, slack: Slack): boolean {
  const entries = new Map(places.map((place, k) => [place, point[k]]));
  const used = [...new Set(places.flatMap(triangleEntry))];
  return semidefinite(used.length, (i, j) => entries.get(trianglePlace(used[i], used[j])) ?? 0, slack);
}

function hermitian(side: number, point: Point, slack: Slack): boolean {
  const entry: Entry = (i, j) => {
    const [sign, place] = realEmbedding(side, i, j);
    return sign * point[place];
  };
  return semidefinite(2 * side, entry, slack);
}

function rootDeterminant(side: number, [t, ...matrix]: Point, slack: Slack): boolean {
  return slack.down(t) <= Math.exp(raisedLogDeterminant(side, entriesOf(matrix), slack) / side);
}

/** With g = det(X)^(1/side), the cone is t ≤ -side·u·log(u/g), whose right side is greatest at u = g/e. */
function logDeterminant(side: number, [t, u, ...matrix]: Point, slack: Slack): boolean {
  const mean = Math.exp(raisedLogDeterminant(side, entriesOf(matrix), slack) / side);
  return slack.down(t) <= -side * entropy(mean, slack.towards(mean / Math.E, u));
}

/** A cone that lists a whole matrix last: that must be symmetric, and its triangle near the cone. */
function square(side: number, point: Point, slack: Slack, ofTriangle: typeof rootDeterminant): boolean {
  const lead = point.length - side * side;
  const entry: Entry = (i, j) => point[lead + i * side + j];
  const mirrored = triangle(side, (i, j) => Math.abs(entry(i, j) - entry(j, i)) <= slack.of(entry(i, j)));
  return mirrored.every(Boolean) && ofTriangle(side, [...point.slice(0, lead), ...triangle(side, entry)], slack);
}

type ConeType = Extract<keyof StandardSets, `${string}Cone${string}` | "MatrixInequality">;
type Test<T extends ConeType> = (set: SetOf<T>, point: Point, slack: Slack) => boolean;

const TESTS: { readonly [T in ConeType]: Test<T> } = {
  SecondOrderCone: (_, point, slack) => norm(2, point, slack),
  NormOneCone: (_, point, slack) => norm(1, point, slack),
  NormInfinityCone: (_, point, slack) => norm(Infinity, point, slack),
  NormCone: ({ p }, point, slack) => norm(p, point, slack),
  NormSpectralCone: (set, [t, ...x], slack) => slack.up(t) >= length(Infinity, singularValues(set, x)),
  NormNuclearCone: (set, [t, ...x], slack) => slack.up(t) >= length(1, singularValues(set, x)),
  RotatedSecondOrderCone: (_, point, slack) => rotated(point, slack),
  PowerCone: ({ exponent }, point, slack) => power([exponent, 1 - exponent], point, slack, false),
  DualPowerCone: ({ exponent }, point, slack) => power([exponent, 1 - exponent], point, slack, true),
  WeightedPowerCone: ({ weights }, point, slack) => power(weights, point, slack, false),
  DualWeightedPowerCone: ({ weights }, point, slack) => power(weights, point, slack, true),
  GeometricMeanCone: (_, point, slack) => geometricMean(point, slack, false),
  DualGeometricMeanCone: (_, point, slack) => geometricMean(point, slack, true),
  ExponentialCone: (_, [x, y, z], slack) => relativeEntropy([-x, z, y], slack),
  DualExponentialCone: (_, [u, v, w], slack) => dualEntropy(-u, w, v, slack),
  RelativeEntropyCone: (_, point, slack) => relativeEntropy(point, slack),
  DualRelativeEntropyCone: (_, point, slack) => dualRelativeEntropy(point, slack),
  PositiveSemidefiniteConeTriangle: ({ side }, point, slack) => semidefiniteTriangle(side, point, slack),
  PositiveSemidefiniteConeSquare: ({ side }, point, slack) => square(side, point, slack, semidefiniteTriangle),
  ScaledPositiveSemidefiniteConeTriangle: ({ side }, point, slack) =>
    semidefiniteTriangle(side, unscaled({ type: "PositiveSemidefiniteConeTriangle", side }, point), slack),
  HermitianPositiveSemidefiniteConeTriangle: ({ side }, point, slack) => hermitian(side, point, slack),
  MatrixInequality: ({ places }, point, slack) => sparseSemidefinite(places, point, slack),
  RootDetConeTriangle: ({ side }, point, slack) => rootDeterminant(side, point, slack),
  RootDetConeSquare: ({ side }, point, slack) => square(side, point, slack, rootDeterminant),
  LogDetConeTriangle: ({ side }, point, slack) => logDeterminant(side, point, slack),
  LogDetConeSquare: ({ side }, point, slack) => square(side, point, slack, logDeterminant),
};

export function isStandardCone(set: ConstraintSet): set is SetOf<ConeType> {
  return Object.hasOwn(TESTS, set.type);
}

export function isNear(set: SetOf<ConeType>, point: Point, slack: Slack): boolean {
  // Each test is only ever given sets of the type that it is filed under.
  return (TESTS[set.type] as Test<ConeType>)(set, point, slack);
}

/** Whether a set is a standard cone, scaled or not. */
export function isCone(set: ConstraintSet): boolean {
  return set.type === "Scaled" ? isCone(set.set) : isStandardCone(set);
}
