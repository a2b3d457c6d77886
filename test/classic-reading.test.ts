// LP, MPS and SDPA: the reading that is taken, against literal models, and what is said about it.

import { describe, expect, test } from "vitest";
import { defineFormat, extendLp, extendMps, extendSdpa, type IToken, lpTokens, type Rule } from "../src/grammars.js";
import { check, diff, evaluate, type Model, parse, read, type ScalarFunction, write } from "../src/index.js";
import { LIST_FORMAT } from "./support/list-format.js";

/** A model on one line: the objective, the constraints, and the variables' domains. */
function shown(model: Model) {
  const name = (index: number) => model.variable(index)?.name ?? `x${index}`;
  const sum = ({ terms, quadraticTerms, constant }: ScalarFunction) =>
    [
      ...terms.map(({ variable, coefficient }) => `${coefficient} ${name(variable)}`),
      ...quadraticTerms.map(({ first, second, coefficient }) => `${coefficient} ${name(first)}*${name(second)}`),
      ...(constant === 0 ? [] : [constant]),
    ].join(" + ");
  const fields = (set: object): string =>
    Object.values(set)
      .map((value) => (typeof value === "object" && !Array.isArray(value) ? fields(value) : value))
      .join(" ");
  return [
    `${model.objective.sense} ${model.objective.functions.map(sum)}`.trim(),
    ...[...model.constraints()].map(
      ({ name, functions, set }) => `${name ?? ""}: ${functions.map(sum).join(", ")} ${fields(set)}`,
    ),
    ...[...model.variables()].map(
      ({ index, lower, upper, integer }) => `${name(index)} [${lower},${upper}]${integer ? " int" : ""}`,
    ),
  ]
    .join(" | ")
    .replaceAll("Infinity", "inf");
}

const text = (parts: string) => `${parts.replaceAll("|", "\n")}\n`;

function outcome(parts: string, file: string) {
  const { model, diagnostics } = read(text(parts), { file });
  expect(shown(read(text(parts), { file, reference: true, pieceSize: 7 }).model)).toBe(shown(model));
  return [shown(model), ...diagnostics.map(({ code, labels }) => `${code} ${labels[0].start.line}`)];
}

const faults = (parts: string, file: string) =>
  check(text(parts), { file }).map(({ message, labels }) => `${labels[0].start.line}: ${message}`);

