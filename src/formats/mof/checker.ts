import type { Members } from "./document.js";
import type { Path } from "./paths.js";
import type { Shape } from "./shapes.js";

interface Misfit<Kind extends string, Value> {
  readonly kind: Kind;
  readonly shape: Shape;
  readonly value: Value;
  /** The way to the value from the one that was checked. */
  readonly steps: Path;
}

/** An object that lacks keys. `union` is the shape whose variant it is. */
export interface MissingKeys extends Misfit<"keys", Members> {
  readonly missing: readonly string[];
  readonly union?: Shape;
}

/** A value that does not fit its shape. A `variant` is an object whose `type` is none of the shape's. */
export type Fault = Misfit<"type" | "word" | "minimum" | "length", unknown> | Misfit<"variant", Members> | MissingKeys;

const MOST_FAULTS = 2000;

/** Checks values against shapes. In a valid file, it gets only what generated/mof/count.ts is unsure of. */
export class Checker {
  /** What the last check found: an object's missing keys come first, and then its members in their order. */
  faults: Fault[] = [];
  /** How many keys the last check met that the schema does not name. */
  otherKeys = 0;
  private readonly steps: (string | number)[] = [""];

  constructor(private readonly entersOperands: boolean = false) {}

  fits(shape: Shape, value: unknown): boolean {
    if (this.faults.length > 0) this.faults = [];
    this.otherKeys = 0;
    if (!isPlainFit(shape, value)) this.check(shape, value, 0);
    return this.faults.length === 0;
  }

  /** For a value that is no plain fit. */
  private check(shape: Shape, value: unknown, depth: number): void {
    if (Array.isArray(value) && shape.items) this.list(shape, shape.items, value, depth);
    else if (typeof value === "object" && shape.takesObjects && value !== null && !Array.isArray(value))
      // Any object of JSON has strings for keys.
      this.object(shape, value as Members, depth);
    else if (!shape.words) this.add(hasNumberType(shape, value) ? "minimum" : "type", shape, value, depth);
    else if (typeof value !== "string" || !shape.words.includes(value)) this.add("word", shape, value, depth);
  }

  private list(shape: Shape, items: Shape, list: readonly unknown[], depth: number): void {
    if (list.length < shape.fewest || list.length > shape.most) this.add("length", shape, list, depth);
    if (shape.holdsOperands && !this.entersOperands) return;
    for (let k = 0; k < list.length; k++) {
      if (isPlainFit(items, list[k])) continue;
      this.steps[depth] = k;
      this.check(items, list[k], depth + 1);
    }
  }

  private object(given: Shape, object: Members, depth: number): void {
    const { variants } = given;
    const shape = variants ? variants.get(typeof object.type === "string" ? object.type : "") : given;
    if (!shape) {
      this.addTypeless(given, object, depth);
      return;
    }
    const { keys, fields, needed } = shape;
    const firstFault = this.faults.length;
    let present = 0;
    // V8 finds the value of a key from `for…in` without a look-up, whatever the object's layout.
    for (const key in object) {
      let place = 0;
      while (place < keys.length && keys[place] !== key) place++;
      if (place === keys.length) {
        this.otherKeys++;
        continue;
      }
      if (place < needed) present++;
      const value = object[key];
      if (isPlainFit(fields[place], value)) continue;
      this.steps[depth] = key;
      this.check(fields[place], value, depth + 1);
    }
    if (present < needed) this.addMissing(shape, variants && given, object, depth, firstFault);
  }

  private add(kind: "type" | "word" | "minimum" | "length", shape: Shape, value: unknown, depth: number): void {
    this.insert({ kind, shape, value, steps: this.steps.slice(0, depth) });
  }

  private addTypeless(shape: Shape, value: Members, depth: number): void {
    const place = { shape, value, steps: this.steps.slice(0, depth) };
    this.insert("type" in value ? { kind: "variant", ...place } : { kind: "keys", missing: ["type"], ...place });
  }

  private addMissing(shape: Shape, union: Shape | undefined, value: Members, depth: number, place: number): void {
    const missing = shape.neededKeys.filter((key) => !Object.hasOwn(value, key));
    this.insert({ kind: "keys", shape, union, value, missing, steps: this.steps.slice(0, depth) }, place);
  }

  private insert(fault: Fault, place: number = this.faults.length): void {
    if (place < MOST_FAULTS) this.faults.splice(place, 0, fault);
  }
}

function hasNumberType(shape: Shape, value: unknown): value is number {
  return shape.takesFractions ? Number.isFinite(value) : shape.takesIntegers && Number.isInteger(value);
}

/** Whether the value is a number or a free string, and fits. */
function isPlainFit(shape: Shape, value: unknown): boolean {
  if (typeof value === "string") return shape.takesStrings;
  return typeof value === "number" && hasNumberType(shape, value) && value >= shape.minimum;
}

/** For a check that is seldom made. */
export const fits = (shape: Shape, value: unknown): boolean => new Checker().fits(shape, value);
