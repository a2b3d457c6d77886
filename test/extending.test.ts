import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { extendPtf, ptfTokens, type Rule } from "../src/grammars.js";
import { check, convert, read, write } from "../src/index.js";
import listFormat from "./support/list-format.js";
import { cbf, cbfBody, lines } from "./support/models.js";

function withDomain(word: string, type: "NormOneCone" | "NormInfinityCone") {
  const keyword = ptfTokens.keyword(word);
  const name = word.toLowerCase();
  return extendPtf({
    tokens: [keyword],
    grammar: (Base) =>
      class extends Base {
        protected override domains(): Rule[] {
          return [...super.domains(), Reflect.get(this, name)];
        }
        readonly [name] = this.RULE(name, () => this.CONSUME(keyword));
      },
    visitor: (Base) =>
      class extends Base {
        [name]() {
          return { type, dimension: 2 };
        }
      },
  });
}

const cones = (...words: string[]) =>
  lines("Task", "Constraints", ...words.map((word) => `    [${word}] + x ; + 1`), "Variables", "    x");

test("changing a rule changes its message", () => {
  const plugin = extendPtf({
    grammar: (Base) =>
      class extends Base {
        override readonly exponentialDomain: Rule = this.OVERRIDE_RULE("exponentialDomain", () => {
          this.CONSUME(ptfTokens.Colon);
          this.SUBRULE(this.strength);
        });
        readonly strength: Rule = this.CONSTRUCT("strength", "a strength", () => this.CONSUME(ptfTokens.Natural));
      },
    visitor: (Base) =>
      class extends Base {
        strength() {}
      },
  });
  expect(check(cones(":"))[0].message).toBe("expected bounds, a cone or a disjunction in a constraint, found `:`");
  expect(check(cones(":"), { plugins: [plugin] })[0].message).toBe("expected a strength in a cone, found `]`");
});

test("two dialects combine, and change nothing for other calls", () => {
  const plugins = [withDomain("ABS", "NormOneCone"), withDomain("MAXABS", "NormInfinityCone")];
  const { model } = read(cones("ABS", "MAXABS"), { plugins });
  expect([...model.constraints()].map(({ set }) => set.type)).toEqual(["NormOneCone", "NormInfinityCone"]);
  expect(check(cones("MAXABZ"), { plugins })[0].help).toBe("did you mean `MAXABS`?");
  expect([check(cones("ABS")).length, check(cones("MAXABS"), { plugins: [plugins[0]] }).length]).toEqual([1, 1]);
});

test("a missing visitor method is named", () => {
  const plugin = extendPtf({
    grammar: (Base) =>
      class extends Base {
        readonly extra: Rule = this.RULE("extra", () => this.CONSUME(ptfTokens.Colon));
      },
  });
  expect(() => read("Task", { plugins: [plugin] })).toThrow("the visitor of ptf needs a method for `extra`");
});

describe("a new format", () => {
  const plugins = [listFormat];

  test("is found, read and written", () => {
    const { text } = convert("# prices\nitem tea 2.5\nitem cake -1\n", { to: "opf", plugins });
    expect(text).toContain("[objective maximize]\n  2.5 tea - cake\n");
    expect(convert(text, { to: "list", plugins }).text).toBe("item tea 2.5\nitem cake -1\n");
  });

  test("gets its messages from its rules and the builder", () => {
    const messages = check("item tea\nitem cake 1\nitem cake 2\n", { plugins, file: "a.list" }).map(
      ({ message }) => message,
    );
    expect(messages).toEqual([
      "expected a value in an item, found the end of the line",
      "there is already a variable `cake`",
    ]);
  });

  test("refuses what it does not declare", () => {
    expect(() => convert(readFileSync("examples/workshop.ptf"), { to: "list", plugins })).toThrow(
      "LIST cannot hold this problem",
    );
  });
});

describe("the dialects of CBF", () => {
  test.each(["rank-one.cbf", "quantum.cbf"])("%s keeps every item, and goes nowhere else", (file) => {
    const text = readFileSync(`fixtures/whole/${file}`, "utf8");
    const items = (all: string) =>
      cbfBody(all)
        .split(/\|(?=(?:[A-Z]{3,}\d?)\|)/)
        .sort();
    const { model } = read(text);
    expect(items(write(model, "cbf").text)).toEqual(items(text));
    for (const format of ["ptf", "opf", "mof"])
      expect(() => write(model, format)).toThrow("formats that can hold it: CBF");
  });

  test("QICS's plain cones convert, with a warning", () => {
    const { text, notes } = convert(cbf("VAR|9 1|HVECPSD 9", 4), { to: "mof" });
    const { terms } = JSON.parse(text).constraints[0].function;
    expect(terms.map((term: { scalar_term: { variable: string } }) => term.scalar_term.variable[1]).join("")).toBe(
      "013468257",
    );
    expect(notes).toContainEqual(
      expect.objectContaining({ kind: "warning", message: "QICS's order of entries is assumed (1 constraint)" }),
    );
  });

  test.each([
    ["PSDVAR|1|2|PSDVARRANK1|1|1", "matrix variable 1 is out of range"],
    ["VAR|4 1|SVECQRE 4", "no matrices give SVECQRE the size 4"],
    ["VAR|3 1|@0:SVECMGM 3", "the file has no MGMCONES"],
    ["QKDCONES|1 1|1 1 2 2 0|0 0 0|VAR|0 0", "expected an operator, a row, a column and a value on this line"],
  ])("%s is faulty", (body, message) => {
    expect(check(cbf(body, 4)).map((each) => each.message)).toEqual([expect.stringContaining(message)]);
  });
});
