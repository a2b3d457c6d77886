// An indicator constraint says that its switch is 0 or 1. Files want a variable there, and some want it declared so.

import { asVariable } from "../../model/expressions.js";
import type { Variables } from "../../model/variables.js";
import { difference, type Rewrite, sameMembers } from "../bridge.js";
import { binary } from "../choices.js";
import type { Detour } from "../detours.js";

export function isBinary(variables: Variables, variable: number): boolean {
  return variables.isInteger(variable) && variables.lower(variable) >= 0 && variables.upper(variable) <= 1;
}

/** f = a ⟹ C  ⟺  z = 1 ⟹ C, for a binary z that is f if a = 1, and 1 - f if a = 0. */
function switchByNewBinary(rewrite: Rewrite): void {
  const { set, members } = rewrite;
  if (set.type !== "Indicator") return;
  const isOn = set.activateOn === "one" ? members[0] : rewrite.sum([[-1, members[0]]], 1);
  const flag = binary(rewrite, (at) => at(isOn));
  const first = set.activateOn === "one" ? { member: 0 } : { member: 0, factor: -1, shift: 1 };
  rewrite.require({ ...set, activateOn: "one" }, members.with(0, flag), sameMembers(members).with(0, first));
  rewrite.row(difference(rewrite, flag, isOn), 0, 0);
}

export const plainSwitches: Detour = {
  name: "plain-switches",
  summary: "functions that switch indicator constraints as new binaries",
  avoids: ({ expressions }, set, first) => set.type === "Indicator" && expressions.soleVariable(first) < 0,
  rewrite: switchByNewBinary,
};

export const positiveSwitches: Detour = {
  name: "positive-switches",
  summary: "indicator constraints that hold at 0 with the complements of their switches",
  avoids: (_problem, set) => set.type === "Indicator" && set.activateOn === "zero",
  rewrite: switchByNewBinary,
};

/** It comes after `plainSwitches`. */
export const binarySwitches: Detour = {
  name: "binary-switches",
  summary: "the switches of indicator constraints as binary variables",
  avoids: ({ expressions, variables }, set, first) =>
    set.type === "Indicator" && !isBinary(variables, expressions.soleVariable(first)),
  rewrite(rewrite) {
    const { set, members, problem } = rewrite;
    rewrite.require({ type: "ZeroOne" }, [asVariable(problem.expressions.soleVariable(members[0]))]);
    rewrite.require(set, members, sameMembers(members));
  },
};
