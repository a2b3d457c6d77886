import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, formatDiagnostic, parse, ReadError, read } from "../src/index.js";
import { assertSameEveryWay } from "./support/fuzz.js";
import { affine, cbf, dump, fixtures, lines, mof, variable } from "./support/models.js";

const found = (input: string | Uint8Array, file?: string) =>
  check(input, { file }).map(({ code, labels }) => `${labels[0].start.line} ${code}`);
const said = (input: string | Uint8Array, file?: string) =>
  check(input, { file })
    .map(({ message, help }) => `${message}; ${help}`)
    .join("\n");

describe("one run reports each independent mistake once", () => {
  test("in PTF", () => {
    const text = lines(
      ...[
        "Task",
        "Constraints",
        "    a [0;1 + x",
        "        + y",
        "    k [QUAD(3)]",
        "        + x",
        "        + + y",
        "        + z",
      ],
      ...[
        "    b [1] + w + w",
        "    c [QUDA(2)]",
        "        + x",
        "        + y",
        "Variables",
        "    x",
        "    y [0;;1]",
        "    z",
        "    z",
      ],
    );
    expect(found(text)).toEqual([
      "3 unexpected-token",
      "7 unexpected-token",
      "9 undeclared-variable",
      "10 unexpected-token",
      "15 unexpected-token",
      "17 repeated-name",
    ]);
  });

  test("in OPF", () => {
    const text = lines(
      ...[
        "[objective min] x y [/objective]",
        "[constraints]",
        "  [con a] x <= 1",
        "  [con b] x * y * z <= 1 [/con]",
        "  [con c] x >= 2 [/con]",
      ],
      ...["[bounds]", "  [b] x <= [/b]", "  [cone quadd] x, y [/cone]", "[/bounds]", "[integr] x [/integr]"],
    );
    expect(found(text)).toEqual([
      "1 unexpected-token",
      "4 mismatched-tag",
      "4 degree-too-high",
      "6 mismatched-tag",
      "7 unexpected-token",
      "8 unexpected-token",
      "10 unexpected-token",
    ]);
  });

  test("in CBF", () => {
    const text = cbf("VAR|2 1|F 2|CONN|1 1|L= 1|OBJACOORD|3|0 1|1 x|5 1|ACOORD|1|0 0 1|BCOORD|2|0 1");
    expect(found(text)).toEqual([
      "8 unexpected-token",
      "14 unexpected-token",
      "15 index-out-of-range",
      "20 count-mismatch",
    ]);
  });

  test("in MOF", () => {
    const set = { type: "LessThan", upper: 1 };
    const rows = [
      { function: variable("q"), set },
      { function: variable("x"), set: { type: "Less" } },
      { function: affine({ q: 1, r: 1 }), set },
      { set },
    ];
    const paths = check(mof(["x", "x"], rows)).map(({ code, path }) => `${code} ${path}`);
    expect(paths).toEqual([
      "repeated-name $.variables[1].name",
      "undeclared-variable $.constraints[0].function.name",
      "unknown-type $.constraints[1].set.type",
      expect.stringMatching(/^undeclared-variable \$\.constraints\[2\]/),
      "missing-item $.constraints[3]",
    ]);
  });

  test("in MOF, where the one undeclared name is what a second declaration was meant to be", () => {
    const errors = check(mof(["x", "x"], [{ function: variable("q"), set: { type: "Integer" } }]));
    expect(errors.map(({ fixes }) => fixes?.[0].title)).toEqual(["declare `q` instead of `x`"]);
  });
});

test("no model comes from a file with errors, and under strict none from one with warnings", () => {
  expect(() => read("Task\nVariables\n  x [")).toThrow(ReadError);
  expect(() => read("Task\nVariables\n  x [2;1]", { strict: true })).toThrow(/error\[crossed-bounds\]/);
});

