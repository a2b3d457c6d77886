import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { analyse, decode, highlight, listFormats, type OutlineItem } from "../src/language/index.js";
import { cbf } from "./mistakes/cbf.js";
import { lp } from "./mistakes/lp.js";
import { mps } from "./mistakes/mps.js";
import { opf } from "./mistakes/opf.js";
import { ptf } from "./mistakes/ptf.js";
import { sdpa } from "./mistakes/sdpa.js";
import listFormat from "./support/list-format.js";
import { zstdFrame } from "./support/zstd.js";

const mof = `{"version": {"major": 1, "minor": 7},
 "variables": [{"name": "oak"}, {"name": "ash"}, {"name": "elm"}],
 "objective": {"sense": "min", "function": {"type": "Variable", "name": "ash"}},
 "constraints": [{"name": "grow", "function": {"type": "VectorOfVariables", "variables": ["oak", "ash", "elm"]},
   "set": {"type": "ExponentialCone"}}]}`;
const list = "item oak 1\nitem ash 2\n";
const SAMPLES: Record<string, string> = {
  ptf: ptf.sample,
  opf: opf.sample,
  cbf: cbf.sample,
  lp: lp.sample,
  mps: mps.sample,
  sdpa: sdpa.sample,
  mof,
  list,
};
const plugins = [listFormat];

/** The sample with `part` replaced by a text whose `|` marks the cursor. */
function at(format: string, part: string, marked: string) {
  expect(SAMPLES[format]).toContain(part);
  const [before, after] = SAMPLES[format].replace(part, () => marked).split("|");
  return { text: before + after, offset: before.length, analysis: analyse(before + after, { format, plugins }) };
}

describe("completion", () => {
  test.each([
    ["ptf", "Variables", "Va|", ["Variables"]],
    ["ptf", "Minimize", "M|", ["Minimize", "Maximize"]],
    ["ptf", "QUAD(3)]", "R|", ["RQUAD", "RSOC"]],
    ["ptf", "2 oak", "2 |", ["oak", "ash", "'größe'", "elm", "fir"]],
    ["ptf", "2 oak", "2 g|", ["'größe'"]],
    ["ptf", "[1;9]", "[1;|", ["inf", "infinity"]],
    ["ptf", "2 oak", "2 oak |", []],
    ["opf", "[b] 0 <= oak, ash [/b]", "|", ["[b", "[cone", "[comment", "[/bounds]"]],
    ["opf", "30 [/con]", "30 [|", ["[/con]"]],
    ["opf", "quad]", "p|", ["pexp", "ppow"]],
    ["opf", "2 oak", "2 e|", ["elm"]],
    ["cbf", "BCOORD", "OBJB|", ["OBJBCOORD"]],
    ["cbf", "Q 3", "L|", ["L+", "L-", "L="]],
    ["cbf", "MAX", "|", ["MIN", "MAX"]],
    ["lp", "Binaries", "Bi|", ["Binaries", "Binary", "Bin"]],
    ["lp", "3 ash", "3 d|", ["door"]],
    ["lp", "elm free", "elm f|", ["free"]],
    ["mps", "oak kiln", "oak |", ["'MARKER'", "cost", "saw", "kiln", "yard"]],
    ["mps", "bnd oak", "bnd a|", ["ash"]],
    ["mps", " LO", " F|", ["FX", "FR"]],
    ["mps", "BOUNDS", "RA|", ["RANGES"]],
    ["mps", "ENDATA", "CSECTION k 0 P|", ["PEXP", "PPOW"]],
    ["mps", "ENDATA", "QCMATRIX |", ["cost", "saw", "kiln", "yard"]],
    ["mps", "ENDATA", "QCMATRIX saw\n oak |", ["oak", "ash"]],
    ["sdpa", "*INTEGER", "*R|", ["*RANK1"]],
    ["mof", '"min"', '"m|"', ['"min"', '"max"']],
    ["mof", '"ExponentialCone"', '"Rot|"', ['"RotatedSecondOrderCone"']],
    ["mof", '"type": "ExponentialCone"', '"type": "LessThan", |', ['"upper"']],
    ["mof", '["oak", "ash"', '["oak", "e|"', ['"elm"']],
    ["list", "item ash 2", "i|", ["item"]],
    ["list", "item ash 2", "item |", ["oak"]],
  ])("in %s, for %j typed as %j", (format, part, marked, words) => {
    const { analysis, offset } = at(format, part, marked);
    expect(analysis.completions(offset).map(({ text }) => text)).toEqual(words);
  });

  test.each([
    ["<|", ["M"]],
    ["<M;|", ["X"]],
    ["2 |", ["x"]],
  ])("tells PTF's matrices from its variables in %j", (term, words) => {
    const declarations = "Variables\n  x\n  X [PSD(2)]\nSymmetricMatrixes\n  M SYMMAT(2) (0,0,1)\n";
    const text = `Task t\n${declarations}Objective\n  Minimize + ${term.slice(0, -1)}`;
    const completions = analyse(text, { format: "ptf" }).completions(text.length);
    expect(completions.map((each) => each.text)).toEqual(words);
  });

  test("replaces what has been typed", () => {
    const { analysis, offset } = at("ptf", "Variables", "Va|");
    expect(analysis.completions(offset)).toEqual([
      { start: offset - 2, end: offset, text: "Variables", kind: "keyword" },
    ]);
  });

  test.each(['"m|in"', '"m|"', '"m|', "m|"])("leaves one whole JSON string in the place of %s", (marked) => {
    const { analysis, offset, text } = at("mof", '"min"', marked);
    const [{ start, end, text: word }] = analysis.completions(offset);
    expect(text.slice(0, start) + word + text.slice(end)).toBe(mof);
  });

  test("knows the format of an empty file by its name", () => {
    expect(analyse("", { file: "new.cbf" }).completions(0)[0].text).toBe("VER");
  });
});