describe("LP", () => {
  test.each([
    [
      "\\ a comment|MAX obj: 3x - y + [ 2 x ^2 + 4 x * y ]/2 + 5|such  that|c1: x + [ y^2 ] =< 4|end",
      ["maximize 3 x + -1 y + 1 x*x + 2 x*y + 5 | c1: 1 x + 1 y*y LessThan 4 | x [0,inf] | y [0,inf]"],
    ],
    [
      "min|2e1x + -2 * y|st|x > 1 d : x + x|+ y == 2 e: >= -1|end",
      [
        "minimize 20 x + -2 y | : 1 x GreaterThan 1 | d: 1 x + 1 x + 1 y EqualTo 2 | e:  GreaterThan -1 | x [0,inf] | y [0,inf]",
      ],
    ],
    [
      "min|x[1,a] + end + free|st|end: x[1,a] + [ x[1,a] * b#/] >= 1|bounds : free >= 0|End",
      [
        "minimize 1 x[1,a] + 1 end + 1 free | end: 1 x[1,a] + 1 x[1,a]*b#/ GreaterThan 1 | bounds: 1 free GreaterThan 0 | x[1,a] [0,inf] | end [0,inf] | free [0,inf] | b#/ [0,inf]",
      ],
    ],
    [
      "min|Bounds|-inf <= a <= 4|3 >= b|c = 2 d free|e >= -1e30|5 <= f|Generals|a g|Binaries|h|End",
      [
        "minimize | a [-inf,4] int | b [0,3] | c [2,2] | d [-inf,inf] | e [-inf,inf] | f [5,inf] | g [0,inf] int | h [0,1] int",
      ],
    ],
    [
      "min|Bounds|2 <= x <= 5|y >= 1|z <= 3|Semis|x y z|General|x|End",
      ["minimize | : 1 x Semiinteger 2 5 | : 1 y Semicontinuous 1 inf | x [-inf,inf] | y [-inf,inf] | z [0,3]"],
    ],
    [
      "min|st|c: b = 0 -> x >= 1|Lazy Constraints|x <= 4|Binary|b|SOS|s: S2:: x:2 b : -1|S1 :: x:1|End",
      [
        "minimize | c: 1 b, 1 x Indicator GreaterThan 1 zero | : 1 x LessThan 4 | s: 1 x, 1 b SOS2 2,-1 | : 1 x SOS1 1 | b [0,1] int | x [0,inf]",
      ],
    ],
    ["min|st|x + 2 <= 10|End", ["minimize | : 1 x LessThan 8 | x [0,inf]", "readers-differ 3"]],
    ["min|st|x + 1e17 <= 1|End", ["minimize | : 1 x + 100000000000000000 LessThan 1 | x [0,inf]", "readers-differ 3"]],
    [
      "min|st|c: 10 >= x + y >= -2|End",
      ["minimize | c: 1 x + 1 y Interval -2 10 | x [0,inf] | y [0,inf]", "readers-differ 3"],
    ],
    ["min|st|c: 0 >= -1|d: x >= 1|End", ["minimize | c:  LessThan 1 | d: 1 x GreaterThan 1 | x [0,inf]"]],
    ["min|[ x * x ]|End", ["minimize 1 x*x | x [0,inf]", "readers-differ 2"]],
    ["min|st|- [ x ^ 2 ] / 2 <= 1|End", ["minimize | : -0.5 x*x LessThan 1 | x [0,inf]", "readers-differ 3"]],
    ["min|Bounds|x <= -2|End", ["minimize | x [0,-2]", "readers-differ 3"]],
    ["min|Bounds|x <= 1e20|End", ["minimize | x [0,inf]", "readers-differ 3"]],
    ["min|Binary|x y|Bounds|-3 <= x <= 5|y = 0|End", ["minimize | x [0,1] int | y [0,0] int", "readers-differ 5"]],
    ["min|Bounds|x <= 1|x <= 2|End", ["minimize | x [0,2]", "replaced-value 4"]],
    [
      "Maximise x|User Cuts|x <= 1|End",
      ["maximize 1 x | : 1 x LessThan 1 | x [0,inf]", "readers-differ 1", "readers-differ 2"],
    ],
    ["min x", ["minimize 1 x | x [0,inf]", "missing-end 2"]],
    ["min x|End|c: x <= 2 ?", ["minimize 1 x | x [0,inf]", "skipped-section 3"]],
  ])("%s", (parts, expected) => expect(outcome(parts, "a.lp")).toEqual(expected));

  test.each([
    ["min|a: x|b: y|End", ["3: several objectives cannot be read"]],
    ["Minimize multi-objectives|a: Priority=1|x|End", ["1: several objectives cannot be read"]],
    ["min x|General Constraints|g: y = MAX ( a , b )|End", ["2: Gurobi's `General Constraints` cannot be read"]],
    ["min x|PWLObj|x: (1, 1) (2, 3)|End", ["2: Gurobi's `PWLObj` cannot be read"]],
    ["min x|st|s: 1 x + 2 y = S1|End", ["3: Xpress's way to state a special ordered set cannot be read"]],
    ["min x|semis|x > 2|End", ["3: Xpress's threshold of a semicontinuous variable cannot be read"]],
    ["/* a */ max: 3x + 2y;|c1: x + y <= 4;", ["1: this file is in lp_solve's own LP format"]],
    ["min x|st|b = 1 -> x >= 1|End", ["3: the indicator's variable `b` is not binary"]],
    ["min [ x ^ 3 ] / 2|End", ["1: this term is not quadratic"]],
    [
      "min x|st|c: x 2 y <= 1|d: x <= y|e: x +|  <= 3|f: x >= 1|End",
      [
        "3: expected a sign or a comparison (`<=`, `>=`, `=`) in a constraint, found `2`",
        "4: a function can only be compared with a number",
        "6: expected a sign or a term in an expression, found `<=`",
      ],
    ],
  ])("%s is refused", (parts, expected) => expect(faults(parts, "a.lp")).toEqual(expected));

  test("an objective of 100,000 terms, and a slip at its end", () => {
    const terms = Array.from({ length: 100_000 }, (_, k) => `+ ${k} x${k % 1000}`).join("|");
    expect(evaluate(read(text(`min|${terms}|End`)).model, Array(1000).fill(1)).objective).toBe((99_999 * 100_000) / 2);
    expect(faults(`min|${terms} 3|End`, "a.lp")).toEqual([expect.stringMatching(/^100001: .* found `3`$/)]);
  });
});

