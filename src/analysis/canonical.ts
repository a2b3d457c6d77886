// The form in which `diff` compares problems: every variable is scalar, every linear row is one-sided or an equality,
// a row on one variable alone is a bound, and cones that differ only in spelling are the same.

import { memberRange, type Range, restrict } from "../model/bounds.js";
import { swallows } from "../model/exact-sum.js";
import type { Expression } from "../model/expressions.js";
import { foldGraph, type GraphNode } from "../model/graph.js";
import { mergedLinear, mergedProducts, mergedQuadratic } from "../model/merging.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import { triangleEntry } from "../model/triangle.js";
import type { Variables } from "../model/variables.js";
import { type Atom, Draft, type Label, type Vocabulary } from "./atoms.js";
import { addSet, plainSet } from "./canonical-sets.js";
import { boundedVariable, complementBounds, markedVariable } from "./domains.js";

export class Canonical {
  readonly constraints: Atom[] = [];
  readonly objective: Atom;
  /** Each variable's bounds and integrality, and each matrix variable's side, by the key of its label. */
  readonly variables: Map<string, Atom> = new Map();
  private readonly bounds: Variables;
  private readonly graphs: Map<number, number> = new Map();
  private readonly labels: Readonly<Record<"variables" | "matrixVariables", Label[]>> = {
    variables: [],
    matrixVariables: [],
  };
  private readonly complemented: (member: Expression) => Range;

  constructor(
    private readonly problem: Problem,
    private readonly vocabulary: Vocabulary,
  ) {
    this.bounds = problem.variables.copy();
    this.complemented = complementBounds(problem);
    for (let constraint = 0; constraint < problem.constraints.count; constraint++) this.addConstraint(constraint);
    this.objective = this.objectiveAtom();
    for (let variable = 0; variable < problem.variables.count; variable++) this.addVariable(variable);
    for (let matrix = 0; matrix < problem.matrixVariables.count; matrix++) this.addMatrixVariable(matrix);
  }

  private label(index: number, list: "variables" | "matrixVariables" = "variables"): Label {
    this.labels[list][index] ??= this.vocabulary.label(list, this.problem[list].names.get(index), index);
    return this.labels[list][index];
  }

  private addVariable(variable: number): void {
    const { key, text } = this.label(variable);
    const draft = new Draft();
    draft.put("the lower bound", this.bounds.lower(variable));
    draft.put("the upper bound", this.bounds.upper(variable));
    draft.putExact("integrality", Number(this.bounds.isInteger(variable)));
    this.variables.set(key, draft.finish(`variable ${text}`));
  }

  private addMatrixVariable(matrix: number): void {
    const { key, text } = this.label(matrix, "matrixVariables");
    const draft = new Draft();
    draft.putExact("the side", this.problem.matrixVariables.side(matrix));
    this.variables.set(key, draft.finish(`matrix variable ${text}`));
  }

  private objectiveAtom(): Atom {
    const { members, sense } = this.problem.objective;
    const isSeveral = members.length > 1;
    const draft = new Draft();
    for (const [k, member] of members.entries()) this.addFunction(draft, member, isSeveral ? ` in function ${k}` : "");
    draft.say(draft.isEmpty ? "none" : sense);
    if (isSeveral) draft.say(`${members.length} functions`);
    return draft.finish("the objective");
  }

  private addConstraint(constraint: number): void {
    const { problem } = this;
    const { constraints } = problem;
    const [set, members] = [constraints.set(constraint), constraints.membersOf(constraint)];
    const [item, name] = [problem.describeConstraint(constraint), constraints.names.get(constraint)];
    const marked = markedVariable(problem, constraint);
    if (marked !== undefined) restrict(this.bounds, marked, set);
    else if (!memberRange(set, 0)) this.constraints.push(this.inSet(set, members).finish(item, name));
    else {
      for (const [k, member] of members.entries()) {
        const row = members.length > 1 ? `${item}, row ${k}` : item;
        for (const side of this.sides(member, memberRange(set, k) ?? [0, 0]))
          this.constraints.push(side.finish(row, name));
      }
    }
  }

