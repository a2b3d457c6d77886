// Inside the model a symmetric matrix is listed as its lower triangle by rows: 00 10 11 20 21 22.

/** Beyond this side, a place in the triangle is no longer an exact double. */
export const LARGEST_SIDE = 90_000_000;

export function triangleLength(side: number): number {
  return (side * (side + 1)) / 2;
}

/** The side of the triangle with `length` entries, if there is one. */
export function triangleSide(length: number): number | undefined {
  const side = Math.round((Math.sqrt(8 * length + 1) - 1) / 2);
  return triangleLength(side) === length ? side : undefined;
}

/** Where entry (i, j), or its mirror image, stands. */
export function trianglePlace(i: number, j: number): number {
  return i >= j ? triangleLength(i) + j : triangleLength(j) + i;
}

/** The row and column of the entry at `place`. */
export function triangleEntry(place: number): [row: number, column: number] {
  let row = Math.floor((Math.sqrt(8 * place + 1) - 1) / 2);
  if (triangleLength(row) > place) row--;
  return [row, place - triangleLength(row)];
}

export function isDiagonal(place: number): boolean {
  const [row, column] = triangleEntry(place);
  return row === column;
}

/** Lists the triangle in the model's order. */
export function triangle<T>(side: number, entry: (row: number, column: number) => T): T[] {
  const entries: T[] = [];
  for (let row = 0; row < side; row++) for (let column = 0; column <= row; column++) entries.push(entry(row, column));
  return entries;
}

/** The model's place of each entry of a lower triangle that is listed by columns: 00 10 20 11 21 22. */
export function placesByColumns(side: number): number[] {
  const places: number[] = [];
  for (let column = 0; column < side; column++) {
    for (let row = column; row < side; row++) places.push(trianglePlace(row, column));
  }
  return places;
}

/**
 * Entry (i, j) of the real symmetric matrix [A -B; B A], which is semidefinite exactly when the Hermitian A + iB is.
 * The Hermitian matrix is listed as A's triangle, then B's strict upper triangle by columns.
 */
export function realEmbedding(side: number, i: number, j: number): [sign: number, place: number] {
  if (i < j) return realEmbedding(side, j, i);
  if (i < side || j >= side) return [1, trianglePlace(i % side, j % side)];
  const row = i - side;
  if (row === j) return [0, 0];
  return [row < j ? 1 : -1, triangleLength(side) + trianglePlace(Math.max(row, j) - 1, Math.min(row, j))];
}
