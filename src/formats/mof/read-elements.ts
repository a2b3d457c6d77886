import { COUNTERS } from "../../../generated/mof/count.js";
import { SCALAR_FUNCTIONS, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import { reportSharedConstraintName } from "../../diagnostics/common.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem, UnknownKeys } from "../../model/problem.js";
import { type ConstraintSet, INTERVAL_TYPES } from "../../model/set-types.js";
import { emptySolution, type StoredSolution } from "../../model/solutions.js";
import type { Symbols } from "../../model/symbols.js";
import { counted, quote } from "../../text/phrases.js";
import { BoundChecker } from "./bounds.js";
import type { ConstraintJson, FunctionJson, ObjectiveJson, SetJson, VariableJson } from "./document.js";
import { isObject } from "./document.js";
import { reshapings, resizings } from "./fixes/sizes.js";
import { keepOthers, keysByType, otherKeys, refuseKeys, skipKeys } from "./keys.js";
import { at, type Path } from "./paths.js";
import { FunctionReader, type FunctionScope, isVector } from "./read-functions.js";
import { innerSet, isLenient, type MofSets, sinceOf } from "./sets.js";
import { TERM_KEYS } from "./terms.js";
import type { Validation } from "./validation.js";
import { VariableTable } from "./variable-table.js";
import { CONSTRAINT_STARTS } from "./version.js";

const FUNCTION_KEYS: ReadonlyMap<string, readonly string[]> = keysByType({ ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS });
const CONSTRAINT_KEYS: readonly string[] = ["function", "set", "name", "primal_start", "dual_start"];
const VARIABLE_KEYS: readonly string[] = ["name", "primal_start"];
const SHAPES: ReadonlyMap<string, number> = new Map(INTERVAL_TYPES.map((type, shape) => [type, shape]));

/** Stands for the objective where a constraint's index would. */
export const OBJECTIVE = -1;

const itemPath = (item: number): Path => (item === OBJECTIVE ? ["objective"] : ["constraints", item]);

/** Lowers variables, the objective and constraints. Until `close`, a variable's index is the number of its name. */
export class ElementReader implements FunctionScope {
  readonly symbols: Symbols;
  /** The index of the constraint being read, or OBJECTIVE. */
  current = 0;
  /** Whether a variable's declaration was faulty, so that any name may have been meant. */
  lostVariables = false;
  /** The first use of each thing that a later version brought. */
  readonly features: Map<string, { since: number; path: Path }> = new Map();
  private readonly variables: VariableTable;
  /** The index of the variable being read. */
  private declared = -1;
  private readonly constraintSites: IntColumn = new IntColumn();
  private readonly functions: FunctionReader;
  private readonly bounds: BoundChecker;
  /** The latest set of each type. An equal one shares it, so that later steps need to look at it only once. */
  private readonly latestSets: Map<string, { json: SetJson; set: ConstraintSet }> = new Map();
  private readonly here = (): Path => itemPath(this.current);
  private readonly variablePath = (): Path => ["variables", this.declared];
  private readonly setPath = (): Path => [...this.here(), "set"];
  private start: StoredSolution | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly reporter: Reporter,
    private readonly validation: Validation,
    private readonly sets: MofSets,
  ) {
    this.symbols = problem.variables.names.symbols;
    this.variables = new VariableTable(problem, reporter, (item) => [...itemPath(item), "function"]);
    this.functions = new FunctionReader(problem, reporter, validation, this);
    this.bounds = new BoundChecker(this.symbols, reporter);
  }

  variable(name: string): number {
    return this.variables.use(name, this.current);
  }

  useAll(symbols: IntColumn): void {
    this.variables.useAll(symbols, this.current);
  }

  path(): Path {
    return [...this.here(), "function"];
  }

  feature(name: string, since: number, path: () => Path): void {
    if (since > 0 && !this.features.has(name)) this.features.set(name, { since, path: path() });
  }

  /** `members` is the count of them that the scanner has made, here and in `constraint`. */
  declare(json: unknown, members?: number): void {
    const { reporter, validation } = this;
    const index = ++this.declared;
    const isExact = COUNTERS.variable(json) === members;
    if (!validation.passes<VariableJson>(validation.shapes.variable, json, this.variablePath, isExact)) {
      this.lostVariables = true;
      return;
    }
    const symbol = this.variables.declare(json.name, index);
    if (symbol === undefined) return;
    if (json.name === "") reporter.error("empty-name", "a variable needs a name", at(["variables", index, "name"]));
    if (json.primal_start !== undefined) this.starts().variables[symbol] = { level: json.primal_start };
    if (!validation.hasOtherKeys) return;
    const own = keepOthers(reporter, json, VARIABLE_KEYS, ["variables", index]);
    if (own) this.problem.variableKeys.set(symbol, { own });
  }

  objective(json: unknown): void {
    const { problem, reporter, validation } = this;
    if (!validation.passes<ObjectiveJson>(validation.shapes.objective, json, this.here)) return;
    if (json.sense !== "feasibility" && !json.function) {
      validation.reportMissing("function");
      return;
    }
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
    }
  }

  constraint(json: unknown, members?: number): void {
    const { validation } = this;
    const isExact = COUNTERS.constraint(json) === members;
    if (!validation.passes<ConstraintJson>(validation.shapes.constraint, json, this.here, isExact)) return;
    const { constraints, sets } = this.problem;
    const { set, function: fn } = json;
    const start = constraints.members.length;
    this.functions.read(fn, constraints.members);
    const shape = SHAPES.get(set.type);
    const scalar = !isVector(fn);
    if (scalar !== (shape !== undefined || (sets.has(set.type) && sets.isScalar(set.type)))) {
      const message = `${quote(set.type)} needs a ${scalar ? "vector" : "scalar"} function, not ${quote(fn.type)}`;
      this.reporter.error("cone-size", message, at([...this.here(), "set", "type"]), {
        fixes: reshapings(json, this.here()),
      });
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
    if (validation.hasOtherKeys) this.checkInnerKeys(set, this.setPath());
    if (json.name) this.name(json.name);
    if (validation.hasOtherKeys || json.primal_start !== undefined || json.dual_start !== undefined)
      this.extras(json, start);
  }

  /** Reports names that were never declared, and moves the variables to their places. */
  close(): void {
    const { variables, problem, start } = this;
    if (!this.lostVariables) variables.reportUndeclared();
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
    if (latest && this.sets.keysOf(json.type).every((key) => Object.is(json[key], latest.json[key]))) return latest.set;
    const set = this.sets.fromJson(json);
    this.latestSets.set(json.type, { json, set });
    return set;
  }

  /** Reports the unknown keys of the sets within a set. */
  private checkInnerKeys(set: Readonly<Record<string, unknown>>, path: Path): void {
    const check = (inner: unknown, place: Path): void => {
      if (Array.isArray(inner)) for (const [k, each] of inner.entries()) check(each, [...place, k]);
      if (!isObject(inner)) return;
      skipKeys(this.reporter, otherKeys(inner, ["type", ...this.sets.keysOf(String(inner.type))]), place);
      this.checkInnerKeys(inner, place);
    };
    for (const key of this.sets.keysOf(String(set.type))) check(set[key], [...path, key]);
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
    const isPowerCone = core.type === "PowerCone" || core.type === "DualPowerCone";
    if (isLenient(core) || (isPowerCone && wanted === size)) {
      this.reporter.warning("irregular-set", message, at(path()), { help: "it is kept, but only MOF can hold it" });
    } else {
      const fixes = wanted === size ? [] : resizings(this.sets.toJson(set), path(), size, this.sets, sets);
      this.reporter.error(fault ? "invalid-cone" : "cone-size", message, at(path()), { fixes });
    }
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
      set: keepOthers(reporter, json.set, ["type", ...this.sets.keysOf(json.set.type)], this.setPath()),
      ...this.functionKeys(json.function),
    };
    if (keys.own || keys.set || keys.function) constraintKeys.set(constraints.count - 1, keys);
  }
}
