import { readFileSync } from "node:fs";
import fc from "fast-check";
import { check, convert, formatDiagnostic, mergeNotes, parse, ReadError, type ReadOptions, read } from "optformat";
import { extendPtf, type IToken, ptfTokens, type Rule } from "optformat/grammars";
import { describe, expect, test } from "vitest";
import normOne from "../examples/norm-one-dialect.js";
import { Draft } from "../src/mending/draft.js";
import { cbf } from "./mistakes/cbf.js";
import { lp } from "./mistakes/lp.js";
import { opf } from "./mistakes/opf.js";
import { ptf } from "./mistakes/ptf.js";
import { applied } from "./support/fixes.js";

const rows = (...lines: string[]) => `Task\nConstraints\n    ${lines.join("\n    ")}\nVariables\n    x\n    y\n`;

function mended(text: string, options: ReadOptions = {}) {
  const errors = check(text, options).filter(({ severity }) => severity === "error");
  return applied(text, ...errors.flatMap(({ fixes }) => fixes?.slice(0, 1) ?? []));
}

describe("a fix", () => {
  test("has its edits in the positions of labels, and is shown as the corrected line", () => {
    const [error] = check(rows("c [0,3] x"), { file: "m.ptf" });
    expect(error.fixes?.[0]).toEqual({
      title: "replace `,` with `;`",
      edits: [{ start: { offset: 25, line: 3, column: 9 }, end: { offset: 26, line: 3, column: 10 }, text: ";" }],
    });
    expect(formatDiagnostic(error)).toBe(
      [
        "error[unexpected-token]: expected `;` or `]` in bounds, found `,`",
        "  --> m.ptf:3:9",
        "   |",
        " 3 |     c [0,3] x",
        "   |         ^",
        "   = fix: replace `,` with `;`",
        " 3 |     c [0;3] x",
        "   = or: replace `0,3` with `0.3`",
      ].join("\n"),
    );
  });

  test("is never applied unasked", () => {
    expect(() => read(rows("c: x + y <= 3"))).toThrow(ReadError);
  });

  test("counts a byte-order mark of the caller's string, and characters outside the first plane", () => {
    const text = `\ufeff${rows("'😀' [0,3] x")}`;
    expect(mended(text)).toBe(text.replace(",", ";"));
  });

  test("comes with a syntax tree's errors too", () => {
    expect(parse(rows("c [0;3 x"), "ptf").diagnostics[0].fixes?.[0].title).toBe("insert `]`");
  });

  test("shows a user's control characters as text", () => {
    expect(formatDiagnostic(check(rows("'\x1b[2J' [0,3] x"))[0])).not.toContain("\x1b");
  });
});

test("the first fixes of several errors can be applied together", () => {
  expect(mended(rows("a: x + y <= 3", "b: x - y >= 1", "c [1,2] 2*x", "d [0] x y"))).toBe(
    rows("a [-inf;3] x + y", "b [1;+inf] x - y", "c [1;2] 2 x", "d [0] x + y"),
  );
});

test("a mistake that another has hidden does not cost that its fix", () => {
  expect(mended(rows("a: x <= 3").replace("Constraints", "Constraints:"))).toBe(rows("a: x <= 3"));
  expect(mended(rows("a [0,1] z"))).toBe(rows("a [0;1] z"));
});

test.each([
  ["a misspelt heading", "Constraints", "Constriants"],
  ["a colon after a heading", "Constraints", "Constraints:"],
])("%s keeps its fix where it hides an error that has none", (_, right, typed) => {
  const text = rows("a [inf;3] x");
  expect(mended(text.replace(right, typed))).toBe(text);
});

test("an error that stops reading keeps its fix where a syntax error follows", () => {
  const text = rows("a [0] x", "b [0] y", "c [0] x", "d [0] x ^ y");
  expect(mended(text.replace("    b", "\tb"))).toBe(text);
});

test.each([
  ["a lost heading", "Task\nConstraints\n    c [0] x + y\nVariables\n    y [0;1]\n    x [0;1]\n", "Variables\n", ""],
  ["a ragged member", rows("k [QUAD(3)]", "    + x", "    + y", "    + 1"), "        + y", "         + y"],
  [
    "a variable under a matrix variable",
    "Task\nObjective\n    Minimize <M;X>\nVariables\n    X [PSD(2)]\n    y\nSymmetricMatrixes\n    M SYMMAT(2)\n",
    "    y",
    "        y",
  ],
  ["`R` for free variables", "VER\n1\nOBJSENSE\nMIN\nVAR\n3 1\nF 3\n", "F 3", "R 3"],
  ["a quote that is not closed", `${rows("c [0] 'a b c' + x")}    'a b c'\n`, "c' +", "c +"],
  ["a decimal comma in a list", rows("k [PPOW(3,0.25)] x ; y ; 1"), "0.25", "0,25"],
  ["a typographic minus beside a name that has one", `${rows("c [0] x - 'a−b'")}    'a−b'\n`, " - ", " − "],
  ["a colon after `Maximize`", "Task\nObjective\n    Maximize 1\n", "Maximize", "Maximize:"],
])("%s is one error, whose fix gives back the text", (_, text, right, typed) => {
  expect(check(text.replace(right, typed))).toHaveLength(1);
  expect(mended(text.replace(right, typed))).toBe(text);
});

