/**
 * Reads, writes and converts optimization problems in PTF, OPF, CBF, MathOptFormat, LP, MPS and SDPA. It runs in Node
 * and in browsers.
 * @module
 */

import "./dialects/rank-one.js";
import "./dialects/qics/sets.js";

export type { RowOrigin } from "./analysis/conic-form.js";
export { type Cone, type ConicForm, type SparseMatrix, toConicForm } from "./analysis/conic-form.js";
export { type Difference, type DiffOptions, diff } from "./analysis/diff.js";
export type { DualVerification } from "./analysis/duals/verify-duals.js";
export { type ByItem, type EvaluateOptions, type Evaluation, evaluate } from "./analysis/evaluate.js";
export { type FormatSupport, type Magnitudes, type SetSummary, type Summary, summarize } from "./analysis/summarize.js";
export { type Verification, type VerifyOptions, type Violation, verify } from "./analysis/verify.js";
export type { Answer } from "./answers/from-arrays.js";
export type { HighsResult } from "./answers/from-highs.js";
export { type ReadSolutionOptions, readSolution } from "./answers/read-solution.js";
export { restoreSolution, type SolutionOptions, type SolutionResult } from "./answers/restore.js";
export { modelFromJSON } from "./api/from-json.js";
export type { CommonOptions, ConvertOptions, FormatName, Progress, ReadOptions, WriteOptions } from "./api/options.js";
export type { Plugin } from "./api/plugin.js";
export { check, type ParseResult, parse, type ReadResult, read } from "./api/read.js";
export { type ConvertResult, convert, type WriteReport, type WriteResult, write } from "./api/write.js";
export type { ConversionMap, MappedItem, MappedMember, MappedPart } from "./conversion/map.js";
export type { Diagnostic, Edit, Fix, Label, Position } from "./diagnostics/diagnostic.js";
export { ConversionError, type Note, type Obstacle, ReadError } from "./diagnostics/errors.js";
export type { Limits } from "./diagnostics/limits.js";
export { mergeNotes } from "./diagnostics/merged-notes.js";
export { type FormatDiagnosticOptions, formatDiagnostic } from "./diagnostics/render.js";
export { ModelBuilder, type ModelBuilderOptions, type VariableOptions } from "./model/builder.js";
export type { FunctionInput, FunctionParts } from "./model/function-input.js";
export type { GraphNode } from "./model/graph.js";
export type { Model } from "./model/model.js";
export type { ModelData } from "./model/plain/to-data.js";
export type { Parameter, Sense } from "./model/problem.js";
export type { Reference } from "./model/references.js";
export type { ConstraintSet, SetDescription, SetOf, Sets, SetType } from "./model/set-types.js";
export type { SolutionInput } from "./model/solution-input.js";
export type { ProblemStatus, SolutionKind, SolutionStatus, SolutionValue, ValueStatus } from "./model/solutions.js";
export type {
  Constraint,
  LinearTerm,
  MatrixEntry,
  MatrixTerm,
  MatrixVariable,
  Objective,
  QuadraticTerm,
  ScalarFunction,
  Solution,
  Variable,
} from "./model/views.js";
