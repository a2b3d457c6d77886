// Turns coordinates whose indices are in range into functions, and reports repeated positions on the way.

import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { ascends, entryAt, type Order, pairsAscend, sortedOrder } from "../../model/sorting.js";
import { trianglePlace } from "../../model/triangle.js";
import type { Coordinates } from "./coordinates.js";
import type { CbfData } from "./data.js";

/** The entries of a matrix inequality that the file mentions. */
export interface SparseMatrix {
  readonly places: number[];
  readonly members: Expression[];
}

/** The last two indices of each line, with the larger first. */
function lowerTriangle(table: Coordinates): [rows: Int32Array, columns: Int32Array] {
  const [i, j] = table.indices.slice(-2).map((column) => column.view());
  if (i.every((row, line) => row >= j[line])) return [i, j];
  return [i.map((row, line) => Math.max(row, j[line])), j.map((column, line) => Math.min(column, i[line]))];
}

export class Assembler {
  /** For each variable, one more than the position where it was last seen. */
  private seen: Int32Array | undefined;

  constructor(
    private readonly data: CbfData,
    private readonly problem: Problem,
  ) {}

  /** Makes the rows of CON the problem's first expressions. */
  rows(): void {
    const { data } = this;
    const { expressions } = this.problem;
    const { linear } = expressions;
    const constants = new Float64Array(data.rows);
    this.checkDistinct(data.b, 0, undefined, 0, data.b.length);
    scatter(data.b.column(0), data.b.values.data, constants);
    expressions.constants = FloatColumn.of(constants);

    const [variables, values] = [data.a.indices[1], data.a.values];
    const tidy = pairsAscend(data.a.column(0), variables.view());
    const order = tidy ? undefined : sortedOrder(data.a.column(0));
    const rows = order ? permuted(data.a.column(0), order) : data.a.column(0);
    linear.first = order ? IntColumn.of(permuted(variables.view(), order)) : variables;
    linear.coefficients = order ? FloatColumn.of(permuted(values.view(), order)) : values;
    linear.assignAll(rows, data.rows);
    for (let row = 0; row < data.rows && !tidy; row++)
      this.checkDistinct(data.a, 1, order, linear.start(row), linear.end(row));
    this.products(data.f, data.f.column(0));
  }

  objective(): Expression {
    const { objA, objF, objectiveConstant } = this.data;
    const { expressions } = this.problem;
    this.checkDistinct(objA, 0, undefined, 0, objA.length);
    expressions.linear.first.append(objA.column(0));
    expressions.linear.coefficients.append(objA.values.view());
    this.products(objF, new Int32Array(objF.length).fill(expressions.count));
    return expressions.finish(objectiveConstant);
  }

  matrixInequalities(): SparseMatrix[] {
    const { h, d, psdCon } = this.data;
    const { expressions } = this.problem;
    const matrices = Array.from({ length: psdCon.length }, (): SparseMatrix => ({ places: [], members: [] }));
    const [terms, constants] = [h, d].map((table) => new EntryWalk(table));
    this.seen = undefined;
    for (const [matrix, { places, members }] of matrices.entries()) {
      for (;;) {
        const place = Math.min(terms.place(matrix), constants.place(matrix));
        if (place === Infinity) break;
        const start = terms.at;
        for (; terms.place(matrix) === place; terms.at++) {
          expressions.linear.push(h.indices[1].data[terms.line], h.values.data[terms.line]);
        }
        this.checkDistinct(h, 1, terms.order, start, terms.at);
        let given = -1;
        for (; constants.place(matrix) === place; constants.at++) {
          if (given < 0) given = constants.line;
          else this.data.repeated(d, given, constants.line);
        }
        places.push(place);
        members.push(expressions.finish(given < 0 ? 0 : d.values.data[given]));
      }
    }
    return matrices;
  }

  /** Reports repeats in column `k` among the lines at some positions of an order. */
  checkDistinct(table: Coordinates, k: number, order: Order, start: number, end: number): void {
    const { data } = table.indices[k];
    if (ascends(data, order, start, end)) return;
    const { variables, rows, psdVar, psdCon } = this.data;
    this.seen ??= new Int32Array(Math.max(variables, rows, psdVar.length, psdCon.length));
    const { seen } = this;
    for (let at = start; at < end; at++) {
      const line = entryAt(order, at);
      if (seen[data[line]] > 0) this.data.repeated(table, seen[data[line]] - 1, line);
      else seen[data[line]] = line + 1;
    }
    for (let at = start; at < end; at++) seen[data[entryAt(order, at)]] = 0;
  }

  /** Gives each owner one product for each matrix variable that it mentions. */
  private products(table: Coordinates, owners: Int32Array): void {
    const { matrices, matrixVariables, expressions } = this.problem;
    const variables = table.column(table.indices.length - 3);
    const [rows, columns] = lowerTriangle(table);
    const order = sortedOrder(owners, variables);
    for (let start = 0, end = 0; start < owners.length; start = end) {
      const owner = owners[entryAt(order, start)];
      const variable = variables[entryAt(order, start)];
      let [byRows, byColumns, last] = [true, true, -1];
      for (; end < owners.length; end++) {
        const line = entryAt(order, end);
        if (owners[line] !== owner || variables[line] !== variable) break;
        matrices.entries.pushPair(rows[line], columns[line], table.values.data[line]);
        if (last >= 0) {
          byRows &&= (rows[line] - rows[last] || columns[line] - columns[last]) > 0;
          byColumns &&= (columns[line] - columns[last] || rows[line] - rows[last]) > 0;
        }
        last = line;
      }
      const given = byRows || byColumns ? undefined : new Map<number, number>();
      for (let at = start; given && at < end; at++) {
        const line = entryAt(order, at);
        const earlier = given.get(trianglePlace(rows[line], columns[line]));
        if (earlier === undefined) given.set(trianglePlace(rows[line], columns[line]), line);
        else this.data.repeated(table, earlier, line);
      }
      expressions.products.pushPair(variable, matrices.add(matrixVariables.side(variable)), 1);
      if (end === owners.length || owners[entryAt(order, end)] !== owner) expressions.products.close(owner);
    }
  }
}

function permuted<Values extends Int32Array | Float64Array>(values: Values, order: Int32Array): Values {
  // A slice has the type of its array.
  const result = values.slice() as Values;
  for (let at = 0; at < order.length; at++) result[at] = values[order[at]];
  return result;
}

function scatter(places: Int32Array, values: Float64Array, into: Float64Array): void {
  for (let at = 0; at < places.length; at++) into[places[at]] = values[at];
}

/** Goes through HCOORD or DCOORD by matrix and place. */
class EntryWalk {
  at = 0;
  readonly order: Order;
  private readonly matrices: Int32Array;
  private readonly rows: Int32Array;
  private readonly columns: Int32Array;

  constructor(table: Coordinates) {
    this.matrices = table.column(0);
    [this.rows, this.columns] = lowerTriangle(table);
    const variables = table.indices.slice(1, -2).map((column) => column.view());
    this.order = sortedOrder(this.matrices, this.rows, this.columns, ...variables);
  }

  get line(): number {
    return entryAt(this.order, this.at);
  }

  /** The place of the current entry, or Infinity if `matrix` has no more. */
  place(matrix: number): number {
    if (this.at >= this.matrices.length || this.matrices[this.line] !== matrix) return Infinity;
    return trianglePlace(this.rows[this.line], this.columns[this.line]);
  }
}
