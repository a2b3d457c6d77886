// The one table behind `optformat explain` and docs/errors.md.

export interface CodeEntry {
  readonly severity: "error" | "warning";
  readonly title: string;
  readonly explanation: string;
  /** A file that gives it. With `latin1`, each character of the text is one byte. */
  readonly example: { readonly file: string; readonly text: string; readonly latin1?: boolean };
}

type Example = CodeEntry["example"];

const ptf = (...lines: string[]): Example => ({ file: "model.ptf", text: `Task\n${lines.join("\n")}\n` });
const opf = (...lines: string[]): Example => ({ file: "model.opf", text: `${lines.join("\n")}\n` });
const lp = (...lines: string[]): Example => ({ file: "model.lp", text: `${lines.join("\n")}\n` });
const cbf = (...lines: string[]): Example => ({
  file: "model.cbf",
  text: `VER\n3\nOBJSENSE\nMIN\n${lines.join("\n")}\n`,
});
const mof = (constraint: string, minor = 9): Example => ({
  file: "model.mof.json",
  text: `{"version": {"major": 1, "minor": ${minor}}, "variables": [{"name": "x"}],\n "objective": {"sense": "feasibility"}, "constraints": [\n  ${constraint}\n]}\n`,
});
const onX = (set: string): string => `{"function": {"type": "Variable", "name": "x"}, "set": ${set}}`;
const error = (title: string, explanation: string, example: Example): CodeEntry => ({
  severity: "error",
  title,
  explanation,
  example,
});
const warning = (...entry: Parameters<typeof error>): CodeEntry => ({ ...error(...entry), severity: "warning" });

