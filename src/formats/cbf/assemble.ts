// Turns coordinates whose indices are in range into functions, and reports repeated positions on the way.

import { FloatColumn, IntColumn } from "../../model/columns.js";
import type { Expression } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { type Order, sortedOrder } from "../../model/sorting.js";
import { trianglePlace } from "../../model/triangle.js";
import type { Coordinates } from "./coordinates.js";
import type { CbfData } from "./data.js";

/** The entries of a matrix inequality that the file mentions. */
export interface SparseMatrix {
  readonly places: number[];
  readonly members: Expression[];
}

const lineAt = (order: Order, at: number): number => (order ? order[at] : at);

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
    data.b.column(0).forEach((row, line) => {
      constants[row] = data.b.values.data[line];
    });
    expressions.constants = FloatColumn.of(constants);

    const rows = data.a.column(0);
    const order = sortedOrder(rows);
    const [variables, values] = [data.a.indices[1], data.a.values];
    linear.first = order ? IntColumn.of(order.map((line) => variables.data[line])) : variables;
    linear.coefficients = order ? FloatColumn.of(permuted(values.data, order)) : values;
    for (let start = 0, end = 0; start < rows.length; start = end) {
      const row = rows[lineAt(order, start)];
      while (end < rows.length && rows[lineAt(order, end)] === row) end++;
      this.checkDistinct(data.a, 1, order, start, end);
      linear.assign(row, start, end);
    }
    this.products(data.f, data.f.column(0));
  }

  objective(): Expression {
    const { objA, objF, objectiveConstant } = this.data;
    const { expressions } = this.problem;
    this.checkDistinct(objA, 0, undefined, 0, objA.length);
    objA.column(0).forEach((variable, line) => void expressions.linear.push(variable, objA.values.data[line]));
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
    let at = start + 1;
    while (at < end && data[lineAt(order, at - 1)] < data[lineAt(order, at)]) at++;
    if (at >= end) return;
    const { variables, rows, psdVar, psdCon } = this.data;
    this.seen ??= new Int32Array(Math.max(variables, rows, psdVar.length, psdCon.length));
    const { seen } = this;
    for (at = start; at < end; at++) {
      const line = lineAt(order, at);
      if (seen[data[line]] > 0) this.data.repeated(table, seen[data[line]] - 1, line);
      else seen[data[line]] = line + 1;
    }
    for (at = start; at < end; at++) seen[data[lineAt(order, at)]] = 0;
  }

  /** Gives each owner one product for each matrix variable that it mentions. */
  private products(table: Coordinates, owners: Int32Array): void {
    const { matrices, matrixVariables, expressions } = this.problem;
    const variables = table.column(table.indices.length - 3);
    const [rows, columns] = lowerTriangle(table);
    const order = sortedOrder(owners, variables);
    for (let start = 0, end = 0; start < owners.length; start = end) {
      const owner = owners[lineAt(order, start)];
      const variable = variables[lineAt(order, start)];
      let [byRows, byColumns, last] = [true, true, -1];
      for (; end < owners.length; end++) {
        const line = lineAt(order, end);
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
        const line = lineAt(order, at);
        const earlier = given.get(trianglePlace(rows[line], columns[line]));
        if (earlier === undefined) given.set(trianglePlace(rows[line], columns[line]), line);
        else this.data.repeated(table, earlier, line);
      }
      expressions.products.pushPair(variable, matrices.add(matrixVariables.side(variable)), 1);
      if (end === owners.length || owners[lineAt(order, end)] !== owner) expressions.products.close(owner);
    }
  }
}

function permuted(values: Float64Array, order: Int32Array): Float64Array {
  const result = new Float64Array(order.length);
  for (let at = 0; at < order.length; at++) result[at] = values[order[at]];
  return result;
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
    this.order = sortedOrder(this.matrices, this.rows, this.columns);
  }

  get line(): number {
    return lineAt(this.order, this.at);
  }

  /** The place of the current entry, or Infinity if `matrix` has no more. */
  place(matrix: number): number {
    if (this.at >= this.matrices.length || this.matrices[this.line] !== matrix) return Infinity;
    return trianglePlace(this.rows[this.line], this.columns[this.line]);
  }
}
