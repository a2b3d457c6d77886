// Writes the shapes of MOF's commonest parts as plain code, which is several times faster than the checker's walk.

import type { Shape, Shapes } from "../../src/formats/mof/shapes.js";
import { indented } from "./lines.js";

const PARTS = [
  ...["variable", "constraint"],
  ...["affineTerm", "quadraticTerm", "vectorAffineTerm", "vectorQuadraticTerm"],
] as const;

const isScalar = (shape: Shape): boolean => !shape.items && !shape.takesObjects;
const hasOperands = (shape: Shape): boolean => shape.fields.some(({ holdsOperands }) => holdsOperands);

/** The conditions under which `value` is a number or a string that fits. */
function scalarTests(shape: Shape, value: string): string[] {
  const number = `Number.${shape.takesFractions ? "isFinite" : "isInteger"}(${value})`;
  return [
    ...(shape.words ?? []).map((word) => `${value} === ${JSON.stringify(word)}`),
    ...(shape.takesStrings ? [`typeof ${value} === "string"`] : []),
    ...(shape.takesIntegers
      ? [shape.minimum > -Infinity ? `${number} && Number(${value}) >= ${shape.minimum}` : number]
      : []),
  ];
}

class CounterWriter {
  readonly lines: string[] = [];
  private readonly names: Map<Shape, string> = new Map();
  /** Many types have the same fields, and share a function. */
  private readonly namesByBody: Map<string, string> = new Map();
  private readonly taken: Set<string> = new Set();

  /** The name of the function for a list or an object. */
  counter(shape: Shape, hint: string): string {
    const known = this.names.get(shape);
    if (known) return known;
    const name = this.freshName(hint);
    this.names.set(shape, name);
    const scalars = scalarTests(shape, "value").map((test) => `if (${test}) return 0;`);
    this.add(name, "unknown", [
      ...scalars,
      ...(shape.items ? this.list(shape, shape.items, hint) : this.object(shape)),
    ]);
    return name;
  }

  private list({ fewest, most }: Shape, items: Shape, hint: string): string[] {
    const limits = [
      ...(fewest > 0 ? [`value.length < ${fewest}`] : []),
      ...(most < Infinity ? [`value.length > ${most}`] : []),
    ];
    return [
      `if (${["!Array.isArray(value)", ...limits].join(" || ")}) return UNSURE;`,
      "let count = 0;",
      "for (let k = 0; k < value.length; k++) {",
      ...indented(this.part(items, "value[k]", `${hint}_item`)),
      "}",
      "return count;",
    ];
  }

  private object(shape: Shape): string[] {
    const guard = "if (!isObject(value)) return UNSURE;";
    if (!shape.variants) return [guard, ...this.members(shape)];
    const cases = [...shape.variants]
      .filter(([, variant]) => !hasOperands(variant))
      .map(([type, variant]) => `case ${JSON.stringify(type)}: return ${this.variant(variant, type)}(value);`);
    return [guard, "switch (value.type) {", ...indented([...cases, "default: return UNSURE;"]), "}"];
  }

  private variant(shape: Shape, type: string): string {
    const body = this.members(shape, "type");
    const known = this.namesByBody.get(String(body));
    if (known) return known;
    const name = this.freshName(type);
    this.namesByBody.set(String(body), name);
    this.add(name, "Members", body);
    return name;
  }

  /** `checked` is a key that the caller has found to be right. */
  private members({ keys, fields, needed }: Shape, checked?: string): string[] {
    const checks = keys.flatMap((key, k) => {
      if (key === checked) return [];
      const lines = this.part(fields[k], `value.${key}`, key);
      return k < needed ? lines : [`if (value.${key} !== undefined) {`, ...indented([...lines, "count++;"]), "}"];
    });
    return [`let count = ${needed + (checked ? 1 : 0)};`, ...checks, "return count;"];
  }

  private part(shape: Shape, value: string, hint: string): string[] {
    if (isScalar(shape)) return [`if (!(${scalarTests(shape, value).join(" || ")})) return UNSURE;`];
    const count = `in_${hint}`;
    return [
      `const ${count} = ${this.counter(shape, hint)}(${value});`,
      `if (${count} < 0) return UNSURE;`,
      `count += ${count};`,
    ];
  }

  private freshName(hint: string): string {
    let name = `count_${hint}`;
    for (let k = 2; this.taken.has(name); k++) name = `count_${hint}${k}`;
    this.taken.add(name);
    return name;
  }

  private add(name: string, type: string, body: readonly string[]): void {
    const parameter = body.some((line) => line.includes("value")) ? "value" : "_";
    this.lines.push(`function ${name}(${parameter}: ${type}): number {`, ...indented(body), "}", "");
  }
}

export function counterCode(shapes: Shapes): string {
  const writer = new CounterWriter();
  const entries = PARTS.map((part) => `${part}: ${writer.counter(shapes[part], part)},`);
  return [
    "// Each function counts the members that the schema names in a value, at any depth, if the value fits the schema.",
    "// If the scanner has read just as many, the value has no other keys either. All else is left to the checker: a fault,",
    "// an operator, or a plug-in's set.",
    "",
    "type Members = Readonly<Record<string, unknown>>;",
    "",
    "const UNSURE = -1;",
    'const isObject = (value: unknown): value is Members => typeof value === "object" && value !== null && !Array.isArray(value);',
    "",
    ...writer.lines,
    "export const COUNTERS = {",
    ...indented(entries),
    "};",
    "",
  ].join("\n");
}
