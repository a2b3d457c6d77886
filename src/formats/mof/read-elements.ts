import * as validate from "../../../generated/mof/validate.js";
import { SCALAR_FUNCTIONS, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import { reportDeclaredTwice, reportSharedConstraintName } from "../../diagnostics/common.js";
import { FILE_START, type Reporter } from "../../diagnostics/reporter.js";
import { IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem, UnknownKeys } from "../../model/problem.js";
import { type ConstraintSet, INTERVAL_TYPES } from "../../model/set-types.js";
import { emptySolution, type StoredSolution } from "../../model/solutions.js";
import type { Symbols } from "../../model/symbols.js";
import { Declarations } from "../../syntax/declarations.js";
import { counted, quote } from "../../text/phrases.js";
import { BoundChecker } from "./bounds.js";
import type { ConstraintJson, FunctionJson, ObjectiveJson, SetJson, VariableJson } from "./document.js";
import { countKeys, isObject } from "./document.js";
import { keepOthers, keysByType, otherKeys, refuseKeys, skipKeys } from "./keys.js";
import { at, type Path } from "./paths.js";
import { FunctionReader, type FunctionScope, isVector } from "./read-functions.js";
import { innerSet, keysOf, LENIENT_SETS, setFromJson, sinceOf } from "./sets.js";
import { TERM_KEYS } from "./terms.js";
import type { Validation } from "./validation.js";
import { CONSTRAINT_STARTS } from "./version.js";

const FUNCTION_KEYS: ReadonlyMap<string, readonly string[]> = keysByType({ ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS });
const CONSTRAINT_KEYS: readonly string[] = ["function", "set", "name", "primal_start", "dual_start"];
const VARIABLE_KEYS: readonly string[] = ["name", "primal_start"];
const SHAPES: ReadonlyMap<string, number> = new Map(INTERVAL_TYPES.map((type, shape) => [type, shape]));

/** Stands for the objective where a constraint's index would. */
export const OBJECTIVE = -1;

/** Lowers variables, the objective and constraints. Until `close`, a variable's index is the number of its name. */
export class ElementReader implements FunctionScope {
  readonly symbols: Symbols;
  /** The index of the constraint being read, or OBJECTIVE. */
  current = 0;
  /** Whether a variable's declaration was faulty, so that any name may have been meant. */
  lostVariables = false;
  /** The first use of each thing that a later version brought. */
  readonly features: Map<string, { since: number; path: Path }> = new Map();
  private readonly variables: Declarations;
  /** For each name, which item first used it: 1 for the objective, and 2 on for the constraints. */
  private readonly firstUses: IntColumn = new IntColumn();
  /** The index of the next variable. */
  private declared = 0;
  /** For each name, the index of its declaration. */
  private readonly sites: IntColumn = new IntColumn();
  private readonly constraintSites: IntColumn = new IntColumn();
  private readonly functions: FunctionReader;
  private readonly bounds: BoundChecker;
  /** The latest set of each type. An equal one shares it, so that later steps need to look at it only once. */
  private readonly latestSets: Map<string, { json: SetJson; set: ConstraintSet }> = new Map();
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
    this.bounds = new BoundChecker(this.symbols, reporter);
  }

  variable(name: string): number {
    const symbol = this.symbols.intern(name);
    if (this.variables.count < this.symbols.count) this.use(symbol);
    return symbol;
  }

  useAll(symbols: IntColumn): void {
    if (this.variables.count < this.symbols.count) for (let k = 0; k < symbols.length; k++) this.use(symbols.data[k]);
  }

  path(): Path {
    return [...this.here(), "function"];
  }

  feature(name: string, since: number, path: () => Path): void {
    if (since > 0 && !this.features.has(name)) this.features.set(name, { since, path: path() });
  }

  declare(json: unknown): void {
    const { variables, reporter } = this;
    const index = this.declared++;
    if (!this.validation.passes<VariableJson>(validate.variable, json, () => ["variables", index])) {
      this.lostVariables = true;
      return;
    }
    const symbol = this.symbols.intern(json.name);
    const place = (site: number): Path => ["variables", site, "name"];
    if (variables.isDeclared(symbol)) {
      reportDeclaredTwice(reporter, "variable", json.name, at(place(index)), at(place(this.sites.get(symbol))));
      return;
    }
    variables.declare(symbol, FILE_START);
    this.sites.set(symbol, index);
    this.problem.variables.names.setSymbol(symbol, symbol);
    if (json.name === "") reporter.error("empty-name", "a variable needs a name", at(place(index)));
    if (json.primal_start !== undefined) this.starts().variables[symbol] = { level: json.primal_start };
    if (countKeys(json) === 1) return;
    const own = keepOthers(reporter, json, VARIABLE_KEYS, ["variables", index]);
    if (own) this.problem.variableKeys.set(symbol, { own });
  }

  objective(json: unknown): void {
    const { problem, reporter } = this;
    if (!this.validation.passes<ObjectiveJson>(validate.objective, json, this.here)) return;
    const keys = {
      own: keepOthers(reporter, json, ["sense", "function"], this.here()),
      ...this.functionKeys(json.function),
    };
    if (keys.own || keys.function) problem.unknownKeys.set("objective", keys);
    const members: Expression[] = [];
    if (json.function) this.functions.read(json.function, members);
    if (json.sense === "feasibility") {
      if (json.function)
        reporter.warning("skipped-section", "a feasibility problem's function is skipped", at(this.path()));
    } else if (json.function) {
      const vector = isVector(json.function);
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
    const scalar = !isVector(fn);
    if (scalar !== (shape !== undefined || (sets.has(set.type) && sets.isScalar(set.type)))) {
      const message = `${quote(set.type)} needs a ${scalar ? "vector" : "scalar"} function, not ${quote(fn.type)}`;
      this.reporter.error("cone-size", message, at([...this.here(), "set", "type"]));
      constraints.discard();
      return;
    }
    if (shape === undefined) {
      const [lowered, size] = [this.sharedSet(set), constraints.members.length - start];
      if (this.isRegular(lowered, size)) this.bounds.checkSet(lowered, constraints.members, start, this.current);
      constraints.add(lowered);
    } else {
      const lower = Number(set.type === "LessThan" ? -Infinity : set.type === "EqualTo" ? set.value : set.lower);
      const upper = Number(set.type === "GreaterThan" ? Infinity : set.type === "EqualTo" ? set.value : set.upper);
      const member = constraints.members.data[--constraints.members.length];
      this.bounds.check(member, lower, upper, this.current);
      constraints.addInterval(member, lower, upper, shape);
    }
    const setKeys = keysOf(set.type);
    if (setKeys.includes("set")) this.checkInnerKeys(set.set, [...this.setPath(), "set"]);
    if (json.name) this.name(json.name);
    const known = json.name === undefined ? 2 : 3;
    const plain = countKeys(json) === known && countKeys(set) === 1 + setKeys.length;
    if (!plain || countKeys(fn) !== FUNCTION_KEYS.get(fn.type)?.length) this.extras(json, start);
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
        help: variables.suggest(name, at(this.path(), name)).help,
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

  private use(symbol: number): void {
    const mark = this.current - OBJECTIVE + 1;
    if (mark < (this.firstUses.get(symbol) || Infinity)) this.firstUses.set(symbol, mark);
  }

  private functionKeys(json: FunctionJson | undefined): UnknownKeys {
    if (!json) return {};
    const known = FUNCTION_KEYS.get(json.type) ?? [];
    const unreadTerms = TERM_KEYS.filter(
      (key) => !known.includes(key) && Array.isArray(json[key]) && json[key].length > 0,
    );
    refuseKeys(this.reporter, unreadTerms, this.path());
    return { function: keepOthers(this.reporter, json, [...known, ...unreadTerms], this.path()) };
  }

  private starts(): StoredSolution {
    this.start ??= emptySolution({ kind: "start" });
    return this.start;
  }

  private sharedSet(json: SetJson): ConstraintSet {
    const latest = this.latestSets.get(json.type);
    if (latest && keysOf(json.type).every((key) => Object.is(json[key], latest.json[key]))) return latest.set;
    const set = setFromJson(json);
    this.latestSets.set(json.type, { json, set });
    return set;
  }

  private checkInnerKeys(inner: unknown, path: Path): void {
    if (!isObject(inner)) return;
    const keys = keysOf(String(inner.type));
    skipKeys(this.reporter, otherKeys(inner, ["type", ...keys]), path);
    if (keys.includes("set")) this.checkInnerKeys(inner.set, [...path, "set"]);
  }

  /** Whether a set is sound and has this size. If not, that is reported. */
  private isRegular(set: ConstraintSet, size: number): boolean {
    const { sets } = this.problem;
    const path = this.setPath;
    let core = set;
    for (let inner = innerSet(set); inner; inner = innerSet(inner)) core = inner;
    this.feature(core.type, sinceOf(core), path);
    if (core !== set) this.feature(set.type, sinceOf(set), path);
    const fault = sets.fault(set);
    const wanted = sets.dimension(set);
    if (!fault && wanted === size) return true;
    const title = sets.title(set.type);
    const message = fault
      ? `this is no ${title}: ${fault}`
      : `this ${title} needs ${counted(wanted, "member")}, but its function has ${size}`;
    if (LENIENT_SETS.has(core.type) || ("exponent" in core && wanted === size)) {
      this.reporter.warning("irregular-set", message, at(path()), { help: "it is kept, but only MOF can hold it" });
    } else this.reporter.error(fault ? "invalid-cone" : "cone-size", message, at(path()));
    return false;
  }

  private name(name: string): void {
    const { names, count } = this.problem.constraints;
    const symbol = names.symbols.intern(name);
    names.setSymbol(count - 1, symbol);
    if (symbol === this.constraintSites.length) {
      this.constraintSites.push(this.current);
      return;
    }
    const first = at(["constraints", this.constraintSites.get(symbol), "name"]);
    reportSharedConstraintName(this.reporter, name, at([...this.here(), "name"]), first);
  }

  /** Keeps a constraint's starts and unknown keys. */
  private extras(json: ConstraintJson, start: number): void {
    const { reporter } = this;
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
        reporter.error("solution-shape", message, at([...this.here(), key]));
        continue;
      }
      const { members } = this.starts();
      for (const [k, value] of values.entries()) members[start + k] = { ...members[start + k], [field]: value };
    }
    const keys = {
      own: keepOthers(reporter, json, CONSTRAINT_KEYS, this.here()),
      set: keepOthers(reporter, json.set, ["type", ...keysOf(json.set.type)], this.setPath()),
      ...this.functionKeys(json.function),
    };
    if (keys.own || keys.set || keys.function) constraintKeys.set(constraints.count - 1, keys);
  }
}
