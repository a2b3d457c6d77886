import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/opf/cst.js";
import { asVariable, type Expression, variableOf } from "../../model/expressions.js";
import type { Terms } from "../../model/terms.js";
import { each } from "../../syntax/lazy-list.js";
import { numberOf } from "../../syntax/token.js";
import { Visitor } from "../../syntax/visitor.js";
import { ConstantSum } from "../constant-sum.js";
import { reportSecondSign, signOf } from "../signs.js";
import { unquote } from "./names.js";
import { OpfScope } from "./scope.js";

const MOST_DEGREE = 2;

/** Multiplies the terms from `start` on, and says whether all stay finite. */
function scale({ coefficients }: Terms, start: number, factor: number): boolean {
  let finite = true;
  for (let at = start; at < coefficients.length; at++) {
    coefficients.data[at] *= factor;
    finite &&= Number.isFinite(coefficients.data[at]);
  }
  return finite;
}

/** Lowers OPF's names, numbers and expressions. A part of an expression pushes its terms and returns its constant. */
export abstract class OpfExpressionVisitor extends Visitor {
  /** @internal */
  protected readonly scope: OpfScope = new OpfScope(this.problem, this.reporter, this.spellingMemos);

  /** The text of a name token, without its quotes and escapes. */
  protected name(token: IToken): string {
    return unquote(token.image);
  }

  /** The variable that a name token stands for. */
  protected variableNamed(token: IToken): Expression {
    // Each spelling is lowered once, unless a plug-in has its own `name`, which may not always give the same.
    const known = this.name === OpfExpressionVisitor.prototype.name ? this.scope.variables.recall(token) : -1;
    return asVariable(known < 0 ? this.#lookUp(token) : known);
  }

  #lookUp(token: IToken): number {
    const { variables } = this.scope;
    const name = this.name(token);
    if (name === "" && variables.symbols.find(name) < 0) this.error("empty-name", "a variable needs a name", token);
    return variables.use(name, token);
  }

  /** The function of an `expression` node; 0 if there is none. */
  protected functionOf(node: cst.ExpressionCstNode | undefined): Expression {
    const constant = node ? this.expression(node.children) : 0;
    return this.problem.expressions.finish(Number.isNaN(constant) ? 0 : constant);
  }

  /** @internal The term of an expression that is only a number, and its sign. */
  protected soleNumber({ children }: cst.ExpressionCstNode): cst.NumberCstChildren | undefined {
    const { term = [], signedTerm = [] } = children;
    const sole = term.length + signedTerm.length === 1 ? (term[0] ?? signedTerm[0].children.term?.[0]) : undefined;
    return sole && !sole.children.factor ? { Sign: signedTerm[0]?.children.Sign, Real: sole.children.Real } : undefined;
  }

  /** The constant is NaN if there is none. */
  expression(children: cst.ExpressionCstChildren): number {
    const errors = this.reporter.errorCount;
    const constant = new ConstantSum();
    if (children.term) constant.add(this.term(children.term[0].children));
    each(children.signedTerm, (term) => constant.add(this.signedTerm(term.children)));
    if (Math.abs(constant.value) === Infinity && this.reporter.errorCount === errors) this.overflow(children);
    return constant.value;
  }

  signedTerm({ Sign, term }: cst.SignedTermCstChildren): number {
    if (Sign && Sign.length > 1 && !term?.[0].children.Real) reportSecondSign(this.reporter, Sign);
    return term ? this.term(term[0].children, signOf(Sign)) : Number.NaN;
  }

  term({ Real, Infinite, factor }: cst.TermCstChildren, sign = 1): number {
    if (Infinite) {
      const help = "a variable of this name needs quotes";
      this.error("not-finite", "a function cannot have an infinite term", Infinite[0], { help });
    }
    const coefficient = Real ? sign * this.finite(Real[0]) : sign;
    return factor ? this.factor(factor[0].children, coefficient) : coefficient;
  }

  factor(children: cst.FactorCstChildren, coefficient = 1): number {
    const { expressions } = this.problem;
    const { power } = children;
    if (!power) return this.#scaled(children, coefficient);
    let variables = this.power(power[0].children);
    for (let k = 1; k < power.length && variables.length <= MOST_DEGREE; k++) {
      variables = [...variables, ...this.power(power[k].children)];
    }
    if (variables.length === 0) return coefficient;
    if (variables.length === 1) expressions.linear.push(variables[0], coefficient);
    else if (variables.length === 2) expressions.pushMonomial(variables[0], variables[1], coefficient);
    else this.error("degree-too-high", "this term is not linear or quadratic", children, { label: "degree above two" });
    return Number.NaN;
  }

  /** A factor that is an expression in parentheses. */
  #scaled(children: cst.FactorCstChildren, coefficient: number): number {
    const { linear, quadratic } = this.problem.expressions;
    const errors = this.reporter.errorCount;
    const linearStart = linear.length;
    const quadraticStart = quadratic.length;
    const constant = children.expression ? this.expression(children.expression[0].children) : 1;
    const finite = scale(linear, linearStart, coefficient) && scale(quadratic, quadraticStart, coefficient);
    if (!finite && this.reporter.errorCount === errors) this.overflow(children);
    return Number.isFinite(constant) ? coefficient * constant : constant;
  }

  /** The variable, as many times as its exponent says, but at most three. */
  power({ Name, Real }: cst.PowerCstChildren): number[] {
    const variable = variableOf(this.variableNamed(Name[0]));
    if (!Real) return [variable];
    const exponent = numberOf(Real[0]);
    if (exponent > MOST_DEGREE) return [variable, variable, variable];
    if (Number.isInteger(exponent)) return [variable, variable].slice(0, exponent);
    this.error("degree-too-high", "this term is not linear or quadratic", { Name, Real }, { label: "a broken power" });
    return [];
  }

  number({ Sign, Real }: cst.NumberCstChildren): number {
    return signOf(Sign) * (Real ? this.finite(Real[0]) : Infinity);
  }
}
