import { catalogOf } from "../api/catalog.js";
import type { CommonOptions } from "../api/options.js";
import { fitted } from "../api/write.js";
import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { triangleLength } from "../model/triangle.js";
import { type Atom, Canonical, type Numbers } from "./canonical.js";

export interface DiffOptions extends Pick<CommonOptions, "plugins" | "limits"> {
  /** How far two numbers may differ, relative to the larger where that exceeds 1. By default 0. */
  readonly tolerance?: number;
}

/** One way in which two problems differ. */
export interface Difference {
  readonly kind: "only-in-first" | "only-in-second" | "changed";
  /** Such as "constraint `c1`", "variable #3" or "the objective". */
  readonly item: string;
  /** The whole of it, as a sentence. */
  readonly message: string;
  /** For a changed number, its two values. */
  readonly values?: readonly [first: number, second: number];
}

type Pairing = (atom: Atom) => string | undefined;

function byNumbers(round: (value: number) => number): Pairing {
  return ({ shape, numbers }) =>
    `${shape}\n${[...numbers]
      .map(([what, value]) => `${what} ${round(value)}`)
      .sort()
      .join("\n")}`;
}

/** Ways to pair constraints, from the surest on. One that gives `undefined` stays for the next. */
function pairings(tolerance: number): Pairing[] {
  // Numbers within the tolerance mostly share a cell of a coarse grid. Those that a border parts meet on a shifted one.
  const onGrid = (shift: number): Pairing =>
    byNumbers((value) => Math.floor(Math.asinh(value) / (100 * tolerance) + shift));
  return [
    byNumbers((value) => value),
    ({ shape, name }) => name && `${shape}\n${name}`,
    ...(tolerance > 0 ? [0.5, 0.25, 0.75].map(onGrid) : []),
    byNumbers(() => 0),
    ({ name }) => name,
  ];
}

class Comparison {
  readonly differences: Difference[] = [];
  private readonly told: Set<string> = new Set();

  constructor(private readonly tolerance: number) {}

  run(first: Canonical, second: Canonical, byPosition: boolean): this {
    for (const [item, numbers] of first.variables) {
      const other = second.variables.get(item);
      if (other) this.numbers(item, numbers, other);
      else this.only("first", item);
    }
    for (const item of second.variables.keys()) if (!first.variables.has(item)) this.only("second", item);
    this.atoms(first.objective, second.objective);
    const partners = new Map<Atom, Atom>();
    let [left, right] = [first.atoms, second.atoms];
    const byOrder = ({ shape, name }: Atom): string | undefined =>
      byPosition || name === undefined ? shape : undefined;
    for (const key of [...pairings(this.tolerance), byOrder]) {
      const waiting = new Map<string | undefined, Atom[]>();
      for (const atom of right.toReversed()) {
        const own = key(atom);
        if (own !== undefined && !waiting.get(own)?.push(atom)) waiting.set(own, [atom]);
      }
      for (const atom of left) {
        const partner = waiting.get(key(atom))?.pop();
        if (partner) partners.set(atom, partner);
      }
      const taken = new Set(partners.values());
      [left, right] = [left.filter((atom) => !partners.has(atom)), right.filter((atom) => !taken.has(atom))];
    }
    for (const atom of first.atoms) {
      const partner = partners.get(atom);
      if (partner) this.atoms(atom, partner);
      else this.only("first", atom.item, atom.shape);
    }
    for (const atom of right) this.only("second", atom.item, atom.shape);
    return this;
  }

  private only(which: "first" | "second", item: string, shape?: string): void {
    const message = `${item}${shape ? ` (${wording(shape)})` : ""} is only in the ${which}`;
    this.differences.push({ kind: `only-in-${which}`, item, message });
  }

  private atoms(first: Atom, second: Atom): void {
    const item = first.name === undefined && second.name !== undefined ? second.item : first.item;
    const [a, b] = [wording(first.shape), wording(second.shape)];
    if (first.shape !== second.shape) {
      const message =
        a === b ? `${item}: the nonlinear parts differ` : `${item}: ${a} in the first, ${b} in the second`;
      this.differences.push({ kind: "changed", item, message });
    }
    this.numbers(item, first.numbers, second.numbers);
  }

  private numbers(item: string, first: Numbers, second: Numbers): void {
    for (const what of new Set([...first.keys(), ...second.keys()])) {
      const [a, b] = [first.get(what) ?? 0, second.get(what) ?? 0];
      if (
        a === b ||
        (Number.isFinite(a - b) && Math.abs(a - b) <= this.tolerance * Math.max(1, Math.abs(a), Math.abs(b)))
      )
        continue;
      const text =
        what === "integrality"
          ? `it is an integer only in the ${a ? "first" : "second"}`
          : `${what} is ${a} in the first, ${b} in the second`;
      // The two sides of a range have the same coefficients.
      if (this.told.has(`${item}: ${text}`)) continue;
      this.told.add(`${item}: ${text}`);
      this.differences.push({ kind: "changed", item, message: `${item}: ${text}`, values: [a, b] });
    }
  }
}

const wording = (shape: string): string => shape.replace(/ \d+\.\d+/g, "");

function compare(first: Problem, second: Problem, tolerance: number): Difference[] {
  const both = (has: (problem: Problem) => number): boolean => has(first) > 0 && has(second) > 0;
  const byName = both(
    ({ variables, matrixVariables }) => variables.names.countNamed() + matrixVariables.names.countNamed(),
  );
  const byPosition = !both(({ constraints }) => constraints.names.countNamed());
  return new Comparison(tolerance).run(new Canonical(first, byName), new Canonical(second, byName), byPosition)
    .differences;
}

function freedom({ variables, matrixVariables }: Problem): number {
  return matrixVariables.sides.view().reduce((sum, side) => sum + triangleLength(side), variables.count);
}

/**
 * Lists how two problems differ in meaning; nothing if they are the same. Variables are matched by name, or by position
 * where one has no names. The order of constraints and terms, solutions and other extras are left out of account.
 */
export function diff(first: Model, second: Model, options: DiffOptions = {}): Difference[] {
  const { tolerance = 0, plugins, limits } = options;
  const catalog = catalogOf(options);
  let best = compare(first.problem, second.problem, tolerance);
  // One may be the other's conversion, so both are also compared as each one's format would have them.
  const names = first.format === second.format ? [] : [second.format, first.format];
  for (const format of names.flatMap((name) => catalog.formats.filter((each) => each.name === name))) {
    if (best.length === 0) break;
    const [a, b] = [first, second].map((model) => {
      if (model.format === format.name) return model.problem;
      const { problem, obstacles } = fitted(model, format, { plugins, limits });
      return obstacles.length === 0 && freedom(problem) === freedom(model.problem) ? problem : undefined;
    });
    const found = a && b ? compare(a, b, tolerance) : best;
    if (found.length < best.length) best = found;
  }
  return best;
}