describe("MPS", () => {
  const mps = (rest: string, rows = " L r", columns = " x obj -1 r 2") =>
    `NAME t|ROWS| N obj|${rows}|COLUMNS|${columns}|${rest}|ENDATA`;
  const marked = " m 'MARKER' 'INTORG'| x obj -1 r 2| m 'MARKER' 'INTEND'";
  const withX = (domain: string) => `minimize -1 x | r: 2 x LessThan 0 | x ${domain}`;
  const withRow = (set: string) => `minimize -1 x | r: 2 x ${set} | x [0,inf]`;
  const squares = (rest: string) => mps(rest, " L r", " x r 1| y r 1");
  const withSquares = (objective: string, row = "") =>
    `${`minimize ${objective}`.trim()} | r: 1 x + 1 y${row} LessThan 0 | x [0,inf] | y [0,inf]`;

  test.each([
    [mps("RHS| rhs r 10 obj 5 $ a remark"), ["minimize -1 x + -5 | r: 2 x LessThan 10 | x [0,inf]"]],
    [mps("RHS| r 10|RANGES| r -4"), [withRow("Interval 6 10")]],
    [mps("RHS| r 10|RANGES| r -4", " G r"), [withRow("Interval 10 14")]],
    [mps("RHS| r 10|RANGES| r -4", " E r"), [withRow("Interval 6 10")]],
    [mps("RHS| r 10|RANGES| r 4", " E r"), [withRow("Interval 10 14")]],
    [mps("RHS| r 1e30"), [withRow("Interval -inf inf")]],
    [
      mps("RHS| 7 3 8 4", " L 7| G 8", " 1 7 2 8 3"),
      ["minimize | 7: 2 1 LessThan 3 | 8: 3 1 GreaterThan 4 | 1 [0,inf]"],
    ],
    [
      mps("RHS| 7 7 3", " L 7", " NAME 7 2| E 7 3"),
      ["minimize | 7: 2 NAME + 3 E LessThan 3 | NAME [0,inf] | E [0,inf]"],
    ],
    [
      mps("* no more", " N *OBJ*", " x *OBJ* 2 obj 1 * a remark| y $ empty"),
      ["minimize 1 x | *OBJ*: 2 x Interval -inf inf | x [0,inf] | y [0,inf]"],
    ],
    [mps("OBJSENSE|    MAX"), [withX("[0,inf]").replace("min", "max")]],
    [mps("OBJSENSE MAXIMIZE"), [withX("[0,inf]").replace("min", "max")]],
    [mps("BOUNDS| MI b x| UP b x -2"), [withX("[-inf,-2]")]],
    [mps("BOUNDS| UP x -2| LO x -5"), [withX("[-5,-2]")]],
    [mps("BOUNDS| BV x 7"), [withX("[0,1] int")]],
    [mps("BOUNDS| FR x x 7"), [withX("[-inf,inf]")]],
    [mps("BOUNDS| LI b x 2| UI b x Inf"), [withX("[2,inf] int")]],
    [mps("BOUNDS| FX b x 2"), [withX("[2,2]")]],
    [mps("BOUNDS", " L r", marked), [withX("[0,1] int")]],
    [mps("BOUNDS| LO b x 0", " L r", marked), [withX("[0,inf] int")]],
    [mps("BOUNDS| LO b x 2| SI b x 5"), ["minimize -1 x | r: 2 x LessThan 0 | : 1 x Semiinteger 2 5 | x [-inf,inf]"]],
    [squares("QUADOBJ| x x 2| x y 3"), [withSquares("1 x*x + 3 x*y")]],
    [squares("QMATRIX| x x 2| x y 3| y x 3"), [withSquares("1 x*x + 3 x*y")]],
    [squares("QSECTION r| x x 2 y 3"), [withSquares("", " + 1 x*x + 3 x*y")]],
    [squares("QCMATRIX r| x x 2| x y 3| y x 3"), [withSquares("", " + 2 x*x + 6 x*y")]],
    [
      squares("SOS| S2 s| x 2| y 1| S1 SOS t 10| SOS y 4|CSECTION k 0 RQUAD| y| x"),
      [
        "minimize | r: 1 x + 1 y LessThan 0 | s: 1 x, 1 y SOS2 2,1 | t: 1 y SOS1 4 | k: 1 y, 1 x RotatedSecondOrderCone 2 | x [0,inf] | y [0,inf]",
      ],
    ],
    [
      squares("BOUNDS| BV b y|INDICATORS| IF r y 0"),
      ["minimize | r: 1 y, 1 x + 1 y Indicator LessThan 0 zero | x [0,inf] | y [0,1] int"],
    ],
    [mps("BOUNDS| UP b x -2"), [withX("[-inf,-2]"), "readers-differ 8"]],
    [mps("BOUNDS| UP b x 3| UP b x 5"), [withX("[0,5]"), "readers-differ 9"]],
    [mps("BOUNDS| UP b x 3| UP c x 5"), [withX("[0,3]"), "readers-differ 9"]],
    [mps("BOUNDS| UP b y 3"), [`${withX("[0,inf]")} | y [0,3]`, "readers-differ 8"]],
    [mps("RHS| s r 1D1"), [withRow("LessThan 10"), "readers-differ 8"]],
    [mps(" x r 3"), ["minimize -1 x | r: 2 x + 3 x LessThan 0 | x [0,inf]", "readers-differ 7"]],
    [squares("QUADOBJ| x y 3| y x 4"), [withSquares("4 x*y + 3 x*y"), "readers-differ 10"]],
    [`*SENSE:Maximize|${mps("RHS")}`, [withX("[0,inf]"), "readers-differ 1"]],
    [mps("OBJNAME| r", " N r"), ["minimize 2 x | obj: -1 x Interval -inf inf | x [0,inf]", "readers-differ 8"]],
    [`${mps("RHS")}|more`, [withX("[0,inf]"), "skipped-section 9"]],
  ])("%s", (parts, expected) => expect(outcome(parts, "a.mps")).toEqual(expected));

  const fixed = [
    "NAME          two words",
    "ROWS",
    " N  COST      $ a remark that runs over the fields",
    " L  R 1",
    " G  E",
    "COLUMNS",
    "    X 1       COST               1.5   R 1                  2",
    "              E                    3",
    "RHS",
    "              R 1                  4   E                    1",
    "BOUNDS",
    " UP           X 1                  9",
    "ENDATA",
  ].join("|");

  test("fixed columns are tried when free ones fail", () => {
    expect(outcome(fixed, "a.mps")).toEqual([
      "minimize 1.5 X 1 | R 1: 2 X 1 LessThan 4 | E: 3 X 1 GreaterThan 1 | X 1 [0,9]",
    ]);
    expect([read(text(fixed)).model.name, parse(text(fixed), "mps").diagnostics]).toEqual(["two words", []]);
  });

  test.each([
    [fixed.replace("                  9", "                 9x"), ["12: expected a number in a bound, found `9x`"]],
    [fixed.replace("1.5  ", "1.525"), [expect.stringMatching(/^7: .* found `1.525`$/)]],
    [mps("RHS| s r 12abc"), ["8: expected a number in a line of rows and values, found `12abc`"]],
    [mps(" x rr 1| y rr 1"), ["7: row `rr` is not declared"]],
    [mps("RHS", " L r| G r"), ["5: row `r` is declared twice"]],
    [mps("GENCONS| ABS g"), ["7: the section `GENCONS` cannot be read"]],
    [mps("OBJSENSE minimax"), ["7: expected `MIN` or `MAX`, found `minimax`"]],
    [squares("QMATRIX| x y 3"), ["9: this entry differs from its mirror image"]],
    [mps("RHS").replace("|ENDATA", ""), ["8: the file has no `ENDATA`"]],
  ])("%s is refused", (parts, expected) => expect(faults(parts, "a.mps")).toEqual(expected));
});

