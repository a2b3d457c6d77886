import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { asVariable, type Expression, variableOf } from "../../model/expressions.js";
import type { Declarations } from "../../syntax/declarations.js";
import { each } from "../../syntax/lazy-list.js";
import { Visitor } from "../../syntax/visitor.js";
import { ConstantSum } from "../constant-sum.js";
import { reportSecondSign, signOf } from "../signs.js";
import { hasWideEscape, isQuoted, unquote } from "./names.js";
import { PtfScope } from "./scope.js";

/** Lowers PTF's names, numbers and expressions. */
export abstract class PtfExpressionVisitor extends Visitor {
  /** @internal */
  protected readonly scope: PtfScope = new PtfScope(this.problem, this.reporter, this.spellingMemos);
  /** That of the current expression. */
  #constant: ConstantSum = new ConstantSum();
  #hadWideEscape = false;

  /** The text of a name token, without its quotes and escapes. */
  protected name(token: IToken): string {
    const { image } = token;
    if (!isQuoted(image)) return image;
    if (!this.#hadWideEscape && hasWideEscape(image)) {
      this.unconfirmed("`\\xHH` above 7f", "UTF-8", token);
      this.#hadWideEscape = true;
    }
    return unquote(image);
  }

  /** The scalar variable that a name token stands for. It may be declared later. */
  protected variableNamed(token: IToken): Expression {
    return asVariable(this.use(this.scope.variables, token));
  }

  /** @internal Each spelling is lowered once, unless a plug-in has its own `name`, which may not always give the same. */
  protected use(declarations: Declarations, token: IToken): number {
    const known = this.name === PtfExpressionVisitor.prototype.name ? declarations.recall(token) : -1;
    return known < 0 ? this.#lookUp(declarations, token) : known;
  }

  #lookUp(declarations: Declarations, token: IToken): number {
    const name = this.name(token);
    if (name === "" && !this.scope.excused.has(name)) {
      this.error("empty-name", "a variable or a matrix needs a name", token);
      this.scope.excused.add(name);
    }
    return declarations.use(name, token);
  }

  /** @internal */
  protected optionalExpression(nodes: cst.ExpressionCstNode[] | undefined): Expression {
    return nodes ? this.expression(nodes[0].children) : this.problem.expressions.finish(0);
  }

  expression(children: cst.ExpressionCstChildren): Expression {
    const errors = this.reporter.errorCount;
    this.#constant = new ConstantSum();
    if (children.term) this.term(children.term[0].children);
    each(children.signedTerm, (term) => this.signedTerm(term.children));
    const constant = this.#constant.value;
    if (Math.abs(constant) === Infinity && this.reporter.errorCount === errors) this.overflow(children);
    return this.problem.expressions.finish(Number.isNaN(constant) ? 0 : constant);
  }

  signedTerm({ Sign, term }: cst.SignedTermCstChildren): void {
    if (Sign && Sign.length > 1 && !term?.[0].children.Real) reportSecondSign(this.reporter, Sign);
    if (term) this.term(term[0].children, signOf(Sign));
  }

  term({ Real, Name, product }: cst.TermCstChildren, sign = 1): void {
    const coefficient = Real ? sign * this.finite(Real[0]) : sign;
    if (Name) this.problem.expressions.linear.push(variableOf(this.variableNamed(Name[0])), coefficient);
    else if (product) this.product(product[0].children, coefficient);
    else this.#constant.add(coefficient);
  }

  product(children: cst.ProductCstChildren, factor = 1): void {
    const start = children.OpenAngle[0].startOffset;
    const end = children.CloseAngle[0].startOffset + 1;
    const parts = children.weightedMatrix.map((node) => this.weightedMatrix(node.children));
    const variable = this.use(this.scope.matrixVariables, children.Name[0]);
    parts.forEach(([matrix, weight], k) => {
      const sign = signOf(k === 0 ? children.firstSign : children.Sign?.slice(k - 1, k));
      if (!Number.isFinite(factor * weight)) this.overflow(children);
      this.scope.pushProduct(variable, matrix, sign * factor * weight, start, end);
    });
  }

  weightedMatrix({ Sign, Real, Name }: cst.WeightedMatrixCstChildren): [matrix: number, weight: number] {
    const weight = signOf(Sign) * (Real ? this.finite(Real[0]) : 1);
    return [this.use(this.scope.matrices, Name[0]), weight];
  }

  number({ Sign, Real }: cst.NumberCstChildren): number {
    return signOf(Sign) * (Real ? this.finite(Real[0]) : Infinity);
  }

  /** The value of a `number` node that may not be infinite. */
  protected finiteNumber(node: cst.NumberCstNode): number {
    if (!node.children.Infinite) return this.number(node.children);
    this.error("not-finite", "this number must be finite", node);
    return 1;
  }
}
