import type * as cst from "../../../generated/lp/cst.js";
import { variableOf } from "../../model/expressions.js";
import { each } from "../../syntax/lazy-list.js";
import { numberOf } from "../../syntax/token.js";
import { ConstantSum } from "../constant-sum.js";
import { reportSecondSign, signOf } from "../signs.js";
import { SolverFileVisitor } from "../solver-visitor.js";

/** Lowers LP's numbers and expressions. A part of an expression pushes its terms and returns its constant, or NaN. */
export abstract class LpExpressionVisitor extends SolverFileVisitor {
  /** @internal Whether the objective is being lowered, where alone solvers expect `/ 2` after a quadratic part. */
  protected inObjective = false;

  expression(children: cst.ExpressionCstChildren): number {
    const errors = this.reporter.errorCount;
    const constant = new ConstantSum();
    if (children.term) constant.add(this.term(children.term[0].children));
    each(children.signedTerm, (term) => constant.add(this.signedTerm(term.children)));
    if (Math.abs(constant.value) === Infinity && this.reporter.errorCount === errors) this.overflow(children);
    return constant.value;
  }

  signedTerm({ Sign, term }: cst.SignedTermCstChildren): number {
    if (Sign.length > 1 && !term[0].children.Real) reportSecondSign(this.reporter, Sign);
    return this.term(term[0].children, signOf(Sign));
  }

  term({ Real, Name, quadratic }: cst.TermCstChildren, sign = 1): number {
    const coefficient = Real ? sign * this.finite(Real[0]) : sign;
    if (Name) this.problem.expressions.linear.push(variableOf(this.variableNamed(Name[0])), coefficient);
    else if (quadratic) this.quadratic(quadratic[0].children, sign);
    else return coefficient;
    return Number.NaN;
  }

  quadratic({ product, signedProduct, Half, CloseBracket }: cst.QuadraticCstChildren, sign = 1): void {
    const factor = Half ? sign / 2 : sign;
    if (product) this.product(product[0].children, factor);
    each(signedProduct, (node) => this.signedProduct(node.children, factor));
    if (this.inObjective === (Half !== undefined)) return;
    const message = Half ? "this part of a constraint is halved" : "this part of the objective is not halved";
    const help = `it is read as it stands, as MathOptInterface ${Half ? "does" : "and HiGHS do"}; SCIP refuses it`;
    this.readersDiffer("half", message, (Half ?? CloseBracket)[0], { help });
  }

  signedProduct({ Sign, product }: cst.SignedProductCstChildren, factor = 1): void {
    if (Sign.length > 1 && !product[0].children.Real) reportSecondSign(this.reporter, Sign);
    this.product(product[0].children, signOf(Sign) * factor);
  }

  product(children: cst.ProductCstChildren, factor = 1): void {
    const { Real, Name, exponent } = children;
    const coefficient = Real ? factor * this.finite(Real[0]) : factor;
    const first = variableOf(this.variableNamed(Name[0]));
    const second = exponent ? first : variableOf(this.variableNamed(Name[1]));
    if (exponent && numberOf(exponent[0]) !== 2) {
      this.error("degree-too-high", "this term is not quadratic", children, { label: "the exponent must be 2" });
    }
    this.problem.expressions.pushMonomial(first, second, coefficient);
  }

  /** A bound or a side. */
  number({ Sign, Real }: cst.NumberCstChildren): number {
    return signOf(Sign) * (Real ? this.limit(Real[0]) : Infinity);
  }
}