describe("hovering over a cone", () => {
  test.each([
    ["ptf", "QUAD", "QU|AD"],
    ["ptf", "PEXP", "PE|XP"],
    ["opf", "quad]", "pe|xp]"],
    ["cbf", "EXP 3", "E|XP 3"],
    ["cbf", "EXP 3", "Q| 3"],
    ["mps", "ENDATA", "CSECTION k 0 RQ|UAD\n oak\n ash\nENDATA"],
    ["mof", "ExponentialCone", "Exponential|Cone"],
  ])("in %s, %j as %j", (format, part, marked) => {
    const { analysis, offset } = at(format, part, marked);
    expect(analysis.hover(offset)?.text).toMatchSnapshot();
  });

  test.each([
    ["[PEXP] oak ; ash ; elm", "(y₁, y₂, y₃) ∈ {(x₁, x₂, x₃): x₁ ≥ x₂·exp(x₃/x₂), x₂ ≥ 0}"],
    ["[SVECPSD(6)] 1 ; 0 ; 0 ; 1 ; 0 ; oak", "{(X₁₁, √2·X₂₁, √2·X₃₁, X₂₂, √2·X₃₂, X₃₃): X ⪰ 0}"],
  ])("in a disjunction, which has the format's order too: %s", (cone, text) => {
    const { analysis, offset } = at(
      "ptf",
      "Constraints\n",
      `Constraints\n    d [O|R]\n        ${cone}\n        [0] oak\n`,
    );
    expect(analysis.hover(offset)?.inequality).toContain(text);
  });

  test.each([
    ["cbf", "INT\n", "PSDVAR\n1\n|4\nINT\n", "matrix variable of side 4\nX ⪰ 0"],
    ["cbf", "INT\n", "PSDCON\n1\n|4\nINT\n", "matrix inequality of side 4\nΣⱼ xⱼ·Hⱼ + D ⪰ 0"],
    ["lp", "End", "SOS\n s: S|1:: oak:1 ash:2\nEnd", "members: x₁, x₂\nat most one xᵢ ≠ 0"],
    ["mps", "ENDATA", "SOS\n S|2 SOS s\n oak 5\n ash 7\nENDATA", "in the order of the weights (5, 7)"],
  ])("or over what stands for one, in %s: %j as %j", (format, part, marked, text) => {
    const { analysis, offset } = at(format, part, marked);
    expect(analysis.hover(offset)?.text).toContain(text);
  });

  test("or over the size of a block in SDPA", () => {
    const text = "1\n2\n3 -4\n1.0\n1 1 1 1 1\n";
    const shown = ["3", "-4"].map((size) => analyse(text, { format: "sdpa" }).hover(text.indexOf(size))?.text);
    expect(shown).toEqual([
      "matrix inequality of side 3\nΣᵢ xᵢ·Fᵢ − F₀ ⪰ 0",
      "diagonal block of 4 rows\ndiag(Σᵢ xᵢ·Fᵢ − F₀) ≥ 0",
    ]);
  });

  test.each([
    ["ptf", "2 oak", "2 o|ak"],
    ["cbf", "INT\n2\n0", "INT\n2\n|0"],
  ])("and over nothing else in %s", (format, part, marked) => {
    const { analysis, offset } = at(format, part, marked);
    expect(analysis.hover(offset)).toBeUndefined();
  });
});

