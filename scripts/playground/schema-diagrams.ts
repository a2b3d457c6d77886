// MathOptFormat has a JSON Schema where the other formats have a grammar, so its diagrams are drawn from that.

import railroad, { type Item } from "railroad-diagrams";

/** The keywords that generated/mof/schema.json uses to give a value its shape. */
export interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly string[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly items?: Schema;
  readonly oneOf?: readonly Schema[];
  readonly if?: Schema;
  readonly else?: Schema;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

const { Choice, Diagram, NonTerminal, OneOrMore, Optional, Sequence, Terminal } = railroad;

function choice(items: readonly Item[]): Item {
  return items.length === 1 ? items[0] : Choice(0, ...items);
}

/** The rules of a schema by name: its definitions, and each of their variants. */
class Rules {
  readonly schemas: Map<string, Schema>;

  constructor(root: Schema) {
    this.schemas = new Map([["file", root], ...Object.entries(root.definitions ?? {})]);
  }

  /** The shape of a rule's own schema. */
  expanded(schema: Schema): Item {
    if (schema.if && schema.else) return choice([this.expanded(schema.if), this.expanded(schema.else)]);
    if (schema.oneOf)
      return choice([...new Set(schema.oneOf.map((variant) => this.nameOf(variant)))].map((name) => NonTerminal(name)));
    if (schema.enum) return choice(schema.enum.map((word) => Terminal(`"${word}"`)));
    return choice([schema.type ?? "value"].flat().map((type) => this.ofType(type, schema)));
  }

  private ofType(type: string, { properties, items = {} }: Schema): Item {
    const list = (open: string, item: Item, close: string): Item => Sequence(Terminal(open), item, Terminal(close));
    if (type === "array") return list("[", Optional(OneOrMore(this.value(items), Terminal(","))), "]");
    if (!properties) return NonTerminal(type);
    const members = Object.entries(properties)
      .sort(([a], [b]) => Number(b === "type") - Number(a === "type"))
      .map(([key, value]) => Sequence(Terminal(`"${key}":`), this.value(value)));
    return list("{", members.length === 1 ? members[0] : OneOrMore(choice(members), Terminal(",")), "}");
  }

  private value(schema: Schema): Item {
    const name = schema.$ref?.split("/").at(-1) ?? (schema.properties && this.known(schema));
    return name ? NonTerminal(name) : this.expanded(schema);
  }

  private known(schema: Schema): string | undefined {
    return [...this.schemas].find(([, other]) => JSON.stringify(other) === JSON.stringify(schema))?.[0];
  }

  /** A variant is called after its `type`, unless it has several or that name is taken. */
  private nameOf(variant: Schema): string {
    const types = variant.properties?.type?.enum ?? [];
    const stem = types.length === 1 && /^\w+$/.test(types[0]) ? types[0] : "operation";
    let name = this.known(variant) ?? stem;
    for (let k = 2; this.schemas.has(name) && this.known(variant) !== name; k++) name = `${stem}${k}`;
    this.schemas.set(name, variant);
    return name;
  }
}

/** A page like those in generated/, without a style of its own. */
export function schemaDiagrams(root: Schema): string {
  const rules = new Rules(root);
  const drawn: [name: string, needed: readonly string[], svg: string][] = [];
  // Drawing a rule can add others, which the loop then reaches.
  for (const [name, schema] of rules.schemas) {
    const needed = schema.oneOf ? [] : (schema.required ?? []);
    drawn.push([name, needed, Diagram(rules.expanded(schema)).toString().replaceAll("\n", "")]);
  }
  const link = (text: string, name: string): string =>
    rules.schemas.has(name) ? `<a href="#${name}">${text}</a>` : text;
  const sections = drawn.map(([name, needed, svg]) => {
    const remark = needed.length > 0 ? ` <small>needs ${needed.join(", ")}</small>` : "";
    return `<section id="${name}"><h2>${name}${remark}</h2>${svg.replace(/<text[^>]*>(\w+)<\/text>/g, link)}</section>`;
  });
  return [
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">',
    "<title>The structure of MathOptFormat</title><h1>The structure of MathOptFormat</h1>",
    "<p>Round boxes are written as they stand. Square boxes are rules and JSON values. Keys come in any order.</p>",
    ...sections,
    "</html>\n",
  ].join("\n");
}
