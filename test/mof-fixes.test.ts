import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, type Edit, read } from "../src/index.js";
import { damage } from "./support/damage.js";
import { dump, random } from "./support/models.js";

const MEANT = `{
  "description": "Two woods, sold by the plank",
  "version": {"major": 1, "minor": 7},
  "variables": [{"name": "oak"}, {"name": "ash"}, {"name": "x[1,2]", "primal_start": 1500}],
  "objective": {"sense": "max", "function": {"type": "Variable", "name": "oak"}},
  "constraints": [
    {"function": {"type": "Variable", "name": "ash"}, "set": {"type": "GreaterThan", "lower": 0.5}},
    {"function": {"type": "Variable", "name": "oak"}, "set": {"type": "LessThan", "upper": 8}},
    {"function": {"type": "Variable", "name": "x[1,2]"}, "set": {"type": "ZeroOne"}},
    {"name": "wood", "function": {"type": "ScalarAffineFunction", "terms": [
      {"coefficient": 2, "variable": "oak"}, {"coefficient": -3, "variable": "ash"}
    ], "constant": 0}, "set": {"type": "Interval", "lower": 1, "upper": 5}},
    {"function": {"type": "VectorOfVariables", "variables": ["oak", "ash"]}, "set": {"type": "SecondOrderCone", "dimension": 2}},
    {"function": {"type": "VectorAffineFunction", "terms": [
      {"output_index": 1, "scalar_term": {"coefficient": 4, "variable": "oak"}},
      {"output_index": 3, "scalar_term": {"coefficient": 6, "variable": "ash"}}
    ], "constants": [7, 9, 11]}, "set": {"type": "PositiveSemidefiniteConeTriangle", "side_dimension": 2}},
    {"function": {"type": "ScalarNonlinearFunction", "root": {"type": "node", "index": 2}, "node_list": [
      {"type": "log", "args": ["oak"]}, {"type": "^", "args": [{"type": "node", "index": 1}, 2]}
    ]}, "set": {"type": "EqualTo", "value": 12}},
    {"function": {"type": "ScalarQuadraticFunction", "affine_terms": [], "quadratic_terms": [{"coefficient": 13, "variable_1": "oak", "variable_2": "ash"}], "constant": 1}, "set": {"type": "LessThan", "upper": 14}}
  ]
}
`;

type Slip = [name: string, meant: string | RegExp, typed: string | ((found: string) => string)];

const errorsOf = (text: string, pieceSize?: number) =>
  check(text, { format: "mof", pieceSize }).filter(({ severity }) => severity === "error");

function applied(text: string, edits: readonly Edit[]) {
  const sorted = edits.toSorted((a, b) => b.start.offset - a.start.offset);
  expect(sorted.filter((edit, k) => k > 0 && edit.end.offset > sorted[k - 1].start.offset)).toEqual([]);
  return sorted.reduce((all, edit) => all.slice(0, edit.start.offset) + edit.text + all.slice(edit.end.offset), text);
}

/** The text after the first fix of every error. */
const mended = (text: string) =>
  applied(
    text,
    errorsOf(text).flatMap(({ fixes }) => fixes?.[0].edits ?? []),
  );
const readings = (text: string) => (errorsOf(text)[0].fixes ?? []).map(({ edits }) => applied(text, edits));

function typedWith(meant: Slip[1], typed: Slip[2], text = MEANT) {
  const result = text.replace(meant, typed as string);
  expect(result).not.toBe(text);
  return result;
}