export const CODES = {
  "unexpected-token": error(
    "The text does not fit the grammar",
    "The message lists what could stand here. Reading goes on at the next statement.",
    ptf("Constraints", "    c [0;10] + x y", "Variables", "    x", "    y"),
  ),
  "unexpected-end": error(
    "The file ends too early",
    "A statement or a tag is still open at the end. The file may have been cut off by a full disk or a broken download.",
    opf("[constraints]", "  [con c] x + y <= 1 [/con]"),
  ),
  "mixed-indentation": error(
    "Tabs are mixed with spaces",
    "PTF nests by indentation, and a tab has no known width. Either kind will do, but lines that are compared must agree.",
    ptf("Variables", "    x", "\ty"),
  ),
  "mismatched-tag": error(
    "A tag is not closed by its own name",
    "Each `[name]` in OPF needs its `[/name]`, and tags do not overlap.",
    opf("[objective min] x [/con]"),
  ),
  "wrong-heading": error(
    "A part of the problem would be skipped",
    "PTF ignores unknown sections, OPF whatever stands among the hints, and SDPA its comments. LP takes an unknown word in a list for a variable. A misspelt heading, one of another format or a misplaced tag would drop constraints, so it is an error.",
    ptf("Constraint", "    c [0;1] + x", "Variables", "    x"),
  ),
  "invalid-json": error(
    "The file is not JSON",
    "Only the first such fault is reported, since what follows it has no certain meaning.",
    mof(onX('{"type": "LessThan" "upper": 1}')),
  ),
  "invalid-value": error(
    "A value has the wrong type or range",
    "The path names the value in the JSON document.",
    mof(onX('{"type": "LessThan", "upper": "1"}')),
  ),
  "unknown-type": error(
    "A set, a function or an operator is unknown",
    "Those of MathOptFormat 1.9 are known. Case matters.",
    mof(onX('{"type": "LessThen", "upper": 1}')),
  ),
  "missing-item": error(
    "Something that the format demands is missing",
    "PTF starts with `Task`. CBF starts with `VER` and has an `OBJSENSE`. Each MOF object has its required keys.",
    mof(onX('{"type": "Interval", "lower": 0}')),
  ),
  "repeated-item": error(
    "A keyword or a key is given twice",
    "A CBF item may stand only once in a file, a key only once in an object of a MOF document, and an objective only once in its PTF section.",
    cbf("OBJSENSE", "MAX"),
  ),
  "undeclared-variable": error(
    "A variable is used but not declared",
    "PTF and MOF declare every variable. OPF does so under `[variables disallow_new_variables]`. Only the first use is shown. A solution file can only give values to the variables of the problem that was solved.",
    ptf("Constraints", "    c2 [0;10] + x1 + x22", "Variables", "    x1", "    x2"),
  ),
  "undeclared-matrix": error(
    "A matrix is used but not declared",
    "The left side of a term `<M;X>` names matrices of a `SymmetricMatrixes` section.",
    ptf("Objective", "    Minimize + <M;X>", "Variables", "    X [PSD(2)]"),
  ),
  "undeclared-constraint": error(
    "A solution names an unknown constraint",
    "A solution can only give values to the problem's own constraints.",
    opf("[constraints] [con c1] x >= 1 [/con] [/constraints]", "[solution basic] [con c2] lvl=1 [/con] [/solution]"),
  ),
  "repeated-name": error(
    "A variable or a matrix is declared twice",
    "Uses of the name would be ambiguous. Remove or rename one.",
    ptf("Variables", "    x [0;1]", "    x [0;2]"),
  ),
  "empty-name": error(
    "A variable's name is empty",
    "Functions refer to variables by name, so each needs one.",
    ptf("Variables", "    '' [0;1]"),
  ),
  "invalid-cone": error(
    "A cone's parameters describe no cone",
    "Weights are positive, an exponent lies between 0 and 1, and each cone has a least size.",
    ptf("Constraints", "    k [PPOW(3;1,-2)] + 1 ; + 2 ; + 3"),
  ),
  "cone-size": error(
    "A set has the wrong number of members",
    "The stated size and the rows or variables that follow must agree.",
    ptf("Constraints", "    k [QUAD(3)]", "        + x", "        + 1", "Variables", "    x"),
  ),
  "matrix-size": error(
    "A matrix has the wrong side",
    "A side is at least 1, and both matrices of an inner product have the same.",
    ptf(
      "Objective",
      "    Minimize + <M;X>",
      "Variables",
      "    X [PSD(2)]",
      "SymmetricMatrixes",
      "    M SYMMAT(3) (0,0,1)",
    ),
  ),
  "index-out-of-range": error(
    "An index names nothing",
    "CBF and PTF count from 0. MOF's `output_index` and nodes count from 1.",
    cbf("VAR", "2 1", "F 2", "OBJACOORD", "1", "2 1.5"),
  ),
  "count-mismatch": error(
    "A count disagrees with what follows",
    "A CBF header states how many lines or members its item has, and a list in a solution file of HiGHS how many columns or rows.",
    cbf("VAR", "2 1", "F 2", "OBJACOORD", "2", "0 1.5"),
  ),
  "repeated-position": error(
    "A CBF position is given twice",
    "CBF does not add up repeated coefficients. In a symmetric matrix, (i, j) and (j, i) are one position.",
    cbf("PSDVAR", "1", "2", "OBJFCOORD", "2", "0 1 0 1.5", "0 0 1 1.5"),
  ),
  "degree-too-high": error(
    "A term is not linear or quadratic",
    "OPF has products of at most two variables. MOF holds any polynomial.",
    opf("[objective min] x ^ 2 * y [/objective]"),
  ),
  "invalid-bound": error(
    "A comparison is not a bound",
    "An OPF function is compared with one number, or stands between two with comparisons of one direction.",
    opf("[constraints] [con c] x <= y [/con] [/constraints]"),
  ),
  "not-finite": error(
    "A number must be finite",
    "Only a bound may be infinite, and only on its own side. A number past the largest double is not taken as infinity.",
    ptf("Objective", "    Minimize + 1e999 x", "Variables", "    x"),
  ),
  "node-cycle": error(
    "A nonlinear function depends on itself",
    "Nodes may be shared, but none may be among its own operands.",
    mof(
      '{"set": {"type": "LessThan", "upper": 1}, "function": {"type": "ScalarNonlinearFunction",\n   "root": {"type": "node", "index": 1},\n   "node_list": [{"type": "sin", "args": [{"type": "node", "index": 1}]}]}}',
    ),
  ),
  "solution-shape": error(
    "A solution or a start has the wrong number of values",
    "It gives one value for each member of a constraint, or for each entry of a matrix's triangle.",
    mof(onX('{"type": "LessThan", "upper": 1},\n   "dual_start": [1, 2]')),
  ),
  "unsupported-version": error(
    "The format's version cannot be read",
    "CBF 1 to 4 are read, and MathOptFormat 0.4 to 0.6 and 1.0 to 1.9.",
    { file: "model.cbf", text: "VER\n7\nOBJSENSE\nMIN\n" },
  ),
  "unsupported-feature": error(
    "The file has something that the model cannot hold",
    "Several objectives in LP, Gurobi's general constraints, and sections of MPS such as `GENCONS` are refused by name. Nothing is skipped.",
    lp("Minimize", " x", "General Constraints", " g: y = ABS ( x )", "End"),
  ),
  "wrong-format": error(
    "The file is something else",
    "It is recognizably of another kind, such as lp_solve's own format, a web page or a Git LFS pointer. A map that was written for another problem gets this code too.",
    {
      file: "model.cbf",
      text: "version https://git-lfs.github.com/spec/v1\n",
    },
  ),
  "unknown-format": error(
    "The format cannot be told",
    "Neither the file's name nor its first words show a format. Name one with `--from`.",
    { file: "model.dat", text: "Hello\n" },
  ),
  "empty-input": error("The file holds nothing", "It is empty, or has only blank lines and comments.", {
    file: "model.ptf",
    text: "# to do\n",
  }),
  "damaged-archive": error(
    "A gzip or zstd file is cut off or corrupt, or has data after its end",
    "The place is where the unpacked text ends.",
    {
      file: "model.cbf.gz",
      text: "\x1f\x8b\x08\x00",
      latin1: true,
    },
  ),
  "limit-exceeded": error(
    "The file is past a limit",
    "Limits keep a faulty file from using up time and memory. Raise one with `--limit NAME=N`, or the option `limits`.",
    cbf("VAR", "2000000000 1", "F 2000000000"),
  ),
  "too-many-errors": error(
    "Reading stopped",
    "After 50 errors the rest is not read. Raise that with `--limit errors=N`.",
    ptf("Variables", ...Array(51).fill("    ?")),
  ),

  "skipped-section": warning(
    "Part of the file is not read",
    "PTF ignores unknown sections, OPF other vendors' sections, and MOF unknown keys of terms and nodes. Each is named. MOF also reports unused nodes, and kept keys that look like part of the problem.",
    ptf("Remarks", "    written on Monday", "Variables", "    x"),
  ),
  "doubtful-text": warning(
    "Free text looks like part of the problem, or the reverse",
    "Under PTF's `Task` both text and sections may stand, and in an OPF comment any tag is text. The message says how the line is read.",
    ptf("    Minimize + x", "Variables", "    x"),
  ),
  "doubtful-name": warning(
    "A legal name looks like a slip",
    "In LP, `Bounds:` is the name of a row, and `x,` or `x;` is another variable than `x`. In MPS without an `RHS` heading, `rhs` is a column. The file is read by those rules.",
    lp("Minimize", " x + y", "Generals", " x, y", "End"),
  ),
  "replaced-value": warning(
    "A value replaces an earlier one",
    "Of two bounds on one side of an OPF variable, two names of the problem or two values in a solution, the later counts.",
    opf("[bounds]", "  [b] x <= 1 [/b]", "  [b] x <= 2 [/b]", "[/bounds]"),
  ),
  "readers-differ": warning(
    "Solvers read this in different ways",
    "LP and MPS have no single specification. The message states the reading that is taken, and the help says who differs.",
    lp("Minimize", " x", "Subject To", " c: x + 2 >= 10", "End"),
  ),
  "missing-end": warning(
    "Something is not closed",
    "An LP file without `End` may have been cut off. In MPS, an `'INTORG'` marker without its `'INTEND'` holds to the end of the section.",
    lp("Minimize", " x"),
  ),
  "item-order": warning(
    "CBF items are out of order",
    "The problem's structure comes before its data, and variables before what refers to them. The file is read all the same.",
    cbf("INT", "1", "0", "VAR", "1 1", "F 1"),
  ),
  "replaced-constraint": warning(
    "A constraint replaces an earlier one",
    "In OPF a later constraint takes the place of one with the same name.",
    opf("[constraints]", "  [con c] x <= 1 [/con]", "  [con c] x >= 0 [/con]", "[/constraints]"),
  ),
  "replaced-objective": warning(
    "An objective replaces an earlier one",
    "Only the last objective counts.",
    opf("[objective min] x [/objective]", "[objective max] x [/objective]"),
  ),
  "repeated-constraint-name": warning(
    "Two constraints share a name",
    "Both are kept. The later one is renamed when the problem is written.",
    ptf("Constraints", "    c [0;1] + x", "    c [0;2] + x", "Variables", "    x"),
  ),
  "crossed-bounds": warning(
    "A lower bound lies above an upper bound",
    "The problem is read as it stands, and is infeasible.",
    ptf("Variables", "    x [2;1]"),
  ),
  "unconfirmed-syntax": warning(
    "The meaning of some syntax is assumed",
    "No specification and no file by the format's owner shows it. The message states the assumption.",
    opf("[bounds] [cone pexp] x, y, z [/cone] [/bounds]"),
  ),
  "further-instances": warning(
    "A CBF file holds further instances",
    "Version 1's `CHANGE` starts another instance. Only the first is read.",
    cbf("CHANGE"),
  ),
  "newer-than-version": warning(
    "Something is newer than the declared version",
    "It is read all the same. Output declares a version that has it.",
    mof(onX('{"type": "Parameter", "value": 1}'), 0),
  ),
  "irregular-set": warning(
    "A MOF set is irregular, but kept",
    "A constraint programming set of the wrong length, or a power cone with an exponent outside 0 to 1, can only go to MOF.",
    mof(
      '{"function": {"type": "VectorOfVariables", "variables": ["x"]},\n   "set": {"type": "AllDifferent", "dimension": 2}}',
    ),
  ),
  "assumed-encoding": warning(
    "The file is not UTF-8",
    "Bytes that are not UTF-8 are read as Latin-1, in its Windows form.",
    { ...ptf("Variables", "    'Größe'"), latin1: true },
  ),
  "misleading-name": warning("The file's name shows another format than its content", "It is read as what it holds.", {
    ...ptf("Variables", "    x"),
    file: "model.cbf",
  }),
} satisfies Record<string, CodeEntry>;

export type Code = keyof typeof CODES;
