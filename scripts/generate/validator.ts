import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { TERMS } from "../../grammars/mof/functions.js";
import { MOF_SCHEMA } from "../../grammars/mof/schema.js";
import { reference, type Schema } from "../../grammars/mof/sets.js";

/** Each part of a document that is validated by itself. */
const PARTS: Readonly<Record<string, string>> = {
  document: "mof",
  ...Object.fromEntries(
    ["variable", "objective", "constraint", "node", ...Object.keys(TERMS)].map((name) => [
      name,
      `mof#/definitions/${name}`,
    ]),
  ),
};

/**
 * The schema as it is compiled. It has no recursion through operands, which would use up the stack: the reader checks
 * each operand. The variants of unions are definitions, or ajv would repeat a variant's code for each of its types.
 */
function compiledSchema(): Schema {
  const variants = new Map<string, number>();
  const hoisted = (variant: Schema): Schema => {
    const text = JSON.stringify(variant);
    if (!variants.has(text)) variants.set(text, variants.size);
    return reference(`variant${variants.get(text)}`);
  };
  const rewrite = (key: string, value: Schema): unknown => {
    if (key === "oneOf" && Array.isArray(value)) return value.map(hoisted);
    return key === "args" ? { ...value, items: { type: ["number", "string", "object"] } } : value;
  };
  const schema = JSON.parse(JSON.stringify(MOF_SCHEMA), rewrite);
  for (const [text, index] of variants) schema.definitions[`variant${index}`] = JSON.parse(text);
  return schema;
}

export function validatorCode(): string {
  const code = { source: true, esm: true, lines: true };
  // Inlined at each use, the unions would make functions that take longer to compile than a small file to read.
  const options = { code, discriminator: true, allowUnionTypes: true, messages: false, inlineRefs: false };
  const ajv = new Ajv({ schemas: [compiledSchema()], ...options });
  return `${standalone.default(ajv, PARTS)}\n`;
}

export function validatorTypes(): string {
  return [
    "export interface SchemaError {",
    "  readonly instancePath: string;",
    "  readonly keyword: string;",
    "  readonly params: Readonly<Record<string, unknown>>;",
    "}",
    "",
    "export interface Validator {",
    "  (value: unknown): boolean;",
    "  readonly errors?: readonly SchemaError[] | null;",
    "}",
    "",
    ...Object.keys(PARTS).map((name) => `export declare const ${name}: Validator;`),
    "",
  ].join("\n");
}
