import type { Extent, Link, NewVariable, Rewrite } from "../bridges/bridge.js";
import type { Expression } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { type ConstraintSet, interval, type SetType } from "../model/set-types.js";
import { chain, type Links } from "./links.js";
import type { Rewriter } from "./rewriter.js";

/** One use of one bridge. `links` lead from its members to the original's, if anything follows them. */
export class Step implements Rewrite {
  readonly problem: Problem;
  private claimed: Set<Expression> | undefined;

  constructor(
    private readonly rewriter: Rewriter,
    readonly set: ConstraintSet,
    readonly members: readonly Expression[],
    private readonly links: Links | undefined,
  ) {
    this.problem = rewriter.problem;
  }

  variable({ lower = -Infinity, upper = Infinity, integer = false, value }: NewVariable = {}): Expression {
    const { variables } = this.problem;
    const variable = variables.count++;
    variables.setBounds(variable, lower, upper);
    variables.setInteger(variable, integer);
    this.rewriter.carrier?.variable(variable, value);
    return ~variable;
  }

  matrixVariable(side: number): number {
    const { rewriter, links } = this;
    const index = this.problem.matrixVariables.add(side);
    if (rewriter.carrier)
      for (const [k, member] of this.members.entries()) rewriter.carrier.entry(index, k, member, links?.[k]);
    rewriter.record({ kind: "matrix-variable", index, links });
    return index;
  }

  sum(parts: readonly (readonly [number, Expression])[], constant = 0): Expression {
    this.reserve(0);
    return this.problem.expressions.sum(parts, constant);
  }

  require(set: ConstraintSet, members: readonly Expression[], links: Links = []): void {
    const outer = this.links;
    this.rewriter.require(
      set,
      members,
      outer && Array.from(members, (_, k) => chain(outer[links[k]?.member ?? -1], links[k])),
    );
  }

  /** The constant moves to the limits where that is exact. */
  row(expression: Expression, lower: number, upper: number, link?: Link): void {
    const { expressions } = this.problem;
    const constant = expressions.constant(expression);
    const isExact = (end: number): boolean => end - constant + constant === end;
    if (constant === 0 || !isExact(lower) || !isExact(upper))
      this.require(interval(lower, upper), [expression], [link]);
    else {
      const moved = link && { ...link, shift: (link.shift ?? 0) - constant };
      this.require(interval(lower - constant, upper - constant), [expressions.withConstant(expression, 0)], [moved]);
    }
  }

  refuse(code: string, what: string, detail?: string): never {
    this.rewriter.refuse(code, what, detail);
  }

  range(expression: Expression): Extent {
    return this.rewriter.range(expression);
  }

  holds(type: SetType): boolean {
    return this.rewriter.holds(type);
  }

  warn(code: string, assumption: string): void {
    this.rewriter.warn(code, assumption);
  }

  claim(variable: Expression): boolean {
    this.claimed ??= new Set();
    const free =
      this.problem.sets.isScalar(this.set.type) || !(this.rewriter.isInCone(variable) || this.claimed.has(variable));
    this.claimed.add(variable);
    return free;
  }

  reserve(growth: number): void {
    this.rewriter.budget.reserve(growth);
  }
}