test("bounds that are cut short are not made a fixed value", () => {
  expect(check(`${rows("c [0] x")}    z [5;\n`)[0].fixes).toBeUndefined();
});

test("each of many errors in a file of middling size has its fix", () => {
  const text = rows(...Array.from({ length: 7000 }, (_, k) => `c${k} [1] + ${k < 45 ? 7 : 2} x + y`));
  expect(mended(text.replaceAll("7 x", "7*x")) === text).toBe(true);
});

test("a name that is one of a series is not respelt as another", () => {
  const [error] = check("Task\nConstraints\n    c [0] x3\nVariables\n    x1\n    x2\n");
  expect([error.code, error.fixes]).toEqual(["undeclared-variable", undefined]);
});

describe("a file that is too large to be read again", () => {
  const many = (line: (k: number) => string) => Array.from({ length: 15_000 }, (_, k) => line(k)).join("");
  const large = {
    ptf: ptf.sample.replace("    saw", `${many((k) => `    r${k} [0;1] + oak\n`)}$&`),
    opf: opf.sample.replace("  [con saw]", `${many((k) => `  [con r${k}] oak <= 1 [/con]\n`)}$&`),
    lp: lp.sample.replace(" saw:", `${many((k) => ` r${k}: oak + ash <= 1\n`)}$&`),
    cbf: cbf.sample.replace("\nACOORD", `\n${many(() => "# a line of comment\n")}ACOORD`),
  };

  test.each([
    ["ptf", "glue [1;9] + 1.5 oak + ash", "glue: 1 <= + 1.5 oak + ash <= 9"],
    ["ptf", "    glue", "glue"],
    ["ptf", "    glue", "      glue"],
    ["ptf", "QUAD(3)", "QUAD(4)"],
    ["ptf", "oak + 2 elm", "oak + 2 elms"],
    ["opf", "<= 30", "=< 30"],
    ["opf", "30 [/con]", "30"],
    ["opf", "[/constraints]", "[/constraint]"],
    ["lp", "2 oak + 3", "2 oak 3"],
    ["cbf", "0 0 2.5", "0 0 2,5"],
  ] as const)("has a fix in %s for %j typed as %j", (format, right, typed) => {
    expect(large[format].length).toBeGreaterThan(200_000);
    expect(mended(large[format].replace(right, typed), { format }) === large[format]).toBe(true);
  });

  test("has a fix in the middle of a very long row", () => {
    const terms = " + 2 x - y".repeat(40_000);
    const text = rows(`c [0;1]${terms} + 3 x${terms}`);
    const typed = text.replace("3 x", "3*x");
    expect(mended(typed) === text).toBe(true);
    expect(check(typed)[0].corrected).toEqual([{ line: 3, text: expect.stringMatching(/^….{40,60}3 x.{30,50}…$/) }]);
  });

  test("is not offered an end, since it has likelier been cut off", () => {
    const [error] = check(large.opf.slice(0, large.opf.indexOf("[/constraints]")));
    expect([error.code, error.fixes]).toEqual(["unexpected-end", undefined]);
  });
});

describe("a plug-in", () => {
  test("gets fixes from its rules alone", () => {
    const right = rows("c [NORM1(2)] x ; y");
    for (const typed of ["NROM1(2)", "NORM1(2", "NORM1 2", "NORM1", "NORM1(3)", "NORM1[2]"]) {
      expect(mended(right.replace("NORM1(2)", typed), { plugins: [normOne] }), typed).toBe(right);
    }
  });

  test("that edits a rule changes the fix", () => {
    const commas = extendPtf({
      grammar: (Base) =>
        class extends Base {
          override readonly nextRow: Rule = this.OVERRIDE_RULE("nextRow", () => {
            this.CONSUME(ptfTokens.Comma);
            this.SUBRULE(this.row);
          });
        },
    });
    expect(mended(rows("c [QUAD(2)] x, y"))).toBe(rows("c [QUAD(2)] x; y"));
    expect(mended(rows("c [QUAD(2)] x; y"), { plugins: [commas] })).toBe(rows("c [QUAD(2)] x, y"));
  });

  test("declares habits, and proposes fixes of meaning", () => {
    const plugin = extendPtf({
      grammar: (Base) =>
        class extends Base {
          readonly normHabit = this.HABIT("constraint", "write the norm as a cone", {
            "norm({a:expression}) <= {b:expression}": "[QUAD(2)] {b} ; {a}",
          });
        },
      visitor: (Base) =>
        class extends Base {
          protected override name(token: IToken) {
            const span = { start: token.startOffset, end: token.startOffset + token.image.length };
            const fixes = [{ title: "use lower case", changes: [{ span, text: token.image.toLowerCase() }] }];
            if (/^[A-Z]+$/.test(token.image)) this.error("shouting", "this name is in capitals", token, { fixes });
            return super.name(token);
          }
        },
    });
    const options = { plugins: [plugin] };
    expect(mended(rows("norm(2 x) <= y + 1", "CAP [0] x"), options)).toBe(rows("[QUAD(2)] y + 1 ; 2 x", "cap [0] x"));
  });
});

