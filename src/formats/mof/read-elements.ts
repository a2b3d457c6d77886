import * as validate from "../../../generated/mof/validate.js";
import { SCALAR_FUNCTIONS, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import { reportDeclaredTwice, reportSharedConstraintName } from "../../diagnostics/common.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem, UnknownKeys } from "../../model/problem.js";
import { type ConstraintSet, INTERVAL_TYPES } from "../../model/set-types.js";
import { emptySolution, type StoredSolution } from "../../model/solutions.js";
import type { Symbols } from "../../model/symbols.js";
import { Declarations } from "../../syntax/declarations.js";
import type { NameUses } from "../../syntax/name-queue.js";
import { CROSSED, crossedBounds } from "../../syntax/visitor.js";
import { counted, quote } from "../../text/phrases.js";
import {
  type ConstraintJson,
  countKeys,
  type FunctionJson,
  isObject,
  type ObjectiveJson,
  type SetJson,
  type VariableJson,
} from "./document.js";
import { at, type Path } from "./paths.js";
import { FunctionReader, type FunctionScope } from "./read-functions.js";
import { innerSet, keysOf, LENIENT_SETS, setFromJson, sinceOf } from "./sets.js";
import type { Validation } from "./validation.js";
import { CONSTRAINT_STARTS } from "./version.js";

const FUNCTION_KEYS: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({ ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS }).map(([type, fields]) => [type, Object.keys(fields)]),
);
const CONSTRAINT_KEYS: readonly string[] = ["function", "set", "name", "primal_start", "dual_start"];
const VARIABLE_KEYS: readonly string[] = ["name", "primal_start"];
const SHAPES: ReadonlyMap<string, number> = new Map(INTERVAL_TYPES.map((type, shape) => [type, shape]));

/** Stands for the objective where a constraint's index would. */
export const OBJECTIVE = -1;

