import { ALL_SETS } from "../../../grammars/mof/sets.js";
import { rowConstants } from "../../bridges/detours.js";
import { holdAll } from "../../conversion/capabilities.js";
import { STANDARD_SETS } from "../../model/sets.js";
import type { JsonFormat } from "../format.js";
import { legalise } from "./names.js";
import { resolve } from "./paths.js";
import { MofReader } from "./reader.js";
import { isMofSet } from "./sets.js";
import { MofWriter } from "./writer.js";

const TYPES = Object.keys(ALL_SETS).filter((type) => STANDARD_SETS.has(type));

/** @internal */
export const MOF: JsonFormat = {
  name: "mof",
  extensions: [".mof.json", ".mof", ".json"],
  recognises: (head) => head.startsWith("{"),
  read: (source, problem, reporter) => new MofReader(source, problem, reporter).read(),
  resolve,
  writer: MofWriter,
  holds: {
    sets: {
      ...holdAll(TYPES, { upTo: "nonlinear", when: isMofSet }),
      ...holdAll(["LessThan", "GreaterThan", "EqualTo"], { upTo: "nonlinear" }),
    },
    objective: "nonlinear",
    severalObjectives: true,
    solutions: "start",
    keeps: ["problem-name", "author", "description", "variable-names", "constraint-names", "unknown-keys"],
    // MathOptInterface throws at a variable's second bound on one side, and its solvers may at a constant in a row.
    courtesies: { detours: [rowConstants], singleBounds: true },
  },
  legalise,
};