describe("SDPA", () => {
  const sdpa = (rest: string) =>
    `" a comment|2 = mDIM|2|{2, -2}= sizes|1|-3|0 1 1 2 -1|1 1 1 1 4 * a remark||2 1 2 2 1|1 2 2 2 5|${rest}`;
  const blocks = (first: string, second = ": , 5 x0 Nonnegatives 2") =>
    `minimize 1 x0 + -3 x1 | : 4 x0, 1, 1 x1 ${first} 2 0,1,2 | ${second} | x0 [-inf,inf] | x1 [-inf,inf]`;

  test.each([
    [sdpa("* the end"), [blocks("MatrixInequality")]],
    [sdpa("*INTEGER|*2|*RANK1|*1"), [`${blocks("RankOneMatrixInequality")} int`]],
    [sdpa("-2 2 2 2 1"), [blocks("MatrixInequality", ":  Nonnegatives 1 | : 1 x1, 5 x0 Indicator GreaterThan 0 one")]],
    [sdpa("* whole ones|*2"), [blocks("MatrixInequality"), "doubtful-text 13"]],
  ])("%s", (parts, expected) => expect(outcome(parts, "a.dat-s")).toEqual(expected));

  test.each([
    [sdpa("0 1 2 1 7"), "12: this position is given twice"],
    [sdpa("1 2 1 2 1"), "12: block 2 is diagonal, but this entry is not"],
    [sdpa("3 1 1 1 1"), "12: matrix `3` is out of range: it must be a whole number from 0 to 2"],
    [sdpa("1 1 3 1 1"), "12: row `3` is out of range: it must be a whole number from 1 to 2"],
    [sdpa("1 1 2"), "12: an entry is `matrix block i j value`, but this line has 3 numbers"],
    [sdpa("1 1 2 2 1D3"), "12: expected a number, a remark or the end of the line in a line of numbers, found `1D3`"],
    [sdpa("*RANK1|*2"), "13: block 2 is diagonal, and cannot have rank one"],
    ["2|1|2|1|1 1 1 1 1", "5: this number is one too many for the costs: there are 2"],
    ["2|1|2|1", "5: expected the costs, found the end of the file"],
    ["1|1|-2000000000|1", "3: the file declares far more than it uses: the limit is 10,000,000"],
  ])("%s is refused", (parts, expected) => expect(faults(parts, "a.sdpa")).toEqual([expected]));
});

