// The compiled scanners and parsers, held to Chevrotain's own.

import { readFileSync } from "node:fs";
import { Lexer, tokenMatcher } from "chevrotain";
import { describe, expect, test } from "vitest";
import { Caret } from "../grammars/opf/tokens.js";
import { PTF_SYNTAX } from "../grammars/ptf/grammar.js";
import { parserModule } from "../scripts/generate/parser.js";
import { PLAIN_FORMATS } from "../src/api/built-in.js";
import { type CstNode, extendPtf, type IToken, PtfGrammar, ptfTokens, type Rule, token } from "../src/grammars.js";
import { check, parse, read } from "../src/index.js";
import { compileTokens } from "../src/syntax/compiler/automaton.js";
import { vocabularyOf } from "../src/syntax/compiler/vocabulary.js";
import { Language } from "../src/syntax/language.js";
import { each, lazyList } from "../src/syntax/lazy-list.js";
import { Parse } from "../src/syntax/parse.js";
import { Piece } from "../src/syntax/piece.js";
import { Reference } from "../src/syntax/reference.js";
import type { Scanner } from "../src/syntax/scanner.js";
import { TableScanner } from "../src/syntax/table-scanner.js";
import { FullToken, numberOf } from "../src/syntax/token.js";
import { Tokens } from "../src/syntax/tokens.js";
import { damage } from "./support/damage.js";
import { shownTree } from "./support/fuzz.js";
import { fixtures, lines, random } from "./support/models.js";
import { pick, randomGrammar, randomText, randomTokens } from "./support/random-grammar.js";

const SEED = Number(process.env.SEED ?? 1) * 1e6;
const RUNS = Number(process.env.RUNS ?? 150);

/** All tokens of a text, scanned `stretch` characters at a time. */
function scanned(scanner: Scanner, piece: Piece, stretch: number) {
  const tokens = new Tokens(FullToken, new Uint8Array(0));
  for (let at = scanner.pastBlankLines(piece, 0), length = stretch; at < piece.text.length; ) {
    const reached = scanner.scan(piece, at, Math.min(piece.text.length, at + length), tokens);
    [at, length] = [reached, reached === at ? 2 * length : stretch];
  }
  return tokens;
}

test("random patterns give Chevrotain's tokens, in stretches of any length", () => {
  let compiled = 0;
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const next = random(seed);
    const syntax = randomTokens(next);
    const vocabulary = vocabularyOf(syntax.tokens);
    const automaton = compileTokens(vocabulary);
    if (!automaton) continue;
    compiled++;
    const wideCodes = Uint8Array.from({ length: 1 << 16 }, (_, code) => code);
    for (const [character, code] of automaton.wide) wideCodes.fill(code, character);
    const isSkipped = Uint8Array.from(vocabulary, ({ GROUP }) => (GROUP ? 1 : 0));
    const scanners = [new TableScanner(automaton, isSkipped, syntax.layout), new Reference(syntax, false)];
    for (let k = 0; k < 30; k++) {
      const piece = new Piece(`${randomText(next)}\n`, 0, { vocabulary, wideCodes: () => wideCodes });
      const [ours, theirs] = scanners.map((scanner, k) => {
        const tokens = scanned(scanner, piece, k === 0 ? pick(next, [1, 3, 100]) : 100);
        return tokens.list(0, tokens.count).map((each, at) => [shownTree(each), numberOf(each), tokens.opensLine[at]]);
      });
      expect(ours, `${syntax.tokens.map((type) => type.PATTERN).join("  ")} on ${piece.text}`).toEqual(theirs);
    }
  }
  expect(compiled).toBeGreaterThan(RUNS * 0.8);
});

