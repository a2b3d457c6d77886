// What the library exports for answers that come back from a solver.

export type { RowOrigin } from "../analysis/conic-form.js";
export type { DualVerification } from "../analysis/duals/verify-duals.js";
export type { Answer } from "./from-arrays.js";
export type { HighsResult } from "./from-highs.js";
export { type ReadSolutionOptions, readSolution } from "./read-solution.js";
export { restoreSolution, type SolutionOptions, type SolutionResult } from "./restore.js";
