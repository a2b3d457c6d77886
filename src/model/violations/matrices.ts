import { EigenvalueDecomposition, Matrix, SingularValueDecomposition } from "ml-matrix";
import type { ConstraintSet } from "../set-types.js";
import { isDiagonal, realEmbedding, triangle, triangleEntry, triangleLength, trianglePlace } from "../triangle.js";
import { entropy, geometricMean, largest, leastStep } from "./cones.js";

/** A dense decomposition beyond this side would take minutes, so the violation is left unknown. */
const LARGEST_SIDE = 2000;

function eigenvalues(side: number, entry: (i: number, j: number) => number): number[] {
  if (side > LARGEST_SIDE) return [Number.NaN];
  const matrix = new Matrix(side, side);
  for (let i = 0; i < side; i++) for (let j = 0; j < side; j++) matrix.set(i, j, entry(i, j));
  if (!Number.isFinite(matrix.norm("frobenius"))) return [Number.NaN];
  return side === 0 ? [] : new EigenvalueDecomposition(matrix, { assumeSymmetric: true }).realEigenvalues;
}

function spectrum(side: number, point: readonly number[], start: number): number[] {
  return eigenvalues(side, (i, j) => point[start + trianglePlace(i, j)]);
}

function negativity(values: readonly number[]): number {
  return largest(values.map((value) => -value));
}

export function semidefinite(side: number, point: readonly number[]): number {
  return negativity(spectrum(side, point, 0));
}

export function sparseSemidefinite(places: readonly number[], point: readonly number[]): number {
  const entries = new Map(places.map((place, k) => [place, point[k]]));
  const used = [...new Set(places.flatMap(triangleEntry))];
  return negativity(eigenvalues(used.length, (i, j) => entries.get(trianglePlace(used[i], used[j])) ?? 0));
}

export function hermitian(side: number, point: readonly number[]): number {
  return negativity(
    eigenvalues(2 * side, (i, j) => {
      const [sign, place] = realEmbedding(side, i, j);
      return sign * point[place];
    }),
  );
}

export function rootDeterminant(side: number, point: readonly number[]): number {
  const values = spectrum(side, point, 1);
  return values.some(Number.isNaN) ? Number.NaN : geometricMean([point[0], ...values], false);
}

export function logDeterminant(side: number, point: readonly number[]): number {
  const [t, u] = point;
  const values = spectrum(side, point, 2);
  if (values.some(Number.isNaN)) return Number.NaN;
  return leastStep((step) => t - step <= values.reduce((sum, value) => sum - entropy(value + step, u + step), 0));
}

/** The violation of a square cone: that of its triangle, or its asymmetry. `lead` members come before the matrix. */
export function symmetric(
  side: number,
  point: readonly number[],
  lead: number,
  ofTriangle: (side: number, point: readonly number[]) => number,
): number {
  const entry = (i: number, j: number): number => point[lead + i * side + j];
  const asymmetry = largest(triangle(side, (i, j) => Math.abs(entry(i, j) - entry(j, i))));
  return Math.max(asymmetry, ofTriangle(side, [...point.slice(0, lead), ...triangle(side, entry)]));
}

export function singularValues(shape: { rows: number; columns: number }, entries: number[]): number[] {
  if (Math.min(shape.rows, shape.columns) > LARGEST_SIDE || !entries.every(Number.isFinite)) return [Number.NaN];
  const transposed = Matrix.from1DArray(shape.columns, shape.rows, entries);
  const options = { computeLeftSingularVectors: false, computeRightSingularVectors: false, autoTranspose: true };
  return new SingularValueDecomposition(transposed, options).diagonal;
}

/** Whether member `k` of `set` stands for two entries of a matrix. */
export function countsTwice(set: ConstraintSet, k: number): boolean {
  const offDiagonal = (place: number): boolean => place >= 0 && !isDiagonal(place);
  switch (set.type) {
    case "PositiveSemidefiniteConeTriangle":
      return offDiagonal(k);
    case "MatrixInequality":
      return offDiagonal(set.places[k]);
    case "RootDetConeTriangle":
      return offDiagonal(k - 1);
    case "LogDetConeTriangle":
      return offDiagonal(k - 2);
    case "HermitianPositiveSemidefiniteConeTriangle":
      return k >= triangleLength(set.side) || offDiagonal(k);
    default:
      return false;
  }
}

export function unscaled(set: ConstraintSet, point: readonly number[]): number[] {
  return point.map((value, k) => (countsTwice(set, k) ? value / Math.SQRT2 : value));
}
