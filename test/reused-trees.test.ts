// The trees of statements that look alike are reused, and so are the columns of tokens. Nobody may see that.

import { describe, expect, test } from "vitest";
import { linear, SHAPES } from "../scripts/bench/shapes.js";
import { type CstNode, extendPtf, type IToken, ptfTokens, type Rule, token } from "../src/grammars.js";
import { check, read, write } from "../src/index.js";
import { damage } from "./support/damage.js";
import { assertSameEveryWay } from "./support/fuzz.js";
import { lines, modelOf, random } from "./support/models.js";

const RUNS = Number(process.env.RUNS ?? 8);

test.each([
  ...["ptf", "opf", "cbf", "lp", "mps", "sdpa"].map((format) => ["linear", format]),
  ...["ptf", "opf", "cbf", "mps"].map((format) => ["affine cones", format]),
  ...["ptf", "cbf", "sdpa"].map((format) => ["semidefinite", format]),
  ...["opf", "lp", "mps"].map((format) => ["quadratic", format]),
])("many %s statements of %s read as Chevrotain reads them, whole or damaged", (shape, format) => {
  const { text } = write(SHAPES[shape](25), format);
  expect(assertSameEveryWay(text, undefined, 100).model).toBeDefined();
  for (let seed = 0; seed < RUNS; seed++) assertSameEveryWay(damage(text, random(seed)), undefined, 20 + 37 * seed);
});

describe("a plug-in may keep", () => {
  const count = 3000;
  const rows = (row: (k: number) => string) =>
    lines("Task", "Constraints", ...Array.from({ length: count }, (_, k) => `  ${row(k)}`), "Variables", "  x", "  y");
  const expected = <T>(item: (k: number) => T) => Array.from({ length: count }, (_, k) => item(k));

  test("the tokens that an overridden method gets", () => {
    const kept: IToken[] = [];
    const plugin = extendPtf({
      visitor: (Base) =>
        class extends Base {
          protected override finite(number: IToken) {
            kept.push(number);
            return super.finite(number);
          }
        },
    });
    const text = rows((k) => `[-inf;+inf] + ${k} x`);
    read(text, { plugins: [plugin], pieceSize: 500 });
    expect(kept.map(({ image }) => image)).toEqual(expected(String));
    expect(kept.map(({ startOffset, image }) => text.slice(startOffset, startOffset + image.length))).toEqual(
      expected(String),
    );
  });

  test("the nodes of its own rule within a built-in one, whose lists are arrays", () => {
    const Norm = token("Norm", { label: "`%`", pattern: /%/ });
    const kept: CstNode[][] = [];
    const plugin = extendPtf({
      tokens: [Norm],
      grammar: (Base) =>
        class extends Base {
          protected override domains(): Rule[] {
            return [...super.domains(), this.taggedDomain];
          }
          readonly taggedDomain: Rule = this.RULE("taggedDomain", () => {
            this.CONSUME(Norm);
            this.CONSUME(ptfTokens.Natural);
            this.AT_LEAST_ONE(() => this.SUBRULE(this.signedTerm));
          });
        },
      visitor: (Base) =>
        class extends Base {
          taggedDomain({ signedTerm }: { signedTerm: CstNode[] }) {
            kept.push(signedTerm);
            return { type: "Nonnegatives", dimension: 1 } as const;
          }
        },
    });
    read(
      rows((k) => `[% 1 + ${k} x - ${k + 1} y + 7 x] + x`),
      { plugins: [plugin], pieceSize: 500 },
    );
    const coefficient = ({ children }: CstNode) => ((children.term[0] as CstNode).children.Real[0] as IToken).image;
    expect(kept.map((terms) => terms.map(coefficient))).toEqual(expected((k) => [`${k}`, `${k + 1}`, "7"]));
  });
});

test("a plug-in whose repetition stores two rules under one label sees every term", () => {
  const plugin = extendPtf({
    grammar: (Base) =>
      class extends Base {
        override readonly expression: Rule = this.OVERRIDE_RULE("expression", () => {
          this.AT_LEAST_ONE(() => this.SUBRULE(this.signedTerm));
          this.MANY(() => {
            this.CONSUME(ptfTokens.Comma);
            this.SUBRULE2(this.signedTerm);
          });
        });
      },
  });
  const model = linear(300);
  const plain = write(model, "ptf").text;
  const withCommas = plain.replace(
    /^( +c\d+ \[.*?\](?: [+-] (?:\S+ )?x\d+){2})((?: [+-] (?:\S+ )?x\d+){2})$(?!\n {8})/gm,
    (_, head, tail) => head + tail.replace(/ [+-] /g, " ,$&"),
  );
  expect(withCommas.match(/,/g)?.length).toBeGreaterThan(200);
  expect(write(read(withCommas, { plugins: [plugin] }).model, "ptf").text).toBe(plain);
});

// Each level would double the work, so a fault here never ends.
test.each([
  [150, 3],
  [40, 300],
])("%i nested sums of %i terms each are read", (depth, terms) => {
  const text = `[objective min] ${`${"a + ".repeat(terms)}1 ( `.repeat(depth)}x${" )".repeat(depth)} [/objective]`;
  const [{ terms: found }] = modelOf(text).objective.functions;
  const sum = (variable: number) =>
    found.reduce((all, term) => all + (term.variable === variable ? term.coefficient : 0), 0);
  expect([sum(0), sum(1)]).toEqual([depth * terms, 1]);
  expect(check(text.replace("x", "x x ]"), { format: "opf" })[0].code).toBe("unexpected-token");
});