const SYNTAX: Slip[] = [
  ["a range up to infinity", '"GreaterThan", "lower": 0.5', '"Interval", "lower": 0.5, "upper": Infinity'],
  ["ranges from infinity", /"LessThan"/g, '"Interval", "lower": -Infinity'],
  ["a comma at the end of a list", "14}}\n", "14}},\n"],
  ["a comma at the end of an object", '"minor": 7}', '"minor": 7,}'],
  ["a comma at the end of the file", /\}\n$/, "},\n"],
  ["two commas", '"oak"}, {', '"oak"},, {'],
  ["a comma at the start", '[{"name": "oak"}', '[, {"name": "oak"}'],
  ["no comma between elements", "0.5}},", "0.5}}"],
  ["no comma between members", '"LessThan",', '"LessThan"'],
  ["no comma between numbers", "7, 9", "7 9"],
  ["no comma at the end of any line", /,\n/g, "\n"],
  ["a semicolon for a comma", '"max",', '"max";'],
  ["a point for a comma", '"max",', '"max".'],
  ["a colon for a comma", '"max",', '"max":'],
  ["no colon", '"upper": 8', '"upper" 8'],
  ["two colons", '"upper": 8', '"upper":: 8'],
  ["a comma for a colon", '"upper": 8', '"upper", 8'],
  ["`=` for every colon", /":/g, '" ='],
  ["Julia's `=>`", /":/g, '" =>'],
  ["single quotes throughout", /"/g, "'"],
  ["typographic quotes throughout", /"([^"]*)"/g, "“$1”"],
  ["one typographic quote", '"max"', '"max”'],
  ["no quotes on any key", /"(\w+)":/g, "$1:"],
  ["no quotes on a word", '"max"', "max"],
  ["a key that is not closed", '"sense":', '"sense:'],
  ["a key that is not opened", '"sense":', 'sense":'],
  ["a name that is not closed", '"oak"}, {', '"oak}, {'],
  ["a name with brackets that is not closed", '"x[1,2]",', '"x[1,2],'],
  ["a word that is not closed at the end of a line", '"ZeroOne"', '"ZeroOne'],
  ["a name that is not opened", '"ash"}, {', 'ash"}, {'],
  ["a doubled quote", '"max"', '"max""'],
  ["a quote after a number", '"upper": 8', '"upper": 8"'],
  ["a quote before a number", '"upper": 8', '"upper": "8'],
  ["comments of three kinds", '"constraints": [', '// rows\n "constraints": /* all */ [ # here'],
  ["a decimal comma", "0.5", "0,5"],
  ["a comma between thousands", "1500", "1,500"],
  ["an underscore between thousands", "1500", "1_500"],
  ["no digit before the point", "0.5", ".5"],
  ["no digit after the point", '"upper": 8', '"upper": 8.'],
  ["a whole number with a point", '"dimension": 2', '"dimension": 2.'],
  ["a plus sign", '"upper": 8', '"upper": +8'],
  ["a leading zero", '"upper": 8', '"upper": 08'],
  ["a typographic minus", "-3", "−3"],
  ["a non-breaking space", '"upper": 8', '"upper":\u00a08'],
  ["no brace after a variable", '"oak"}, {', '"oak", {'],
  ["no brace after a function", '"ash"}, "set"', '"ash", "set"'],
  ["no brace after a constraint", "0.5}},", "0.5},"],
  ["no brace after the last constraint", "14}}", "14}"],
  ["no brace after the version", '"minor": 7}', '"minor": 7'],
  ["no brace after the objective", '"oak"}},', '"oak"},'],
  ["no brace at the end", /\}\n$/, ""],
  ["no brace at the start", /^\{/, ""],
  ["no brace before a variable", '{"name": "ash"}', '"name": "ash"}'],
  ["no brace before a set", '{"type": "ZeroOne"', '"type": "ZeroOne"'],
  ["no bracket after the variables", "1500}]", "1500}"],
  ["no bracket after the constraints", "\n  ]\n", "\n"],
  ["no bracket before the variables", '[{"name": "oak"}', '{"name": "oak"}'],
  ["no bracket before an empty list", '"affine_terms": []', '"affine_terms": ]'],
  ["no bracket before names", '["oak", "ash"]', '"oak", "ash"]'],
  ["no brackets round the variables", /\[(\{"name": "oak".*\})\]/, "$1"],
  ["a brace too many after a constraint", "0.5}},", "0.5}}},"],
  ["a brace too many after a function", '"ash"}, "set"', '"ash"}}, "set"'],
  ["a brace too many after the objective", '"oak"}},', '"oak"}}},'],
  ["a brace too many at the end", /\}\n$/, "}}"],
  ["a bracket too many", "1500}]", "1500}]]"],
  ["a brace for a bracket", "9, 11]", "9, 11}"],
  ["a parenthesis for a brace", '"minor": 7}', '"minor": 7)'],
];

