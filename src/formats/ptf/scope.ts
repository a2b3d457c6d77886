import { replacing } from "../../diagnostics/proposal.js";
import type { Details, Reporter, Span } from "../../diagnostics/reporter.js";
import { FloatColumn, IntColumn } from "../../model/columns.js";
import { Matrices, MatrixList } from "../../model/matrices.js";
import type { Memo } from "../../model/memo.js";
import { type Names, UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { VariableCones } from "../../model/variable-cones.js";
import { Declarations } from "../../syntax/declarations.js";
import { quote } from "../../text/phrases.js";
import { rowOrder } from "./domains.js";
import { eachPlaceholder, PLACEHOLDERS, spell } from "./names.js";

/** The names of a PTF file. Until `close`, an item's index is the number of its name. */
export class PtfScope {
  readonly variables: Declarations;
  readonly matrixVariables: Declarations;
  readonly matrices: Declarations;
  readonly constraints: Declarations;
  /** Names in faulty declarations, whose uses are not reported too. */
  readonly excused: Set<string> = new Set();
  private readonly productStarts: FloatColumn = new FloatColumn();
  private readonly productLengths: IntColumn = new IntColumn();

  constructor(
    readonly problem: Problem,
    private readonly reporter: Reporter,
    memos: Memo[],
  ) {
    this.variables = new Declarations(problem.variables.names.symbols, spell);
    memos.push(this.variables.bySpelling);
    this.matrixVariables = new Declarations(problem.matrixVariables.names.symbols, spell);
    this.matrices = new Declarations(problem.matrices.names.symbols, spell);
    this.constraints = new Declarations(problem.constraints.names.symbols, spell);
  }

  pushProduct(variable: number, matrix: number, weight: number, start: number, end: number): void {
    const { products } = this.problem.expressions;
    this.productStarts.set(products.length, start);
    this.productLengths.set(products.length, end - start);
    products.pushPair(variable, matrix, weight);
  }

  /** Ends the matrix whose entries were pushed. */
  addMatrix(matrix: number, side: number): void {
    this.problem.matrices.entries.close(matrix);
    this.problem.matrices.sides.set(matrix, side);
  }

  /** Puts the members from `start` on, and their labels, from the file's order into the model's. */
  reorder(set: ConstraintSet, start: number): void {
    const order = rowOrder(set);
    if (!order) return;
    const { labels, constraints } = this.problem;
    const members: number[] = [];
    const symbols: number[] = [];
    for (let k = 0; k < order.length; k++) {
      members.push(constraints.members.data[start + k]);
      symbols.push(labels.symbol(start + k));
    }
    for (let k = 0; k < order.length; k++) {
      constraints.members.data[start + order[k]] = members[k];
      labels.setSymbol(start + order[k], symbols[k]);
    }
  }

  /** Reports names that are missing or used in two ways, and products of matrices of different sides. */
  check(): void {
    const { variables, matrixVariables, matrices, reporter } = this;
    const misuse = (other: Declarations, name: string, help: string): string | undefined =>
      other.placeOf(name) >= 0 ? help : undefined;
    for (const symbol of this.missing(variables)) {
      const name = variables.symbols.text(symbol);
      const help = misuse(matrixVariables, name, `it is a matrix variable; use it in a term such as \`<M;X>\``);
      const details = { label: "not in any Variables section", help, ...this.difference(symbol) };
      variables.reportUndeclared(symbol, "undeclared-variable", "variable", details, reporter);
    }
    for (const symbol of this.missing(matrixVariables)) {
      const help = misuse(variables, matrixVariables.symbols.text(symbol), "it is a scalar variable");
      const details = { label: "no Variables section has it with `[PSD(n)]`", help };
      matrixVariables.reportUndeclared(symbol, "undeclared-variable", "matrix variable", details, reporter);
    }
    for (const symbol of this.missing(matrices)) {
      const details = { label: "not in any SymmetricMatrixes section", ...this.swappedSides(symbol) };
      matrices.reportUndeclared(symbol, "undeclared-matrix", "matrix", details, reporter);
    }
    for (let symbol = 0; symbol < matrixVariables.symbols.count; symbol++) {
      const scalar = variables.symbols.find(matrixVariables.symbols.text(symbol));
      if (scalar >= 0 && variables.isDeclared(scalar) && matrixVariables.isDeclared(symbol)) {
        variables.declareOnce(scalar, matrixVariables.span(symbol), "variable", reporter);
      }
    }
    this.checkProducts();
  }

  /** Moves every item to its place in the order of declaration, and takes the placeholders off. */
  close(): void {
    const { problem } = this;
    problem.variables.count = this.variables.count;
    this.name(problem.variables.names, this.variables, PLACEHOLDERS.variable);
    this.name(problem.matrixVariables.names, this.matrixVariables, PLACEHOLDERS.matrixVariable);
    this.name(problem.matrices.names, this.matrices, PLACEHOLDERS.matrix);
    const places = this.variables.order();
    if (places) problem.moveVariables(places);
    const { products } = problem.expressions;
    problem.matrixVariables = moved(problem.matrixVariables, new MatrixList(), this.matrixVariables, products.first);
    const matrices = moved(problem.matrices, new Matrices(), this.matrices, products.second);
    if (matrices !== problem.matrices) {
      const { entries } = problem.matrices;
      Object.assign(matrices.entries, { first: entries.first, second: entries.second });
      matrices.entries.coefficients = entries.coefficients;
      for (let matrix = 0; matrix < matrices.count; matrix++) {
        matrices.entries.assign(this.matrices.place(matrix), entries.start(matrix), entries.end(matrix));
      }
      problem.matrices = matrices;
    }
    const { names } = problem.constraints;
    if (!names.symbols.bytes.includes("@".charCodeAt(0))) return;
    eachPlaceholder(problem, new VariableCones(problem), (constraint, prefix, index) => {
      const symbol = names.symbol(constraint);
      if (symbol !== UNNAMED && isPlaceholder(this.constraints, symbol, prefix, index)) {
        names.setSymbol(constraint, UNNAMED);
      }
    });
  }

  /** A plain name may have a `-`, so `x-y` is one name. If its parts are terms, it was meant as their difference. */
  private difference(symbol: number): Details {
    const [name, span] = [this.variables.symbols.text(symbol), this.variables.span(symbol)];
    const parts = name.split("-");
    const isTerm = (part: string): boolean => {
      const variable = part.replace(/^[\d.]+/, "");
      return variable === "" || this.variables.placeOf(variable) >= 0;
    };
    if (parts.length === 1 || span.end - span.start !== name.length || !parts.every(isTerm)) return {};
    const help = "a `-` that touches a name is part of it";
    return { help, fixes: [replacing(span, name, parts.join(" - ").trimEnd())] };
  }

  /** In `<X;M>`, each name is declared as what the other should be. */
  private swappedSides(matrix: number): Details {
    const { matrices, matrixVariables } = this;
    const left = { name: matrices.symbols.text(matrix), span: matrices.span(matrix) };
    if (matrixVariables.placeOf(left.name) < 0) return {};
    const { first, second } = this.problem.expressions.products;
    const product = second.view().indexOf(matrix);
    const variable = first.get(product);
    const right = { name: matrixVariables.symbols.text(variable), span: matrixVariables.span(variable) };
    const help = "it is a matrix variable, which comes second in a term such as `<M;X>`";
    const isInProduct = right.span.start > left.span.start && right.span.end < this.productSpan(product).end;
    if (!isInProduct || matrices.placeOf(right.name) < 0) return { help };
    const changes = [
      { span: left.span, text: spell(right.name) },
      { span: right.span, text: spell(left.name) },
    ];
    return { help, fixes: [{ title: "put the matrix before the variable", changes }] };
  }

  private productSpan(product: number): Span {
    const start = this.productStarts.get(product);
    return { start, end: start + this.productLengths.get(product) };
  }

  private name(names: Names, declarations: Declarations, prefix: string): void {
    for (let symbol = 0; symbol < declarations.count; symbol++) {
      if (!isPlaceholder(declarations, symbol, prefix, declarations.place(symbol))) names.setSymbol(symbol, symbol);
    }
  }

  private missing(declarations: Declarations): number[] {
    return [...declarations.undeclared()].filter((symbol) => !this.excused.has(declarations.symbols.text(symbol)));
  }

  private checkProducts(): void {
    const { matrices, matrixVariables, expressions } = this.problem;
    const { first, second } = expressions.products;
    const reported = new Set<string>();
    for (let at = 0; at < first.length; at++) {
      const [variable, matrix] = [first.data[at], second.data[at]];
      const [wanted, side] = [matrixVariables.sides.get(variable), matrices.sides.get(matrix)];
      if (wanted === side || wanted === 0 || side === 0 || reported.has(`${variable} ${matrix}`)) continue;
      reported.add(`${variable} ${matrix}`);
      const span = this.productSpan(at);
      const [m, x] = [this.matrices.symbols.text(matrix), this.matrixVariables.symbols.text(variable)].map(quote);
      this.reporter.error("matrix-size", `matrix ${m} has side ${side}, but variable ${x} has side ${wanted}`, span, {
        related: { span: this.matrices.span(matrix), label: `declared with side ${side}` },
      });
    }
  }
}

/** A name stands for no name only without quotes, and at its own index. */
function isPlaceholder(declarations: Declarations, symbol: number, prefix: string, index: number): boolean {
  const { symbols } = declarations;
  if (symbols.bytes[symbols.start(symbol)] !== prefix.charCodeAt(0)) return false;
  const { start, end } = declarations.span(symbol);
  const text = `${prefix}${index}`;
  return end - start === text.length && symbols.text(symbol) === text;
}

/** The list in the order of declaration. `uses` are renumbered. */
function moved<List extends MatrixList>(list: List, empty: List, declarations: Declarations, uses: IntColumn): List {
  const places = declarations.order();
  if (!places) return list;
  places.forEach((place, index) => {
    empty.sides.set(place, list.side(index));
    empty.names.set(place, list.names.get(index));
  });
  for (let at = 0; at < uses.length; at++) uses.data[at] = places[uses.data[at]];
  return empty;
}
