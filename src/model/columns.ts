/** Fresh pages cost nothing until they are written, so growing fourfold saves copies and wastes no memory. */
function roomFor(needed: number, present: number): number {
  return Math.max(needed, 16, Math.min(present * (present < 2 ** 25 ? 4 : 2), 2 ** 31 - 1));
}

const NO_INTEGERS: Int32Array = new Int32Array(0);
const NO_FLOATS: Float64Array = new Float64Array(0);

// The two classes are twins on purpose: one generic class would make every hot access polymorphic.

/** A growing list of 32-bit integers that reads as 0 past its end. */
export class IntColumn {
  data: Int32Array = NO_INTEGERS;
  length = 0;

  get(index: number): number {
    return index < this.length ? this.data[index] : 0;
  }

  set(index: number, value: number): void {
    if (index >= this.length) this.extend(index + 1);
    this.data[index] = value;
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  /** Makes room for `count` more entries. */
  reserve(count: number): void {
    if (this.length + count <= this.data.length) return;
    const data = new Int32Array(roomFor(this.length + count, this.data.length));
    data.set(this.view());
    this.data = data;
  }

  extend(length: number): void {
    if (length <= this.length) return;
    this.reserve(length - this.length);
    this.length = length;
  }

  truncate(length: number): void {
    this.data.fill(0, length, this.length);
    this.length = Math.min(length, this.length);
  }

  /** Pushes `first`, `first + step`, …. */
  pushSequence(count: number, first: number, step: number): void {
    this.extend(this.length + count);
    const { data, length } = this;
    for (let k = 0; k < count; k++) data[length - count + k] = first + k * step;
  }

  append(values: Int32Array): void {
    this.reserve(values.length);
    this.data.set(values, this.length);
    this.length += values.length;
  }

  view(): Int32Array {
    return this.data.subarray(0, this.length);
  }

  /** A column that shares these entries and takes over the spare room. Both may append; neither may overwrite. */
  fork(): IntColumn {
    const fork = IntColumn.of(this.data, this.length);
    this.data = this.view();
    return fork;
  }

  copy(): IntColumn {
    return IntColumn.of(this.view().slice());
  }

  static of(data: Int32Array, length: number = data.length): IntColumn {
    const column = new IntColumn();
    column.data = data;
    column.length = length;
    return column;
  }
}

/** A growing list of doubles that reads as 0 past its end. */
export class FloatColumn {
  data: Float64Array = NO_FLOATS;
  length = 0;

  get(index: number): number {
    return index < this.length ? this.data[index] : 0;
  }

  set(index: number, value: number): void {
    if (index >= this.length) this.extend(index + 1);
    this.data[index] = value;
  }

  push(value: number): void {
    if (this.length === this.data.length) this.reserve(1);
    this.data[this.length++] = value;
  }

  reserve(count: number): void {
    if (this.length + count <= this.data.length) return;
    const data = new Float64Array(roomFor(this.length + count, this.data.length));
    data.set(this.view());
    this.data = data;
  }

  extend(length: number): void {
    if (length <= this.length) return;
    this.reserve(length - this.length);
    this.length = length;
  }

  append(values: Float64Array): void {
    this.reserve(values.length);
    this.data.set(values, this.length);
    this.length += values.length;
  }

  view(): Float64Array {
    return this.data.subarray(0, this.length);
  }

  fork(): FloatColumn {
    const fork = FloatColumn.of(this.data, this.length);
    this.data = this.view();
    return fork;
  }

  copy(): FloatColumn {
    return FloatColumn.of(this.view().slice());
  }

  static of(data: Float64Array, length: number = data.length): FloatColumn {
    const column = new FloatColumn();
    column.data = data;
    column.length = length;
    return column;
  }
}

/** The numbers `start`, `start + 1`, … as a list of `count`. */
export function range(count: number, start = 0): number[] {
  const list: number[] = [];
  for (let k = 0; k < count; k++) list.push(start + k);
  return list;
}
