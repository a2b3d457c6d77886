import type { CstNode, IToken } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { reportSharedConstraintName } from "../../diagnostics/common.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { spanOf, tokensOf } from "../../syntax/tree.js";
import type { Place } from "../../syntax/visitor.js";
import { formatCount, quote } from "../../text/phrases.js";
import { ASSUMPTIONS, sizedSet } from "./domains.js";
import { PtfSolutionVisitor } from "./visit-solutions.js";

const REMEMBERED_DOMAINS = 100_000;

/** Lowers PTF's domains, and the sections that declare variables and matrices. */
export abstract class PtfDeclarationVisitor extends PtfSolutionVisitor {
  private side = 0;
  private allocated = 0;

  sizedDomain(children: cst.SizedDomainCstChildren): ConstraintSet | undefined {
    const word = wordOf(children.SizedCone[0]);
    if (word in ASSUMPTIONS) this.unconfirmed(quote(word), ASSUMPTIONS[word], children.SizedCone[0]);
    const set = sizedSet(word, this.size(children.Natural[0], word.endsWith("GEOMEAN")));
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
      dimension: this.size(children.Natural[0]),
      weights: children.Semicolon ? numbers : [numbers[0], 1 - numbers[0]],
    };
  }

  /** @internal The set of a `domain` node, or nothing if it is faulty. */
  protected domainOf(node: CstNode): ConstraintSet | undefined {
    const messages = this.reporter.count;
    const set = this.visit<ConstraintSet | undefined>(node);
    if (!set || !this.checkSet(set, node)) return undefined;
    const { domains } = this.scope;
    if (domains.size > REMEMBERED_DOMAINS) domains.clear();
    const images = tokensOf(node).map((token) => token.image);
    if (this.reporter.count === messages) domains.set(images.join(""), set);
    return set;
  }

  /** @internal Checks the members from `start` on against the set, and puts them in the model's order. */
  protected endCone(set: ConstraintSet | undefined, start: number, place: Place, damaged: boolean): void {
    if (!set || damaged || !this.checkSize(set, this.problem.constraints.members.length - start, place)) return;
    if (set.type === "PositiveSemidefiniteConeTriangle") {
      this.unconfirmed("the order of the members of `PSD`", "the lower triangle by columns, unscaled", place);
    }
    this.scope.reorder(set, start);
  }

  /** @internal Declares a constraint's name, and returns a function that gives it to the last constraint. */
  protected constraintName(token: IToken | undefined): () => void {
    const name = token ? this.name(token) : "";
    if (!token || name === "") return () => {};
    const declarations = this.scope.constraints;
    const span = spanOf(token);
    const symbol = declarations.symbols.intern(name);
    if (!declarations.isDeclared(symbol)) declarations.declare(symbol, span.start, span.end);
    else reportSharedConstraintName(this.reporter, name, span, declarations.span(symbol));
    const { constraints } = this.problem;
    return () => constraints.names.setSymbol(Math.max(0, constraints.count - 1), symbol);
  }

  bounds(children: cst.BoundsCstChildren): [lower: number, upper: number] {
    const numbers = children.number?.map((node) => this.number(node.children));
    if (!numbers) return [-Infinity, Infinity];
    const [lower, upper = lower] = numbers;
    this.checkBounds(lower, upper, { number: children.number });
    return [lower, upper];
  }

  variables(children: cst.VariablesCstChildren): void {
    this.beginSection(children.Variables[0]);
  }

  variable({ VariableRun, Name, bounds, variableCone }: cst.VariableCstChildren): void {
    if (VariableRun) {
      this.cursor.load(VariableRun[0]);
      this.runs.variables();
    } else if (Name && variableCone) this.variableCone(variableCone[0].children, Name[0]);
    else if (Name) this.declareScalar(Name[0], bounds);
  }

  variableCone(children: cst.VariableConeCstChildren, name?: IToken): void {
    const { constraints, matrixVariables } = this.problem;
    const set = this.domainOf(children.domain[0]);
    const start = constraints.members.length;
    if (children.member) this.member(children.member[0].children);
    for (const next of children.nextMember ?? []) this.nextMember(next.children);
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
      const giveName = this.constraintName(name);
      this.endCone(set, start, children.domain[0], damaged);
      constraints.add(set ?? { type: "Reals", dimension: 0 });
      giveName();
    });
  }

  member({ MemberRun, Name, bounds }: cst.MemberCstChildren): void {
    if (MemberRun) {
      this.cursor.load(MemberRun[0]);
      this.runs.members();
    } else if (Name) this.problem.constraints.members.push(~this.declareScalar(Name[0], bounds));
  }

  nextMember({ NameListRun, member }: cst.NextMemberCstChildren): void {
    if (member) this.member(member[0].children);
    if (!NameListRun) return;
    this.cursor.load(NameListRun[0]);
    const taken = this.runs.memberList();
    if (taken < 0) return;
    for (const node of this.spelledOut(NameListRun[0], "nextMember").slice(taken)) this.visit(node);
  }

  integers(children: cst.IntegersCstChildren): void {
    this.beginSection(children.IntegersHead[0]);
  }

  integerNames({ NameRun, Name = [] }: cst.IntegerNamesCstChildren): void {
    for (const name of Name) this.problem.variables.setInteger(~this.variableNamed(name), true);
    if (!NameRun) return;
    this.cursor.load(NameRun[0]);
    this.runs.integers();
  }

  symmetricMatrixes(children: cst.SymmetricMatrixesCstChildren): void {
    this.beginSection(children.SymmetricMatrixes[0]);
  }

  symmetricMatrix({ MatrixRun, Name, Natural, matrixEntry = [] }: cst.SymmetricMatrixCstChildren): void {
    if (MatrixRun) {
      this.cursor.load(MatrixRun[0]);
      this.runs.matrices();
    }
    if (!Name || !Natural) return;
    const matrix = this.use(this.scope.matrices, Name[0]);
    const fresh = this.scope.matrices.declareOnce(matrix, spanOf(Name[0]), "matrix", this.reporter);
    this.side = this.size(Natural[0]);
    if (this.side === 0) this.error("matrix-size", "a matrix needs a side of at least 1", Natural[0]);
    else for (const entry of matrixEntry) this.matrixEntry(entry.children);
    if (fresh) this.scope.addMatrix(matrix, this.side);
  }

  matrixEntry({ EntryRun, Natural, number }: cst.MatrixEntryCstChildren): void {
    if (EntryRun) {
      this.cursor.load(EntryRun[0]);
      if (this.runs.entries(this.side)) return;
      for (const node of this.spelledOut(EntryRun[0], "matrixEntry")) this.visit(node);
    }
    if (!Natural || !number) return;
    const outside = Natural.find((token) => Number(token.image) >= this.side);
    if (outside) {
      const message = `index ${outside.image} is out of range: the matrix has side ${formatCount(this.side)}`;
      this.error("index-out-of-range", message, outside, { help: "rows and columns count from 0" });
    }
    this.problem.matrices.pushEntry(Number(Natural[0].image), Number(Natural[1].image), this.finiteNumber(number[0]));
  }

  private declareScalar(name: IToken, bounds: cst.BoundsCstNode[] | undefined): number {
    const variable = ~this.variableNamed(name);
    this.scope.variables.declareOnce(variable, spanOf(name), "variable", this.reporter);
    if (bounds) this.problem.variables.setBounds(variable, ...this.bounds(bounds[0].children));
    return variable;
  }

  /** A declared size. Those that `allocate` before their members have been seen are together held to the limit. */
  private size(token: IToken, allocates = false): number {
    const size = Number(token.image);
    if (allocates) this.allocated += size;
    if (size >= 2 ** 31 || this.allocated > this.reporter.limits.declaredSize + token.startOffset) {
      this.reporter.pastLimit("declaredSize", "this size is too large", spanOf(token));
    }
    return size;
  }
}