test("random grammars give Chevrotain's tree, or fail at its token", () => {
  const counts = { grammars: 0, trees: 0, misfits: 0, long: 0 };
  for (let seed = SEED; counts.grammars < RUNS / 2; seed++) {
    const next = random(seed);
    const { syntax, sentence } = randomGrammar(next);
    let language: Language;
    try {
      language = new Language(syntax, "compiler");
    } catch (error) {
      // Chevrotain refuses it, or uses up the stack on a repetition of nothing.
      expect((error as Error).stack).toMatch(/Parser Definition Errors|^RangeError[\s\S]*node_modules/);
      continue;
    }
    counts.grammars++;
    for (let k = 0; k < 30; k++) {
      const words = sentence();
      if (k % 2 === 1)
        words.splice(next() * words.length, pick(next, [0, 1]), ...pick(next, [[], ["a"], ["d"], ["g"]]));
      const tokens = scanned(language.scanner, new Piece(`${words.join(" ")}\n`, 0, language), 1000);
      const theirs = language.reference.parse("r0", tokens.list(0, tokens.count));
      const ours = new Parse(tokens, 0, tokens.count, 1000);
      ours.run(language.rule("r0").compiled as never);
      expect([ours.at, ours.node && shownTree(ours.node)], `seed ${seed}`).toEqual([
        theirs.taken,
        theirs.node && shownTree(theirs.node),
      ]);
      counts[ours.node && ours.at === ours.end ? "trees" : "misfits"]++;
      counts.long += Number(tokens.count > 1000 && ours.node !== undefined);
    }
  }
  expect(Math.min(counts.trees, counts.misfits)).toBeGreaterThan(RUNS * 3);
  expect(counts.long).toBeGreaterThan(2);
});

const GRAMMAR_FORMATS = PLAIN_FORMATS.filter((format) => "syntax" in format).map(({ name, extensions }) => [
  name,
  extensions[0],
]);

test.each(GRAMMAR_FORMATS)("%s's generated parser gives Chevrotain's tree and errors", (format, ending) => {
  const samples = [...fixtures("valid"), ...fixtures("whole")].filter(({ file }) => file.endsWith(ending));
  const outcomes = samples.flatMap(({ bytes }, number) =>
    Array.from({ length: 12 }, (_, k) => {
      const text = k === 0 ? bytes.toString() : damage(bytes.toString(), random(SEED + 100 * number + k));
      const [ours, theirs] = [false, true].map((reference) => parse(text, format, { reference }));
      expect([shownTree(ours.cst), ours.diagnostics]).toEqual([shownTree(theirs.cst), theirs.diagnostics]);
      return ours.diagnostics.length > 0;
    }),
  );
  expect(new Set(outcomes).size).toBe(2);
});

test("`generate` names a token that a rule uses and the lexer lacks", () => {
  class WithCaret extends PtfGrammar {
    override readonly weightedMatrix: Rule = this.OVERRIDE_RULE("weightedMatrix", () => this.CONSUME(Caret));
  }
  expect(() => parserModule("ptf", { ...PTF_SYNTAX, grammar: WithCaret })).toThrow(
    "the rule `weightedMatrix` of ptf uses the token `Caret`, which its lexer lacks",
  );
  const plugins = [extendPtf({ grammar: () => WithCaret })];
  expect(check(lines("Task", "Objective", "  Minimize <^;X>"), { plugins })[0].help).toContain("the token `Caret`");
});

test("the generated parsers name their rules", () => {
  expect(readFileSync("generated/ptf/parser.js", "utf8")).toContain(
    "// text ::= Text ( BlockStart text* BlockEnd )?\n  function rule_text(p) {",
  );
});