const MEANING: Slip[] = [
  ["another set's key", '"lower": 0.5', '"value": 0.5'],
  ["the other bound's key", '"upper": 8', '"lower": 8'],
  ["a misspelt key", '"upper": 8', '"uper": 8'],
  ["a key in capitals", '"sense"', '"Sense"'],
  ["other words for both bounds", '"lower": 1, "upper": 5', '"ub": 5, "lb": 1'],
  ["a short key in every term", /"coefficient"(?=: (?:2|-3))/g, '"coef"'],
  ["other keys for a term's variables", /variable_/g, "v"],
  ["another key for `type`", '"type": "ZeroOne"', '"kind": "ZeroOne"'],
  ["a misspelt key of the root", '"constraints"', '"constraint"'],
  ["a misspelt `function` of the objective", '"max", "function"', '"max", "funtion"'],
  ["a key twice in the place of another", '"lower": 1, "upper": 5', '"lower": 1, "lower": 5'],
  ["a member twice", '"upper": 8', '"upper": 8, "upper": 8'],
  ["two variables in one object", '"oak"}, {', '"oak", '],
  ["two constraints in one object", "0.5}},\n    {", "0.5},\n    "],
  ["no constant", ', "constant": 0', ""],
  ["no dimension", ', "dimension": 2', ""],
  ["no type", '"type": "LessThan", ', ""],
  ["no version", /"version.*\n/, ""],
  ["a version as a number", '{"major": 1, "minor": 7}', "1.7"],
  ["a version as a string", '{"major": 1, "minor": 7}', '"1.7"'],
  ["a long sense", '"max"', '"maximize"'],
  ["a long sense, misspelt", '"max"', '"Maximze"'],
  ["a sense in capitals", '"max"', '"MAX"'],
  ["a misspelt set", "GreaterThan", "GreaterThen"],
  ["a set in snake case", "GreaterThan", "greater_than"],
  ["Julia's name of a set", "GreaterThan", "MOI.GreaterThan{Float64}"],
  ["a comparison for a set", "LessThan", "<="],
  ["a comparison with a right side", '"LessThan", "upper"', '"<=", "rhs"'],
  ["LP's word for a set", "ZeroOne", "Binary"],
  ["PTF's word for a cone", "SecondOrderCone", "QUAD"],
  ["a set of the wrong type for its keys", '"Interval"', '"EqualTo"'],
  ["another word for a function", "ScalarAffineFunction", "Linear"],
  ["a shortened function", "VectorAffineFunction", "VectorAffine"],
  ["a function of the wrong type for its keys", "VectorOfVariables", "Variable"],
  ["another word for an operator", '"log"', '"ln"'],
  ["Python's power", '"^"', '"**"'],
  ["a number in quotes", "0.5", '"0.5"'],
  ["a number with a comma in quotes", "0.5", '"0,5"'],
  ["a whole number with a point in quotes", '"dimension": 2', '"dimension": "2.0"'],
  ["a list of numbers in quotes", "7, 9, 11", '"7", "9", "11"'],
  ["a number in a list", '"upper": 8', '"upper": [8]'],
  ["names for variables", '{"name": "oak"}, {"name": "ash"}', '"oak", "ash"'],
  ["a name for a function", '{"type": "Variable", "name": "ash"}', '"ash"'],
  ["names for a function", /\{"type": "VectorOfVariables".*?(\[.*?\])\}/, "$1"],
  ["a word for a set", '{"type": "ZeroOne"}', '"ZeroOne"'],
  ["objects for names", '["oak", "ash"]', '[{"name": "oak"}, {"name": "ash"}]'],
  ["a pair for a term", '{"coefficient": 2, "variable": "oak"}', '[2, "oak"]'],
  ["an object for a list of terms", /\[(\{"coefficient": 13.*?\})\]/, "$1"],
  ["terms by their names", /\[\s+\{"coefficient": 2,[^\]]*\]/, '{"oak": 2, "ash": -3}'],
  ["variables by their names", /\[\{"name": "oak".*\]/, '{"oak": {}, "ash": {}, "x[1,2]": {"primal_start": 1500}}'],
  ["an operand without its list", '["oak"]', '"oak"'],
  ["an objective in a list", /\{"sense.*\}/, "[$&]"],
  ["null for what is not there", '{"name": "ash"}', '{"primal_start": null, "name": "ash"}'],
  ["null for an open end", '"GreaterThan", "lower": 0.5', '"Interval", "lower": 0.5, "upper": null'],
  ["a misspelt variable", '"variable": "ash"', '"variable": "ahs"'],
  ["a variable misspelt in three places", /"variable(?:_2)?": "ash"/g, (found) => found.replace("ash", "Ash")],
  ["a misspelt declaration", '{"name": "ash"}', '{"name": "ahs"}'],
  ["a declaration twice", '{"name": "ash"}', '{"name": "ash"}, {"name": "ash"}'],
  ["a wrong dimension", '"dimension": 2', '"dimension": 3'],
  ["a length for a side", '"side_dimension": 2', '"side_dimension": 3'],
  ["rows from 0", /(?<="output_index": )\d/g, (index) => String(Number(index) - 1)],
  ["nodes from 0", /(?<="index": )\d/g, (index) => String(Number(index) - 1)],
  ["a list of one variable for a variable", '"Variable", "name": "ash"', '"VectorOfVariables", "variables": ["ash"]'],
];

describe.each([
  ["syntax", SYNTAX],
  ["meaning", MEANING],
])("a mistake of %s", (_, slips) => {
  test.each(slips)("%s gives one error, whose first fix gives what was meant", (_, meant, typed) => {
    const text = typedWith(meant, typed);
    const errors = errorsOf(text);
    expect(errors).toHaveLength(1);
    expect(errorsOf(text, 7)).toEqual(errors);
    expect(dump(read(mended(text)).model)).toEqual(dump(read(MEANT).model));
  });
});

test.each([
  ["Python's literals", "[True, False, None]", [true, false, null]],
  ["quotes within a string", '"the "best" plan"', 'the "best" plan'],
  ["a path of Windows", String.raw`"C:\data\new"`, String.raw`C:\data\new`],
  ["an apostrophe in single quotes", String.raw`'it\'s'`, "it's"],
])("%s become JSON", (_, typed, meant) => {
  expect(JSON.parse(mended(MEANT.replace("{", `{"note": ${typed},`))).note).toEqual(meant);
});

test("several mistakes are mended at once", () => {
  const text = MEANT.replace('"max"', '"maximise"')
    .replace('"lower": 1,', '"lower": "1",')
    .replace('"variable": "oak"', '"var": "oak"')
    .replace(/\[(\{"coefficient": 13.*?\})\], "constant": 1/, '$1, "constant": "1"');
  expect(dump(read(mended(text)).model)).toEqual(dump(read(MEANT).model));
});

test.each<[...Slip, string[]]>([
  ["a bound under the other key", '"upper": 8', '"lower": 8', ['"LessThan", "upper": 8', '"GreaterThan", "lower": 8']],
  ["a comma before three digits", "1500", "1,250", ["1.250}", "1250}"]],
  ["a word between two", '"max"', '"mix"', ['"min"', '"max"']],
  ["a name near another", '"variable": "ash"', '"variable": "asp"', ['-3, "variable": "ash"', '{"name": "asp"}']],
])("%s has both readings", (_, meant, typed, parts) => {
  expect(readings(typedWith(meant, typed))).toEqual(parts.map((part) => expect.stringContaining(part)));
});

test.each<Slip>([
  ["a file that is cut off", /,\n {4}\{"name": "wood"[\s\S]*/, ""],
  ["a fraction", "0.5", "1/2"],
  ["a difference in a list", "7, 9", "7-9"],
  ["a symbol for a number", "0.5", "pi"],
  ["an infinity", '"upper": 8', '"upper": Infinity'],
  ["a range that is empty", '"upper": 5', '"upper": -Infinity'],
  ["a range without ends", '"lower": 1, "upper": 5', '"lower": -Infinity, "upper": Infinity'],
  ["no value", '"upper": 8', '"upper": '],
  ["no bound", ', "upper": 8', ""],
  ["a word like no other", '"log"', '"entropy"'],
  ["a size for an exponent", "SecondOrderCone", "PowerCone"],
  ["one row 0 beside the last row", '"output_index": 1', '"output_index": 0'],
  ["a fraction for a dimension", '"dimension": 2', '"dimension": 2.5'],
])("%s gets no fix", (_, meant, typed) => {
  expect(errorsOf(typedWith(meant, typed)).map(({ fixes }) => fixes)).toEqual([undefined]);
});

test("a file that is too old for what it uses is offered the version that it needs", () => {
  const text = MEANT.replace('"minor": 7', '"minor": 0').replace('"EqualTo"', '"Parameter"').replace('"log"', '"log2"');
  expect(
    check(
      applied(
        text,
        check(text).flatMap(({ fixes }) => fixes?.[0].edits ?? []),
      ),
    ),
  ).toEqual([]);
});

describe("in a large file", () => {
  const row = '    {"function": {"type": "Variable", "name": "oak"}, "set": {"type": "EqualTo", "value": 4}},\n';
  const large = MEANT.replace('"constraints": [\n', `$&${row.repeat(4000)}`);

  test.each<Slip>([
    ["no comma, late", "0.5}},", "0.5}}"],
    ["no brace after a function, late", '"ash"}, "set"', '"ash", "set"'],
    ["no brace after a function, early", '"oak"}, "set"', '"oak", "set"'],
    ["no brace after the objective", '"oak"}},', '"oak"},'],
    ["a comma in every row", /4\}\}/g, "4,}}"],
    ["a wrong key, late", '"lower": 0.5', '"value": 0.5'],
  ])("%s is mended", (_, meant, typed) => {
    expect(mended(typedWith(meant, typed, large)) === large).toBe(true);
  });
});

test("a fix for a damaged file's syntax always gives JSON", () => {
  const texts = Array.from({ length: 150 }, (_, seed) => damage(MEANT, random(seed)));
  const results = texts.filter((text) => errorsOf(text)[0]?.code === "invalid-json").flatMap(readings);
  expect(results.length).toBeGreaterThan(10);
  for (const result of results) expect(() => JSON.parse(result), result).not.toThrow();
});

test("a syntax error keeps its fix where it hides an error that has none", () => {
  const faulty = typedWith('"upper": 8', '"upper": [[]]');
  expect(errorsOf(faulty)[0].fixes).toBeUndefined();
  expect(mended(typedWith('"minor": 7}', '"minor": 7,}', faulty))).toBe(faulty);
});

const SHARED = "../shared/mistakes.json";

test.runIf(existsSync(SHARED))("the shared mistakes are mended", () => {
  const mistakes = JSON.parse(readFileSync(SHARED, "utf8")).filter(({ format }) => format === "mof");
  expect(mistakes.length).toBeGreaterThan(0);
  for (const { typed, meant } of mistakes) expect(mended(typed)).toBe(meant);
});