test.each([
  ["lp", "\\ made by hand|Minimize| x|End"],
  ["mps", "* made by hand|NAME|ROWS| N obj|ENDATA"],
  ["mps", "OBJSENSE|    MAX|NAME|ROWS| N obj|ENDATA"],
  ["sdpa", "* made by hand|1 =m|1|1|1"],
])("%s is known by its content", (format, parts) => expect(read(text(parts)).format).toBe(format));

describe("plug-ins", () => {
  const doubling = (Base: new (...given: never[]) => object) =>
    class extends Base {
      finite(number: IToken) {
        return 2 * Number(number.image);
      }
    };

  test.each([
    [extendLp, "min 3 x|End"],
    [extendMps, "ROWS| N obj|COLUMNS| x obj 3|ENDATA"],
    [extendSdpa, "1|1|1|3"],
  ])("override a visitor's method (%#)", (extend, parts) => {
    const plugins = [extend({ visitor: doubling as never })];
    expect(read(text(parts), { plugins }).model.objective.functions[0].terms).toEqual([
      { variable: 0, coefficient: 6 },
    ]);
  });

  test("add a section to LP", () => {
    const Zeros = lpTokens.keyword("Zeros");
    const plugin = extendLp({
      tokens: [Zeros],
      grammar: (Base) =>
        class extends Base {
          protected override sections(): Rule[] {
            return [...super.sections(), this.zeros];
          }
          readonly zeros: Rule = this.RULE("zeros", () => {
            this.CONSUME(Zeros);
            this.MANY(() => this.CONSUME(lpTokens.Name));
          });
        },
      visitor: (Base) =>
        class extends Base {
          zeros({ Name }: { Name: IToken[] }) {
            const members = Name.map((name) => this.variableNamed(name));
            this.addConstraint({ type: "Zeros", dimension: members.length }, members, Name[0]);
          }
        },
    });
    expect(shown(read(text("min x|Zeros|x Zeros|End"), { plugins: [plugin] }).model)).toBe(
      "minimize 1 x | : 1 x, 1 Zeros Zeros 2 | x [0,inf] | Zeros [0,inf]",
    );
  });

  test.each(["lp", "mine"])("keep a format of their own called %s, with the ending .lp", (name) => {
    const plugins = [defineFormat({ ...LIST_FORMAT, name, extensions: [".lp"] })];
    const { model, format, diagnostics } = read("item tea 2\n", { plugins, file: "a.lp" });
    expect([shown(model), format, diagnostics]).toEqual(["maximize 2 tea | tea [-inf,inf]", name, []]);
  });
});

