import type { TokenType } from "chevrotain";
import { DECIMAL, DIGITS, keywords, token } from "../shared/tokens.js";

type Category = "Word" | "Name" | "TextName" | "Value";
type Keyword =
  | ("ModelStatus" | "PrimalValues" | "DualValues" | "Basis" | "Columns" | "Rows" | "Objective" | "BasisVersion")
  | ("CbcStatus" | "Stars" | "SolutionStatus" | "ObjectiveValue" | "NoSolution");

/** The keys are in the order that the lexer tries them. */
export type SolutionTokens = Readonly<
  Record<Category | Keyword | "Space" | "Comment" | "Real" | "Infinite" | "PlainName", TokenType>
>;

const END = "(?![^ \\t\\r\\n])";

function defineTokens(): SolutionTokens {
  // Any word may be a name, even a number.
  const Word = token("Word", { label: "a word" });
  const Name = token("Name", { label: "a name", categories: [Word] });
  const TextName = token("TextName", { label: "a name", categories: [Name] });
  const Value = token("Value", { label: "a number" });
  const keyword = keywords({ wordCharacter: /[^ \t\r\n]/, place: "first" });
  const head = (name: string, label: string, pattern: RegExp): TokenType =>
    token(name, { label, pattern, place: "first" });
  return {
    Word,
    Name,
    TextName,
    Value,
    Space: token("Space", { label: "space", pattern: /[ \t\r\n]+/, skipped: true }),

    // HiGHS.
    ModelStatus: head("ModelStatus", "`Model status`", /Model status/),
    PrimalValues: head("PrimalValues", "`# Primal solution values`", /# Primal solution values/),
    DualValues: head("DualValues", "`# Dual solution values`", /# Dual solution values/),
    Basis: head("Basis", "`# Basis`", /# Basis[ \t]*(?![^\r\n])/),
    BasisVersion: head("BasisVersion", "the version of the basis", /HiGHS(?:_basis_file)? v\d+/),
    Columns: head("Columns", "`# Columns`", /# Columns(?=[ \t])/),
    Rows: head("Rows", "`# Rows`", /# Rows(?=[ \t])/),

    // CBC.
    CbcStatus: head("CbcStatus", "a status", /[A-Z][A-Za-z ()-]* - objective value/),
    Stars: token("Stars", { label: "`**`", pattern: /\*\*(?=[ \t\d])/, place: "first" }),

    // SCIP, MIPLIB and Gurobi.
    SolutionStatus: head("SolutionStatus", "`solution status:`", /solution status:/),
    ObjectiveValue: head("ObjectiveValue", "an objective value", /objective value:|=obj=|# Objective value =/i),
    NoSolution: head("NoSolution", "`no solution available`", /no solution available|=infeas=/),
    // A name may start with `#` too, but has no blank.
    Comment: token("Comment", {
      label: "a comment",
      pattern: /#+(?:[ \t][^\r\n]*)?(?![^\r\n])/,
      skipped: true,
      place: "first",
    }),

    Objective: keyword("Objective", TextName),
    Real: token("Real", {
      label: "a number",
      pattern: new RegExp(`[-+]?${DECIMAL}${END}`),
      categories: [Name, Value],
      startsWith: `${DIGITS}.+-`,
    }),
    Infinite: token("Infinite", {
      label: "a number",
      pattern: new RegExp(`[-+]?inf(?:inity)?${END}`, "i"),
      categories: [TextName, Value],
      startsWith: "iI+-",
    }),
    PlainName: token("PlainName", { label: "a name", pattern: /[^ \t\r\n]+/, categories: [TextName] }),
  };
}

let tokens: SolutionTokens | undefined;

/** They are made when first asked for, so that a program which reads no solution file can leave them out. */
export function solutionTokens(): SolutionTokens {
  tokens ??= defineTokens();
  return tokens;
}
