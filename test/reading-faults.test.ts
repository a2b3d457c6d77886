// Ordinary input is read, and nothing that could be part of the problem is lost without a word.

import { describe, expect, test } from "vitest";
import { check, convert, ModelBuilder, read, write } from "../src/index.js";
import { cbf, lines } from "./support/models.js";

const said = (input: string | Uint8Array, file?: string) =>
  check(input, { file }).map(({ severity, code, labels }) => `${severity} ${code} ${labels[0].start.line}`);
const termsOf = (text: string) =>
  [...read(text).model.constraints()].flatMap(({ functions }) =>
    functions.map(({ terms, constant }) => [...terms.map(({ coefficient }) => coefficient), constant]),
  );

describe("PTF's headings", () => {
  const under = (heading: string, indent = "") =>
    lines(
      "Task",
      ...["Objective", "  Minimize x", heading, "  c [1;3] x", "Variables", "  x"].map((line) => indent + line),
    );

  test.each([
    ...["Constriants", "Constraint", "Contraints", "Variable", "Vars", "Intgers", "Objectives", "SymmetricMatrices"],
    ...["Subject To", "such that", "s.t.", "ST", "Bounds", "Binary", "Binarys", "General", "Semi-Continuous", "SOS"],
    ...["ROWS", "RHS", "Cones", "max", "Lazy Constraints"],
  ])("`%s` is an error, at the margin and under `Task`", (heading) => {
    expect(said(under(heading))).toEqual(["error wrong-heading 4"]);
    expect(said(under(heading, "  "))).toEqual(["error wrong-heading 4"]);
  });

  test.each(["Remarks", "Notes", "Solver", "Metadata v2", "Log"])("`%s` is skipped with a warning", (heading) => {
    expect(said(under(heading))).toEqual(["warning skipped-section 4"]);
  });

  test("a variable that has lost its indentation is an error", () => {
    expect(said(lines("Task", "Variables", "  x", "  y", "Integers", "  x", "y"))).toEqual(["error wrong-heading 7"]);
  });

  test.each([
    [
      ["Task", "    Minimize x", "    c [1;2] x", "Variables", "    x"],
      ["warning doubtful-text 2", "warning doubtful-text 3"],
    ],
    [["Task x", "  Old notes:", "  Integer", "    x", "Variables", "  x"], ["warning doubtful-text 3"]],
    [["Task", "  Integer", "    x", "Variables", "  x"], ["warning doubtful-text 2"]],
    [["Task", "  Constriants", "    c [1;2] x", "Variables", "  x"], ["error wrong-heading 2"]],
    [["Task", "Parameters", "  a 1", "  Constraints", "    c [1;2] x", "Variables", "  x"], ["error wrong-heading 4"]],
    [["Task", "Objective", "  Minimize x", "  Maximize x", "Variables", "  x"], ["error repeated-item 4"]],
    [["Task a", "Task b"], ["warning replaced-value 2"]],
    [["Task", "  Minimize the cost of all trips.", "  Variables are many here.", "Variables", "  x"], []],
    [["Task", "  Objective", "    Minimize x", "  Variables", "    x"], []],
  ])("%j gives %j", (text, expected) => expect(said(lines(...text))).toEqual(expected));
});

test.each([
  ["[hints]\n[con c] x >= 1 [/con]\n[/hints]", ["error wrong-heading 2"]],
  ["[hints]\n[speed] 3 [/speed]\n[hint NUMVAR] 1 [/hint] [/hints]", ["warning skipped-section 2"]],
  ["[comment] a\n[integer] x [/integer]\n[comment] b [/comment]", ["error mismatched-tag 2"]],
  ["[constraints] [comment]\n[con] x >= 1 [/con] [/comment] [/constraints]", ["warning doubtful-text 2"]],
  ["[comment] '[/con]' and \\[/b\\] and [/i] [/comment]", []],
  ["[problemname]a[/problemname]\n[problemname]b[/problemname]", ["warning replaced-value 2"]],
  ["[bounds] [b] x <= 1 [/b]\n[b] x <= 2 [/b] [/bounds]", ["warning replaced-value 2"]],
  ["[bounds] [b] x >= 1 [/b]\n[b] 0 <= * [/b] [/bounds]", ["warning replaced-value 2"]],
  ["[bounds] [b] 0 <= * [/b] [b] x >= 1 [/b] [b] 1 <= x <= 2 [/b] [b] y free [/b] [b] y <= 1 [/b] [/bounds]", []],
  ["[integer] x [/integer] [solution basic]\n[var x] lvl=1 lvl=2 [/var] [/solution]", ["warning replaced-value 2"]],
  ["[integer] x [/integer] [solution basic] [var x] [/var]\n[var x] [/var] [/solution]", ["warning replaced-value 2"]],
])("OPF's %j gives %j", (text, expected) => expect(said(text)).toEqual(expected));

