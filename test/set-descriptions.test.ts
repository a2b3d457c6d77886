import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { rowOrder } from "../src/formats/ptf/domains.js";
import type { ConstraintSet } from "../src/index.js";
import { describeSet, describeType } from "../src/model/set-descriptions.js";
import type { SetDefinition } from "../src/model/set-types.js";
import { STANDARD_SETS } from "../src/model/sets.js";
import { cases } from "./support/sets.js";

const text = (set: ConstraintSet, table = STANDARD_SETS) => {
  const described = describeSet(set, table);
  return described && `${described.members.join(" ")}: ${described.inequality}`;
};
const AT_MOST = { type: "LessThan", upper: -2 } as const;

test("every set has a symbol of its own for each member", () => {
  const sets = cases(1e7, 1).map(({ set }) => set);
  expect(new Set(sets.map(({ type }) => type))).toEqual(new Set(STANDARD_SETS.types()));
  for (const set of sets)
    expect(new Set(describeSet(set, STANDARD_SETS)?.members).size, set.type).toBe(STANDARD_SETS.dimension(set));
});

test.each<[ConstraintSet, string]>([
  [{ type: "Interval", lower: -Infinity, upper: 2 }, "x: −∞ ≤ x ≤ 2"],
  [{ type: "SecondOrderCone", dimension: 3 }, "t x₁ x₂: t ≥ ‖x‖₂"],
  [{ type: "PowerCone", exponent: 0.7 }, "x y z: x^0.7·y^0.3 ≥ |z|, x ≥ 0, y ≥ 0"],
  [
    { type: "WeightedPowerCone", dimension: 3, weights: [1, 2] },
    "p₁ p₂ x₁: ∏ pᵢ^aᵢ ≥ ‖x‖₂, p ≥ 0, where a = (1, 2) / 3",
  ],
  [{ type: "RelativeEntropyCone", dimension: 5 }, "u v₁ v₂ w₁ w₂: u ≥ Σ wᵢ·log(wᵢ/vᵢ), v ≥ 0, w ≥ 0"],
  [{ type: "NormSpectralCone", rows: 2, columns: 2 }, "t X₁₁ X₂₁ X₁₂ X₂₂: t ≥ the largest singular value of X"],
  [{ type: "ScaledPositiveSemidefiniteConeTriangle", side: 2 }, "X₁₁ √2·X₂₁ X₂₂: X ⪰ 0"],
  [
    { type: "HermitianPositiveSemidefiniteConeTriangle", side: 3 },
    "A₁₁ A₂₁ A₂₂ A₃₁ A₃₂ A₃₃ B₁₂ B₁₃ B₂₃: A + i·B ⪰ 0, A = Aᵀ, B = −Bᵀ",
  ],
  [{ type: "MatrixInequality", side: 10, places: [0, 46] }, "X₁₁ X₁₀,₂: X ⪰ 0, where all other entries are 0"],
  [{ type: "Indicator", activateOn: "zero", set: AT_MOST }, "δ x: δ ∈ {0, 1}, and if δ = 0 then x ≤ −2"],
  [
    { type: "Disjunction", clauses: [[AT_MOST], [AT_MOST, { type: "Zeros", dimension: 2 }]] },
    "y₁ y₂ y₃ y₄: y₁ ≤ −2 or (y₂ ≤ −2 and (y₃, y₄) ∈ {(x₁, x₂): x = 0})",
  ],
  [{ type: "SecondOrderCone", dimension: 1e9 }, "t x: t ≥ ‖x‖₂"],
  [{ type: "Table", table: [] }, "x: x is a row of table"],
])("%j", (set, expected) => {
  expect(text(set)).toBe(expected);
});

test.each<ConstraintSet>([
  { type: "ExponentialCone" },
  { type: "DualExponentialCone" },
  { type: "PowerCone", exponent: 0.3 },
  { type: "DualPowerCone", exponent: 0.3 },
])("the text of $type, run as code, holds where there is no violation", (set) => {
  const { members = [], inequality = "" } = describeSet(set, STANDARD_SETS) ?? {};
  const words = { "≥": ">=", "≤": "<=", "·": "*", "−": "-", "^": "**", ",": " &&", exp: "Math.exp" };
  const code = Object.entries(words).reduce((all, [word, meaning]) => all.replaceAll(word, meaning), inequality);
  const holds = new Function(...members, `return ${code.replace(/\|(\w)\|/, "Math.abs($1)")}`);
  const values = [-2.3, -0.6, 0.2, 0.9, 3.1];
  for (const point of values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, 1.1 * c]))))
    expect(holds(...point), String(point)).toBe(STANDARD_SETS.violation(set, point) < 1e-12);
});

test("members can be put in a format's order", () => {
  const inPtf = (set: ConstraintSet) => rowOrder(set)?.map((k) => describeSet(set, STANDARD_SETS)?.members[k]);
  expect(inPtf({ type: "ExponentialCone" })).toEqual(["z", "y", "x"]);
  expect(inPtf({ type: "PositiveSemidefiniteConeTriangle", side: 3 })?.join(" ")).toBe("X₁₁ X₂₁ X₃₁ X₂₂ X₃₂ X₃₃");
  expect(describeType("SecondOrderCone")).toEqual({ members: ["t", "x"], inequality: "t ≥ ‖x‖₂" });
});

test("a plug-in may describe its set", () => {
  const set = { type: "Disc" } as unknown as ConstraintSet;
  const silent: SetDefinition = { type: set.type, title: "disc", dimension: () => 2 };
  const describe = () => ({ members: ["a", "b"], inequality: "a² + b² ≤ 1" });
  expect(text(set, STANDARD_SETS.with([{ ...silent, describe }]))).toBe("a b: a² + b² ≤ 1");
  expect(text(set, STANDARD_SETS.with([silent]))).toBeUndefined();
  expect(text({ type: "Reified", set }, STANDARD_SETS.with([silent]))).toBe(
    "δ x₁ x₂: δ ∈ {0, 1}, and δ = 1 exactly when x ∈ disc",
  );
});

test("reading and writing do without the descriptions", () => {
  const { metafile } = buildSync({
    entryPoints: ["src/api/write.ts"],
    bundle: true,
    write: false,
    metafile: true,
    packages: "external",
    format: "esm",
  });
  expect(Object.keys(metafile.inputs)).toContain("src/api/read.ts");
  expect(Object.keys(metafile.inputs)).not.toContain("src/model/set-descriptions.ts");
});