test.each([
  ["ptf", "2 oak", "2 o|ak", "oak [0;+inf]"],
  ["ptf", "2 oak", "2 'o|ak'", "oak [0;+inf]"],
  ["ptf", "[1;9] + 1.5 oak + ash\n    yard [6] + oak", "[1,9]\n    yard [6] + o|ak", "oak [0;+inf]"],
  ["opf", "oak ash [/", "oak a|sh [/", "ash + elm"],
  ["lp", "elm free", "e|lm free", "elm ^2"],
  ["mps", "rhs saw", "rhs s|aw", "saw\n G"],
  ["mps", "bnd ash", "bnd a|sh", "ash cost"],
  ["mof", '"name": "ash"}}', '"name": "a|sh"}}', '"ash"}, {'],
  ["list", "item ash 2", "item o|ak 2", "oak 1"],
])("a name leads to its declaration in %s, from %j as %j", (format, part, marked, declaration) => {
  const { analysis, offset, text } = at(format, part, marked);
  expect(analysis.declaration(offset)?.start).toBe(text.indexOf(declaration));
});

test.each([
  [
    "ptf",
    "Task mill; Objective cost; Constraints (saw kiln glue yard trim load sway grow); Variables (oak ash größe elm fir); Integers",
  ],
  ["opf", "[comment]; [objective min]; [constraints] (saw kiln yard glue trim); [bounds]; [integer]"],
  ["cbf", "VER; OBJSENSE; VAR; INT; CON; OBJACOORD; ACOORD; BCOORD"],
  ["lp", "Minimize; Subject To (saw kiln yard trim load bend gate); Bounds; Generals; Binaries; End"],
  ["mps", "NAME mill; OBJSENSE; ROWS (cost saw kiln yard); COLUMNS (oak ash); RHS; BOUNDS; ENDATA"],
  ["sdpa", "*INTEGER"],
  ["mof", "version; variables (oak ash elm); objective; constraints (grow)"],
  ["list", "item oak 1; item ash 2"],
])("the outline of %s", (format, expected) => {
  const shown = ({ name, children }: OutlineItem) =>
    children.length > 0 ? `${name} (${children.map((child) => child.name).join(" ")})` : name;
  expect(analyse(SAMPLES[format], { format, plugins }).outline().map(shown).join("; ")).toBe(expected);
});

test.each([
  [
    "ptf",
    "Task\n  Some text\nConstraints # all\n  free [QUAD(2)] 'a b'",
    "keyword:Task comment:Some text keyword:Constraints comment:# all name:free mark:[ cone:QUAD mark:( number:2 mark:) mark:] string:'a b'",
  ],
  ["ptf", "  c [0;1] ? 2", "name:c mark:[ number:0 mark:; number:1 mark:] name:? number:2"],
  ["opf", "[comment] x <= 1\n2 [/comment]", "keyword:[comment keyword:] comment:x <= 1 comment:2  keyword:[/comment]"],
  ["opf", "[comment] x <= 1\n2", "keyword:[comment keyword:] comment:x <= 1 comment:2"],
  ["cbf", "# a\nVAR\n3 1\nQ 3", "comment:# a keyword:VAR number:3 number:1 cone:Q number:3"],
  ["lp", "min\n a: 2 x \\ b", "keyword:min string:a: number:2 name:x comment:\\ b"],
  ["mps", "* a\nROWS\n N N", "comment:* a keyword:ROWS keyword:N name:N"],
  [
    "mof",
    '{"type": "Zeros", "a": "b"}',
    'mark:{ keyword:"type" mark:: cone:"Zeros" mark:, keyword:"a" mark:: string:"b" mark:}',
  ],
  ["list", "item x 1 # a", "keyword:item name:x number:1 comment:# a"],
])("highlighting in %s: %j", (format, text, expected) => {
  const shown = highlight(text, format, { plugins }).map(
    ({ start, end, style }) => `${style}:${text.slice(start, end)}`,
  );
  expect(shown.join(" ")).toBe(expected);
});

