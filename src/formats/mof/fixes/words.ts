import { allNearest } from "../../../diagnostics/suggest.js";

const AFFINE = "linear affine linearfunction affinefunction affexpr";
const QUADRATIC = "quadratic quad quadraticfunction quadexpr";
const NONLINEAR = "nonlinear nonlinearfunction nonlinearexpr expression";
const SEMIDEFINITE = "psd sdp psdcone semidefinite semidefinitecone";

/**
 * What other formats and habit say for MOF's words and keys. Cones whose members those formats list in another order
 * are left out.
 */
const OTHER_WORDS: Readonly<Record<string, string>> = {
  min: "minimize minimise minimum minimization minimisation minsense",
  max: "maximize maximise maximum maximization maximisation maxsense",
  feasibility: "feasible none satisfy feasibilitysense",
  one: "1 true on activateonone",
  zero: "0 false off activateonzero",

  Variable: "singlevariable scalarvariable variableindex variableref",
  VectorOfVariables: "variables vector vectorvariables",
  ScalarAffineFunction: `${AFFINE} scalarlinearfunction`,
  VectorAffineFunction: `${AFFINE} vectorlinearfunction`,
  ScalarQuadraticFunction: QUADRATIC,
  VectorQuadraticFunction: QUADRATIC,
  ScalarNonlinearFunction: NONLINEAR,
  VectorNonlinearFunction: NONLINEAR,

  LessThan:
    "<= =< < ≤ l le leq lt up ub upper upperbound atmost lessequal lessorequal lessthanorequal lessthanorequalto",
  GreaterThan:
    ">= => > ≥ g ge geq gt lo lb lower lowerbound atleast greaterequal greaterorequal greaterthanorequal greaterthanorequalto",
  EqualTo: "= == e eq equals equality fx fixed",
  Interval: "range ranged bounds between box",
  ZeroOne: "binary binaries bin bool boolean b bv",
  Integer: "int i general generals gen integral",
  Semicontinuous: "sc semi semis",
  Reals: "free f",
  Zeros: "l= zerocone",
  Nonnegatives: "l+ positive nonnegativecone nonnegativeorthant",
  Nonpositives: "l- negative nonpositivecone",
  SecondOrderCone: "soc socp q quad quadratic quadraticcone lorentz lorentzcone",
  RotatedSecondOrderCone: "rsoc qr rquad rotatedquadratic rotatedquadraticcone",
  ExponentialCone: "expcone",
  PositiveSemidefiniteConeTriangle: SEMIDEFINITE,
  PositiveSemidefiniteConeSquare: SEMIDEFINITE,
  SOS1: "s1",
  SOS2: "s2",

  "+": "add plus sum",
  "-": "sub subtract minus neg negate −",
  "*": "mul mult multiply times prod product × ·",
  "/": "div divide ÷",
  "^": "** pow power",
  "&&": "and &",
  "||": "or |",
  "<=": "le leq ≤ =<",
  ">=": "ge geq ≥ =>",
  "<": "lt",
  ">": "gt",
  "==": "= eq",
  ifelse: "if",
  log: "ln",
  abs: "fabs absolute",
  sqrt: "squareroot",
  sin: "sine",
  cos: "cosine",
  asin: "arcsin",
  acos: "arccos",
  atan: "arctan atan2",
  real: "constant const number float",
  node: "ref reference",

  lower: "l lb lo min minimum lowerbound",
  upper: "u ub hi high max maximum upperbound",
  value: "rhs",
  constant: "offset",
  dimension: "n size length",
  side_dimension: "n size dim dimension order",
  exponent: "alpha power",
  variable_1: "var1",
  variable_2: "var2",
  variables: "vars columns",
  constraints: "rows subjectto",
  type: "kind op operator",
};

const otherWords = (word: string): string[] => (Object.hasOwn(OTHER_WORDS, word) ? OTHER_WORDS[word].split(" ") : []);

/** A word without its case, its separators, and what Julia writes around it, as in `MOI.LessThan{Float64}`. */
function plain(word: string): string {
  const bare = word.trim().replace(/^(?:MOI|MathOptInterface)\.|\{\w*\}$|\(\)$/g, "");
  return bare.toLowerCase().replace(/(\w)[-_ ](?=\w)/g, "$1");
}

const SHORTEST_ABBREVIATION = 3;
const SHORTEST_MISSPELT = 6;
const LONGEST = 100;

/** The known words that a value most likely stands for. */
export function meantWords(value: unknown, known: Iterable<string>): string[] {
  const word = typeof value === "object" ? "" : String(value);
  if (word === "" || word.length > LONGEST) return [];
  const typed = plain(word);
  const candidates = [...known];
  const those = (test: (candidate: string) => boolean): string[] => candidates.filter(test);
  const readings: (() => string[])[] = [
    () => those((candidate) => plain(candidate) === typed),
    () => those((candidate) => otherWords(candidate).includes(typed)),
    () => allNearest(word, candidates),
    () => those((candidate) => typed.length >= SHORTEST_ABBREVIATION && plain(candidate).startsWith(typed)),
    () => {
      const near = typed.length < SHORTEST_MISSPELT ? [] : allNearest(typed, candidates.flatMap(otherWords));
      return those((candidate) => otherWords(candidate).some((other) => near.includes(other)));
    },
  ];
  for (const reading of readings) {
    const found = reading();
    if (found.length > 0) return found;
  }
  return [];
}
