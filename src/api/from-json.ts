// Turns plain data back into a model, and holds it to what the readers of the formats would let through.

import { SCALAR_FUNCTIONS, VECTOR_FUNCTIONS } from "../../grammars/mof/functions.js";
import { ReadError } from "../diagnostics/errors.js";
import { limitsFrom } from "../diagnostics/limits.js";
import type { MofFormat } from "../formats/mof/format.js";
import { isLenient, standardKeysOf } from "../formats/mof/sets.js";
import { finite, indexBelow, oneOf, wrong } from "../model/arguments.js";
import { type Expression, FUNCTION_KINDS, type FunctionKind } from "../model/expressions.js";
import { Model } from "../model/model.js";
import { at, eachItem, optional, required, withFields } from "../model/paths.js";
import { problemFrom } from "../model/plain/from-data.js";
import type { Parameter, Problem, UnknownKeys } from "../model/problem.js";
import { checkedSet } from "../model/set-input.js";
import type { ConstraintSet } from "../model/set-types.js";
import { printable } from "../text/characters.js";
import { counted, quote } from "../text/phrases.js";
import { catalogOf } from "./catalog.js";
import type { CommonOptions } from "./options.js";
import { read } from "./read.js";

function parsed(text: string, what: string): object {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new RangeError(`${what}: ${printable(error instanceof Error ? error.message : String(error))}`);
  }
}

/** The sets of the CBF dialects rely on their readers for the types of their fields. */
function checkDialectFields({ matrixVariables, sets }: Problem, set: ConstraintSet): void {
  if (set.type === "RankOneMatrixVariable") {
    const fields = withFields(set, "this set", ["type", "matrixVariable"]);
    required(fields, "matrixVariable", (index) => indexBelow(index, matrixVariables.count, "a matrix variable"));
  } else if (set.type === "RankOneMatrixInequality") checkedSet({ ...set, type: "MatrixInequality" }, sets);
  else if (set.type === "QicsSemidefiniteCone" || set.type === "QicsEntropyCone" || set.type === "QicsQuantumCone") {
    const fields = withFields(set, "this set", ["type", "cone", "dimension", "parameters"]);
    required(fields, "cone", (cone) => {
      if (set.type === "QicsEntropyCone") oneOf(cone, "this", ["CE", "CRE"]);
      else if (typeof cone !== "string" || !/^[SH]VEC[A-Z]+$/.test(cone)) throw wrong("this", "a cone of QICS", cone);
    });
    required(fields, "dimension", (size) => finite(size, "this"));
    optional(fields, "parameters", (lines) =>
      eachItem(lines, (line) => eachItem(line, (each) => finite(each, "this"))),
    );
  }
}

/** MOF's reader keeps some faulty sets with a warning, so a model may have those. */
function checkSet(problem: Problem, set: ConstraintSet, size: number): void {
  const { sets } = problem;
  checkDialectFields(problem, set);
  const title = sets.title(set.type);
  let core = set;
  while (core.type === "Indicator" || core.type === "Reified" || core.type === "Scaled") core = core.set;
  if (isLenient(core)) return;
  let fault: string | undefined;
  let needed: number;
  try {
    [fault, needed] = [sets.fault(set), sets.dimension(set)];
  } catch (error) {
    // A plug-in's definition trusts the types of its fields.
    throw new RangeError(`this is no ${title}: its fields are not those of one`, { cause: error });
  }
  const mayBeFaulty = core.type === "PowerCone" || core.type === "DualPowerCone";
  if (fault && !mayBeFaulty) throw new RangeError(`this is no ${title}: ${fault}`);
  if (needed !== size) throw new RangeError(`this ${title} needs ${counted(needed, "member")}, but has ${size}`);
}

type OwnKeys = { readonly [Part in keyof UnknownKeys]?: readonly string[] };

/** Extras are copied into MOF as they are, so they must be members of a JSON object, and none that it has anyway. */
function checkKeys(extras: UnknownKeys | undefined, taken: OwnKeys): void {
  for (const part of ["own", "function", "set"] as const) {
    const check = (text: string): void => {
      const keys = Object.keys(parsed(`{${text}}`, "these are not the members of a JSON object"));
      if (keys.length === 0) throw new RangeError("extras need a key");
      const clash = keys.find((key) => taken[part]?.includes(key));
      if (clash !== undefined) throw new RangeError(`the key ${quote(clash)} is MathOptFormat's own, and no extra`);
    };
    const text = extras?.[part];
    if (text !== undefined) at(part, () => check(text));
  }
}

