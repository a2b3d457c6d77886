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
import { memberRange, type Range } from "./bounds.js";
import { checkSize, Editor } from "./editing/editor.js";
import { addFunction, type CheckedFunction, checkedFunction, type FunctionInput } from "./function-input.js";
import { INSPECT, type Inspect, outline } from "./inspection.js";
import { Model } from "./model.js";
import type { ModelData } from "./plain/to-data.js";
import { Problem } from "./problem.js";
import {
  type ConstraintReference,
  Directory,
  listOf,
  type MatrixVariableReference,
  type VariableReference,
} from "./references.js";
import { checkedSet } from "./set-input.js";
import { type ConstraintSet, isInterval, type SetDefinition } from "./set-types.js";
import { checkedSolution, type SolutionInput } from "./solution-input.js";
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

const BINARY: Range = [0, 1];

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
 * After a change to the problem, the solutions stored before it keep their values but lose their statuses. A builder
 * never renumbers its items: only the model from `build` closes the gaps that removals leave.
 */
export class ModelBuilder {
  /** @internal */
  draft: Problem = new Problem();
  private readonly directory: Directory = new Directory(() => this.draft);
  private readonly editor: Editor = new Editor(() => this.draft, this.directory);
  /** How many solutions were stored before the latest change. */
  private outdatedSolutions = 0;

  constructor(options: ModelBuilderOptions = {}) {
    this.draft.sets = this.draft.sets.with(setsOf(options));
    // A bundler would keep a class with such a method even where it is not used.
    Object.defineProperty(this, INSPECT, { value: this.inspected });
  }

  /** A builder that starts as a copy of `model`. */
  static from(model: Model, options?: ModelBuilderOptions): ModelBuilder {
    if (!isRecord(model) || !model.problem)
      throw wrong("a model", "one such as the `model` that `read` returns", model);
    const builder = new ModelBuilder(options);
    const { sets } = builder.draft;
    builder.draft = model.problem.copy();
    builder.draft.sets = model.problem.sets.merged(sets);
    return builder;
  }

  setName(name: string | undefined): this {
    this.draft.name = optionalText(name, "a name");
    return this;
  }

  setAuthor(author: string | undefined): this {
    this.draft.author = optionalText(author, "an author");
    return this;
  }

  setDescription(description: string | undefined): this {
    this.draft.description = optionalText(description, "a description");
    return this;
  }

  /** Whether a scalar variable has this name. */
  hasVariable(name: string): boolean {
    if (typeof name !== "string") throw wrong("a name", "a string", name);
    return this.directory.find("variables", name) >= 0;
  }

  /** Adds a variable. Any string is a name, but no two variables may share one. */
  addVariable(name?: string, options: VariableOptions = {}): Variable {
    const { variables } = this.draft;
    const own = optionalText(name, "a name");
    checkVariableOptions(options, ["lower", "upper", "integer"], own);
    const { lower = -Infinity, upper = Infinity } = options;
    checkBounds(lower, upper);
    const integer = truth(options.integer ?? false, "`integer`");
    const index = this.directory.claim("variables", own);
    variables.count++;
    variables.setBounds(index, lower, upper);
    variables.setInteger(index, integer);
    this.changed();
    return { index, ...(own ? { name: own } : {}), lower, upper, integer };
  }

  /** Adds a symmetric positive semidefinite matrix of variables. */
  addMatrixVariable(name: string | undefined, side: number): MatrixVariable {
    const own = optionalText(name, "a name");
    if (!Number.isInteger(side) || side < 1 || side > LARGEST_SIDE)
      throw new RangeError(`${shown(side)} is not the side of a matrix`);
    const index = this.directory.claim("matrixVariables", own);
    this.draft.matrixVariables.add(side);
    this.changed();
    return { index, ...(own ? { name: own } : {}), side };
  }

