import type { ConstraintSet } from "../../model/set-types.js";
import type { SolutionHeader, SolutionStatus, ValueStatus } from "../../model/solutions.js";

export const VALUE_STATUSES: Readonly<Record<ValueStatus, string>> = {
  unknown: "UNK",
  basic: "BAS",
  "super-basic": "SUPBAS",
  "at-lower": "LOW",
  "at-upper": "UPR",
  fixed: "FIX",
  infinite: "INF",
};

export const VALUE_KEYS = { level: "lvl", lowerDual: "sl", upperDual: "su" } as const;

const NEAR = "NEAR_";

/** The primal and the dual status behind each word. A certificate of primal infeasibility is a dual point. */
const STATUSES: Readonly<Record<string, readonly [SolutionStatus, SolutionStatus]>> = {
  UNKNOWN: ["unknown", "unknown"],
  OPTIMAL: ["optimal", "optimal"],
  INTEGER_OPTIMAL: ["optimal", "unknown"],
  PRIM_FEAS: ["feasible", "unknown"],
  DUAL_FEAS: ["unknown", "feasible"],
  PRIM_AND_DUAL_FEAS: ["feasible", "feasible"],
  PRIM_INFEAS_CER: ["unknown", "infeasibility-certificate"],
  DUAL_INFEAS_CER: ["infeasibility-certificate", "unknown"],
};

export function statusOf(word: string): Pick<SolutionHeader, "status" | "near"> {
  return word.startsWith(NEAR) ? { status: STATUSES[word.slice(NEAR.length)], near: true } : { status: STATUSES[word] };
}

export function statusWord({ status = ["unknown"], near }: SolutionHeader): { word: string; exact: boolean } {
  const [primal, dual = "unknown"] = status;
  const word = Object.keys(STATUSES).find((each) => STATUSES[each][0] === primal && STATUSES[each][1] === dual);
  return { word: `${near && word ? NEAR : ""}${word ?? "UNKNOWN"}`, exact: word !== undefined };
}

const CONE_WORDS: Readonly<Record<string, string>> = {
  SecondOrderCone: "quad",
  RotatedSecondOrderCone: "rquad",
  ExponentialCone: "pexp",
  DualExponentialCone: "dexp",
  PowerCone: "ppow",
  DualPowerCone: "dpow",
};

/** What stands between `[cone ` and the cone's name. */
export function coneText(set: ConstraintSet): string {
  const word = CONE_WORDS[set.type];
  if (!word) throw new TypeError(`the OPF writer has no tag for ${set.type}`);
  return "exponent" in set ? `${word} '${set.exponent}'` : word;
}