/** Lowers variables, the objective and constraints. Until `close`, a variable's index is the number of its name. */
export class ElementReader implements FunctionScope, NameUses {
  readonly symbols: Symbols;
  /** The index of the variable being read. */
  declared = 0;
  /** The index of the constraint being read, or OBJECTIVE. */
  current = 0;
  /** Whether a variable's declaration was faulty, so that any name may have been meant. */
  lostVariables = false;
  /** The first use of each thing that a later version brought. */
  readonly features: Map<string, { since: number; path: Path }> = new Map();
  private readonly variables: Declarations;
  /** For each name, which item first used it: 1 for the objective, and 2 on for the constraints. */
  private readonly firstUses: IntColumn = new IntColumn();
  private readonly recentUses: IntColumn = new IntColumn();
  /** For each name, the index of its declaration. */
  private readonly sites: IntColumn = new IntColumn();
  private readonly constraintSites: IntColumn = new IntColumn();
  private readonly functions: FunctionReader;
  private readonly here = (): Path => (this.current === OBJECTIVE ? ["objective"] : ["constraints", this.current]);
  private readonly setPath = (): Path => [...this.here(), "set"];
  private start: StoredSolution | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly reporter: Reporter,
    private readonly validation: Validation,
  ) {
    this.symbols = problem.variables.names.symbols;
    this.variables = new Declarations(this.symbols);
    this.functions = new FunctionReader(problem, reporter, validation, this);
  }

  variable(name: string): number {
    const symbol = this.variables.symbols.intern(name);
    this.use(symbol, this.current);
    return symbol;
  }

  use(symbol: number, user: number): void {
    if (this.variables.count === this.variables.symbols.count) return;
    const mark = user - OBJECTIVE + 1;
    if (this.variables.isDeclared(symbol) || mark >= (this.firstUses.get(symbol) || Infinity)) return;
    this.firstUses.set(symbol, mark);
    this.recentUses.push(symbol);
  }

  /** Takes back the uses by the current constraint, which is to be read again. */
  forgetUses(): void {
    for (const symbol of this.recentUses.view())
      if (this.firstUses.get(symbol) === this.current - OBJECTIVE + 1) this.firstUses.set(symbol, 0);
    this.recentUses.length = 0;
  }

  useAt(symbol: number, _cursor: unknown, _start: number, _end: number, user: number): void {
    this.use(symbol, user);
  }

  path(): Path {
    return [...this.here(), "function"];
  }

  feature(name: string, since: number, path: () => Path): void {
    if (since > 0 && !this.features.has(name)) this.features.set(name, { since, path: path() });
  }

  /** Declares the next variable, unless its name is taken. */
  declarePlain(symbol: number): boolean {
    if (this.variables.isDeclared(symbol)) return false;
    this.variables.declare(symbol, 0, 0);
    this.sites.set(symbol, this.declared++);
    this.problem.variables.names.setSymbol(symbol, symbol);
    return true;
  }

  declare(json: unknown): void {
    const { variables, reporter, declared: index } = this;
    if (!this.validation.passes<VariableJson>(validate.variable, json, () => ["variables", index])) {
      this.lostVariables = true;
      this.declared++;
      return;
    }
    const symbol = variables.symbols.intern(json.name);
    const place = (site: number): Path => ["variables", site, "name"];
    if (!this.declarePlain(symbol)) {
      this.declared++;
      reportDeclaredTwice(reporter, "variable", json.name, at(place(index)), at(place(this.sites.get(symbol))));
      return;
    }
    if (json.name === "") reporter.error("empty-name", "a variable needs a name", at(place(index)));
    if (json.primal_start !== undefined) this.starts().variables[symbol] = { level: json.primal_start };
    if (countKeys(json) === 1) return;
    const own = this.unknownKeys(json, VARIABLE_KEYS, ["variables", index]);
    if (own) this.problem.variableKeys.set(symbol, { own });
  }

  objective(json: unknown): void {
    const { problem, reporter } = this;
    if (!this.validation.passes<ObjectiveJson>(validate.objective, json, this.here)) return;
    const keys = {
      own: this.unknownKeys(json, ["sense", "function"], this.here()),
      ...this.functionKeys(json.function),
    };
    if (keys.own || keys.function) problem.unknownKeys.set("objective", keys);
    const members: Expression[] = [];
    if (json.function) this.functions.read(json.function, members);
    if (json.sense === "feasibility") {
      if (json.function)
        reporter.warning("skipped-section", "a feasibility problem's function is skipped", at(this.path()));
    } else if (json.function) {
      const vector = json.function.type.startsWith("Vector");
      problem.objective = { sense: json.sense === "min" ? "minimize" : "maximize", members, vector };
    } else reporter.error("missing-item", "this object has no `function`", at(this.here()));
  }

  constraint(json: unknown): void {
    if (!this.validation.passes<ConstraintJson>(validate.constraint, json, this.here)) return;
    const { constraints, sets } = this.problem;
    const { set, function: fn } = json;
    const start = constraints.members.length;
    this.functions.read(fn, constraints.members);
    const shape = SHAPES.get(set.type);
    const scalar = !fn.type.startsWith("Vector");
    if (scalar !== (shape !== undefined || (sets.has(set.type) && sets.isScalar(set.type)))) {
      const message = `${quote(set.type)} needs a ${scalar ? "vector" : "scalar"} function, not ${quote(fn.type)}`;
      this.reporter.error("cone-size", message, at([...this.here(), "set", "type"]));
      constraints.discard();
      return;
    }
    if (shape === undefined) constraints.add(this.checked(setFromJson(set), constraints.members.length - start));
    else {
      const lower = Number(shape === 0 ? -Infinity : shape === 2 ? set.value : set.lower);
      const upper = Number(shape === 1 ? Infinity : shape === 2 ? set.value : set.upper);
      if (lower > upper)
        this.reporter.warning("crossed-bounds", crossedBounds(lower, upper), at(this.setPath()), CROSSED);
      constraints.addInterval(constraints.members.data[--constraints.members.length], lower, upper, shape);
    }
    if (keysOf(set.type).includes("set")) this.checkInnerKeys(set.set, [...this.setPath(), "set"]);
    if (json.name) this.name(json.name);
    const known = json.name === undefined ? 2 : 3;
    const plain = countKeys(json) === known && countKeys(set) === 1 + keysOf(set.type).length;
    if (!plain || countKeys(fn) !== 1 + (FUNCTION_KEYS.get(fn.type)?.length ?? 0)) this.extras(json, start);
  }

  /** Reports names that were never declared, and moves the variables to their places. */
  close(): void {
    const { variables, problem, start } = this;
    for (const symbol of this.lostVariables ? [] : variables.undeclared()) {
      if (this.firstUses.get(symbol) === 0) continue;
      const name = variables.symbols.text(symbol);
      this.current = this.firstUses.get(symbol) + OBJECTIVE - 1;
      this.reporter.error("undeclared-variable", `variable ${quote(name)} is not declared`, at(this.path(), name), {
        label: "not in `variables`",
        help: variables.suggest(name),
      });
    }
    if (this.reporter.errorCount > 0) return;
    problem.variables.count = variables.count;
    if (start) problem.solutions.push(start);
    if (start && problem.objective.sense === "maximize") {
      start.members = start.members.map((value) =>
        value?.dual === undefined ? value : { ...value, dual: -value.dual },
      );
    }
    const places = variables.order();
    if (places) problem.moveVariables(places);
  }

  /** The members of `object` that are not `known`, as text. */
  unknownKeys(object: object, known: readonly string[], path: Path): string | undefined {
    const entries = Object.entries(object).filter(([key]) => !known.includes(key));
    for (const [key, value] of entries) this.validation.checkDepth(value, [...path, key]);
    return entries.map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}`).join(", ") || undefined;
  }

  private functionKeys(json: FunctionJson | undefined): UnknownKeys {
    return json
      ? { function: this.unknownKeys(json, ["type", ...(FUNCTION_KEYS.get(json.type) ?? [])], this.path()) }
      : {};
  }

  private starts(): StoredSolution {
    this.start ??= emptySolution({ kind: "start" });
    return this.start;
  }

  /** Notes the versions that a set needs, and returns the innermost set within it. */
  noteFeatures(set: ConstraintSet): ConstraintSet {
    let core = set;
    for (let inner = innerSet(set); inner; inner = innerSet(inner)) core = inner;
    this.feature(core.type, sinceOf(core), this.setPath);
    if (core !== set) this.feature(set.type, sinceOf(set), this.setPath);
    return core;
  }

  /** The set, if it is no interval and needs no message and no unknown keys. */
  plainSet(json: SetJson): ConstraintSet | undefined {
    if (!validate.constraint({ function: { type: "Variable", name: "" }, set: json }) || SHAPES.has(json.type))
      return undefined;
    const set = setFromJson(json);
    return countKeys(json) === 1 + keysOf(json.type).length && !this.problem.sets.fault(set) ? set : undefined;
  }

  isNewName(symbol: number): boolean {
    return symbol >= this.constraintSites.length;
  }

  nameLast(symbol: number): void {
    const { constraints } = this.problem;
    constraints.names.setSymbol(constraints.count - 1, symbol);
    if (this.isNewName(symbol)) this.constraintSites.set(symbol, this.current);
  }

  private checkInnerKeys(inner: unknown, path: Path): void {
    if (!isObject(inner)) return;
    const keys = keysOf(String(inner.type));
    if (countKeys(inner) > 1 + keys.length) this.functions.skipKeys(path);
    if (keys.includes("set")) this.checkInnerKeys(inner.set, [...path, "set"]);
  }

  private checked(set: ConstraintSet, size: number): ConstraintSet {
    const { sets } = this.problem;
    const path = this.setPath;
    const core = this.noteFeatures(set);
    const fault = sets.fault(set);
    const wanted = sets.dimension(set);
    if (!fault && wanted === size) return set;
    const title = sets.title(set.type);
    const message = fault
      ? `this is no ${title}: ${fault}`
      : `this ${title} needs ${counted(wanted, "member")}, but its function has ${size}`;
    if (LENIENT_SETS.has(core.type) || ("exponent" in core && wanted === size)) {
      this.reporter.warning("irregular-set", message, at(path()), { help: "it is kept, but only MOF can hold it" });
    } else this.reporter.error(fault ? "invalid-cone" : "cone-size", message, at(path()));
    return set;
  }

  private name(name: string): void {
    const symbol = this.problem.constraints.names.symbols.intern(name);
    const isNew = this.isNewName(symbol);
    this.nameLast(symbol);
    if (isNew) return;
    const first = at(["constraints", this.constraintSites.get(symbol), "name"]);
    reportSharedConstraintName(this.reporter, name, at([...this.here(), "name"]), first);
  }

  /** Keeps a constraint's starts and unknown keys. */
  private extras(json: ConstraintJson, start: number): void {
    const { constraints, constraintKeys } = this.problem;
    const size = constraints.members.length - start;
    for (const [key, field] of [
      ["primal_start", "level"],
      ["dual_start", "dual"],
    ] as const) {
      const values = [json[key] ?? []].flat();
      if (json[key] === undefined) continue;
      this.feature(key, CONSTRAINT_STARTS, () => [...this.here(), key]);
      if (values.length !== size) {
        const message = `${quote(key)} needs ${counted(size, "value")}, but has ${values.length}`;
        this.reporter.error("solution-shape", message, at([...this.here(), key]));
        continue;
      }
      const { members } = this.starts();
      for (const [k, value] of values.entries()) members[start + k] = { ...members[start + k], [field]: value };
    }
    const keys = {
      own: this.unknownKeys(json, CONSTRAINT_KEYS, this.here()),
      set: this.unknownKeys(json.set, ["type", ...keysOf(json.set.type)], this.setPath()),
      ...this.functionKeys(json.function),
    };
    if (keys.own || keys.set || keys.function) constraintKeys.set(constraints.count - 1, keys);
  }
}