describe("OPF's names", () => {
  test.each([
    [String.raw`'a\b'`, String.raw`a\b`],
    [String.raw`'a\\b'`, String.raw`a\b`],
    [String.raw`"a\"\'\n"`, String.raw`a"'\n`],
    [String.raw`'\\\\x\\'`, "\\\\x\\"],
  ])("%s is %s, and is written back alike", (spelt, name) => {
    const { model } = read(`[objective min] ${spelt} - ab [/objective]`);
    for (const each of [model, read(write(model, "opf").text).model])
      expect([...each.variables()].map((variable) => variable.name)).toEqual([name, "ab"]);
  });

  test.each(["run #3", "it's #1 \\ [/problemname]", "'quoted'", "#"])("the problem's name %s survives", (name) => {
    const { model, diagnostics } = read(write(new ModelBuilder().setName(name).build(), "opf").text);
    expect([model.name, diagnostics]).toEqual([name, []]);
  });

  test("a problem's name with a bare `#` is read whole", () => {
    expect(read("[problemname]run #3[/problemname]").model.name).toBe("run #3");
  });
});

test("a coefficient may have a sign of its own", () => {
  const sum = "x + -3 y - -2 z - +4 + +1";
  expect(termsOf(`[constraints][con] ${sum} >= - -1 [/con][/constraints]`)).toEqual([[1, -3, 2, -3]]);
  expect(read("[constraints][con] x >= - -1 [/con][/constraints]").model.constraint(0)?.set).toMatchObject({
    lower: 1,
  });
  expect(termsOf(lines("Task", "Constraints", `  [0] ${sum}`, "Variables", "  x", "  y", "  z"))).toEqual([
    [1, -3, 2, -3],
  ]);
  const matrices = ["Variables", "  X [PSD(1)]", "SymmetricMatrixes", "  A SYMMAT(1) (0,0,1)"];
  expect(
    convert(lines("Task", "Objective", "  Minimize <A - -2 A + -8 A;X>", ...matrices), { to: "cbf" }).text,
  ).toContain("OBJFCOORD\n1\n0 0 0 -5\n");
});

test.each([
  ["[QUAD(2)] x ;", [[1, 0], [0]]],
  ["[QUAD(2)] ; x", [[0], [1, 0]]],
  ["[QUAD(3)] x ; ; 2", [[1, 0], [0], [2]]],
  ["[QUAD(2)] x ;\n      2", [[1, 0], [2]]],
])("a row of %j is empty", (cone, rows) => {
  expect(termsOf(lines("Task", "Constraints", `  ${cone}`, "Variables", "  x"))).toEqual(rows);
});

test.each([
  ["VAR|1 1|F 1|OBJACOORD|1|0 1|CON|1 1|L+ 1", "`CON` should come before `OBJACOORD`"],
  ["CON|1 1|L+ 1|VAR|1 1|F 1", "`VAR` should come before `CON`"],
  ["INT|1|0|VAR|1 1|F 1", "`VAR` should come before `INT`"],
  ["PSDCON|1|1|PSDVAR|1|1", "`PSDVAR` should come before `PSDCON`"],
])("CBF's %s is read with a warning, and written in order", (body, message) => {
  const { text, diagnostics } = convert(cbf(body), { to: "cbf" });
  expect([diagnostics.map((each) => each.message), check(text)]).toEqual([[message], []]);
});

test.each([
  "[solutions] [solution basic] [var a] lvl=5 [/var] [con r] lvl=3 [/con] [/solution] [/solutions]",
  lines("Task", "Solutions", "  Solution basic", "    Variables", "      a [basic] 1", "      b [basic] 2"),
])("a solution without its problem gets one message", (text) => {
  expect(check(text).map(({ message }) => message)).toEqual(["this file holds only a solution, not a problem"]);
});

test.each([
  ["bzip2", "BZh91AY&SY\xff\xfe"],
  ["xz", "\xfd7zXZ\0\xe6"],
  ["crystallography", "###CBF: VERSION 1.5\n\x0c\x1a\x04\xd5\x80"],
  ["zip", "PK\x03\x04\xff"],
  ["binary", "\x01\x02\0\0\x03\xff"],
  ["PDF", "%PDF-1.4\n\xe2\xe3"],
])("a file that is %s gets no warning about its encoding", (kind, bytes) => {
  const found = check(Buffer.from(bytes, "latin1"), { file: "a.cbf" });
  expect(found.map(({ message }) => message)).toEqual([expect.stringContaining(kind)]);
});