test("a long line is trimmed around the span", () => {
  const [diagnostic] = check(`Task\nObjective\n  Minimize ${"+ x ".repeat(5000)}?${" + x".repeat(5000)}\n`);
  const rendered = formatDiagnostic(diagnostic).split("\n");
  expect(rendered[1]).toBe("  --> <input>:3:20012");
  expect(rendered[3]).toMatch(/^ 3 \| ….{50}\?.{40}…$/);
  expect(rendered[4].indexOf("^")).toBe(rendered[3].indexOf("?"));
});

test("offsets index the string that was given", () => {
  const text = "\ufeffTask\r\nObjective\r\n  Minimize '😀' + y\r\nVariables\r\n  '😀'";
  const [{ start, end }] = check(text)[0].labels;
  expect([text.slice(start.offset, end.offset), start.line]).toEqual(["y", 3]);
});

describe("the message names the cause", () => {
  test.each([
    ["a decimal comma", "Task\nVariables\n  x [0;1,5]\n  y"],
    ["a decimal comma", "[objective min] 1,5 x [/objective]"],
    ["a decimal comma", mof(["x"], []).replace('"minor":9', '"minor":9,5')],
    ["a typographic minus", "Task\nVariables\n  x [−1;1]\n  y"],
    ["a typographic minus", cbf("OBJBCOORD|−1|VAR|0 0")],
    ["a typographic minus", '{"a": −1}'],
    ["a typographic quote", "[constraints] [con ‘a’] x <= 1 [/con] [/constraints]"],
    ["a typographic quote", "{“version”: 1}"],
    ["a non-breaking space", "Task\nVariables\n  x\u00a0[0;1]\n  y"],
    ["a non-breaking space", cbf("VAR|1\u00a01|F 1")],
    ["remove the comma", '{"variables": [{"name": "x"},]}'],
    ["only finite numbers", '{"a": Infinity}'],
    ["no comments", "{ // note\n}"],
    ["an HTML page", "<!DOCTYPE html>\n<html></html>"],
    ["lp_solve's own LP format", "max: 3x + 2y;\nc1: x + y <= 4;\n"],
    ["crystallography", "###CBF: VERSION 1.5\n"],
    ["zstd", Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 1)],
    ["binary", Uint8Array.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0)],
    ["the file is empty", ""],
  ])("%s", (cause, input) => {
    expect(said(input)).toContain(cause);
  });

  test.each([
    ["every-section.ptf", "(1,0,-0"],
    ["every-tag.opf", "[b] r ="],
    ["every-item.cbf", "ACOORD\n6\n4 2"],
    ["every-item.cbf", "HCOORD\n4\n0 1 3 0 1\n"],
    ["every-function.mof.json", '"dual_st'],
  ])("a cut-off %s", (file, end) => {
    const text = readFileSync(`fixtures/whole/${file}`, "utf8");
    expect(said(text.slice(0, text.indexOf(end) + end.length), file)).toContain("cut off");
  });
});

