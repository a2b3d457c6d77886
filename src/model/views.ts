// The plain objects that a `Model` shows. Indices count from 0.

import type { GraphNode } from "./graph.js";
import type { Sense } from "./problem.js";
import type { ConstraintSet } from "./set-types.js";
import type { SolutionHeader, SolutionValue } from "./solutions.js";

/** A scalar variable. Its bounds and integrality include what constraints on it alone state, as MOF's do. */
export interface Variable {
  readonly index: number;
  readonly name?: string;
  /** -Infinity if there is none. */
  readonly lower: number;
  /** Infinity if there is none. */
  readonly upper: number;
  readonly integer: boolean;
}

/** A symmetric positive semidefinite matrix of variables. */
export interface MatrixVariable {
  readonly index: number;
  readonly name?: string;
  readonly side: number;
}

/** coefficient·x. */
export interface LinearTerm<Ref = number> {
  readonly variable: Ref;
  readonly coefficient: number;
}

/** coefficient·x·y, with no factor ½, also where the two are one variable. */
export interface QuadraticTerm<Ref = number> {
  readonly first: Ref;
  readonly second: Ref;
  readonly coefficient: number;
}

/** An entry of a symmetric matrix. It stands for its mirror image too. */
export interface MatrixEntry {
  readonly row: number;
  readonly column: number;
  readonly value: number;
}

/** The inner product of a symmetric matrix with a matrix variable. An entry off the diagonal counts twice. */
export interface MatrixTerm<Ref = number> {
  readonly matrixVariable: Ref;
  readonly entries: readonly MatrixEntry[];
}

/** The sum of its parts. Terms may repeat, and then add up. */
export interface ScalarFunction {
  readonly constant: number;
  readonly terms: readonly LinearTerm[];
  readonly quadraticTerms: readonly QuadraticTerm[];
  readonly matrixTerms: readonly MatrixTerm[];
  /** A graph whose last node is its root. */
  readonly nonlinear?: readonly GraphNode[];
}

/** Functions that must lie in a set. A scalar set has one. */
export interface Constraint {
  readonly index: number;
  readonly name?: string;
  readonly functions: readonly ScalarFunction[];
  readonly set: ConstraintSet;
}

/** What is to be optimized. A feasibility problem has no function, and only MOF holds more than one. */
export interface Objective {
  readonly sense: Sense;
  readonly name?: string;
  readonly functions: readonly ScalarFunction[];
}

/** A solution or a start. An item that it does not mention has `undefined`. */
export interface Solution extends SolutionHeader {
  readonly variables: readonly (SolutionValue | undefined)[];
  /** For each constraint, its members. */
  readonly constraints: readonly (readonly (SolutionValue | undefined)[])[];
  /** For each matrix variable, its lower triangle by rows. */
  readonly matrixVariables: readonly (readonly (SolutionValue | undefined)[])[];
}