  /**
   * Replaces the bounds that are given. An infinity removes one. A constraint that states such a bound on the variable
   * alone, as in MOF, gives way to it.
   */
  setBounds(variable: VariableReference, bounds: Pick<VariableOptions, "lower" | "upper">): this {
    const index = this.directory.resolve("variables", variable);
    checkVariableOptions(bounds, ["lower", "upper"], this.draft.variables.names.get(index));
    checkBounds(bounds.lower ?? 0, bounds.upper ?? 0);
    const { variables } = this.draft;
    const isReplaced = (set: ConstraintSet): boolean => {
      const [lower, upper] = memberRange(set, 0) ?? BINARY;
      return (bounds.lower !== undefined && lower > -Infinity) || (bounds.upper !== undefined && upper < Infinity);
    };
    this.editor.absorb(index, (set) => set.type !== "Integer", isReplaced);
    variables.setBounds(index, bounds.lower ?? variables.lower(index), bounds.upper ?? variables.upper(index));
    return this.changed();
  }

  /** Makes a variable an integer or continuous. A binary keeps its bounds of 0 and 1. */
  setInteger(variable: VariableReference, integer: boolean): this {
    const [index, isInteger] = [this.directory.resolve("variables", variable), truth(integer, "`integer`")];
    this.editor.absorb(
      index,
      (set) => !isInterval(set),
      () => !isInteger,
    );
    this.draft.variables.setInteger(index, isInteger);
    return this.changed();
  }

  /** Gives a variable a name that no other has, or none. */
  renameVariable(variable: VariableReference, name: string | undefined): this {
    this.directory.rename("variables", this.directory.resolve("variables", variable), optionalText(name, "a name"));
    return this;
  }

  /**
   * Removes a variable with its terms, its values in solutions and the constraints that are only its domain. It also
   * leaves linear cones, hyperrectangles and SOS1 sets. It is refused while the variable is by itself a member of any
   * other set, such as a cone or an indicator, or is in a nonlinear function.
   */
  removeVariable(variable: VariableReference): this {
    this.editor.removeVariable(this.directory.resolve("variables", variable));
    return this.changed();
  }

  /** Gives a matrix variable a name that no other has, or none. */
  renameMatrixVariable(variable: MatrixVariableReference, name: string | undefined): this {
    const index = this.directory.resolve("matrixVariables", variable);
    this.directory.rename("matrixVariables", index, optionalText(name, "a name"));
    return this;
  }

  /** Removes a matrix variable with its terms and its values in solutions. */
  removeMatrixVariable(variable: MatrixVariableReference): this {
    this.directory.removed.matrixVariables.add(this.directory.resolve("matrixVariables", variable));
    return this.changed();
  }

  /** Gives a variable a value in the model's start. */
  setStart(variable: VariableReference, value: number): this {
    const [index, level] = [this.directory.resolve("variables", variable), finite(value, "a start")];
    const { solutions } = this.draft;
    const start = solutions.find(({ header }) => header.kind === "start") ?? emptySolution({ kind: "start" });
    if (!solutions.includes(start)) solutions.push(start);
    start.variables[index] = { level };
    return this;
  }

  /** Stores a solution or a start after those that the model has. Whether it is feasible is for `verify` to say. */
  addSolution(solution: SolutionInput): this {
    this.draft.solutions.push(checkedSolution(solution, this.draft, this.directory));
    return this;
  }

