// The form in which `diff` compares problems: every variable is scalar, every linear row is one-sided or an equality,
// a row on one variable alone is a bound, and cones that differ only in spelling are the same.

import { isDomain, memberRange, restrict } from "../model/bounds.js";
import type { Expression } from "../model/expressions.js";
import { foldGraph, type GraphNode } from "../model/graph.js";
import { addTo, mergedLinear, mergedProducts, mergedQuadratic } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import { triangleEntry } from "../model/triangle.js";
import type { Variables } from "../model/variables.js";
import { quote } from "../text/phrases.js";

/** Numbers by what they are, such as "the coefficient of `x`". A missing one is 0. */
export type Numbers = Map<string, number>;

/** A constraint, or one row or side of it. */
export interface Atom {
  readonly item: string;
  readonly name: string | undefined;
  /** The set without its numbers, and the shapes of graphs. */
  readonly shape: string;
  readonly numbers: Numbers;
}

/** A long text as a short one. Equal texts give equal digests, in any process. */
function digest(text: string): string {
  let [a, b] = [1, 2];
  for (let at = 0; at < text.length; at++) {
    a = Math.imul(a ^ text.charCodeAt(at), 0x01000193);
    b = Math.imul(b + text.charCodeAt(at), 0x9e3779b1) ^ (b >>> 13);
  }
  return `${a >>> 0}.${b >>> 0}`;
}

/** The digests of the members that have a graph, each with its place. */
const placed = (graphs: readonly string[]): string[] =>
  graphs.flatMap((graph, k) => (graph ? digest(`${k} ${graph}`) : []));

function plainSet(set: ConstraintSet): ConstraintSet {
  if (set.type === "PowerCone" || set.type === "DualPowerCone") {
    const type = set.type === "PowerCone" ? "WeightedPowerCone" : "DualWeightedPowerCone";
    return plainSet({ type, dimension: 3, weights: [set.exponent, 1 - set.exponent] });
  }
  if (set.type === "WeightedPowerCone" || set.type === "DualWeightedPowerCone") {
    const sum = set.weights.reduce((all, weight) => all + weight, 0);
    return { ...set, weights: set.weights.map((weight) => weight / sum) };
  }
  if (set.type === "Scaled" && set.set.type === "PositiveSemidefiniteConeTriangle") {
    return { type: "ScaledPositiveSemidefiniteConeTriangle", side: set.set.side };
  }
  return set.type === "MatrixInequality" ? { type: "PositiveSemidefiniteConeTriangle", side: set.side } : set;
}

export class Canonical {
  readonly atoms: Atom[] = [];
  readonly objective: Atom;
  /** Each variable's bounds and integrality, or each matrix variable's side, by its label. */
  readonly variables: Map<string, Numbers> = new Map();
  private readonly bounds: Variables;
  private readonly digests: Map<number, string> = new Map();

  constructor(
    private readonly problem: Problem,
    private readonly byName: boolean,
  ) {
    const { constraints, objective, matrixVariables } = problem;
    this.bounds = problem.variables.copy();
    for (let constraint = 0; constraint < constraints.count; constraint++) this.constraint(constraint);
    const numbers: Numbers = new Map();
    const graphs = objective.members.map((member, k) =>
      this.add(numbers, member, objective.members.length > 1 ? ` in function ${k}` : ""),
    );
    const sense = numbers.size === 0 && graphs.join("") === "" ? "none" : objective.sense;
    this.objective = {
      item: "the objective",
      name: undefined,
      shape: [sense, ...(graphs.length > 1 ? [`${graphs.length} functions`] : []), ...placed(graphs)].join(" "),
      numbers,
    };
    for (let variable = 0; variable < this.bounds.count; variable++) {
      const entries = {
        "the lower bound": this.bounds.lower(variable),
        "the upper bound": this.bounds.upper(variable),
      };
      const integrality = Number(this.bounds.isInteger(variable));
      this.variables.set(`variable ${this.label(variable)}`, new Map(Object.entries({ ...entries, integrality })));
    }
    for (let matrix = 0; matrix < matrixVariables.count; matrix++) {
      this.variables.set(
        `matrix variable ${this.label(matrix, true)}`,
        new Map([["the side", matrixVariables.side(matrix)]]),
      );
    }
  }

  private label(index: number, isMatrix = false): string {
    const name = this.byName ? this.problem[isMatrix ? "matrixVariables" : "variables"].names.get(index) : undefined;
    // A message shortens a long name, so a digest keeps it apart from others.
    return name === undefined ? `#${index}` : name.length > 60 ? `${quote(name)} (${digest(name)})` : quote(name);
  }

