// The values that a key may have, as JSON Schemas.

/** What the value of a key may be. */
export interface Field {
  readonly type?: string | readonly string[];
  readonly minimum?: number;
  readonly items?: Field;
  readonly enum?: readonly string[];
  readonly $ref?: string;
}

export type Fields = Readonly<Record<string, Schema>>;

/** The part of JSON Schema that the format's tables use. */
export interface Schema extends Field {
  readonly $id?: string;
  readonly title?: string;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly required?: readonly string[];
  readonly properties?: Fields;
  readonly discriminator?: { readonly propertyName: "type" };
  readonly oneOf?: readonly Schema[];
  readonly if?: Schema;
  readonly else?: Schema;
  readonly definitions?: Fields;
}

export const number: Field = { type: "number" };
export const integer: Field = { type: "integer" };
export const string: Field = { type: "string" };
export const integerFrom = (minimum: number): Field => ({ type: "integer", minimum });
export const listOf = (items: Field): Field => ({ type: "array", items });
export const oneOf = (...words: string[]): Field => ({ enum: words });
export const reference = (name: string): Field => ({ $ref: `#/definitions/${name}` });
export const anySet: Field = reference("set");
export const vectorSet: Field = reference("vectorSet");

/** An object that needs all of `required`. Other keys are allowed. */
export function object(required: Fields, optional: Fields = {}): Schema {
  return { type: "object", required: Object.keys(required), properties: { ...required, ...optional } };
}