  /** Removes all solutions and starts. */
  removeSolutions(): this {
    this.draft.solutions = [];
    this.outdatedSolutions = 0;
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

  /** As `setCoefficient`. With several objectives, `member` is the index of the one that is meant. */
  setObjectiveCoefficient(variable: VariableReference, coefficient: number, member?: number): this {
    const [index, value] = [this.directory.resolve("variables", variable), finite(coefficient, "a coefficient")];
    this.editor.changeObjective(member, (edit) => edit.setCoefficient(index, value));
    return this.changed();
  }

  /** Makes it a feasibility problem. */
  removeObjective(): this {
    this.draft.objective = { sense: "feasibility", members: [] };
    this.editor.forgetObjective();
    return this.changed();
  }

  /** Requires a function, or a list of them, to lie in a set. Returns the constraint's index. */
  addConstraint(functions: FunctionInput | readonly FunctionInput[], set: ConstraintSet, name?: string): number {
    const { draft: problem } = this;
    const { constraints, sets } = problem;
    const [checked, members] = [checkedSet(set, sets), this.checkedFunctions(functions)];
    checkSize(problem, checked, members.length);
    this.directory.claim("constraints", optionalText(name, "a name"));
    for (const member of members) constraints.members.push(addFunction(problem, member));
    this.changed();
    return constraints.add(checked);
  }

  /** Replaces the limits that are given, of a row, or of a semicontinuous or semi-integer set. An infinity removes one. */
  setLimits(constraint: ConstraintReference, limits: Pick<VariableOptions, "lower" | "upper">): this {
    const index = this.directory.resolve("constraints", constraint);
    checkOptions(limits, ["lower", "upper"]);
    const { lower, upper } = limits;
    checkBounds(lower ?? -Infinity, upper ?? Infinity);
    this.editor.setLimits(index, lower, upper);
    return this.changed();
  }

  /** Puts a constraint's functions in another set with as many members. */
  setConstraintSet(constraint: ConstraintReference, set: ConstraintSet): this {
    this.editor.setSet(this.directory.resolve("constraints", constraint), checkedSet(set, this.draft.sets));
    return this.changed();
  }

  /**
   * Sets a variable's linear coefficient. Its term keeps its place, a new one comes last, and 0 removes it. In a
   * constraint with several functions, `member` is the index of the one that is meant.
   */
  setCoefficient(
    constraint: ConstraintReference,
    variable: VariableReference,
    coefficient: number,
    member?: number,
  ): this {
    const row = this.directory.resolve("constraints", constraint);
    const [index, value] = [this.directory.resolve("variables", variable), finite(coefficient, "a coefficient")];
    this.editor.changeMember(row, member, (edit) => edit.setCoefficient(index, value));
    return this.changed();
  }

  /** Sets the constant of a constraint's function, which is where CBF and SDPA have the right-hand side. */
  setConstant(constraint: ConstraintReference, constant: number, member?: number): this {
    const [row, value] = [this.directory.resolve("constraints", constraint), finite(constant, "a constant")];
    this.editor.changeMember(row, member, (edit) => {
      edit.constant = value;
    });
    return this.changed();
  }

  /** Gives a constraint a name that no other has, or none. */
  renameConstraint(constraint: ConstraintReference, name: string | undefined): this {
    const index = this.directory.resolve("constraints", constraint);
    this.directory.rename("constraints", index, optionalText(name, "a name"));
    return this;
  }

  /** Removes a constraint. In this builder, the others keep their indices. */
  removeConstraint(constraint: ConstraintReference): this {
    this.directory.removed.constraints.add(this.directory.resolveEvenIfRemoved("constraints", constraint));
    return this.changed();
  }

  /** The model as it is now. The builder can go on, with its own indices. */
  build(): Model {
    return new Model(this.settle(this.draft.copy()));
  }

  /** The plain data of the model as it is now, which `JSON.stringify` writes. */
  toJSON(): ModelData {
    return this.build().toJSON();
  }

  /** @internal Applies the edits and removals to the builder's problem, or to a copy of it. */
  settle(problem: Problem): Problem {
    this.editor.settle(problem);
    for (const solution of problem.solutions.slice(0, this.outdatedSolutions))
      solution.header = { kind: solution.header.kind };
    return problem;
  }

  private inspected(_depth: number, options: object, inspect: Inspect): string {
    return `ModelBuilder ${inspect(outline(this.draft, undefined, this.directory.removed), options)}`;
  }

  private changed(): this {
    this.outdatedSolutions = this.draft.solutions.length;
    return this;
  }

  private setObjective(
    sense: "minimize" | "maximize",
    input: FunctionInput | readonly FunctionInput[],
    name?: string,
  ): this {
    const [functions, own] = [this.checkedFunctions(input), optionalText(name, "a name")];
    if (functions.length === 0) throw new RangeError("an objective needs a function");
    const members = functions.map((each) => addFunction(this.draft, each));
    this.draft.objective = { sense, name: own, members, vector: Array.isArray(input) };
    this.editor.forgetObjective();
    return this.changed();
  }

  private checkedFunctions(input: FunctionInput | readonly FunctionInput[]): CheckedFunction[] {
    return Array.from(Array.isArray(input) ? input : [input], (each) =>
      checkedFunction(each, this.draft, this.directory),
    );
  }
}
