import { counted, quote } from "../text/phrases.js";
import { restrict, statesDomain } from "./bounds.js";
import type { IntColumn } from "./columns.js";
import type { Expression } from "./expressions.js";
import { addFunction, type FunctionInput, finite, type Reference, type Resolver } from "./function-input.js";
import { Model } from "./model.js";
import type { Names } from "./names.js";
import { Problem } from "./problem.js";
import { type ConstraintSet, interval, isInterval, lowerEnd, type SetDefinition, upperEnd } from "./set-types.js";
import { emptySolution } from "./solutions.js";
import { LARGEST_SIDE } from "./triangle.js";
import type { MatrixVariable, Variable } from "./views.js";

/** A new variable's bounds and integrality. By default it is free and continuous. */
export interface VariableOptions {
  readonly lower?: number;
  readonly upper?: number;
  readonly integer?: boolean;
}

export interface ModelBuilderOptions {
  /** The plug-ins whose sets the model uses. */
  readonly plugins?: readonly { readonly sets: readonly SetDefinition[] }[];
}

type List = "variables" | "matrixVariables" | "constraints";

const NOUNS: Readonly<Record<List, string>> = {
  variables: "variable",
  matrixVariables: "matrix variable",
  constraints: "constraint",
};

function checkBounds(lower: number, upper: number): void {
  if (!(typeof lower === "number" && lower < Infinity && typeof upper === "number" && upper > -Infinity)) {
    throw new RangeError(`${String(lower)} and ${String(upper)} are not a lower and an upper bound`);
  }
}

function hasNaN(value: unknown): boolean {
  return typeof value === "object" && value ? Object.values(value).some(hasNaN) : Number.isNaN(value);
}

function isSeveral(input: FunctionInput | readonly FunctionInput[]): input is readonly FunctionInput[] {
  return Array.isArray(input);
}

/**
 * Makes a model, or a changed copy of one. A call with a wrong argument throws a `RangeError` and changes nothing.
 * After a change to the problem, its stored solutions keep their values but lose their statuses.
 */
export class ModelBuilder {
  /** @internal */
  problem: Problem = new Problem();
  private readonly owners: Map<Names, IntColumn> = new Map();
  private readonly removed: Set<number> = new Set();
  /** For each variable, the constraints that are only its bounds or its integrality. */
  private domains: Map<number, number[]> | undefined;
  private changed = false;
  private readonly resolver: Resolver = {
    variable: (reference) => this.resolve("variables", reference),
    matrixVariable: (reference) => this.resolve("matrixVariables", reference),
  };

  constructor(options: ModelBuilderOptions = {}) {
    this.problem.sets = this.problem.sets.with((options.plugins ?? []).flatMap((plugin) => plugin.sets));
  }

  /** A builder that starts as a copy of `model`. */
  static from(model: Model, options?: ModelBuilderOptions): ModelBuilder {
    const builder = new ModelBuilder(options);
    const { sets } = builder.problem;
    builder.problem = model.problem.copy();
    builder.problem.sets = model.problem.sets.merged(sets);
    return builder;
  }

  setName(name: string | undefined): this {
    this.problem.name = name || undefined;
    return this;
  }

  setAuthor(author: string | undefined): this {
    this.problem.author = author || undefined;
    return this;
  }

  setDescription(description: string | undefined): this {
    this.problem.description = description || undefined;
    return this;
  }

  /** Whether a scalar variable has this name. */
  hasVariable(name: string): boolean {
    return this.find("variables", name) >= 0;
  }

  /** Adds a variable. Any string is a name, but no two variables may share one. */
  addVariable(name?: string, { lower = -Infinity, upper = Infinity, integer = false }: VariableOptions = {}): Variable {
    const { variables } = this.problem;
    checkBounds(lower, upper);
    const index = this.claim("variables", name);
    variables.count++;
    variables.setBounds(index, lower, upper);
    variables.setInteger(index, integer);
    return { index, ...(name ? { name } : {}), lower, upper, integer };
  }

  /** Adds a symmetric positive semidefinite matrix of variables. */
  addMatrixVariable(name: string | undefined, side: number): MatrixVariable {
    if (!Number.isInteger(side) || side < 1 || side > LARGEST_SIDE)
      throw new RangeError(`${String(side)} is not the side of a matrix`);
    const index = this.claim("matrixVariables", name);
    this.problem.matrixVariables.add(side);
    return { index, ...(name ? { name } : {}), side };
  }

  /** Replaces the bounds that are given, also where MOF stated them as constraints. An infinity removes one. */
  setBounds(variable: Reference, bounds: Pick<VariableOptions, "lower" | "upper">): this {
    const index = this.resolve("variables", variable);
    checkBounds(bounds.lower ?? 0, bounds.upper ?? 0);
    const { variables } = this.absorb(index, (set) => set.type !== "Integer");
    variables.setBounds(index, bounds.lower ?? variables.lower(index), bounds.upper ?? variables.upper(index));
    return this;
  }

  /** Makes a variable an integer or continuous. A binary keeps its bounds of 0 and 1. */
  setInteger(variable: Reference, integer: boolean): this {
    const index = this.resolve("variables", variable);
    this.absorb(index, (set) => !isInterval(set)).variables.setInteger(index, integer);
    return this;
  }

  /** Gives a variable a value in the model's start. */
  setStart(variable: Reference, value: number): this {
    const [index, level] = [this.resolve("variables", variable), finite(value, "a start")];
    const { solutions } = this.problem;
    const start = solutions.find(({ header }) => header.kind === "start") ?? emptySolution({ kind: "start" });
    if (!solutions.includes(start)) solutions.push(start);
    start.variables[index] = { level };
    return this;
  }

