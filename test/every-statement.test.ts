// What a plug-in changes holds for every statement, in a small file and in a large one.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import {
  cbfTokens,
  extendCbf,
  extendOpf,
  extendPtf,
  type IToken,
  LineEnd,
  opfTokens,
  ptfTokens,
  type Rule,
  token,
} from "../src/grammars.js";
import { check, type Model, read } from "../src/index.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { cbf, lines } from "./support/models.js";

const indices = (count: number) => Array.from({ length: count }, (_, k) => k);

/** Row k is `number` times variable k, and the objective has all those terms in one statement. */
const TEXTS = {
  ptf: (count: number, number: string, sign = "+") =>
    lines(
      ...[
        "Task",
        "Objective",
        `  Minimize ${indices(count)
          .map((k) => `+ ${number} x${k}`)
          .join(" ")}`,
        "Constraints",
      ],
      ...indices(count).map((k) => `  c${k} [-inf;0] ${sign} ${number} x${k}`),
      ...["Variables", ...indices(count).map((k) => `  x${k}`)],
    ),
  opf: (count: number, number: string, sign = "+") =>
    lines(
      `[objective min] ${indices(count)
        .map((k) => `+ ${number} x${k}`)
        .join(" ")} [/objective]`,
      "[constraints]",
      ...indices(count).map((k) => `[con c${k}] ${sign} ${number} x${k} <= 0 [/con]`.replace("<= 0", "<= +0")),
      "[/constraints]",
    ),
  cbf: (count: number, number: string, sign = "") =>
    cbf(
      [
        `VAR|${count} 1|F ${count}|CON|${count} ${count}|${"L- 1|".repeat(count)}OBJACOORD|${count}`,
        ...indices(count).map((k) => `${k} ${number}`),
        `ACOORD|${count}`,
        ...indices(count).map((k) => `${k} ${k} ${sign}${number}`),
      ].join("|"),
    ),
};

// The three formats have different classes, which these tests treat alike.
const FORMATS = [
  { format: "ptf", extend: extendPtf, Real: ptfTokens.Real },
  { format: "opf", extend: extendOpf as unknown as typeof extendPtf, Real: opfTokens.Real },
  { format: "cbf", extend: extendCbf as unknown as typeof extendPtf, Real: cbfTokens.Real },
] as const;

/** How often each coefficient occurs. */
function tally(model: Model) {
  const counts: Record<number, number> = {};
  for (const { terms } of [model.objective, ...model.constraints()].flatMap(({ functions }) => functions))
    for (const { coefficient } of terms) counts[coefficient] = (counts[coefficient] ?? 0) + 1;
  return counts;
}

describe.each([2, 6000])("with %i rows", (count) => {
  test.each(FORMATS)("a new token of $format, and an overridden `finite`", ({ format, extend, Real }) => {
    const Thousands = token("Thousands", { label: "a number", pattern: /\d+k\b/, categories: [Real] });
    const plugin = extend({
      tokens: [Thousands],
      visitor: (Base) =>
        class extends Base {
          protected override finite(number: IToken) {
            return super.finite({ ...number, image: number.image.replace("k", "e3") });
          }
        },
    });
    expect(tally(read(TEXTS[format](count, "2k"), { plugins: [plugin] }).model)).toEqual({ 2000: 2 * count });
  });

  test.each(FORMATS.slice(0, 2))("overridden `name`, `term` and `number` of $format", ({ format, extend }) => {
    const plugin = extend({
      visitor: (Base) =>
        class extends Base {
          protected override name(name: IToken) {
            return super.name(name).toUpperCase();
          }
          override term(...[children, sign = 1]: Parameters<InstanceType<typeof Base>["term"]>) {
            return super.term(children, 3 * sign);
          }
          override number(children: Parameters<InstanceType<typeof Base>["number"]>[0]) {
            return super.number(children) + 7;
          }
        },
    });
    const { model } = read(TEXTS[format](count, "2"), { plugins: [plugin] });
    expect(tally(model)).toEqual({ 6: 2 * count });
    expect([...model.variables()].map(({ name }) => name)).toEqual(indices(count).map((k) => `X${k}`));
    expect([...model.constraints()].map(({ name, set }) => [name, set])).toEqual(
      indices(count).map((k) => [`C${k}`, { type: "LessThan", upper: 7 }]),
    );
  });

  test("overridden `triplet` and `plainCone` of cbf", () => {
    let cones = 0;
    const plugin = extendCbf({
      visitor: (Base) =>
        class extends Base {
          override triplet(children: Parameters<InstanceType<typeof Base>["triplet"]>[0]) {
            for (const value of children.Real ?? []) value.image = "5";
            super.triplet(children);
          }
          override plainCone(children: Parameters<InstanceType<typeof Base>["plainCone"]>[0]) {
            cones++;
            return super.plainCone(children);
          }
        },
    });
    expect(tally(read(TEXTS.cbf(count, "2"), { plugins: [plugin] }).model)).toEqual({ 2: count, 5: count });
    expect(cones).toBe(count + 1);
  });

  test.each([
    { ...FORMATS[0], Sign: ptfTokens.Sign },
    { ...FORMATS[1], Sign: opfTokens.Sign },
  ])("a rule of $format that demands a sign", ({ format, extend }) => {
    const plugin = extend({
      grammar: (Base) =>
        class extends Base {
          override readonly expression: Rule = this.OVERRIDE_RULE("expression", () =>
            this.AT_LEAST_ONE(() => this.SUBRULE(this.signedTerm)),
          );
        },
    });
    const options = { plugins: [plugin], limits: { errors: 1e5 } };
    expect(tally(read(TEXTS[format](count, "2", "-"), options).model)).toEqual({ 2: count, "-2": count });
    expect(check(TEXTS[format](count, "2", ""), options)).toHaveLength(count);
  });

  test("a rule of cbf that demands whole values", () => {
    const plugin = extendCbf({
      grammar: (Base) =>
        class extends Base {
          override readonly triplet: Rule = this.OVERRIDE_RULE("triplet", () => {
            this.CONSUME(cbfTokens.Natural);
            this.CONSUME2(cbfTokens.Natural);
            this.CONSUME3(cbfTokens.Natural, { LABEL: "Real" });
            this.CONSUME(LineEnd);
          });
        },
    });
    const options = { plugins: [plugin], limits: { errors: 1e5 } };
    expect(tally(read(TEXTS.cbf(count, "2"), options).model)).toEqual({ 2: 2 * count });
    expect(check(TEXTS.cbf(count, "2", "-"), options)).toHaveLength(count);
  });
});

const fresh = scratchFolders();

test.each([[[]], [["--disallow-code-generation-from-strings"]]])("the command takes a plug-in under %j", (flags) => {
  const cwd = fresh();
  const source = `export default ({ extendPtf, ptfTokens, token }) => extendPtf({
    tokens: [token("Thousands", { label: "a number", pattern: /\\d+k/, categories: [ptfTokens.Real] })],
    visitor: (Base) => class extends Base {
      finite(number) { return super.finite({ ...number, image: number.image.replace("k", "e3") }); }
    },
  });`;
  writeFileSync(join(cwd, "thousands.mjs"), source);
  const words = [...flags, COMMAND, "convert", "--plugin", "thousands.mjs", "--to", "opf", "-", "-"];
  const { stdout } = run("node", words, { cwd, input: TEXTS.ptf(3000, "2k") });
  expect(stdout.match(/ 2000 x/g)).toHaveLength(6000);
});
