import { describe, expect, test } from "vitest";
import { chordalCliques } from "../src/bridges/numerics/cliques.js";
import { read, write } from "../src/index.js";
import { cbf, modelOf, random } from "./support/models.js";

type Edge = [number, number];

function scattered(side: number, count: number): Edge[] {
  const [next, edges] = [random(7), new Map<number, Edge>()];
  while (edges.size < count) {
    const [j, i] = [next(), next()].map((share) => Math.floor(share * side)).sort((a, b) => a - b);
    if (i !== j) edges.set(i * side + j, [i, j]);
  }
  return [...edges.values()];
}

const diagonal = (side: number) => Array.from({ length: side }, (_, i): Edge => [i, i]);
const band = (side: number, width: number) =>
  diagonal(side).flatMap(([i]) => Array.from({ length: Math.min(i, width) }, (_, k): Edge => [i, i - k - 1]));
const length = (side: number) => (side * (side + 1)) / 2;
const cliquesOf = (edges: Edge[], mostPerShare: number, reserve = (_: number) => {}) =>
  chordalCliques(edges, { breakEven: 3, mostPerShare, reserve });

function costs(edges: Edge[], mostPerShare: number) {
  const cliques = cliquesOf(edges, mostPerShare);
  const sides = cliques.map(({ own, shared }) => own.length + shared.length);
  const shares = cliques.reduce((sum, { shared }) => sum + length(shared.length), 0);
  return { shares, growth: sides.reduce((sum, side) => sum + length(side), 2 * shares), side: Math.max(...sides) };
}

describe.each([
  ["scattered entries", scattered(3000, 5000)],
  ["a band", band(3000, 25)],
])("the cliques of %s", (_, edges) => {
  test("have each edge, and are a tree", () => {
    const cliques = cliquesOf(edges, 16);
    const nodes = cliques.map(({ own, shared }) => new Set([...own, ...shared]));
    const last = new Map(cliques.flatMap(({ own }, k) => own.map((node) => [node, k] as const)));
    expect(cliques.flatMap(({ own }) => own).length).toBe(new Set(edges.flat()).size);
    const holder = (some: readonly number[]) => Math.min(...some.map((node) => last.get(node) ?? Number.NaN));
    const lieTogether = (some: readonly number[]) => some.every((node) => nodes[holder(some)].has(node));
    expect(edges.filter((edge) => !lieTogether(edge))).toEqual([]);
    expect(cliques.filter(({ shared }, k) => holder(shared) <= k || !lieTogether(shared))).toEqual([]);
  });

  test("share less after merging, and are no larger together", () => {
    const [merged, apart] = [costs(edges, 16), costs(edges, 0)];
    expect(merged.shares).toBeLessThan(apart.shares / 2);
    expect(merged.growth).toBeLessThanOrEqual(apart.growth);
    expect(merged.side).toBeLessThanOrEqual(2 * apart.side);
  });
});

test("the search reports its size as it goes, so that a limit can end it", () => {
  const sizes: number[] = [];
  const reserve = (entries: number) => {
    sizes.push(entries);
    if (entries > 200_000) throw new RangeError("too large");
  };
  expect(() => cliquesOf(scattered(20_000, 50_000), 16, reserve)).toThrow("too large");
  expect(sizes.at(-1)).toBeLessThan(201_000);
});

const inequality = (side: number, edges: Edge[]) =>
  modelOf(cbf(`PSDCON|1|${side}|DCOORD|${edges.length}|${edges.map(([i, j], k) => `0 ${i} ${j} ${k + 1}`).join("|")}`));

test("merged blocks add up to the matrix, whatever the shares are", () => {
  const edges = [...scattered(2100, 3600), ...diagonal(2100)];
  const { text, map } = write(inequality(2100, edges), "mof", { map: true });
  const blocks = read(text).model;
  const point = Array.from(blocks.variables(), ({ index }) => 1 + (index % 7));
  const values = Array.from(blocks.constraints(), ({ functions }) =>
    functions.map(({ terms, constant }) => terms.reduce((sum, t) => sum + t.coefficient * point[t.variable], constant)),
  );
  expect(values.flat().reduce((sum, value) => sum + value)).toBe(length(edges.length));
  const members = map?.constraints[0].to.flatMap(({ shares = [] }) => shares.map(({ member }) => member));
  expect(members?.sort((a, b) => a - b)).toEqual(edges.map((_, k) => k));
});

test("50,000 scattered entries in a side of 20,000 are refused, with the formats that hold them", () => {
  const model = inequality(20_000, scattered(20_000, 50_000));
  expect(() => write(model, "mof")).toThrow(/grow by more than 20,000,000[\s\S]*CBF, SDPA/);
});
