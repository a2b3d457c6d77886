// The schema in the form in which values are checked against it: every part has the same fields, and none is a reference.

import type { Schema } from "../../../grammars/mof/fields.js";

/** What may stand at one place of a document. */
export class Shape {
  /** JSON Schema's names for the kinds of value, such as `array`. */
  types: readonly string[] = [];
  takesFractions = false;
  takesIntegers = false;
  takesStrings = false;
  takesObjects = false;
  minimum = -Infinity;
  /** The only values, if the schema lists them. */
  words: readonly string[] | undefined = undefined;
  /** Present if a list may stand here. */
  items: Shape | undefined = undefined;
  fewest = 0;
  most = Infinity;
  /** Whether this is a list of operands. The reader checks those one by one, so that no depth uses up the stack. */
  holdsOperands = false;
  /** An object's keys, of which the first `needed` must be there, and the shape of each. */
  keys: readonly string[] = [];
  needed = 0;
  fields: readonly Shape[] = [];
  /** For an object that is told apart by its `type`: the shape of each type, and what they all are. */
  variants: ReadonlyMap<string, Shape> | undefined = undefined;
  title = "";

  get neededKeys(): readonly string[] {
    return this.keys.slice(0, this.needed);
  }

  field(key: string): Shape | undefined {
    return this.fields[this.keys.indexOf(key)];
  }
}

const PARTS = [
  ...["variable", "objective", "constraint", "set", "node"],
  ...["affineTerm", "quadraticTerm", "vectorAffineTerm", "vectorQuadraticTerm"],
] as const;

/** The parts of a document that are checked by themselves. */
export type Shapes = Readonly<Record<(typeof PARTS)[number] | "document", Shape>>;

/** Within a variant, `type` has already been looked up. */
const KNOWN_TYPE: Schema = { type: "string" };

class ShapeMaker {
  private readonly made: Map<Schema, Shape> = new Map();

  constructor(private readonly root: Schema) {}

  named(name: string): Shape {
    const schema = this.root.definitions?.[name];
    if (!schema) throw new TypeError(`MOF's schema has no definition of ${name}`);
    return this.of(schema);
  }

  of(schema: Schema): Shape {
    if (schema.$ref) return this.named(schema.$ref.slice(schema.$ref.lastIndexOf("/") + 1));
    const known = this.made.get(schema);
    if (known) return known;
    const shape = new Shape();
    this.made.set(schema, shape);
    const main = schema.else ?? schema;
    shape.types = [schema.if?.type ?? [], main.type ?? []].flat();
    shape.takesFractions = shape.types.includes("number");
    shape.takesIntegers = shape.takesFractions || shape.types.includes("integer");
    shape.takesStrings = shape.types.includes("string");
    shape.takesObjects = shape.types.includes("object");
    shape.minimum = main.minimum ?? -Infinity;
    shape.words = main.enum;
    shape.items = main.items && this.of(main.items);
    shape.fewest = main.minItems ?? 0;
    shape.most = main.maxItems ?? Infinity;
    if (main.oneOf) this.addVariants(shape, main.title ?? "", main.oneOf);
    else if (main.properties) this.addFields(shape, main);
    return shape;
  }

  private addVariants(shape: Shape, title: string, variants: readonly Schema[]): void {
    shape.title = title;
    shape.variants = new Map(
      variants.flatMap((variant) => {
        const made = this.of({ ...variant, properties: { ...variant.properties, type: KNOWN_TYPE } });
        return (variant.properties?.type.enum ?? []).map((type): [string, Shape] => [type, made]);
      }),
    );
  }

  private addFields(shape: Shape, { properties = {}, required = [] }: Schema): void {
    shape.keys = [...new Set([...required, ...Object.keys(properties)])];
    shape.needed = required.length;
    shape.fields = shape.keys.map((key) => this.of(properties[key]));
    const operands = shape.field("args");
    if (operands && operands.items === this.named("node")) operands.holdsOperands = true;
  }
}

export function shapesOf(schema: Schema): Shapes {
  const maker = new ShapeMaker(schema);
  const parts = PARTS.map((name) => [name, maker.named(name)]);
  return { document: maker.of(schema), ...Object.fromEntries(parts) };
}
