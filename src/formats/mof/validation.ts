import type { SchemaError, Validator } from "../../../generated/mof/validate.js";
import { LEAVES, OPERATORS, SCALAR_FUNCTIONS, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import { OLD_TYPE_KEY, OLD_TYPES } from "../../../grammars/mof/schema.js";
import { ALL_SETS } from "../../../grammars/mof/sets.js";
import { reportTooLarge } from "../../diagnostics/common.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import { didYouMean, nearest } from "../../diagnostics/suggest.js";
import { counted, listed, quote } from "../../text/phrases.js";
import { isObject } from "./document.js";
import { NOT_FINITE, ONLY_FINITE } from "./json-faults.js";
import { at, type Path } from "./paths.js";
import { placeInFile } from "./terms.js";

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: "a number",
  integer: "a whole number",
  string: "a string",
  array: "a list",
  object: "an object",
};
const typeName = (type: string): string => TYPE_NAMES[type];

function described(value: unknown): string {
  if (typeof value === "string") return `the string ${quote(value)}`;
  return Array.isArray(value) ? "a list" : isObject(value) ? "an object" : quote(String(value));
}

/** `JSON.stringify` and its like write `null` for an infinity, and other programs a string. */
const standsForInfinity = (value: unknown): boolean =>
  value === null || (typeof value === "string" && NOT_FINITE.test(value));

/** The keys whose values have a `type`, or are lists of such values. */
const TYPED_KEYS: readonly string[] = ["function", "set", "root", "rows", "node_list", "args"];

/** Rewrites the spellings of the 0.x versions, and says whether there were any. Unknown keys stay as they are. */
function modernise(value: unknown): boolean {
  let changed = false;
  const move = (object: Record<string, unknown>, from: string, to: string): void => {
    if (!Object.hasOwn(object, from) || Object.hasOwn(object, to)) return;
    object[to] = object[from];
    delete object[from];
    changed = true;
  };
  for (const pending = [value]; pending.length > 0; ) {
    const next = pending.pop();
    if (Array.isArray(next)) for (const element of next) pending.push(element);
    if (!isObject(next)) continue;
    for (const key of TYPED_KEYS) if (key in next) pending.push(next[key]);
    if (!("function" in next)) move(next, OLD_TYPE_KEY, "type");
    if (!OLD_TYPES.has(next.type)) continue;
    next.type = OLD_TYPES.get(next.type);
    if (next.type === "Variable") move(next, "variable", "name");
    changed = true;
  }
  return changed;
}

/** Checks parts of a document against the schema, and words what does not fit. */
export class Validation {
  constructor(private readonly reporter: Reporter) {}

  /** Whether `value` fits, once old spellings are mended. The path is made only for a message. */
  passes<T>(validate: Validator, value: unknown, path: () => Path): value is T {
    try {
      if (validate(value) || (modernise(value) && validate(value))) return true;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.reporter.pastLimit("nesting", "values are nested too deeply", at(path()));
    }
    const [error] = validate.errors ?? [];
    this.report(error, value, path());
    return false;
  }

  private report({ instancePath, keyword, params }: SchemaError, root: unknown, base: Path): void {
    const { reporter } = this;
    const path = [...base];
    let value = root;
    for (const key of instancePath.split("/").slice(1)) {
      path.push(Array.isArray(value) ? placeInFile(value, Number(key)) : key);
      value = Array.isArray(value) ? value[Number(key)] : isObject(value) ? value[key] : undefined;
    }
    if (keyword === "required") {
      const key = String(params.missingProperty);
      const typo = nearest(key, Object.keys(value ?? {}));
      const help = typo && `did you mean ${quote(key)} instead of ${quote(typo)}?`;
      reporter.error("missing-item", `this object has no ${quote(key)}`, at(path), { help });
    } else if (keyword === "discriminator") this.unknownType(params.tagValue, path);
    else if (typeof value === "number" && !Number.isFinite(value)) reportTooLarge(reporter, at(path));
    else {
      const found = Array.isArray(value) && keyword !== "type" ? value.length : described(value);
      const allowed = Array.isArray(params.allowedValues) ? params.allowedValues.map(String) : [];
      const message = `expected ${wanted(keyword, params, allowed)}, found ${found}`;
      const spelling = typeof value === "string" ? didYouMean(value, allowed) : undefined;
      const help = params.type === "number" && standsForInfinity(value) ? ONLY_FINITE : spelling;
      reporter.error("invalid-value", message, at(path), { help });
    }
  }

  private unknownType(type: unknown, owner: Path): void {
    const path = [...owner, "type"];
    if (typeof type !== "string") {
      this.reporter.error("invalid-value", `expected a string, found ${described(type)}`, at(path));
      return;
    }
    const functions = Object.keys({ ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS });
    const [noun, known] =
      owner.at(-1) === "function"
        ? ["function", functions]
        : owner.at(-1) === "set"
          ? ["set", Object.keys(ALL_SETS)]
          : ["operator", [...Object.keys(LEAVES), ...OPERATORS.keys()]];
    const message = known.includes(type) ? `${quote(type)} is not a vector set` : `there is no ${noun} ${quote(type)}`;
    this.reporter.error("unknown-type", message, at(path), { help: didYouMean(type, known) });
  }
}

function wanted(keyword: string, params: SchemaError["params"], allowed: readonly string[]): string {
  const limit = Number(params.limit);
  const types = String(params.type).split(",");
  if (keyword === "type") return listed(types.map(typeName), "or");
  if (keyword === "enum") return listed(allowed.map(quote), "or");
  if (keyword === "minimum") return `at least ${limit}`;
  if (keyword === "minItems") return `at least ${counted(limit, "element")}`;
  return keyword === "maxItems" ? `at most ${counted(limit, "element")}` : "another value";
}
