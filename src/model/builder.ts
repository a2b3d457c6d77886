import { counted } from "../text/phrases.js";
import {
  checkBounds,
  checkOptions,
  finite,
  isRecord,
  list,
  optionalText,
  record,
  shown,
  truth,
  wrong,
} from "./arguments.js";
import { restrict, statesDomain } from "./bounds.js";
import { variableOf } from "./expressions.js";
import { addFunction, type CheckedFunction, checkedFunction, type FunctionInput } from "./function-input.js";
import { Model } from "./model.js";
import { Problem } from "./problem.js";
import { type ConstraintReference, Directory, listOf, type VariableReference } from "./references.js";
import { checkedSet } from "./set-input.js";
import { type ConstraintSet, isInterval, type SetDefinition } from "./set-types.js";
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

/** A program may give the builder the options that it gives `read` and `write`. */
const OPTIONS_OF_OTHER_CALLS: readonly string[] = [
  ...["strict", "limits", "onProgress", "signal"],
  ...["format", "file", "from", "to", "map"],
];

function setsOf(options: ModelBuilderOptions): SetDefinition[] {
  checkOptions(options, ["plugins"], OPTIONS_OF_OTHER_CALLS);
  const plugins = options.plugins ?? [];
  for (const plugin of list(plugins, "`plugins`")) list(record(plugin, "a plug-in").sets, "a plug-in's `sets`");
  return plugins.flatMap((plugin) => plugin.sets);
}

/** Besides the options, a `Variable` will do to copy them from, and so will an object that repeats the `name`. */
function checkVariableOptions(options: unknown, known: readonly string[], name: string | undefined): void {
  const fields = record(options, "the options");
  const isVariable = listOf(fields) === "variables" && typeof fields.index === "number";
  checkOptions(fields, known, isVariable ? ["index", "name", "integer"] : fields.name === name ? ["name"] : []);
}

/**
 * Makes a model, or a changed copy of one. A call with a wrong argument throws a `RangeError` and changes nothing.
 * After a change to the problem, its stored solutions keep their values but lose their statuses.
 */
export class ModelBuilder {
  /** @internal */
  problem: Problem = new Problem();
  private readonly directory: Directory = new Directory(() => this.problem);
  /** For each variable, the constraints that are only its bounds or its integrality. */
  private domains: Map<number, number[]> | undefined;
  private changed = false;

  constructor(options: ModelBuilderOptions = {}) {
    this.problem.sets = this.problem.sets.with(setsOf(options));
  }

  /** A builder that starts as a copy of `model`. */
  static from(model: Model, options?: ModelBuilderOptions): ModelBuilder {
    if (!isRecord(model) || !model.problem)
      throw wrong("a model", "one such as the `model` that `read` returns", model);
    const builder = new ModelBuilder(options);
    const { sets } = builder.problem;
    builder.problem = model.problem.copy();
    builder.problem.sets = model.problem.sets.merged(sets);
    return builder;
  }

  setName(name: string | undefined): this {
    this.problem.name = optionalText(name, "a name");
    return this;
  }

  setAuthor(author: string | undefined): this {
    this.problem.author = optionalText(author, "an author");
    return this;
  }

  setDescription(description: string | undefined): this {
    this.problem.description = optionalText(description, "a description");
    return this;
  }

  /** Whether a scalar variable has this name. */
  hasVariable(name: string): boolean {
    if (typeof name !== "string") throw wrong("a name", "a string", name);
    return this.directory.find("variables", name) >= 0;
  }

  /** Adds a variable. Any string is a name, but no two variables may share one. */
  addVariable(name?: string, options: VariableOptions = {}): Variable {
    const { variables } = this.problem;
    const own = optionalText(name, "a name");
    checkVariableOptions(options, ["lower", "upper", "integer"], own);
    const { lower = -Infinity, upper = Infinity } = options;
    checkBounds(lower, upper);
    const integer = truth(options.integer ?? false, "`integer`");
    const index = this.directory.claim("variables", own);
    variables.count++;
    variables.setBounds(index, lower, upper);
    variables.setInteger(index, integer);
    this.changed = true;
    return { index, ...(own ? { name: own } : {}), lower, upper, integer };
  }

