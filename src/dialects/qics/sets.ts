import type { SetDefinition, SetOf } from "../../grammars.js";
import { describeCone } from "./descriptions.js";

/** The lines of an entry in one of QICS's tables, each a list of numbers. */
export type TableEntry = readonly (readonly number[])[];

export interface QicsSets {
  /** QICS: a symmetric matrix in the order of MOF's scaled triangle, or a Hermitian one in QICS's order. */
  QicsSemidefiniteCone: { readonly cone: "SVECPSD" | "HVECPSD"; readonly dimension: number };
  /** QICS: `CE` is (t, u, x) with t ≥ Σ xᵢ·log(xᵢ/u), and `CRE` is (t, x, y) with t ≥ Σ xᵢ·log(xᵢ/yᵢ). */
  QicsEntropyCone: { readonly cone: "CE" | "CRE"; readonly dimension: number };
  /** QICS: any other of its cones, by its keyword, with its entry in a table if it has one. */
  QicsQuantumCone: { readonly cone: string; readonly dimension: number; readonly parameters?: TableEntry };
}

declare module "../../model/set-types.js" {
  interface Sets extends QicsSets {}
}

export type QicsSet = SetOf<keyof QicsSets>;

/** For each family of matrix cones: how many scalars come first, how many matrices follow, and its table. */
export const FAMILIES: Readonly<Record<string, readonly [scalars: number, matrices: number, table?: string]>> = {
  PSD: [0, 1],
  QE: [2, 1],
  QRE: [1, 2],
  ORE: [0, 3],
  TRE: [1, 2],
  QCE: [1, 1, "QCECONES"],
  QKD: [1, 1, "QKDCONES"],
  MGM: [0, 3, "MGMCONES"],
  TGM: [1, 2, "MGMCONES"],
};

export function tableOf(cone: string): string | undefined {
  return FAMILIES[cone.slice("SVEC".length)]?.[2];
}

/** The side of the cone's matrices. It is no whole number if the size fits none. */
export function sideOf({ cone, dimension }: QicsSet): number {
  const [scalars, matrices] = FAMILIES[cone.slice("SVEC".length)] ?? [0, Number.NaN];
  const length = (dimension - scalars) / matrices;
  return cone.startsWith("H") ? Math.sqrt(length) : (Math.sqrt(8 * length + 1) - 1) / 2;
}

function matrixFault(set: QicsSet): string | undefined {
  const side = sideOf(set);
  if (!Number.isInteger(side) || side < 1) return `no matrices give ${set.cone} the size ${set.dimension}`;
  return Boolean(tableOf(set.cone)) === "parameters" in set ? undefined : `${set.cone} needs other parameters`;
}

const dimension = (set: QicsSet): number => set.dimension;

const semidefinite: SetDefinition<"QicsSemidefiniteCone"> = {
  type: "QicsSemidefiniteCone",
  title: "QICS semidefinite cone",
  dimension,
  describe: describeCone,
  fault: matrixFault,
};

const entropy: SetDefinition<"QicsEntropyCone"> = {
  type: "QicsEntropyCone",
  title: "QICS classical entropy cone",
  dimension,
  describe: describeCone,
  fault: (set) =>
    set.dimension >= 3 && (set.cone === "CE" || set.dimension % 2 === 1)
      ? undefined
      : `${set.cone} cannot have the size ${set.dimension}`,
};

const quantum: SetDefinition<"QicsQuantumCone"> = {
  type: "QicsQuantumCone",
  title: "QICS quantum cone",
  dimension,
  describe: describeCone,
  fault: matrixFault,
};

export const QICS_SETS: readonly SetDefinition[] = [semidefinite, entropy, quantum];
