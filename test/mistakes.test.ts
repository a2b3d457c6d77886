import { describe, expect, test } from "vitest";
import { check, diff, read } from "../src/index.js";
import { cbf } from "./mistakes/cbf.js";
import { lp } from "./mistakes/lp.js";
import { mps } from "./mistakes/mps.js";
import { opf } from "./mistakes/opf.js";
import { ptf } from "./mistakes/ptf.js";
import { sdpa } from "./mistakes/sdpa.js";
import { applied } from "./support/fixes.js";

describe.each(Object.entries({ ptf, opf, cbf, lp, mps, sdpa }))("%s", (format, mistakes) => {
  const { sample, mended, ambiguous = [], hopeless } = mistakes;
  const meant = read(sample, { format }).model;
  const errorsOf = (text: string) => check(text, { format }).filter(({ severity }) => severity === "error");

  /** For each fix of the one error, whether it gives the sample's problem. */
  function outcomes(right: string, typed: string, lineEnd = "\n") {
    expect(sample).toContain(right);
    const text = sample.replace(right, () => typed).replaceAll("\n", lineEnd);
    const errors = errorsOf(text);
    expect(errors.map(({ message }) => message)).toHaveLength(1);
    return (errors[0].fixes ?? []).map((fix) => {
      const result = applied(text, fix);
      expect(result.replaceAll(lineEnd, "")).not.toMatch(/[\r\n]/);
      return errorsOf(result).length === 0 && diff(read(result, { format }).model, meant).length === 0;
    });
  }

  test.each(mended)("the first fix mends %s", (_, right, typed) => {
    expect(outcomes(right, typed)[0]).toBe(true);
    expect(outcomes(right, typed, "\r\n")[0]).toBe(true);
  });

  test.each(ambiguous)("one of several fixes mends %s", (_, right, typed) => {
    const results = outcomes(right, typed);
    expect(results.length).toBeGreaterThan(1);
    expect(results).toContain(true);
  });

  test.each(hopeless)("no fix is offered for %s", (_, right, typed) => {
    expect(errorsOf(sample.replace(right, typed))[0]).not.toHaveProperty("fixes");
  });
});

describe("the first fix writes", () => {
  const ptfOf = (constraints: string, variables: string) =>
    `Task t\nConstraints\n${constraints}\nVariables\n${variables}\nSymmetricMatrixes\n  M SYMMAT(2) (0,0,1)\n`;
  const scalars = "  t\n  x\n  y";
  const opfOf = (rows: string) => `[constraints]\n  ${rows}\n[/constraints]\n`;
  const cbfOf = (sides: string) => `VER\n3\nOBJSENSE\nMIN\nPSDVAR\n${sides}\nOBJFCOORD\n1\n0 2 2 1\n`;

  test.each([
    ["a lost `;`, not a cone of two", "ptf", ptfOf("  k [QUAD(3)] + t ; + x + y", scalars), ["+ x +", "+ x ; +"]],
    ["a size of two for a linear cone", "ptf", ptfOf("  k [ZERO(3)] + t ; + x + y", scalars), ["(3)", "(2)"]],
    ["a last member deeper", "ptf", ptfOf("", "  k [QUAD(3)]\n    t\n    x\n  y"), ["  y", "    y"]],
    ["each matrix before its variable", "ptf", ptfOf("  a [1] <X;M>\n  b [2] <X;M>", "  X [PSD(2)]"), ["X;M", "M;X"]],
    [
      "a chain as two constraints",
      "opf",
      opfOf("[con a] 0 <= x <= y - 2 z [/con]"),
      ["<= y - 2 z [/con]", "[/con]\n  [con] x - y + 2 z <= 0 [/con]"],
    ],
    ["a power cone's size first", "ptf", ptfOf("  k [PPOW(0.4,3)] t ; x ; y", scalars), ["0.4,3", "3,0.4"]],
    ["a power cone's size", "ptf", ptfOf("  k [PPOW(0.4)] t ; x ; y", scalars), ["0.4", "3,0.4"]],
    ["a row's name in quotes", "ptf", ptfOf("  max lots [1] x", scalars), ["max lots", "'max lots'"]],
    ["a tag's name in quotes", "opf", opfOf("[con fat share] fat <= 1 [/con]"), ["fat share", "'fat share'"]],
    ["a label as one word", "lp", "min\n x\nst\n wood use: 8 x <= 1\nend\n", ["wood use", "wood_use"]],
    ["the sense before the name", "opf", "[objective cost min] 2 x [/objective]\n", ["cost min", "min cost"]],
    ["a cone before its name", "opf", "[bounds] [cone k quad] t, x [/cone] [/bounds]\n", ["k quad", "quad k"]],
    ["an interval as bounds", "opf", "[bounds] [b] x in [1, 4] [/b] [/bounds]\n", ["x in [1, 4]", "1 <= x <= 4"]],
    ["the count before a matrix's side", "cbf", cbfOf("3"), ["PSDVAR\n", "PSDVAR\n1\n"]],
  ])("%s", (_, format, text, [typed, meant]) => {
    const errors = check(text, { format }).filter(({ severity }) => severity === "error");
    expect(errors.map(({ fixes = [] }) => applied(text, fixes[0]))).toEqual([text.replaceAll(typed, meant)]);
  });
});