  /** Adds a symmetric positive semidefinite matrix of variables. */
  addMatrixVariable(name: string | undefined, side: number): MatrixVariable {
    const own = optionalText(name, "a name");
    if (!Number.isInteger(side) || side < 1 || side > LARGEST_SIDE)
      throw new RangeError(`${shown(side)} is not the side of a matrix`);
    const index = this.directory.claim("matrixVariables", own);
    this.problem.matrixVariables.add(side);
    this.changed = true;
    return { index, ...(own ? { name: own } : {}), side };
  }

  /** Replaces the bounds that are given, also where MOF stated them as constraints. An infinity removes one. */
  setBounds(variable: VariableReference, bounds: Pick<VariableOptions, "lower" | "upper">): this {
    const index = this.directory.resolve("variables", variable);
    checkVariableOptions(bounds, ["lower", "upper"], this.problem.variables.names.get(index));
    checkBounds(bounds.lower ?? 0, bounds.upper ?? 0);
    const { variables } = this.absorb(index, (set) => set.type !== "Integer");
    variables.setBounds(index, bounds.lower ?? variables.lower(index), bounds.upper ?? variables.upper(index));
    return this;
  }

  /** Makes a variable an integer or continuous. A binary keeps its bounds of 0 and 1. */
  setInteger(variable: VariableReference, integer: boolean): this {
    const [index, isInteger] = [this.directory.resolve("variables", variable), truth(integer, "`integer`")];
    this.absorb(index, (set) => !isInterval(set)).variables.setInteger(index, isInteger);
    return this;
  }

  /** Gives a variable a value in the model's start. */
  setStart(variable: VariableReference, value: number): this {
    const [index, level] = [this.directory.resolve("variables", variable), finite(value, "a start")];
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
    const { problem } = this;
    const { constraints, sets } = problem;
    const [checked, members] = [checkedSet(set, sets), this.checkedFunctions(functions)];
    const needed = sets.dimension(checked);
    if (members.length !== needed) {
      const title = sets.title(checked.type);
      throw new RangeError(`this ${title} needs ${counted(needed, "member")}, but has ${members.length}`);
    }
    this.directory.claim("constraints", optionalText(name, "a name"));
    for (const member of members) constraints.members.push(addFunction(problem, member));
    const index = constraints.add(checked);
    if (this.domains) this.noteDomain(this.domains, index);
    this.changed = true;
    return index;
  }

  /** Removes a constraint. Indices stay as they are until `build`. */
  removeConstraint(constraint: ConstraintReference): this {
    this.directory.removed.add(this.directory.resolve("constraints", constraint));
    this.changed = true;
    return this;
  }

  /** The model as it is now. The builder can go on. */
  build(): Model {
    return new Model(this.settle(this.problem.copy()));
  }

  /** @internal Applies the removals to the builder's problem, or to a copy of it. */
  settle(problem: Problem): Problem {
    if (this.directory.removed.size > 0) {
      const before = problem.detachConstraints();
      for (let index = 0; index < before.constraints.count; index++)
        if (!this.directory.removed.has(index)) problem.keepConstraint(before, index);
    }
    for (const solution of this.changed ? problem.solutions : []) solution.header = { kind: solution.header.kind };
    return problem;
  }

  private setObjective(
    sense: "minimize" | "maximize",
    input: FunctionInput | readonly FunctionInput[],
    name?: string,
  ): this {
    const [functions, own] = [this.checkedFunctions(input), optionalText(name, "a name")];
    if (functions.length === 0) throw new RangeError("an objective needs a function");
    const members = functions.map((each) => addFunction(this.problem, each));
    this.problem.objective = { sense, name: own, members, vector: Array.isArray(input) };
    this.changed = true;
    return this;
  }

  private checkedFunctions(input: FunctionInput | readonly FunctionInput[]): CheckedFunction[] {
    return Array.from(Array.isArray(input) ? input : [input], (each) =>
      checkedFunction(each, this.problem, this.directory),
    );
  }

  private noteDomain(domains: Map<number, number[]>, constraint: number): void {
    if (!statesDomain(this.problem, constraint)) return;
    const variable = variableOf(this.problem.constraints.firstMember(constraint));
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
      if (this.directory.removed.has(constraint) || !chosen(problem.constraints.set(constraint))) continue;
      restrict(problem.variables, variable, problem.constraints.set(constraint));
      this.directory.removed.add(constraint);
    }
    this.changed = true;
    return problem;
  }
}