  /** Sets the objective. A list of functions is several objectives, which only MOF holds. */
  minimize(objective: FunctionInput | readonly FunctionInput[], name?: string): this {
    return this.setObjective("minimize", objective, name);
  }

  /** As `minimize`. */
  maximize(objective: FunctionInput | readonly FunctionInput[], name?: string): this {
    return this.setObjective("maximize", objective, name);
  }

  /** Makes it a feasibility problem. */
  removeObjective(): this {
    this.problem.objective = { sense: "feasibility", members: [] };
    this.changed = true;
    return this;
  }

  /** Requires a function, or a list of them, to lie in a set. Returns the constraint's index. */
  addConstraint(functions: FunctionInput | readonly FunctionInput[], set: ConstraintSet, name?: string): number {
    const { constraints, sets } = this.problem;
    if (!sets.has(set.type)) throw new RangeError(`there is no set of type ${quote(String(set.type))}`);
    if (isInterval(set)) checkBounds(lowerEnd(set), upperEnd(set));
    const fault = hasNaN(set) ? "it has a NaN" : sets.fault(set);
    if (fault) throw new RangeError(`this is no ${sets.title(set.type)}: ${fault}`);
    const size = isSeveral(functions) ? functions.length : 1;
    if (size !== sets.dimension(set)) {
      throw new RangeError(
        `this ${sets.title(set.type)} needs ${counted(sets.dimension(set), "member")}, but has ${size}`,
      );
    }
    const members = this.functions(functions);
    this.claim("constraints", name);
    for (const member of members) constraints.members.push(member);
    const oneSided = set.type === "Interval" && !Number.isFinite(set.upper - set.lower);
    const index = constraints.add(oneSided ? interval(set.lower, set.upper) : structuredClone(set));
    if (this.domains) this.noteDomain(this.domains, index);
    return index;
  }

  /** Removes a constraint. Indices stay as they are until `build`. */
  removeConstraint(constraint: Reference): this {
    this.removed.add(this.resolve("constraints", constraint));
    this.changed = true;
    return this;
  }

  /** The model as it is now. The builder can go on. */
  build(): Model {
    return new Model(this.settle(this.problem.copy()));
  }

  /** @internal Applies the removals to the builder's problem, or to a copy of it. */
  settle(problem: Problem): Problem {
    if (this.removed.size > 0) {
      const before = problem.detachConstraints();
      for (let index = 0; index < before.constraints.count; index++)
        if (!this.removed.has(index)) problem.keepConstraint(before, index);
    }
    for (const solution of this.changed ? problem.solutions : []) solution.header = { kind: solution.header.kind };
    return problem;
  }

  private setObjective(
    sense: "minimize" | "maximize",
    input: FunctionInput | readonly FunctionInput[],
    name?: string,
  ): this {
    if (isSeveral(input) && input.length === 0) throw new RangeError("an objective needs a function");
    this.problem.objective = {
      sense,
      name: name || undefined,
      members: this.functions(input),
      vector: isSeveral(input),
    };
    this.changed = true;
    return this;
  }

  private functions(input: FunctionInput | readonly FunctionInput[]): Expression[] {
    const { problem } = this;
    const { count } = problem.expressions;
    try {
      return (isSeveral(input) ? input : [input]).map((each) => addFunction(problem, each, this.resolver));
    } catch (error) {
      problem.expressions.truncate(count);
      throw error;
    }
  }

  private ownersOf(names: Names): IntColumn {
    const owners = this.owners.get(names) ?? names.owners();
    this.owners.set(names, owners);
    return owners;
  }

  private find(list: List, name: string): number {
    const { names } = this.problem[list];
    const symbol = names.symbols.find(name);
    const index = symbol < 0 ? -1 : this.ownersOf(names).get(symbol) - 1;
    return list === "constraints" && this.removed.has(index) ? -1 : index;
  }

  private resolve(list: List, reference: Reference): number {
    const key = typeof reference === "object" ? reference.index : reference;
    const index = typeof key === "string" ? this.find(list, key) : key;
    if (Number.isInteger(index) && index >= 0 && index < this.problem[list].count) return index;
    throw new RangeError(`there is no ${NOUNS[list]} ${typeof key === "string" ? quote(key) : `with index ${key}`}`);
  }

  /** Names the next item of a list, and returns its index. */
  private claim(list: List, name: string | undefined): number {
    const { names, count } = this.problem[list];
    if (name && this.find(list, name) >= 0) throw new RangeError(`there is already a ${NOUNS[list]} ${quote(name)}`);
    const owners = this.ownersOf(names);
    names.set(count, name);
    if (name) owners.set(names.symbol(count), count + 1);
    this.changed = true;
    return count;
  }

  private noteDomain(domains: Map<number, number[]>, constraint: number): void {
    if (!statesDomain(this.problem, constraint)) return;
    const variable = ~this.problem.constraints.firstMember(constraint);
    domains.set(variable, [...(domains.get(variable) ?? []), constraint]);
  }

  /** Moves the chosen constraints on a variable alone into the variable. */
  private absorb(variable: number, chosen: (set: ConstraintSet) => boolean): Problem {
    const { problem } = this;
    if (!this.domains) {
      this.domains = new Map();
      for (let constraint = 0; constraint < problem.constraints.count; constraint++)
        this.noteDomain(this.domains, constraint);
    }
    for (const constraint of this.domains.get(variable) ?? []) {
      if (this.removed.has(constraint) || !chosen(problem.constraints.set(constraint))) continue;
      restrict(problem.variables, variable, problem.constraints.set(constraint));
      this.removed.add(constraint);
    }
    this.changed = true;
    return problem;
  }
}
