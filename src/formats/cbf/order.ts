// The order of items that the specification demands.

const DATA: readonly string[] = [
  "OBJFCOORD",
  "OBJACOORD",
  "OBJBCOORD",
  "FCOORD",
  "ACOORD",
  "BCOORD",
  "HCOORD",
  "DCOORD",
];

/** For each item of the problem's structure, those that may not stand before it. */
export const LATER_ITEMS: ReadonlyMap<string, readonly string[]> = new Map([
  ...["POWCONES", "POW*CONES", "OBJSENSE", "INT", "PSDCON", "CON"].map((word) => [word, DATA] as const),
  ["PSDVAR", ["PSDCON", "CON", ...DATA]],
  ["VAR", ["INT", "PSDCON", "CON", ...DATA]],
]);
