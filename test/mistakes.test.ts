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