describe.each(fixtures("whole"))("$file reads the same", ({ bytes, file }) => {
  const plain = bytes.toString();
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const recase = (change: (word: string) => string) =>
    plain.replace(file.endsWith(".cbf") ? /[A-Z]+/g : /^[A-Z]\w+|(?<=\[\/?)(?:con|cone|bounds|QUAD|OR)\b/gm, change);

  test.each<[string, string | Uint8Array]>([
    ["with a byte-order mark", Buffer.from(`\ufeff${plain}`)],
    ["in UTF-16", utf16(`\ufeff${plain}`)],
    ["in big-endian UTF-16", utf16(`\ufeff${plain}`).swap16()],
    ["in UTF-16 with no mark", utf16(plain)],
    ["with CRLF", plain.replaceAll("\n", "\r\n")],
    ["with CR", plain.replaceAll("\n", "\r")],
    ["with tabs", plain.replace(/^(?: {4})+/gm, (indent) => "\t".repeat(indent.length / 4))],
    ["with trailing spaces", plain.replaceAll("\n", " \t\n")],
    ["with blank lines", `\n\n${plain.replaceAll("\n", "\n\n")}`],
    ["with no final newline", plain.trimEnd()],
    ["in lower case", recase((word) => word.toLowerCase())],
    ["in upper case", recase((word) => word.toUpperCase())],
  ])("%s", (_, input) => {
    const meaning = (given: string | Uint8Array, name?: string) => {
      const all = dump(read(given, { file: name }).model);
      return { ...all, parameters: all.parameters.map(({ value }) => value.trim()) };
    };
    expect(meaning(input)).toEqual(meaning(plain, file.toUpperCase()));
  });
});

test("Latin-1 names are kept", () => {
  expect(read(Buffer.from("Task\nVariables\n  'Gr\xf6\xdfe \x80'\n", "latin1")).model.variable(0)?.name).toBe(
    "Größe €",
  );
});

test("parse gives the tree of the whole file, without its faulty statements", () => {
  const { cst, diagnostics } = parse(lines("Task", "Variables", "  x [0;1]", "  ?", "  y"), "ptf");
  const names = (node: typeof cst): string[] =>
    Object.values(node.children)
      .flat()
      .flatMap((child) => ("image" in child ? child.image : names(child)));
  expect(cst.children.section.map((section) => ("children" in section ? Object.keys(section.children) : []))).toEqual([
    ["task"],
    ["variables"],
  ]);
  expect(names(cst).sort()).toEqual(["0", "1", ";", "Task", "Variables", "[", "]", "x", "y"]);
  expect(diagnostics).toHaveLength(1);
});

test("a misspelt section under Task is not taken for text in silence", () => {
  const text = lines(
    "Task",
    "  A note.",
    "  Objective",
    "    Minimize x",
    "  Constraint",
    "    c [1;inf] x",
    "  Objective o Minimize x",
    "  Variables",
    "    x",
  );
  expect(said(text)).toBe(
    "`Constraint` starts no section here; did you mean `Constraints`?\n`Objective` is read as free text, not as a section; a heading has at most a name after it",
  );
  expect(found(lines("Task", "  Notes:", "    Objective is cost.", "  Variables are many here."))).toEqual([]);
});

test("unknown keys that cannot be kept are a warning", () => {
  const terms = [
    { coefficient: 1, variable: "x" },
    { coefficient: 1, variable: "x", unit: 1 },
  ];
  const graph = { type: "VectorNonlinearFunction", rows: ["x", { type: "sin", args: ["x"], unit: 1 }], node_list: [] };
  const rows = [
    { function: { ...affine({}), terms }, set: { type: "Integer" } },
    { function: graph, set: { type: "Reified", set: { type: "Integer", unit: 1 } } },
  ];
  expect(check(mof(["x"], rows)).map(({ path }) => path)).toEqual([
    "$.constraints[0].function.terms[1]",
    "$.constraints[1].function.rows[1]",
    "$.constraints[1].set.set",
  ]);
});

test.each([
  ['"upper":1', '"upper":2,"upper":1'],
  ['"dimension":1', '"dimension":2,"dimension":1'],
  ['"type":"Zeros"', '"type":1,"type":"Zeros"'],
  ['"coefficient":2', '"coefficient":3,"coefficient":2'],
  ['"minor":', '"minor":0,"minor" :'],
])("a MOF object with %s and that key again is refused, however it is read", (once, twice) => {
  const text = mof(
    ["x"],
    [
      { function: affine({ x: 2 }), set: { type: "LessThan", upper: 1 } },
      { function: { type: "VectorOfVariables", variables: ["x"] }, set: { type: "Zeros", dimension: 1 } },
    ],
  ).replace(once, twice);
  for (const pieceSize of [1, 30]) {
    expect(assertSameEveryWay(text, undefined, pieceSize).diagnostics.map(({ code }) => code)).toEqual([
      "repeated-item",
    ]);
  }
});
