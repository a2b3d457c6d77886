// The solution files of solvers, in the library and in the command. fixtures/answers/README.md says who wrote them.

import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { type Model, ReadError, readSolution, verify, write } from "../src/index.js";
import { rowDual } from "../src/model/solutions.js";
import { readSolutionFile } from "../src/node/index.js";
import { COMMAND, run, scratchFolders } from "./support/command.js";
import { inChunks, lines, modelOf, random } from "./support/models.js";

const answer = (name: string) => readFileSync(`fixtures/answers/${name}`, "utf8");
const BAKERY = modelOf(readFileSync("examples/bakery.ptf"));
const HIGHS = readFileSync("examples/bakery.sol", "utf8");
const { map } = write(BAKERY, "lp", { map: true });
const levels = (model: Model, text: string, options = {}) =>
  readSolution(model, text, options).solution.variables.map((value) => value?.level);

function faults(text: string, model = BAKERY, options: object = { map }) {
  try {
    readSolution(model, text, options);
    return [];
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return error.diagnostics.map(
      ({ code, labels: [{ start }], message, help }) => `${start.line}:${start.column} ${code}: ${message} (${help})`,
    );
  }
}

describe("files that are read", () => {
  test.each([
    ["HiGHS", HIGHS, [2, 0]],
    ["HiGHS with Windows line ends", HIGHS.replaceAll("\n", "\r\n"), [2, 0]],
    [
      "HiGHS with a basis of numbers",
      HIGHS.replace(/HiGHS_basis.*/s, "HiGHS v1\nValid\n# Columns 3\n2 1 0\n# Rows 3\n1 2 1\n"),
      [2, 0],
    ],
    ["HiGHS, sparse", answer("bakery-sparse.highs.sol")],
    ["CBC with rows", answer("bakery.cbc.sol"), [2, 0]],
    ["CBC", answer("bakery-columns.cbc.sol")],
    [
      "CBC with nonzeros",
      lines("Optimal - objective value 31", "1 oven_hours_2 8 2", "0 rye_bread 5 1", "** 1 rolls 3 0"),
    ],
    ["SCIP", answer("bakery.scip.sol")],
    ["SCIP with a status", `solution status: optimal solution found\n${answer("bakery.scip.sol")}`],
    ["MIPLIB", "=obj= 31\nrolls 3\nrye_bread 5"],
    [
      "a list with comments",
      lines("# Solution for model bakery", "# Objective value = 3.1e+01", "#", "rye_bread 5", "rolls 3"),
    ],
  ])("%s", (_, text, duals = [undefined, undefined]) => {
    const { solution } = readSolution(BAKERY, text, { map });
    expect(solution.variables.map((value) => value?.level)).toEqual([5, 3, 0]);
    expect(solution.constraints.map(([value]) => [value?.level, rowDual(value)])).toEqual([
      [8, duals[0]],
      [13, duals[1]],
    ]);
    expect(solution.objective?.[0]).toBe(31);
  });

  test.each(["highs", "cbc"])("%s makes up names for unnamed rows", (solver) => {
    const { solution } = readSolution(modelOf(answer("unnamed.lp")), answer(`unnamed.${solver}.sol`));
    expect(solution.constraints.map(([value]) => value?.dual)).toEqual([0.5, 0]);
  });

  test("SCIP's own variables are passed over, and the solution is an integer one", () => {
    const { model, solution } = readSolution(modelOf(answer("switched.lp")), answer("switched.scip.sol"));
    expect(solution.variables.map((value) => value?.level)).toEqual([0.2, 1.8, 1]);
    expect(verify(model)).toMatchObject([{ kind: "integer", verdict: "feasible", storedObjective: 3.48 }]);
  });

  test("CBC's duals of an integer problem are not kept", () => {
    const text = lines("Optimal - objective value 2210", "0 chairs 26 45", "1 tables 13 80");
    const { solution } = readSolution(modelOf(readFileSync("examples/workshop.ptf")), text);
    expect(solution.variables).toEqual([{ level: 26 }, { level: 13 }]);
  });

  test("CSDP's answer to an SDPA file needs no map", () => {
    const model = modelOf(write(modelOf(answer("eigenvalue.ptf")), "sdpa").text);
    expect(verify(readSolution(model, answer("eigenvalue.csdp.sol")).model)).toMatchObject([
      { verdict: "feasible", objective: expect.closeTo(-8, 6), duals: { verdict: "feasible", isGapClosed: true } },
    ]);
  });

  test("a name may be a number or a keyword", () => {
    const names = ["Task", "7", "Objective", "inf", "#x", "Optimal"];
    const model = modelOf(lines("ROWS", " N o", "COLUMNS", ...names.map((name) => ` ${name} o 1`), "ENDATA"));
    const entries = lines(...names.map((name, k) => `${name} ${k + 1}`));
    const head = lines(
      "Model status",
      "Optimal",
      "# Primal solution values",
      "Feasible",
      "Objective 21",
      "# Columns 6",
    );
    for (const text of [entries, head + entries]) expect(levels(model, text)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test.each([
    [answer("infeasible.highs.sol"), ["infeasible", "unknown"]],
    [answer("infeasible.cbc.sol"), ["infeasible", "unknown"]],
    [answer("infeasible.scip.sol"), ["unknown", "unknown"]],
    ["solution status: infeasible or unbounded\nno solution available\n", ["infeasible-or-unbounded", "unknown"]],
    ["=infeas=\n", ["infeasible", "unknown"]],
    ["Unbounded - objective value 4\n0 x 0 3\n", ["unknown", "infeasible"]],
    [
      "Stopped on time (no integer solution - continuous used) - objective value 4\n0 x 0.5 0\n",
      ["unknown", "unknown"],
    ],
  ])("a file without a point gives its status alone: %#", (text, problemStatus) => {
    const { solution } = readSolution(modelOf(answer("infeasible.lp")), text);
    expect([solution.problemStatus, solution.objective, solution.variables]).toEqual([
      problemStatus,
      undefined,
      Array(4).fill(undefined),
    ]);
  });

  test("an objective value alone is the point 0", () => {
    expect(levels(BAKERY, "objective value: 10\n", { map })).toEqual([0, 0, 0]);
  });

  test("a packed stream", async () => {
    const { solution } = await readSolutionFile(BAKERY, inChunks([gzipSync(HIGHS)], 7), { map });
    expect(solution.variables[1]?.level).toBe(3);
  });
});

describe("faulty files", () => {
  test.each(["a|b", "a".repeat(101)])("CBC's numbers are not taken for names where it has dropped them: %#", (name) => {
    const model = modelOf(lines("Minimize", ` x1 + x0 + ${name}`, "Subject To", " x1 >= 1", "End"));
    expect(faults(lines("Optimal - objective value 1", " 0 x0 1 0"), model, {})).toEqual([
      expect.stringMatching(/^2:4 undeclared-variable: CBC has replaced the names of the variables/),
    ]);
  });

  test.each([
    [
      "=obj= 31\n  rols 3\n",
      "2:3 undeclared-variable: the converted problem has no variable `rols` (did you mean `rolls`?)",
    ],
    [
      HIGHS.replaceAll("flour", "flower"),
      "14:1 undeclared-constraint: the converted problem has no constraint `flower`",
    ],
    ["rolls 3\nrolls 4\n", "2:1 repeated-item: `rolls` is given twice"],
    ["rolls 3,5\n", "1:7 unexpected-token: expected a number"],
    ["rolls\ncake 1\n", "1:6 unexpected-token: expected a number"],
    ["rolls inf\n", "1:7 not-finite"],
    ["quadobjvar 3\n", "1:1 undeclared-variable"],
    [HIGHS.slice(0, HIGHS.indexOf("cake")), "7:11 count-mismatch: this list has 3 columns by its count, but 2 in fact"],
    [HIGHS.slice(0, HIGHS.indexOf("# Columns")), "5:1 missing-item"],
    [
      HIGHS.replace("Columns 3", "Columns 2").replace("cake 0\n", ""),
      "7:11 count-mismatch: this list has 2 columns, but the problem has 3",
    ],
    ["=obj= 1\nrolls 1\n=obj= 2\ncake 1\n", "3:1 repeated-item"],
    ["# nothing\n", "1:1 empty-input"],
    ["1.0 2.0 3.0\n", "1:1 unexpected-token: expected a name with its value, found only numbers"],
    ["Columns\n    Index Status\n", "1:1 wrong-format: this file is in the pretty style of HiGHS"],
    [answer("unnamed.lp"), "1:1 wrong-format: this file is a problem in LP, not a solution"],
    [write(BAKERY, "ptf").text, "1:1 wrong-format: this is a problem that stores no solution"],
    [JSON.stringify(map), "1:1 wrong-format: this file is the map of a conversion"],
  ])("%#: one error at its cause", (text, expected) => {
    expect(faults(text)).toEqual([expect.stringContaining(expected)]);
  });

  test("without the map, a changed name is an error that asks for it", () => {
    expect(faults(answer("bakery.scip.sol"), BAKERY, {})).toEqual([
      expect.stringContaining("give the map of that conversion"),
    ]);
  });

  test("CSDP's file must fit the blocks", () => {
    const options = { map: write(BAKERY, "sdpa", { map: true }).map };
    expect(faults("1 2 3\n", BAKERY, options)).toEqual([expect.stringContaining("1:1 count-mismatch")]);
    expect(
      faults("1 2 3 1\n2 1 1 2 0.5\n2 2 1 1 0.5\n", BAKERY, options).map((fault) => fault.split(":", 2).join(":")),
    ).toEqual(["2:1 index-out-of-range", "3:1 index-out-of-range"]);
  });

  test("damaged files are read or refused, and nothing else", () => {
    const next = random(1);
    const texts = [HIGHS, ...["bakery.cbc.sol", "bakery.scip.sol", "bakery-sparse.highs.sol"].map(answer)];
    const pick = <T>(list: T[]) => list[Math.floor(next() * list.length)];
    let refused = 0;
    for (let round = 0; round < 400; round++) {
      const words = pick(texts).split(/(\s+)/);
      words[Math.floor(next() * words.length)] = pick([
        "",
        "\n",
        "-1",
        "1e999",
        "0.5",
        "#",
        "\x1b[2J",
        pick(words),
        pick(pick(texts).split("\n")),
      ]);
      const found = faults(words.join(""));
      expect(found.join()).not.toContain("\x1b");
      refused += Number(found.length > 0);
    }
    expect(refused).toBeGreaterThan(100);
  });
});

describe("the command", () => {
  const fresh = scratchFolders();
  function workplace() {
    const cwd = fresh();
    for (const name of ["bakery.ptf", "bakery.sol"]) cpSync(`examples/${name}`, join(cwd, name));
    cpSync("fixtures/answers", cwd, { recursive: true });
    const put = (name: string, content: string | Uint8Array) => writeFileSync(join(cwd, name), content);
    put("map.json", JSON.stringify(map));
    const optformat = (words: string, input?: string) => run("node", [COMMAND, ...words.split(" ")], { cwd, input });
    return { cwd, put, optformat, text: (name: string) => readFileSync(join(cwd, name), "utf8") };
  }
  const ANSWER = "--solution bakery.sol --solution-map map.json";

  test("stores the answer, from packed files or standard input", () => {
    const { optformat, put, text } = workplace();
    put("s.gz", gzipSync(HIGHS));
    expect(optformat("convert bakery.ptf b.lp --map m.json.gz").status).toBe(0);
    expect(optformat("convert bakery.ptf a.ptf --solution s.gz --solution-map m.json.gz")).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(text("a.ptf")).toContain("'oven hours' [at_upper] 8 0 -2\n");
    const again = optformat("convert a.ptf a.opf --solution - --solution-map map.json", "rolls 2\n");
    expect(again.stderr).toContain("note[replaced-solutions]");
    expect(optformat("verify a.opf").stdout).toBe(
      lines("interior solution: feasible", "  objective 14", "  largest violation 0"),
    );
  });

  test("wrong duals change the exit code only under --duals", () => {
    const { optformat, put } = workplace();
    put("bakery.sol", HIGHS.replace("oven_hours_2 2", "oven_hours_2 3"));
    expect(optformat(`convert bakery.ptf a.ptf ${ANSWER}`).status).toBe(0);
    expect(optformat("verify --strict a.ptf")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("its duals: violated"),
    });
    expect(optformat(`verify --duals bakery.ptf ${ANSWER}`).status).toBe(4);
    const withoutDuals = "--duals bakery.ptf --solution bakery.scip.sol --solution-map map.json";
    expect([optformat(`verify ${withoutDuals}`).status, optformat(`verify --strict ${withoutDuals}`).status]).toEqual([
      0, 4,
    ]);
  });

  test.each([
    ["solution status: time limit reached\nobjective value: 14\nrolls 2\n", "time limit reached"],
    [HIGHS.replace("Optimal", "Unbounded"), "Unbounded"],
    ["Stopped on time - objective value 14\n 1 rolls 2 0\n", "Stopped on time"],
  ])("shows a status that is not optimal: %#", (file, words) => {
    const { optformat, put } = workplace();
    put("bakery.sol", file);
    const { status, stdout } = optformat(`verify bakery.ptf ${ANSWER}`);
    expect([status, stdout.trimEnd().split("\n").at(-1)]).toEqual([0, `the solver's status is \`${words}\``]);
    expect(JSON.parse(optformat(`verify --json bakery.ptf ${ANSWER}`).stdout).solverStatus).toBe(words);
  });

  test("tells of CBC's rounding where it shows, and stores such an answer without a warning", () => {
    const { optformat, put } = workplace();
    put("m.lp", lines("Minimize", " x + y", "Subject To", " a: 3 x >= 1000", " b: x - 7 y = 0", "End"));
    put("m.sol", lines("Optimal - objective value 380.95238095", " 0 x 333.33333 0", " 1 y 47.619048 0"));
    const hint = expect.stringContaining("prints only 8 digits");
    expect(optformat("verify m.lp --solution m.sol")).toMatchObject({ status: 4, stdout: hint });
    expect(optformat("verify m.lp --solution m.sol --tolerance 1e-4").stdout).not.toEqual(hint);
    expect(optformat("convert --strict m.lp m.ptf --solution m.sol")).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    ["rolls 100\n", "does not fit constraint `"],
    ["=obj= 15\nrolls 2\n", "does not fit the stored objective value"],
  ])("warns when it stores %j, or refuses under --strict", (file, warning) => {
    const { optformat, put } = workplace();
    put("bakery.sol", file);
    const stderr = expect.stringContaining(warning);
    expect(optformat(`convert -q bakery.ptf a.ptf ${ANSWER}`)).toMatchObject({ status: 0, stderr });
    expect(optformat(`convert --strict bakery.ptf b.ptf ${ANSWER}`)).toMatchObject({ status: 3, stderr });
  });

  test("a file without a point is no pass", () => {
    const { optformat } = workplace();
    expect(optformat("verify infeasible.lp --solution infeasible.cbc.sol")).toEqual({
      status: 4,
      stdout: "no point: the solver says that the problem is infeasible\n",
      stderr: "",
    });
    expect(JSON.parse(optformat("verify --json infeasible.lp --solution infeasible.highs.sol").stdout)).toMatchObject({
      solutions: [],
      problemStatus: ["infeasible", "unknown"],
    });
    expect(optformat("convert --to ptf infeasible.lp - --solution infeasible.cbc.sol").stdout).toContain(
      "ProblemStatus infeasible",
    );
  });

  test("warns of a target that stores no solution", () => {
    expect(workplace().optformat(`convert -q bakery.ptf a.cbf ${ANSWER}`)).toMatchObject({
      status: 0,
      stderr: "warning[unstored-solution]: CBF has no place for the solution; PTF, OPF and MOF have\n",
    });
  });

  test.each([
    [`convert --to ptf bakery.ptf bakery.sol ${ANSWER}`, 2, "would be overwritten"],
    [`convert bakery.ptf link.ptf ${ANSWER}`, 2, "would be overwritten"],
    [`convert bakery.ptf map.json ${ANSWER}`, 2, "would be overwritten"],
    [`convert bakery.ptf a.ptf --map map.json ${ANSWER}`, 2, "a file of its own"],
    [`convert --to ptf --out-dir out bakery.ptf ${ANSWER}`, 2, "--out-dir takes neither"],
    ["convert bakery.ptf a.ptf --solution-map map.json", 2, "--solution-map needs --solution"],
    ["verify - --solution -", 2, "standard input"],
    ["convert bakery.ptf a.ptf --solution none.sol", 2, "cannot read none.sol"],
    ["convert bakery.ptf a.ptf --solution bakery.scip.sol", 1, "bakery.scip.sol:2:1"],
    ["convert bakery.ptf a.ptf --solution bakery.sol --solution-map bakery.sol", 1, "it is not JSON"],
    ["verify bakery.ptf --solution bakery.sol --solution-map norm.mof.json", 1, "`format` is missing"],
    [`convert eigenvalue.ptf a.ptf ${ANSWER}`, 1, "this map is of another problem"],
    [`convert --strict bakery.ptf a.mps ${ANSWER}`, 3, "no place for the solution"],
  ])("%s is refused, and changes no file", (words, status, message) => {
    const { cwd, optformat, text } = workplace();
    symlinkSync("bakery.sol", join(cwd, "link.ptf"));
    const state = () => readdirSync(cwd).map((name) => [name, text(name)]);
    const before = state();
    expect(optformat(words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(state()).toEqual(before);
  });
});

test("a bundle has the reader of solution files only if it uses it", () => {
  const bundled = (used: string) => {
    const imports = 'import { read, write } from "./src/index.js"; import { readSolution } from "./src/index.js";';
    const stdin = { contents: `${imports} console.log(${used});`, resolveDir: "." };
    return buildSync({ stdin, bundle: true, write: false, packages: "external", format: "esm" }).outputFiles[0].text;
  };
  expect(bundled("read, write")).not.toMatch(/Model status|CbcStatus|quadobjvar/);
  expect(bundled("readSolution")).toMatch(/Model status/);
});
