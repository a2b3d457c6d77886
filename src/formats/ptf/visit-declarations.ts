import type { CstNode, IToken } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { reportSharedConstraintName } from "../../diagnostics/common.js";
import { asVariable, variableOf } from "../../model/expressions.js";
import { UNNAMED } from "../../model/names.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { each } from "../../syntax/lazy-list.js";
import { numberOf } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import type { Place } from "../../syntax/visitor.js";
import { formatCount, quote } from "../../text/phrases.js";
import { ASSUMPTIONS, sizedSet } from "./domains.js";
import { PtfSolutionVisitor } from "./visit-solutions.js";

/** Stands in for a faulty domain. */
export const NO_SET: ConstraintSet = { type: "Reals", dimension: 0 };

/** Lowers PTF's domains, and the sections that declare variables and matrices. */
export abstract class PtfDeclarationVisitor extends PtfSolutionVisitor {
  #side = 0;
  #allocated = 0;

  sizedDomain(children: cst.SizedDomainCstChildren): ConstraintSet | undefined {
    const word = wordOf(children.SizedCone[0]);
    if (word in ASSUMPTIONS) this.unconfirmed(quote(word), ASSUMPTIONS[word], children.SizedCone[0]);
    const set = sizedSet(word, this.#size(children.Natural[0], word.endsWith("GEOMEAN")));
    if (!set) this.error("invalid-cone", "the size of `SVECPSD` must be that of a triangle: 1, 3, 6, 10, …", children);
    return set;
  }

  exponentialDomain(children: cst.ExponentialDomainCstChildren): ConstraintSet {
    return { type: wordOf(children.ExponentialCone[0]) === "PEXP" ? "ExponentialCone" : "DualExponentialCone" };
  }

  powerDomain(children: cst.PowerDomainCstChildren): ConstraintSet {
    const numbers = (children.number ?? []).map((node) => this.finiteNumber(node));
    return {
      type: wordOf(children.PowerCone[0]) === "PPOW" ? "WeightedPowerCone" : "DualWeightedPowerCone",
      dimension: this.#size(children.Natural[0]),
      weights: children.Semicolon ? numbers : [numbers[0], 1 - numbers[0]],
    };
  }

  /** @internal The set of a `domain` node, or nothing if it is faulty. */
  protected domainOf(node: CstNode): ConstraintSet | undefined {
    const set = this.visit<ConstraintSet | undefined>(node);
    return set && this.checkSet(set, node) ? this.recentEqualSet(set) : undefined;
  }

  /** @internal Checks the members from `start` on against the set, and puts them in the model's order. */
  protected endCone(set: ConstraintSet | undefined, start: number, place: Place, damaged: boolean): void {
    if (!set || damaged || !this.checkSize(set, this.problem.constraints.members.length - start, place)) return;
    if (set.type === "PositiveSemidefiniteConeTriangle") {
      this.unconfirmed("the order of the members of `PSD`", "the lower triangle by columns, unscaled", place);
    }
    this.scope.reorder(set, start);
  }

  /** @internal Declares a constraint's name, and returns its symbol. */
  protected constraintName(token: IToken | undefined): number {
    const name = token ? this.name(token) : "";
    if (!token || name === "") return UNNAMED;
    const declarations = this.scope.constraints;
    const symbol = declarations.intern(name, token);
    if (!declarations.isDeclared(symbol)) declarations.declare(symbol, spanOf(token));
    else reportSharedConstraintName(this.reporter, name, spanOf(token), declarations.span(symbol));
    return symbol;
  }

  bounds({ number }: cst.BoundsCstChildren): [lower: number, upper: number] {
    if (!number) return [-Infinity, Infinity];
    const lower = this.number(number[0].children);
    const upper = number.length > 1 ? this.number(number[1].children) : lower;
    this.checkBounds(lower, upper, { number });
    return [lower, upper];
  }

  variables(children: cst.VariablesCstChildren): void {
    this.beginSection(children.Variables[0]);
  }

  variable({ Name = [], bounds, variableCone }: cst.VariableCstChildren): void {
    if (variableCone) this.variableCone(variableCone[0].children, Name[0]);
    else this.#declareScalar(Name[0], bounds);
  }

  variableCone(children: cst.VariableConeCstChildren, name?: IToken): void {
    const { constraints, matrixVariables } = this.problem;
    const set = this.domainOf(children.domain[0]);
    const start = constraints.members.length;
    if (children.member) this.member(children.member[0].children);
    each(children.nextMember, (next) => this.nextMember(next.children));
    this.afterBlock((damaged) => {
      const empty = constraints.members.length === start;
      if (name && empty && !set) this.scope.excused.add(this.name(name));
      if (name && empty && set?.type === "PositiveSemidefiniteConeTriangle") {
        const symbol = this.use(this.scope.matrixVariables, name);
        if (this.scope.matrixVariables.declareOnce(symbol, spanOf(name), "variable", this.reporter)) {
          matrixVariables.sides.set(symbol, set.side);
        }
        return;
      }
      const symbol = this.constraintName(name);
      this.endCone(set, start, children.domain[0], damaged);
      constraints.names.setSymbol(constraints.add(set ?? NO_SET), symbol);
    });
  }

  member({ Name, bounds }: cst.MemberCstChildren): void {
    if (Name) this.problem.constraints.members.push(asVariable(this.#declareScalar(Name[0], bounds)));
  }

  nextMember({ member }: cst.NextMemberCstChildren): void {
    if (member) this.member(member[0].children);
  }

  integers(children: cst.IntegersCstChildren): void {
    this.beginSection(children.IntegersHead[0]);
  }

  integerNames({ Name }: cst.IntegerNamesCstChildren): void {
    each(Name, (name) => this.problem.variables.setInteger(variableOf(this.variableNamed(name)), true));
  }

  symmetricMatrixes(children: cst.SymmetricMatrixesCstChildren): void {
    this.beginSection(children.SymmetricMatrixes[0]);
  }

  symmetricMatrix({ Name = [], Natural = [], matrixEntry }: cst.SymmetricMatrixCstChildren): void {
    const matrix = this.use(this.scope.matrices, Name[0]);
    const fresh = this.scope.matrices.declareOnce(matrix, spanOf(Name[0]), "matrix", this.reporter);
    this.#side = this.#size(Natural[0]);
    if (this.#side === 0) this.error("matrix-size", "a matrix needs a side of at least 1", Natural[0]);
    else each(matrixEntry, (entry) => this.matrixEntry(entry.children));
    if (fresh) this.scope.addMatrix(matrix, this.#side);
  }

  matrixEntry({ Natural = [], number = [] }: cst.MatrixEntryCstChildren): void {
    const row = numberOf(Natural[0]);
    const column = numberOf(Natural[1]);
    if (Math.max(row, column) >= this.#side) {
      const outside = Natural[row >= this.#side ? 0 : 1];
      const message = `index ${outside.image} is out of range: the matrix has side ${formatCount(this.#side)}`;
      this.error("index-out-of-range", message, outside, { help: "rows and columns count from 0" });
    }
    this.problem.matrices.pushEntry(row, column, this.finiteNumber(number[0]));
  }

  #declareScalar(name: IToken, bounds: cst.BoundsCstNode[] | undefined): number {
    const variable = variableOf(this.variableNamed(name));
    this.scope.variables.declareOnce(variable, spanOf(name), "variable", this.reporter);
    if (!bounds) return variable;
    const [lower, upper] = this.bounds(bounds[0].children);
    this.problem.variables.setBounds(variable, lower, upper);
    return variable;
  }

  /** A declared size. Those that `allocate` before their members have been seen are together held to the limit. */
  #size(token: IToken, allocates = false): number {
    const size = numberOf(token);
    if (allocates) this.#allocated += size;
    if (size >= 2 ** 31 || this.#allocated > this.reporter.limits.declaredSize + token.startOffset) {
      this.reporter.pastLimit("declaredSize", "this size is too large", spanOf(token));
    }
    return size;
  }
}
