import type { Field, Fields } from "../../../grammars/mof/fields.js";
import { LEAVES, type OperatorSyntax } from "../../../grammars/mof/functions.js";
import { schemaOf, type Tables } from "../../../grammars/mof/schema.js";
import type { Operations } from "../../model/operators.js";
import type { SetTable } from "../../model/sets.js";
import { quote } from "../../text/phrases.js";
import type { MofAdditions, MofOperator } from "./additions.js";
import { fits } from "./checker.js";
import { countKeys, isObject } from "./document.js";
import { isStandardSet, MofSets } from "./sets.js";
import { type Shapes, shapesOf } from "./shapes.js";

const FIELD_KEYWORDS: readonly string[] = ["type", "minimum", "items", "enum", "$ref"] satisfies (keyof Field)[];

function isField(field: unknown): boolean {
  if (!isObject(field) || countKeys(field) === 0) return false;
  return Object.keys(field).every((key) => FIELD_KEYWORDS.includes(key)) && (!field.items || isField(field.items));
}

function checkFields(type: string, fields: Fields): void {
  for (const [key, field] of Object.entries(fields)) {
    if (key === "type") throw new TypeError(`the set ${quote(type)} cannot have a field called \`type\``);
    if (!isField(field)) throw new TypeError(`the field ${quote(key)} of ${quote(type)} must come from mofFields`);
  }
}

function syntaxOf(name: string, { operands }: MofOperator): OperatorSyntax {
  const [fewest, most] = typeof operands === "object" ? operands : [operands, operands];
  if (Number.isInteger(fewest) && fewest >= 1 && most >= fewest) return { fewest, most, since: 0 };
  throw new TypeError(
    `the operator ${quote(name)} needs \`operands\`: a whole number from 1, or the fewest and the most`,
  );
}

/** MathOptFormat with what plug-ins have added to its tables. It never changes: a plug-in makes another. */
export class MofDialect {
  readonly sets: MofSets;
  private madeShapes: Shapes | undefined;

  constructor(
    readonly tables: Tables,
    readonly operations: Operations = new Map(),
  ) {
    this.sets = new MofSets({ ...tables.scalarSets, ...tables.vectorSets });
  }

  get shapes(): Shapes {
    this.madeShapes ??= shapesOf(schemaOf(this.tables));
    return this.madeShapes;
  }

  /** `model` says which sets exist, and which are scalar. */
  with(additions: MofAdditions, model: SetTable): MofDialect {
    const [scalarSets, vectorSets] = [{ ...this.tables.scalarSets }, { ...this.tables.vectorSets }];
    const operators = new Map(this.tables.operators);
    const operations = new Map(this.operations);
    for (const [type, fields] of Object.entries<Fields>(additions.fields ?? {})) {
      if (this.sets.has(type)) throw new TypeError(`MOF already has the set ${quote(type)}`);
      if (!model.has(type)) throw new TypeError(`the set ${quote(type)} has \`fields\`, but no definition in \`sets\``);
      checkFields(type, fields);
      (model.isScalar(type) ? scalarSets : vectorSets)[type] = { since: 0, fields };
    }
    for (const [name, operator] of Object.entries(additions.operators ?? {})) {
      if (operators.has(name) || Object.hasOwn(LEAVES, name))
        throw new TypeError(`MOF already has the operator ${quote(name)}`);
      operators.set(name, syntaxOf(name, operator));
      if (operator.evaluate) operations.set(name, operator.evaluate.bind(operator));
    }
    return new MofDialect({ scalarSets, vectorSets, operators }, operations);
  }

  /** Whether a set, or a field of one, can be written: each set in it is known, and each number is finite. */
  readonly canSay = (value: unknown): boolean => {
    if (Array.isArray(value)) return value.every(this.canSay);
    if (!isObject(value)) return typeof value !== "number" || Number.isFinite(value);
    const type = String(value.type);
    return (isStandardSet(type) || this.fitsPlugin(type, value)) && Object.values(value).every(this.canSay);
  };

  /** Nothing but its plug-in has checked such a set, which may allow more than its `fields` do. */
  private fitsPlugin(type: string, set: Readonly<Record<string, unknown>>): boolean {
    if (!this.sets.has(type) || countKeys(set) !== 1 + this.sets.keysOf(type).length) return false;
    return fits(this.shapes.set, this.sets.toJson(set));
  }
}