describe("what cannot be compiled is left to Chevrotain", () => {
  const text = lines("Task", "Objective", "  Minimize 2 x + 3 y", "Variables", "  x", "  y");
  const termsOf = (options: object, source = text) =>
    read(source, options).model.objective.functions[0].terms.map(({ coefficient }) => coefficient);

  test("a gate, and only the rules that reach it", () => {
    class Gated extends PtfGrammar {
      override readonly signedTerm: Rule = this.OVERRIDE_RULE("signedTerm", () => {
        this.CONSUME(ptfTokens.Sign);
        this.OPTION({ GATE: () => this.LA(1).image === "3", DEF: () => this.CONSUME(ptfTokens.Real) });
        this.SUBRULE(this.term);
      });
    }
    const language = new Language({ ...PTF_SYNTAX, grammar: Gated }, "compiler");
    const compiled = ["signedTerm", "goal", "term", "variable"].map((name) => Boolean(language.rule(name).compiled));
    expect(compiled).toEqual([false, false, true, true]);
    const plugins = [extendPtf({ grammar: () => Gated })];
    expect([termsOf({ plugins }), termsOf({ plugins }, text.replace("3", "4"))]).toEqual([
      [2, 1],
      [2, 4],
    ]);
    expect(check(text, { plugins, limits: { statementTokens: 5 } })[0].code).toBe("limit-exceeded");
  });

  test("an action", () => {
    const seen: string[] = [];
    class Acting extends PtfGrammar {
      override readonly member: Rule = this.OVERRIDE_RULE("member", () => {
        const name = this.CONSUME(ptfTokens.Name);
        this.ACTION(() => seen.push(name.image));
      });
    }
    read(lines("Task", "Variables", "  k [QUAD(2)] a; b"), { plugins: [extendPtf({ grammar: () => Acting })] });
    expect(seen).toEqual(["a", "b"]);
  });

  test.each([/(\d)\1/, /(?<=\+ )\d\d/, /\d\d(?= y)/])("the pattern %s", (pattern) => {
    const Pair = token("Pair", { label: "a number", pattern, categories: [ptfTokens.Real], startsWith: "0123456789" });
    expect(compileTokens([Pair])).toBeUndefined();
    const visitor: Parameters<typeof extendPtf>[0]["visitor"] = (Base) =>
      class extends Base {
        protected override finite(number: IToken) {
          return number.tokenType === Pair ? -1 : super.finite(number);
        }
      };
    const plugins = [extendPtf({ tokens: [Pair], visitor })];
    expect(termsOf({ plugins }, text.replace("3", "33"))).toEqual([2, -1]);
    const long = termsOf({ plugins }, text.replace("3 y", "44 y + 5 x + ".repeat(20_000).concat("x")));
    expect([long.length, long.at(-2)]).toEqual([40_002, 5]);
  });
});

describe("a lazy list", () => {
  const numbers = (mostKept = 10) => {
    const slices = [0, 3, 6].map((start) => ({ length: 3, load: () => [0, 1, 2].map((k) => ({ n: start + k })) }));
    return lazyList(slices, mostKept);
  };
  const visited = (list: { n: number }[]) => {
    const seen: number[] = [];
    each(list, ({ n }) => seen.push(n));
    return seen;
  };

  test.each([1, 10])("reads as an array, keeping %i slices", (mostKept) => {
    const list = numbers(mostKept);
    expect([Array.isArray(list), list.length, list[7], list[9], list.at(-1)]).toEqual([
      true,
      9,
      { n: 7 },
      undefined,
      { n: 8 },
    ]);
    expect([list.map(({ n }) => n).join(""), [...list].length, [list].flat().length]).toEqual(["012345678", 9, 9]);
    expect(JSON.stringify(list.slice(2, 4))).toBe('[{"n":2},{"n":3}]');
  });

  test("keeps what is done to it", () => {
    const list = numbers();
    for (const item of list) item.n *= 2;
    list.reverse().splice(1, 4);
    list.push({ n: -1 });
    expect(visited(list)).toEqual([16, 6, 4, 2, 0, -1]);
  });

  test("holds a long expression, and lasts after the file has been read", () => {
    let kept: CstNode[] = [];
    const plugin = extendPtf({
      visitor: (Base) =>
        class extends Base {
          override goal(children: Parameters<InstanceType<typeof Base>["goal"]>[0]) {
            kept = children.expression?.[0].children.signedTerm ?? [];
            super.goal(children);
          }
        },
    });
    const terms = Array.from({ length: 30_000 }, (_, k) => `      + x${k}`);
    read(
      lines("Task", "Objective", "  Minimize", ...terms, "Variables", ...terms.map((term) => term.replace("+", ""))),
      {
        plugins: [plugin],
      },
    );
    expect([kept.length, JSON.stringify(shownTree(kept[29_998]))]).toEqual([30_000, expect.stringContaining("x29998")]);
  });
});

test("a token belongs to its categories and to theirs, as it would in Chevrotain", () => {
  const top = token("Top", { label: "top" });
  const [left, right] = ["Left", "Right"].map((name) => token(name, { label: name, categories: [top] }));
  const both = token("Both", { label: "both", pattern: /b/, categories: [left, right] });
  const types = [top, left, right, both];
  const membership = () => types.map((type) => [[...(type.categoryMatches ?? [])], type.isParent]);
  const ours = membership();
  expect(top.categoryMatches).toEqual([left, right, both].map(({ tokenTypeIdx }) => tokenTypeIdx));
  const [found] = new Lexer(types, { positionTracking: "onlyOffset" }).tokenize("b").tokens;
  expect(membership()).toEqual(ours);
  expect(types.filter((type) => tokenMatcher(found, type))).toEqual(types);
});
