/** An order of entries: the entry at each position. `undefined` is the order that they have. */
export type Order = Int32Array | undefined;

/** The greatest value, or -1 for none. */
export function maximum(values: Int32Array): number {
  let most = -1;
  for (let at = 0; at < values.length; at++) if (values[at] > most) most = values[at];
  return most;
}

export function entryAt(order: Order, at: number): number {
  return order ? order[at] : at;
}

/** Whether the values at some positions of an order ascend strictly. */
export function ascends(values: Int32Array, order: Order, start: number, end: number): boolean {
  for (let at = start + 1; at < end; at++)
    if (values[entryAt(order, at - 1)] >= values[entryAt(order, at)]) return false;
  return true;
}

/** Whether pairs ascend strictly, by their first and then their second member. */
export function pairsAscend(first: Int32Array, second: Int32Array): boolean {
  for (let at = 1; at < first.length; at++) {
    if (first[at] === first[at - 1] ? second[at] <= second[at - 1] : first[at] < first[at - 1]) return false;
  }
  return true;
}

function isSorted(keys: readonly Int32Array[]): boolean {
  const [first] = keys;
  for (let at = 1; at < first.length; at++) {
    let step = first[at] - first[at - 1];
    for (let k = 1; step === 0 && k < keys.length; k++) step = keys[k][at] - keys[k][at - 1];
    if (step < 0) return false;
  }
  return true;
}

function countingSort(key: Int32Array, before: Order): Int32Array {
  const most = maximum(key);
  const starts = new Int32Array(most + 2);
  for (let at = 0; at < key.length; at++) starts[key[at] + 1]++;
  for (let value = 1; value <= most; value++) starts[value] += starts[value - 1];
  const order = new Int32Array(key.length);
  for (let at = 0; at < key.length; at++) {
    const entry = before ? before[at] : at;
    order[starts[key[entry]]++] = entry;
  }
  return order;
}

/** Sorts entries by several keys from 0 up, the first foremost, in linear time. Equal entries keep their order. */
export function sortedOrder(...keys: Int32Array[]): Order {
  return isSorted(keys) ? undefined : keys.reduceRight<Order>((order, key) => countingSort(key, order), undefined);
}
