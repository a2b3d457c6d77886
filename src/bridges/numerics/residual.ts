import type { Factor } from "./cholesky.js";
import type { QuadraticForm } from "./quadratic-form.js";

/** The entries of L by rows: those of row i are from `starts[i]` up to `starts[i + 1]`. */
function byRows({ count, columns }: Factor, size: number): Record<"starts" | "owners" | "places", Int32Array> {
  const nodes = columns.first.data;
  const starts = new Int32Array(size + 1);
  for (let at = 0; at < columns.length; at++) starts[nodes[at]]++;
  for (let node = 0; node < size; node++) starts[node + 1] += starts[node];
  const owners = new Int32Array(columns.length);
  const places = new Int32Array(columns.length);
  for (let column = count - 1; column >= 0; column--) {
    for (let at = columns.start(column), end = columns.end(column); at < end; at++) {
      const to = --starts[nodes[at]];
      owners[to] = column;
      places[to] = at;
    }
  }
  return { starts, owners, places };
}

/** Whether each entry (i, j) of Q - L·Lᵀ is within `slack[i]`·`slack[j]`. The product is formed anew, a row at a time. */
export function reproduces(factor: Factor, form: QuadraticForm, slack: readonly number[]): boolean {
  const { columns } = factor;
  const { starts, owners, places } = byRows(factor, form.size);
  // The columns once more, each filled only as far as the current row, so that half the product is formed.
  const nodes = new Int32Array(columns.length);
  const values = new Float64Array(columns.length);
  const filled = new Int32Array(factor.count);
  // The row of L·Lᵀ - Q. `touched` lists the places in use, and `lastRow` has one more than the last row to use each.
  const row = new Float64Array(form.size);
  const lastRow = new Int32Array(form.size);
  const touched = new Int32Array(form.size);
  for (let i = 0; i < form.size; i++) {
    let count = 0;
    for (let entry = starts[i]; entry < starts[i + 1]; entry++) {
      const start = columns.start(owners[entry]);
      const last = start + filled[owners[entry]]++;
      const value = columns.coefficients.data[places[entry]];
      nodes[last] = i;
      values[last] = value;
      for (let at = start; at <= last; at++) {
        const j = nodes[at];
        row[j] += value * values[at];
        if (lastRow[j] > i) continue;
        lastRow[j] = i + 1;
        touched[count++] = j;
      }
    }
    const settles = (j: number, entry: number): boolean => {
      const error = row[j] - entry;
      row[j] = 0;
      return Math.abs(error) <= slack[i] * slack[j];
    };
    if (!settles(i, form.diagonal[i])) return false;
    for (let at = form.starts[i]; at < form.starts[i + 1]; at++)
      if (!settles(form.columns[at], form.values[at])) return false;
    for (let k = 0; k < count; k++) if (!settles(touched[k], 0)) return false;
  }
  return true;
}
