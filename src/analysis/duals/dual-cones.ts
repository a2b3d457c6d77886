// Whether a point lies in the dual of a cone. Each dual is a standard cone again, some after a change of coordinates.

import type { ConstraintSet, SetOf } from "../../model/set-types.js";
import { triangle } from "../../model/triangle.js";
import { unscaled } from "../../model/violations/matrices.js";
import { allOf, type Finding, type Judge, UNKNOWN } from "../judge.js";
import { completable } from "./partial-matrix.js";

type Point = readonly number[];

/** The dual of each cone whose dual has the same fields and members. */
const DUALS = {
  SecondOrderCone: "SecondOrderCone",
  RotatedSecondOrderCone: "RotatedSecondOrderCone",
  PositiveSemidefiniteConeTriangle: "PositiveSemidefiniteConeTriangle",
  ScaledPositiveSemidefiniteConeTriangle: "ScaledPositiveSemidefiniteConeTriangle",
  HermitianPositiveSemidefiniteConeTriangle: "HermitianPositiveSemidefiniteConeTriangle",
  ExponentialCone: "DualExponentialCone",
  DualExponentialCone: "ExponentialCone",
  PowerCone: "DualPowerCone",
  DualPowerCone: "PowerCone",
  WeightedPowerCone: "DualWeightedPowerCone",
  DualWeightedPowerCone: "WeightedPowerCone",
  GeometricMeanCone: "DualGeometricMeanCone",
  DualGeometricMeanCone: "GeometricMeanCone",
  RelativeEntropyCone: "DualRelativeEntropyCone",
  DualRelativeEntropyCone: "RelativeEntropyCone",
  NormOneCone: "NormInfinityCone",
  NormInfinityCone: "NormOneCone",
  NormSpectralCone: "NormNuclearCone",
  NormNuclearCone: "NormSpectralCone",
} as const;

const hasListedDual = (set: ConstraintSet): set is SetOf<keyof typeof DUALS> => Object.hasOwn(DUALS, set.type);

/** The members before a square matrix, and the triangle of that matrix's symmetric part. No more bears on the dual. */
function symmetricPart(side: number, point: Point): number[] {
  const lead = point.length - side * side;
  const mean = (i: number, j: number): number => (point[lead + i * side + j] + point[lead + j * side + i]) / 2;
  return [...point.slice(0, lead), ...triangle(side, mean)];
}

/** It is unknown for a set that is no standard cone. */
export function inDualCone(judge: Judge, set: ConstraintSet, point: Point): Finding {
  const inCone = (cone: ConstraintSet, members: Point): Finding =>
    judge.set(
      cone,
      members.map((activity) => ({ activity, constant: 0 })),
    );
  // A cone and its listed dual have the same fields.
  if (hasListedDual(set)) return inCone({ ...set, type: DUALS[set.type] } as ConstraintSet, point);
  switch (set.type) {
    case "NormCone":
      return inCone({ ...set, p: 1 / (1 - 1 / set.p) }, point);
    case "Scaled":
      return inDualCone(judge, set.set, unscaled(set.set, point));
    case "MatrixInequality":
      return completable(set.places, point, (side, entries) =>
        inCone({ type: "PositiveSemidefiniteConeTriangle", side }, entries),
      );
    case "RootDetConeTriangle": {
      // 0 ≥ t ≥ -n·det(Y)^(1/n)
      const [t, ...matrix] = point;
      return allOf([inCone({ type: "LessThan", upper: 0 }, [t]), inCone(set, [-t / set.side, ...matrix])]);
    }
    case "LogDetConeTriangle": {
      // u ≤ 0 and v ≥ u·(n + log det(-Y/u))
      const [u, v, ...matrix] = point;
      return inCone(set, [set.side * u - v, -u, ...matrix]);
    }
    case "PositiveSemidefiniteConeSquare":
      return inCone({ ...set, type: "PositiveSemidefiniteConeTriangle" }, symmetricPart(set.side, point));
    case "RootDetConeSquare":
      return inDualCone(judge, { ...set, type: "RootDetConeTriangle" }, symmetricPart(set.side, point));
    case "LogDetConeSquare":
      return inDualCone(judge, { ...set, type: "LogDetConeTriangle" }, symmetricPart(set.side, point));
    default:
      return UNKNOWN;
  }
}