test("changes made one after another are those of the original", () => {
  const change = fc.record({ at: fc.nat(20), length: fc.nat(3), text: fc.constantFrom("", "X", "YZW") });
  fc.assert(
    fc.property(fc.array(change, { maxLength: 6 }), (changes) => {
      let [text, draft] = ["abcdefghijklmno", new Draft("abcdefghijklmno")];
      for (const each of changes) {
        const start = Math.min(each.at, text.length);
        const end = Math.min(start + each.length, text.length);
        text = text.slice(0, start) + each.text + text.slice(end);
        draft = draft.with([{ span: { start, end }, text: each.text }]);
      }
      expect(draft.text).toBe(text);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("help names the library's options", () => {
  const helpOf = (options: ReadOptions, text = ptf.sample) => check(text, options).at(-1)?.help;
  expect(helpOf({ format: "cbf" })).toBe('read it with `format: "ptf"`');
  expect(helpOf({}, "what is this")).toBe("name the format with the option `format`");
  expect(helpOf({ limits: { nesting: 1 } })).toContain("`limits: { nesting: N }`");
  expect(() => convert(ptf.sample, { from: "cbf", to: "lp" })).toThrow('read it with `from: "ptf"`');
});

test("notes on dropped names are shown as one", () => {
  const { notes } = convert(readFileSync("examples/workshop.ptf"), { to: "cbf" });
  expect(notes.filter(({ code }) => code.includes("name")).length).toBeGreaterThan(2);
  expect(mergeNotes(notes).filter(({ message }) => message.includes("name"))).toMatchInlineSnapshot(`
    [
      {
        "code": "names",
        "count": 6,
        "kind": "loss",
        "message": "dropped the names of the problem, the objective, 2 constraints and 2 variables",
      },
    ]
  `);
});

describe("readings that keep what was meant", () => {
  const readings = (text: string, format: string) =>
    (check(text, { format }).find(({ severity }) => severity === "error")?.fixes ?? []).map((fix) =>
      applied(text, fix),
    );
  const variables = (body: string) => `Task\nVariables\n${body}`;
  const con = (body: string) => `[constraints]\n[con a] ${body}\n[/constraints]\n`;

  test.each([
    [rows("k [QUAD(3)] 1 ; x + y"), [rows("k [QUAD(3)] 1 ; x ; + y"), rows("k [QUAD(2)] 1 ; x + y")]],
    [rows("x + y >= 1"), [rows("[1;+inf] x + y")]],
    [
      variables("  k [QUAD(3)]\n    u\n    v\n  w\n"),
      [variables("  k [QUAD(3)]\n    u\n    v\n    w\n"), variables("  k [QUAD(2)]\n    u\n    v\n  w\n")],
    ],
    [variables("  x, y >= 0\n"), [variables("  x [0;+inf]\n  y [0;+inf]\n")]],
    [variables("  a, b, c, d >= 0\n"), []],
    [
      "Task\nConstraints\n  [1] corn\n  [2] 2 corn\nVariables\n  cron\n",
      ["corn", "cron"].map((name) => `Task\nConstraints\n  [1] ${name}\n  [2] 2 ${name}\nVariables\n  ${name}\n`),
    ],
  ])("in PTF: %j", (text, expected) => {
    expect(readings(text, "ptf")).toEqual(expected);
  });

  test.each([
    ["x > y [/con]", "x - y >= 0 [/con]"],
    ["x == y [/con]", "x - y = 0 [/con]"],
    ["x <= 9 [/constraints]", "x <= 9 [/con]"],
  ])("in OPF: %j", (typed, meant) => {
    expect(readings(con(typed), "opf")[0]).toBe(con(meant));
  });

  test.each([
    ["Bounds:\n x >= -5", "Bounds\n x >= -5"],
    ["Generals\n x, y", "Generals\n x y"],
    [" d: 2 y - x; >= 0", " d: 2 y - x >= 0"],
    ["Binaries\n x,y", "Binaries\n x y"],
  ])("a legal name in LP that looks like a slip gets a warning: %j", (typed, meant) => {
    const file = (end: string) => `Minimize\n x + y\nSubject To\n c: x + y >= 1\n${end}\nEnd\n`;
    const [{ code, fixes = [] }, ...others] = check(file(typed));
    expect([code, applied(file(typed), ...fixes), others]).toEqual(["doubtful-name", file(meant), []]);
  });
});

test.each([
  [" rhs c 5\n", ["doubtful-name"]],
  ["RHS\n rhs c 5\n", []],
  [" rhs c 5\nRHS\n", []],
  [" y c 5\n", []],
])("MPS's right-hand sides without their heading get a warning: %j", (last, codes) => {
  const text = `NAME\nROWS\n N z\n L c\nCOLUMNS\n x z 1 c 1\n${last}ENDATA\n`;
  expect(check(text, { format: "mps" }).map(({ code }) => code)).toEqual(codes);
});