  /** Adds a function's numbers, and returns the digest of its graph if it has one. */
  private add(numbers: Numbers, member: Expression, where: string, withConstant = true): string {
    const { problem } = this;
    const { expressions } = problem;
    const put = (what: string, value: number): unknown => value !== 0 && addTo(numbers, what + where, value);
    for (const [variable, value] of mergedLinear(problem, member))
      put(`the coefficient of ${this.label(variable)}`, value);
    for (const [place, value] of mergedQuadratic(problem, member)) {
      const [i, j] = triangleEntry(place);
      put(`the coefficient of ${[this.label(i), this.label(j)].sort().join("·")}`, i === j ? value / 2 : value);
    }
    for (const [matrix, entries] of mergedProducts(problem, member)) {
      for (const [place, value] of entries)
        put(`the coefficient of ${this.label(matrix, true)}[${triangleEntry(place)}]`, value);
    }
    if (withConstant) put("the constant", expressions.constant(member));
    if (expressions.root(member) < 0) return "";
    const textOf = (node: GraphNode, operands: string[]): string => {
      if (node.type === "operator") return `${node.operator}(${operands})`;
      return node.type === "variable" ? this.label(node.variable) : JSON.stringify(node);
    };
    return foldGraph<string>(
      expressions.nodes,
      expressions.root(member),
      (node, operands) => digest(textOf(node, operands)),
      this.digests,
    );
  }

  private constraint(constraint: number): void {
    const { problem, bounds } = this;
    const { constraints, expressions } = problem;
    const [stored, members] = [constraints.set(constraint), constraints.membersOf(constraint)];
    const [item, name] = [problem.describeConstraint(constraint), constraints.names.get(constraint)];
    if (memberRange(stored, 0)) {
      members.forEach((member, k) => {
        const [lower, upper] = (memberRange(stored, k) ?? [0, 0]).map((end) => end - expressions.constant(member));
        this.row(members.length > 1 ? `${item}, row ${k}` : item, name, member, lower, upper);
      });
    } else if (isDomain(stored) && expressions.soleVariable(members[0]) >= 0) {
      restrict(bounds, expressions.soleVariable(members[0]), stored);
    } else {
      const numbers: Numbers = new Map();
      const set = plainSet(stored);
      const where = (k: number): string =>
        set.type === "PositiveSemidefiniteConeTriangle"
          ? ` in entry [${triangleEntry(stored.type === "MatrixInequality" ? stored.places[k] : k)}]`
          : ` in member ${k}`;
      const graphs = members.map((member, k) => this.add(numbers, member, where(k)));
      const fields = this.fields(set, "", numbers);
      this.atoms.push({
        item,
        name,
        shape: [problem.sets.title(set.type) + fields, ...placed(graphs)].join(" "),
        numbers,
      });
    }
  }

  /** Adds a set's numbers, and returns its words. */
  private fields(value: unknown, path: string, numbers: Numbers): string {
    if (typeof value === "number") {
      if (value !== 0) numbers.set(`the set's ${path.slice(1)}`, value);
      return "";
    }
    if (typeof value !== "object" || !value) return path === ".type" || value === undefined ? "" : ` ${String(value)}`;
    if (Array.isArray(value)) numbers.set(`the length of the set's ${path.slice(1)}`, value.length);
    return Object.entries(value)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([key, inner]) => this.fields(inner, `${path}.${key}`, numbers))
      .join("");
  }

  private row(item: string, name: string | undefined, member: Expression, lower: number, upper: number): void {
    const { problem } = this;
    const terms = problem.expressions.rank(member) <= 1 ? mergedLinear(problem, member) : [];
    const [only, second] = [...terms].filter(([, coefficient]) => coefficient !== 0);
    if (only && !second && only[1] === 1) {
      this.bounds.tighten(only[0], lower, upper);
      return;
    }
    const sides = lower === upper ? { equality: lower } : { "lower limit": lower, "upper limit": upper };
    for (const [side, limit] of Object.entries(sides)) {
      if (!Number.isFinite(limit)) continue;
      const numbers: Numbers = new Map(
        limit === 0 ? [] : [[side === "equality" ? "the right-hand side" : `the ${side}`, limit]],
      );
      const graph = this.add(numbers, member, "", false);
      this.atoms.push({ item, name, shape: `${side} ${graph}`.trim(), numbers });
    }
  }
}