describe("nothing is lost without a word", () => {
  const listed = (lines: string) => `max|x + y|st|c: x + y <= 10|Generals| x|${lines}| y|End`;
  test.each([
    ["min|start + end|st|c: end >= 3|Bounds| end <= 9|End", "6: what follows `end` is not read"],
    ["min|x + end|st|c: x >= 3|Generals| end| x|End", "7: what follows `end` is not read"],
    ["min|x|st|c: x >= 3|end + y >= 3|End", "5: what follows `end` is not read"],
    ["min|x + bin|Generals| bin| x|End", "4: `bin` starts a section here, though a variable has this name"],
    ...["Binarys", "Generlas", "Semicontinuous", "sec", "Free"].map((word) => [
      listed(word),
      `7: \`${word}\` starts no section here`,
    ]),
    [listed("Semi Continuous"), "7: `Continuous` starts no section here"],
    ...[
      ["1 + y", "+"],
      ["2 z", "z"],
      ["1,000", ",000"],
      ["1;", ";"],
      ["1.5.2 y >= 1", ".2"],
    ].map(([side, found]) => [
      `min|x|st|c: x >= ${side}|- x + y <= 4|End`,
      `4: expected the end of the line after a constraint, found \`${found}\``,
    ]),
  ])("LP's %s", (parts, fault) => expect(faults(parts, "a.lp")).toEqual([fault]));

  test("an unused variable may be listed under a name that is only like a heading", () => {
    expect(faults(listed("rounds binary1 Binarys_2"), "a.lp")).toEqual([]);
  });

  const sets = (lines: string) => `NAME|ROWS| N o|COLUMNS| x o -1| y o -1|SOS|${lines}|ENDATA`;
  test("the members of a set may each begin with its name, even if that is `s1`", () => {
    expect(outcome(sets(" S1 SOS s1 1|    s1 x 1|    s1 y 2"), "a.mps")).toEqual([
      "minimize -1 x + -1 y | s1: 1 x, 1 y SOS1 1,2 | x [0,inf] | y [0,inf]",
    ]);
    expect(faults(sets(" S1 s| S2 t| s x 1| t x 1"), "a.mps")).toEqual([
      "10: this member does not follow the head of its set `s`",
    ]);
  });

  test("a range keeps its width beside a huge side", () => {
    expect(outcome("NAME|ROWS| N o| G r|COLUMNS| x r 1|RHS| r 1e17|RANGES| r 5|ENDATA", "a.mps")).toEqual([
      "minimize | r: 1 x + -100000000000000000 Interval 0 5 | x [0,inf]",
    ]);
  });

  const SDPA = "1|1|2|1|1 1 1 1 1";
  test.each([
    ...["* 1", "*x1", "*-1"].map((item) => [`*INTEGER|${item}`, `7: \`${item}\` would be skipped as a comment`]),
    ["* INTEGER", "6: `* INTEGER` would be skipped as a comment"],
    ["*INTEGER|*1 *2", "7: each item needs its own line"],
  ])("SDPA's %s", (lines, fault) => expect(faults(`${SDPA}|${lines}`, "a.dat-s")).toEqual([fault]));

  test.each([`*Integer program|${SDPA}`, `* 1|${SDPA}|*F1`])("SDPA's %s has only comments", (parts) => {
    expect(faults(parts, "a.dat-s")).toEqual([]);
  });

  test.each([
    ["a.lp", "min|x + 1e17 + 4 - 1e17|End"],
    ["a.opf", "[objective min] x + 1e17 + 4 - 1e17 [/objective]"],
    ["a.ptf", "Task|Objective|  Minimize x + 1e17 + 4 - 1e17|Variables|  x"],
  ])("constants add up exactly in %s", (file, parts) => {
    expect(outcome(parts, file)[0]).toMatch(/^minimize 1 x \+ 4 \|/);
  });

  const lp = (rows: string) => read(text(`min|x|st|${rows}|End`), { format: "lp" }).model;
  test("`diff` tells limits apart beside a huge constant", () => {
    const [five, six] = [5, 6].map((limit) => lp(`c: x - y + 1e17 <= ${limit}`));
    expect(diff(five, six).map(({ values }) => values)).toEqual([[5, 6]]);
  });

  test("a convex row under an indicator stays convex", () => {
    const model = lp("c: b = 1 -> [ x^2 ] <= 1|Binary| b");
    expect(shown(read(write(model, "mps").text).model)).toMatch(/-1 x2 \+ 1 x\*x LessThan 0/);
    expect(write(model, "ptf").text).toContain("RQUAD");
  });
});

test.each([
  ["in order", " x a 1| x b 1| x b 2| y a 1", [9]],
  ["out of order", " x c 1| x a 1| x b 1| x a 2| y a 1| y c 1| y c 1", [10, 13]],
  ["in a column that is resumed", " x b 1| y a 1| x b 2| x c 1", [9, 9]],
  ["nowhere", " x c 1| x a 1| y c 1| y b 1| y a 1", []],
])("MPS warns of a coefficient that is repeated %s", (_, columns, warned) => {
  const found = check(text(`NAME|ROWS| L a| L b| L c|COLUMNS|${columns}|ENDATA`), { file: "a.mps" });
  expect(found.map(({ labels }) => labels[0].start.line)).toEqual(warned);
});