  private inSet(stored: ConstraintSet, members: readonly Expression[]): Draft {
    const [set, draft] = [plainSet(stored), new Draft()];
    const place = (k: number): number => (stored.type === "MatrixInequality" ? stored.places[k] : k);
    const where = (k: number): string =>
      set.type === "PositiveSemidefiniteConeTriangle" ? ` in entry [${triangleEntry(place(k))}]` : ` in member ${k}`;
    for (const [k, member] of members.entries()) this.addFunction(draft, member, where(k));
    addSet(draft, set, this.problem.sets);
    // MOF may give a combinatorial set more or fewer members than it takes.
    draft.putExact("the number of surplus members", members.length - this.problem.sets.dimension(stored));
    for (let k = Math.ceil(members.length / 2); set.type === "Complements" && k < members.length; k++) {
      const [lower, upper] = this.complemented(members[k]);
      draft.put(`the lower bound that member ${k} has as a variable`, lower);
      draft.put(`the upper bound that member ${k} has as a variable`, upper);
    }
    return draft;
  }

  /** The sides of a row, with its constant moved to the limits. A row on one variable goes into its bounds instead. */
  private sides(member: Expression, limits: Range): Draft[] {
    const { expressions } = this.problem;
    const moved = limits.map((limit) => limit - expressions.constant(member));
    const staysApart = limits.some((limit) => swallows(limit, -expressions.constant(member)));
    const [lower, upper] = staysApart ? limits : moved;
    const variable = staysApart ? undefined : boundedVariable(this.problem, member);
    if (variable !== undefined) {
      this.bounds.tighten(variable, lower, upper);
      return [];
    }
    const side = (kind: string, what: string, limit: number): Draft => {
      const draft = new Draft();
      draft.say(kind);
      draft.put(what, limit);
      this.addTerms(draft, member, "");
      if (staysApart) draft.put("the constant", expressions.constant(member));
      return draft;
    };
    if (lower === upper) return [side("equality", "the right-hand side", lower)];
    const sides = [
      ...(lower === -Infinity ? [] : [side("lower limit", "the lower limit", lower)]),
      ...(upper === Infinity ? [] : [side("upper limit", "the upper limit", upper)]),
    ];
    // A nonlinear function must have a value, even where it has no limits.
    return sides.length === 0 && expressions.root(member) >= 0 ? [side("no limits", "", 0)] : sides;
  }

  private addFunction(draft: Draft, member: Expression, where: string): void {
    this.addTerms(draft, member, where);
    draft.put(`the constant${where}`, this.problem.expressions.constant(member));
  }

  private addTerms(draft: Draft, member: Expression, where: string): void {
    const { problem } = this;
    const coefficient = ({ key, text }: Label, value: number): void =>
      draft.put(`the coefficient of ${text}${where}`, value, key + where);
    for (const [variable, value] of mergedLinear(problem, member)) coefficient(this.label(variable), value);
    for (const [place, value] of mergedQuadratic(problem, member)) {
      const [i, j] = triangleEntry(place);
      coefficient(productOf(this.label(i), this.label(j)), i === j ? value / 2 : value);
    }
    for (const [matrix, entries] of mergedProducts(problem, member)) {
      const { key, text } = this.label(matrix, "matrixVariables");
      for (const [place, value] of entries)
        coefficient({ key: `${key}[${place}]`, text: `${text}[${triangleEntry(place)}]` }, value);
    }
    const root = problem.expressions.root(member);
    if (root >= 0) draft.demand(`graph ${this.graphNumber(root)}${where}`);
  }

  /** A number that equal graphs share, in both problems, whichever nodes they share. */
  private graphNumber(root: number): number {
    const textOf = (node: GraphNode, operands: readonly number[]): string => {
      if (node.type === "operator") return `${node.operator}(${operands})`;
      if (node.type === "variable") return this.label(node.variable).key;
      return node.type === "number" ? `${node.value}` : `${node.real} ${node.imaginary}i`;
    };
    const numberOf = (node: GraphNode, operands: number[]): number => this.vocabulary.number(textOf(node, operands));
    return foldGraph(this.problem.expressions.nodes, root, numberOf, this.graphs);
  }
}

function productOf(first: Label, second: Label): Label {
  return { key: [first.key, second.key].sort().join("·"), text: [first.text, second.text].sort().join("·") };
}
