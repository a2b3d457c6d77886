// The JSON Schema of MathOptFormat 1.x. Every union is told apart by `type`, so that one mistake gives one error.
// Uniqueness, sizes and references are checked while lowering.

import {
  anySet,
  type Fields,
  integer,
  listOf,
  number,
  object,
  oneOf,
  reference,
  type Schema,
  string,
} from "./fields.js";
import { LEAVES, OPERATORS, type OperatorSyntax, SCALAR_FUNCTIONS, TERMS, VECTOR_FUNCTIONS } from "./functions.js";
import { SCALAR_SETS, type SetSyntaxes, VECTOR_SETS } from "./sets.js";

/** The tables that a plug-in can add to. */
export interface Tables {
  readonly scalarSets: SetSyntaxes;
  readonly vectorSets: SetSyntaxes;
  readonly operators: ReadonlyMap<string, OperatorSyntax>;
}

export const STANDARD_TABLES: Tables = { scalarSets: SCALAR_SETS, vectorSets: VECTOR_SETS, operators: OPERATORS };

export const NEWEST_MINOR = 9;
/** The 0.x versions that can be read. Older ones are prototypes. */
export const OLD_MINORS: readonly number[] = [4, 5, 6];

/** Spellings of old versions: the key that `type` replaced, and the types that 1.0 renamed. */
export const OLD_TYPE_KEY = "head";
export const OLD_TYPES: ReadonlyMap<unknown, string> = new Map([
  ["SingleVariable", "Variable"],
  ["IndicatorSet", "Indicator"],
]);

type Variant = readonly [types: readonly string[], fields: Fields];

function union(title: string, variants: readonly Variant[]): Schema {
  const objects = variants.map(([types, fields]) => object(fields, { type: oneOf(...types) }));
  return { title, type: "object", required: ["type"], discriminator: { propertyName: "type" }, oneOf: objects };
}

const variantsOf = (table: Readonly<Record<string, Fields>>): Variant[] =>
  Object.entries(table).map(([type, fields]) => [[type], fields]);

const setsOf = (table: SetSyntaxes): Variant[] => Object.entries(table).map(([type, { fields }]) => [[type], fields]);

function operatorsOf(table: Tables["operators"]): Variant[] {
  const byArity = new Map<string, [string[], Fields]>();
  for (const [name, { fewest, most }] of table) {
    const args = { ...listOf(reference("node")), minItems: fewest, ...(most < Infinity ? { maxItems: most } : {}) };
    const variant: [string[], Fields] = byArity.get(`${fewest} ${most}`) ?? [[], { args }];
    variant[0].push(name);
    byArity.set(`${fewest} ${most}`, variant);
  }
  return [...byArity.values()];
}

const start: Schema = { type: ["number", "array"], items: number };

export const schemaOf = ({ scalarSets, vectorSets, operators }: Tables): Schema => ({
  $id: "mof",
  ...object(
    {
      version: object({ major: integer, minor: integer }),
      variables: listOf(reference("variable")),
      objective: reference("objective"),
      constraints: listOf(reference("constraint")),
    },
    { name: string, author: string, description: string },
  ),
  definitions: {
    ...TERMS,
    variable: object({ name: string }, { primal_start: number }),
    objective: object({ sense: oneOf("min", "max", "feasibility") }, { function: reference("function") }),
    constraint: object(
      { function: reference("function"), set: anySet },
      { name: string, primal_start: start, dual_start: start },
    ),
    function: union("function", variantsOf({ ...SCALAR_FUNCTIONS, ...VECTOR_FUNCTIONS })),
    set: union("set", setsOf({ ...scalarSets, ...vectorSets })),
    vectorSet: union("vector set", setsOf(vectorSets)),
    node: {
      if: { type: ["number", "string"] },
      else: union("operator", [...variantsOf(LEAVES), ...operatorsOf(operators)]),
    },
  },
});
