import { bigM } from "./big-m.js";
import { boxToRows } from "./box-to-rows.js";
import type { Bridge } from "./bridge.js";
import { chordal } from "./chordal.js";
import { coneToArrow } from "./cone-to-arrow.js";
import { coneToQuadratic } from "./cone-to-quadratic.js";
import { denseTriangle } from "./dense-triangle.js";
import { disjunctionToIndicators } from "./disjunction-to-indicators.js";
import { dualGeometricMean } from "./dual-geometric-mean.js";
import { dualRelativeEntropy } from "./dual-relative-entropy.js";
import { flatPower } from "./flat-power.js";
import { geometricMean } from "./geometric-mean.js";
import { hermitian } from "./hermitian.js";
import { indicatorToDisjunction } from "./indicator-to-disjunction.js";
import { indicatorToRows } from "./indicator-to-rows.js";
import { intervalToCones } from "./interval-to-cones.js";
import { linearToNonnegatives } from "./linear-to-nonnegatives.js";
import { logDeterminant } from "./log-determinant.js";
import { matrixVariable } from "./matrix-variable.js";
import { normInfinity } from "./norm-infinity.js";
import { normOne } from "./norm-one.js";
import { normP } from "./norm-p.js";
import { nuclearNorm } from "./nuclear-norm.js";
import { ownVariables } from "./own-variables.js";
import { polynomial } from "./polynomial.js";
import { powerChain } from "./power-chain.js";
import { powerToGeometricMean } from "./power-to-geometric-mean.js";
import { powerToWeighted } from "./power-to-weighted.js";
import { quadraticToCone } from "./quadratic-to-cone.js";
import { quadraticToRotated } from "./quadratic-to-rotated.js";
import { relativeEntropy } from "./relative-entropy.js";
import { rootDeterminant } from "./root-determinant.js";
import { rotatedToSecondOrder } from "./rotated-to-second-order.js";
import { semiToBinary } from "./semi-to-binary.js";
import { semiToDisjunction } from "./semi-to-disjunction.js";
import { smallSemidefinite } from "./small-semidefinite.js";
import { sosToDisjunction } from "./sos-to-disjunction.js";
import { sosToIndicators } from "./sos-to-indicators.js";
import { spectralNorm } from "./spectral-norm.js";
import { squareToTriangle } from "./square-to-triangle.js";
import { tableToBinaries } from "./table-to-binaries.js";
import { tableToDisjunction } from "./table-to-disjunction.js";
import { unscale } from "./unscale.js";
import { weightedToPower } from "./weighted-to-power.js";

export const STANDARD_BRIDGES: readonly Bridge[] = [
  bigM,
  boxToRows,
  chordal,
  coneToArrow,
  coneToQuadratic,
  denseTriangle,
  disjunctionToIndicators,
  dualGeometricMean,
  dualRelativeEntropy,
  flatPower,
  geometricMean,
  hermitian,
  indicatorToDisjunction,
  indicatorToRows,
  intervalToCones,
  linearToNonnegatives,
  logDeterminant,
  matrixVariable,
  normInfinity,
  normOne,
  normP,
  nuclearNorm,
  ownVariables,
  polynomial,
  powerChain,
  powerToGeometricMean,
  powerToWeighted,
  quadraticToCone,
  quadraticToRotated,
  relativeEntropy,
  rootDeterminant,
  rotatedToSecondOrder,
  semiToBinary,
  semiToDisjunction,
  smallSemidefinite,
  sosToDisjunction,
  sosToIndicators,
  spectralNorm,
  squareToTriangle,
  tableToBinaries,
  tableToDisjunction,
  unscale,
  weightedToPower,
];