test("a text of no known format has a diagnostic and no answers", () => {
  const analysis = analyse("what is this");
  expect([analysis.format, analysis.diagnostics[0].code, analysis.outline()]).toEqual([
    undefined,
    "unknown-format",
    [],
  ]);
});

test("the text is read only when the diagnostics or the model are asked for, and then once", () => {
  const onProgress = vi.fn();
  const readings = () => onProgress.mock.calls.filter(([{ bytes }]) => bytes === 0).length;
  const analysis = analyse(ptf.sample, { onProgress });
  expect([analysis.format, analysis.completions(0)[0].text, readings()]).toEqual(["ptf", "Task", 0]);
  expect([analysis.diagnostics, analysis.model?.name, readings()]).toEqual([[], "mill", 1]);
});

test("the content outweighs a misleading name", () => {
  expect(analyse(cbf.sample, { file: "a.lp" }).format).toBe("cbf");
});

test("the formats are listed with their endings, a plug-in's too", () => {
  expect(listFormats()).toContainEqual({ name: "mps", extensions: [".mps", ".qps"] });
  expect(listFormats({ plugins }).map(({ name }) => name)).toContain("list");
});

describe("decoding a file", () => {
  const text = "größe ".repeat(100);

  test.each([
    ["UTF-8", Buffer.from(`\ufeff${text}`), false],
    ["Latin-1", Buffer.from(text, "latin1"), true],
    ["gzipped UTF-16", gzipSync(Buffer.from(text, "utf16le")), false],
    ["zstd", zstdFrame(text), false],
  ])("of %s", async (_, bytes, assumedLatin1) => {
    expect(await decode(bytes)).toEqual({ text, assumedLatin1 });
    await expect(decode(bytes, { maxBytes: 500 })).rejects.toThrow(RangeError);
  });

  test("that is cut short", async () => {
    for (const bytes of [gzipSync(text), zstdFrame(text)])
      await expect(decode(bytes.subarray(0, -1))).rejects.toThrow("archive is damaged");
  });
});

test("a section of free text that is never closed ends with the text", () => {
  expect(analyse("[comment] so far", { format: "opf" }).outline()).toMatchObject([{ start: 0, end: 16 }]);
});

test("a row and a variable of one name each lead to their own declaration", () => {
  const text = "NAME\nROWS\n N z\n L a\nCOLUMNS\n a z 1 a 2\nQCMATRIX a\n a a 3\nENDATA\n";
  const [row, variable] = [text.indexOf("a\nCOL"), text.indexOf("a z")];
  const uses = ["a 2", "a\n a a", "a a 3", "a 3"].map((use) => text.indexOf(use));
  const analysis = analyse(text, { format: "mps" });
  expect(uses.map((offset) => analysis.declaration(offset)?.start)).toEqual([row, row, variable, variable]);
});

test("names with blanks are found in fixed-format MPS", () => {
  const text = ["NAME", "ROWS", " L  LIM 1", "COLUMNS", "    X ONE     LIM 1              1.0", "ENDATA", ""].join(
    "\n",
  );
  const analysis = analyse(text, { format: "mps" });
  expect(analysis.outline().flatMap(({ children }) => children.map(({ name }) => name))).toEqual(["LIM 1", "X ONE"]);
  expect(analysis.declaration(text.lastIndexOf("LIM"))?.start).toBe(text.indexOf("LIM"));
});

test.each([
  ["opf", "30 [/con]", "30 [/|]"],
  ["ptf", "+ 'größe'", "+ 'g|'"],
])("a completion in %s takes in the mark that an editor has closed", (format, part, marked) => {
  const { analysis, offset, text } = at(format, part, marked);
  const [{ start, end, text: word }] = analysis.completions(offset);
  expect(text.slice(0, start) + word + text.slice(end)).toBe(SAMPLES[format]);
});

test("sections that are refused are not offered", () => {
  const { analysis, offset } = at("lp", "Generals", "Gen|");
  expect(analysis.completions(offset).map(({ text }) => text)).toEqual(["Generals", "General", "Gen"]);
});
