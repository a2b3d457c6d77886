import { counted, listed, quote } from "../text/phrases.js";
import { Constraints } from "./constraints.js";
import { asVariable, type Expression, Expressions, isVariable, variableOf } from "./expressions.js";
import { Matrices, MatrixList } from "./matrices.js";
import { Names } from "./names.js";
import type { Operations } from "./operators.js";
import { type SetTable, STANDARD_SETS } from "./sets.js";
import type { StoredSolution, Values } from "./solutions.js";
import { Variables } from "./variables.js";

export type Sense = "minimize" | "maximize" | "feasibility";

export interface StoredObjective {
  readonly sense: Sense;
  readonly name?: string;
  /** None for a feasibility problem. */
  readonly members: readonly Expression[];
  /** Whether the function is a list, even one of a single member. */
  readonly vector?: boolean;
}

/** A solver's setting, in the syntax of the format that it came from. */
export interface Parameter {
  readonly format: string;
  /** Absent where the format's syntax is unknown, and `value` is the whole line. */
  readonly name?: string;
  readonly value: string;
}

/** JSON members that MathOptFormat does not define, as text, by the object that held them. */
export interface UnknownKeys {
  readonly own?: string;
  readonly function?: string;
  readonly set?: string;
}

/** An optimization problem in columns. `Model` is its public face. */
export class Problem {
  name: string | undefined;
  author: string | undefined;
  description: string | undefined;
  objective: StoredObjective = { sense: "feasibility", members: [] };
  variables: Variables = new Variables();
  matrixVariables: MatrixList = new MatrixList();
  matrices: Matrices = new Matrices();
  expressions: Expressions = new Expressions();
  constraints: Constraints = new Constraints();
  /** The names of cones' rows, by place in the list of all members. */
  labels: Names = new Names();
  solutions: StoredSolution[] = [];
  parameters: Parameter[] = [];
  unknownKeys: Map<"root" | "objective", UnknownKeys> = new Map();
  variableKeys: Map<number, UnknownKeys> = new Map();
  constraintKeys: Map<number, UnknownKeys> = new Map();
  /** How to compute the operators that plug-ins have added. */
  operations: Operations = new Map();

  constructor(public sets: SetTable = STANDARD_SETS) {}

  /** The place in FUNCTION_KINDS of the constraint's function. */
  rank(constraint: number): number {
    const { constraints } = this;
    return this.expressions.highestRank(
      constraints.members.data,
      constraints.start(constraint),
      constraints.end(constraint),
    );
  }

  describeVariable(variable: number): string {
    return describe("variable", this.variables.names, variable);
  }

  /** Names some of `count` variables. */
  describeVariables(some: readonly number[], count: number): string {
    const labels = some.map((variable) => labelOf(this.variables.names, variable));
    if (count > some.length) labels.push(counted(count - some.length, "other"));
    return `${count === 1 ? "variable" : "variables"} ${listed(labels, "and")}`;
  }

  describeMatrixVariable(matrix: number): string {
    return describe("matrix variable", this.matrixVariables.names, matrix);
  }

  describeConstraint(constraint: number): string {
    return describe("constraint", this.constraints.names, constraint);
  }

  /** A problem that can be changed without changing this one. */
  copy(): Problem {
    const copy = Object.assign(new Problem(), this);
    copy.variables = this.variables.copy();
    copy.matrixVariables = this.matrixVariables.copy();
    copy.matrices = this.matrices.copy();
    copy.expressions = this.expressions.fork();
    copy.constraints = this.constraints.copy();
    copy.labels = this.labels.copy();
    copy.solutions = this.solutions.map(({ header, variables, members, matrices }) => ({
      header,
      variables: variables.slice(),
      members: members.slice(),
      matrices: matrices.slice(),
    }));
    copy.parameters = this.parameters.slice();
    copy.unknownKeys = new Map(this.unknownKeys);
    copy.variableKeys = new Map(this.variableKeys);
    copy.constraintKeys = new Map(this.constraintKeys);
    return copy;
  }

  /** Replaces each member of the objective and the constraints. */
  mapMembers(replace: (member: Expression) => Expression): void {
    const { data, length } = this.constraints.members;
    for (let at = 0; at < length; at++) data[at] = replace(data[at]);
    this.objective = { ...this.objective, members: this.objective.members.map((member) => replace(member)) };
  }

  /** Moves each variable to its place. One with a negative place, which nothing may use, is removed. */
  moveVariables(places: Int32Array): void {
    this.variables = this.variables.moved(places);
    this.expressions.renumber(places);
    this.mapMembers((member) => (isVariable(member) ? asVariable(places[variableOf(member)]) : member));
    const keys = [...this.variableKeys].filter(([variable]) => places[variable] >= 0);
    this.variableKeys = new Map(keys.map(([variable, value]) => [places[variable], value]));
    for (const solution of this.solutions) {
      const moved: Values = [];
      solution.variables.forEach((value, variable) => {
        if (places[variable] >= 0) moved[places[variable]] = value;
      });
      solution.variables = moved;
    }
  }

  /** Empties the list of constraints, and returns a problem that has them, for `keepConstraint`. */
  detachConstraints(): Problem {
    const before = Object.assign(new Problem(), this);
    this.constraints = new Constraints(new Names(before.constraints.names.symbols));
    this.labels = new Names(before.labels.symbols);
    this.constraintKeys = new Map();
    this.solutions = before.solutions.map((solution) => ({ ...solution, members: [] }));
    return before;
  }

  /** Puts a detached constraint back, with all that belongs to it. */
  keepConstraint(before: Problem, constraint: number): number {
    const kept = this.constraints.addFrom(before.constraints, constraint);
    const keys = before.constraintKeys.size > 0 ? before.constraintKeys.get(constraint) : undefined;
    if (keys) this.constraintKeys.set(kept, keys);
    if (before.labels.extent === 0 && before.solutions.length === 0) return kept;
    const shift = this.constraints.start(kept) - before.constraints.start(constraint);
    for (let at = before.constraints.start(constraint); at < before.constraints.end(constraint); at++) {
      this.labels.setSymbol(at + shift, before.labels.symbol(at));
      before.solutions.forEach(({ members }, k) => {
        if (members[at]) this.solutions[k].members[at + shift] = members[at];
      });
    }
    return kept;
  }
}

function labelOf(names: Names, index: number): string {
  const name = names.get(index);
  return name === undefined ? `#${index}` : quote(name);
}

function describe(noun: string, names: Names, index: number): string {
  return `${noun} ${labelOf(names, index)}`;
}
