import { catalogOf } from "../api/catalog.js";
import type { CommonOptions } from "../api/options.js";
import { fitted } from "../api/write.js";
import type { Format } from "../formats/format.js";
import type { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import { triangleLength } from "../model/triangle.js";
import { type Atom, Vocabulary } from "./atoms.js";
import { Canonical } from "./canonical.js";
import { partnersOf } from "./pairing.js";
import { checkTolerance, Slack } from "./tolerance.js";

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

class Comparison {
  readonly differences: Difference[] = [];
  private readonly told: Set<string> = new Set();

  constructor(private readonly slack: Slack) {}

  lists(first: Iterable<Atom>, second: Iterable<Atom>, partners: ReadonlyMap<Atom, Atom | undefined>): void {
    for (const atom of first) {
      const partner = partners.get(atom);
      if (partner) this.atoms(atom, partner);
      else this.only("first", atom);
    }
    const taken = new Set(partners.values());
    for (const atom of second) if (!taken.has(atom)) this.only("second", atom);
  }

  atoms(first: Atom, second: Atom): void {
    const item = first.name === undefined && second.name !== undefined ? second.item : first.item;
    if (first.shape.key !== second.shape.key) {
      const [a, b] = [first.shape.text, second.shape.text];
      const text = a === b ? "the nonlinear parts differ" : `${a} in the first, ${b} in the second`;
      this.differences.push({ kind: "changed", item, message: `${item}: ${text}` });
    }
    for (const [key, { what, exact }] of new Map([...first.numbers, ...second.numbers])) {
      const [a, b] = [first, second].map(({ numbers }) => numbers.get(key)?.value ?? 0);
      if (!(exact ? a === b : this.slack.allows(a, b))) this.changed(item, what, a, b);
    }
  }

  private only(which: "first" | "second", { item, shape }: Atom): void {
    const message = `${item}${shape.text ? ` (${shape.text})` : ""} is only in the ${which}`;
    this.differences.push({ kind: `only-in-${which}`, item, message });
  }

  private changed(item: string, what: string, a: number, b: number): void {
    const text =
      what === "integrality"
        ? `it is an integer only in the ${a ? "first" : "second"}`
        : `${what} is ${a} in the first, ${b} in the second`;
    const message = `${item}: ${text}`;
    // The two sides of a range have the same coefficients.
    if (!this.told.has(message)) this.differences.push({ kind: "changed", item, message, values: [a, b] });
    this.told.add(message);
  }
}

function namesVariables({ variables, matrixVariables }: Problem): boolean {
  return variables.names.countNamed() + matrixVariables.names.countNamed() > 0;
}

function namesConstraints({ constraints }: Problem): boolean {
  return constraints.names.countNamed() > 0;
}

function compare(first: Problem, second: Problem, tolerance: number): Difference[] {
  const vocabulary = new Vocabulary(namesVariables(first) && namesVariables(second));
  const [a, b] = [new Canonical(first, vocabulary), new Canonical(second, vocabulary)];
  const comparison = new Comparison(new Slack(tolerance));
  const namesakes = new Map([...a.variables].map(([key, atom]) => [atom, b.variables.get(key)]));
  comparison.lists(a.variables.values(), b.variables.values(), namesakes);
  comparison.atoms(a.objective, b.objective);
  const byPosition = !(namesConstraints(first) && namesConstraints(second));
  comparison.lists(a.constraints, b.constraints, partnersOf(a.constraints, b.constraints, tolerance, byPosition));
  return comparison.differences;
}

function freedom({ variables, matrixVariables }: Problem): number {
  return matrixVariables.sides.view().reduce((sum, side) => sum + triangleLength(side), variables.count);
}

/** The problem as a format would have it, if that takes no new variables. */
function asHeldBy(format: Format, model: Model, { plugins, limits }: DiffOptions): Problem | undefined {
  const { problem, notes, obstacles } = fitted(model, format, { plugins, limits });
  if (model.format === format.name && (notes.length === 0 || obstacles.length > 0)) return model.problem;
  return obstacles.length === 0 && freedom(problem) === freedom(model.problem) ? problem : undefined;
}

/**
 * Lists how two problems differ in meaning; nothing if they are the same. Variables are matched by name, or by position
 * where one has no names. The order of constraints and terms, solutions and other extras are left out of account.
 */
export function diff(first: Model, second: Model, options: DiffOptions = {}): Difference[] {
  const { tolerance = 0 } = options;
  checkTolerance(tolerance);
  const catalog = catalogOf(options);
  let best = compare(first.problem, second.problem, tolerance);
  // One may be the other's conversion, so both are also compared as each one's format would have them.
  const names = [...new Set([second.format, first.format])];
  for (const format of names.flatMap((name) => catalog.formats.filter((each) => each.name === name))) {
    if (best.length === 0) break;
    const [a, b] = [first, second].map((model) => asHeldBy(format, model, options));
    const areUnchanged = a === first.problem && b === second.problem;
    const found = a && b && !areUnchanged ? compare(a, b, tolerance) : best;
    if (found.length < best.length) best = found;
  }
  return best;
}