const checkExtras = (extras: UnknownKeys | undefined, taken: OwnKeys): void =>
  at("extras", () => checkKeys(extras, taken));

const FUNCTION_FIELDS: Readonly<Record<FunctionKind, readonly [scalar: object, vector: object]>> = {
  variable: [SCALAR_FUNCTIONS.Variable, VECTOR_FUNCTIONS.VectorOfVariables],
  affine: [SCALAR_FUNCTIONS.ScalarAffineFunction, VECTOR_FUNCTIONS.VectorAffineFunction],
  matrix: [SCALAR_FUNCTIONS.ScalarAffineFunction, VECTOR_FUNCTIONS.VectorAffineFunction],
  quadratic: [SCALAR_FUNCTIONS.ScalarQuadraticFunction, VECTOR_FUNCTIONS.VectorQuadraticFunction],
  nonlinear: [SCALAR_FUNCTIONS.ScalarNonlinearFunction, VECTOR_FUNCTIONS.VectorNonlinearFunction],
};

function functionKeys({ expressions }: Problem, members: readonly Expression[], isVector: boolean): string[] {
  const [scalar, vector] = FUNCTION_FIELDS[FUNCTION_KINDS[expressions.highestRank(members)]];
  return ["type", ...Object.keys(isVector ? vector : scalar)];
}

function checkConstraint(problem: Problem, constraint: number): void {
  const { constraints, constraintKeys, sets } = problem;
  const set = constraints.set(constraint);
  at("set", () => checkSet(problem, set, constraints.size(constraint)));
  if (!constraintKeys.has(constraint)) return;
  checkExtras(constraintKeys.get(constraint), {
    own: ["name", "function", "set", "primal_start", "dual_start"],
    function: functionKeys(problem, constraints.membersOf(constraint), !sets.isScalar(set.type)),
    set: ["type", ...standardKeysOf(set.type)],
  });
}

/** Only OPF's reader knows where quotes and comments hide a tag. */
function staysInItsTag(value: string): boolean {
  const text = `[objective min][/objective][vendor mosek][parameters][p p] ${value}\n[/p][/parameters][/vendor]`;
  try {
    return read(text, { format: "opf" }).model.parameters[0]?.value.trim() === value.trim();
  } catch (error) {
    if (error instanceof ReadError) return false;
    throw error;
  }
}

/** A parameter is copied into its format as it is, so it must not end its own line or tag. */
function checkParameter({ format, value }: Parameter): void {
  if (format === "ptf" && /[\r\n]/.test(value)) throw new RangeError("a parameter of PTF must be one line");
  if (format === "opf" && !staysInItsTag(value)) throw new RangeError("a parameter of OPF must stay within its tag");
}

function checkProblem(problem: Problem): void {
  const { constraints, objective, unknownKeys, variableKeys, parameters } = problem;
  checkExtras(unknownKeys.get("root"), {
    own: ["version", "name", "author", "description", "variables", "objective", "constraints"],
  });
  for (const [variable, extras] of variableKeys)
    at("variables", () => at("extras", () => at(variable, () => checkKeys(extras, { own: ["name", "primal_start"] }))));
  at("objective", () =>
    checkExtras(unknownKeys.get("objective"), {
      own: ["sense", "function"],
      function: functionKeys(problem, objective.members, objective.vector === true),
    }),
  );
  at("constraints", () => {
    for (let index = 0; index < constraints.count; index++) at(index, () => checkConstraint(problem, index));
  });
  for (const [index, parameter] of parameters.entries())
    at("parameters", () => at(index, () => checkParameter(parameter)));
}

/**
 * The model that `JSON.stringify(model)` or `model.toJSON()` was made from. It takes the text or the data.
 * @throws RangeError with the path of the first fault, such as `constraints[2].set`.
 */
export function modelFromJSON(data: unknown, options: Pick<CommonOptions, "plugins" | "limits"> = {}): Model {
  const given = typeof data === "string" ? parsed(data, "this is not JSON") : data;
  const catalog = catalogOf(options);
  // No plug-in can put another format in the place of this one.
  const { tables, operations } = (catalog.format("mof") as MofFormat).dialect;
  const { problem, format } = problemFrom(given, catalog.sets, tables.operators, limitsFrom(options.limits));
  problem.operations = operations;
  checkProblem(problem);
  return new Model(problem, format);
}
