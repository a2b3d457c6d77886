import { type Expression, Expressions, isVariable, variableOf } from "../expressions.js";
import { pruned } from "../graph.js";
import type { Problem } from "../problem.js";
import type { Removed } from "../references.js";
import type { FunctionEdit, FunctionEdits } from "./function-edits.js";

// What happens to a variable's terms in the row that is being copied.
const KEPT = 0;
const REMOVED = 1;
const REPLACED = 2;
const SKIPPED = 3;

/** Copies rows to a new table, with their edits and without the removed variables. */
class RowCopier {
  readonly to: Expressions = new Expressions();
  private readonly fates: Uint8Array;
  private readonly nodeNumbers: Int32Array;
  /** For each row, one more than its copy without edits, so that what was shared stays shared. */
  private readonly copies: Int32Array;
  private readonly from: Expressions;

  constructor(
    { expressions, variables }: Problem,
    private readonly removed: Removed,
    roots: readonly number[],
  ) {
    this.from = expressions;
    this.copies = new Int32Array(expressions.count);
    this.fates = new Uint8Array(variables.count);
    for (const variable of removed.variables) this.fates[variable] = REMOVED;
    [this.to.nodes, this.nodeNumbers] = pruned(expressions.nodes, roots);
    this.to.linear.first.reserve(expressions.linear.length);
    this.to.linear.coefficients.reserve(expressions.linear.length);
  }

  copy(row: Expression, edit: FunctionEdit | undefined): Expression {
    if (edit) {
      this.pushEdited(row, edit);
      return this.finish(row, edit.constant);
    }
    if (this.copies[row] === 0) {
      this.pushLinear(row);
      this.copies[row] = this.finish(row) + 1;
    }
    return this.copies[row] - 1;
  }

  private pushEdited(row: Expression, { coefficients, cleared }: FunctionEdit): void {
    const { fates } = this;
    const mark = (variables: Iterable<number>, fate: number): void => {
      for (const variable of variables) if (fates[variable] !== REMOVED) fates[variable] = fate;
    };
    mark(coefficients.keys(), REPLACED);
    mark(cleared, SKIPPED);
    this.pushLinear(row, coefficients);
    for (const [variable, coefficient] of coefficients) {
      const hasNoTerm = fates[variable] === REPLACED || (fates[variable] === SKIPPED && cleared.has(variable));
      if (hasNoTerm) this.to.linear.push(variable, coefficient);
    }
    mark(coefficients.keys(), KEPT);
    mark(cleared, KEPT);
  }

  private pushLinear(row: Expression, replacements?: ReadonlyMap<number, number>): void {
    const { fates } = this;
    const [from, to] = [this.from.linear, this.to.linear];
    for (let at = from.start(row), end = from.end(row); at < end; at++) {
      const variable = from.first.data[at];
      if (fates[variable] === KEPT) to.push(variable, from.coefficients.data[at]);
      else if (fates[variable] === REPLACED) {
        to.push(variable, replacements?.get(variable) ?? 0);
        fates[variable] = SKIPPED;
      }
    }
  }

  /** Adds all but the linear terms. */
  private finish(row: Expression, constant: number = this.from.constant(row)): Expression {
    const { from, to, fates } = this;
    const { quadratic, products } = from;
    for (let at = quadratic.start(row); at < quadratic.end(row); at++) {
      const [i, j] = [quadratic.first.data[at], quadratic.second.data[at]];
      if (fates[i] === KEPT && fates[j] === KEPT) to.quadratic.pushPair(i, j, quadratic.coefficients.data[at]);
    }
    for (let at = products.start(row); at < products.end(row); at++) {
      if (this.removed.matrixVariables.has(products.first.data[at])) continue;
      to.products.pushPair(products.first.data[at], products.second.data[at], products.coefficients.data[at]);
    }
    return to.finish(constant, from.root(row) < 0 ? -1 : this.nodeNumbers[from.root(row)]);
  }
}

/**
 * Gives the problem a new table of functions, so that a long series of edited models carries no old rows along.
 * Removed constraints are of no use afterwards, and must be dropped next.
 */
export function rewriteFunctions(problem: Problem, edits: FunctionEdits, removed: Removed): void {
  const { constraints, expressions, objective } = problem;
  const { data } = constraints.members;
  const eachRow = (visit: (place: number) => void): void => {
    for (let constraint = 0; constraint < constraints.count; constraint++) {
      if (removed.constraints.has(constraint)) continue;
      for (let at = constraints.start(constraint); at < constraints.end(constraint); at++)
        if (!isVariable(data[at])) visit(at);
    }
  };
  const roots = objective.members.map((member) => expressions.root(member));
  if (expressions.nodes.length > 0) eachRow((place) => roots.push(expressions.root(data[place])));
  const copier = new RowCopier(
    problem,
    removed,
    roots.filter((root) => root >= 0),
  );
  const members = objective.members.map((member, k) => {
    if (!isVariable(member)) return copier.copy(member, edits.ofObjective.get(k));
    return removed.variables.has(variableOf(member)) ? copier.to.finish(0) : member;
  });
  eachRow((place) => {
    data[place] = copier.copy(data[place], edits.ofMembers.get(place));
  });
  problem.objective = { ...objective, members };
  problem.expressions = copier.to;
}
