import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { TERMS } from "../../grammars/mof/functions.js";
import { MOF_SCHEMA } from "../../grammars/mof/schema.js";
import type { Schema } from "../../grammars/mof/sets.js";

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

/** The schema without its recursion through operands, which would use up the stack. The reader checks each operand. */
function flatSchema(): Schema {
  const shallow = (key: string, value: Schema): Schema =>
    key === "args" ? { ...value, items: { type: ["number", "string", "object"] } } : value;
  return JSON.parse(JSON.stringify(MOF_SCHEMA), shallow);
}

export function validatorCode(): string {
  const code = { source: true, esm: true, lines: true };
  // Inlined at each use, the unions would make functions that take longer to compile than a small file to read.
  const options = { code, discriminator: true, allowUnionTypes: true, messages: false, inlineRefs: false };
  const ajv = new Ajv({ schemas: [flatSchema()], ...options });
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
