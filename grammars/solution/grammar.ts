// The solution files of solvers. None has a specification; the first line shows whose it is.

import { Grammar, type Rule } from "../shared/grammar.js";
import type { Syntax } from "../shared/syntax.js";
import { LineEnd } from "../shared/tokens.js";
import { type SolutionTokens, solutionTokens } from "./tokens.js";

export class SolutionGrammar extends Grammar {
  private readonly t: SolutionTokens = solutionTokens();

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.line));

  readonly line: Rule = this.CHOICE(
    "line",
    () => [this.highs, this.cbc, this.status, this.objective, this.noSolution, this.entry, this.numbers],
    "a line of a solution",
  );

  // SCIP, MIPLIB and Gurobi list the variables that are not 0.

  /** `solution status: optimal solution found`. */
  readonly status: Rule = this.RULE("status", () => {
    this.CONSUME(this.t.SolutionStatus);
    this.SUBRULE(this.words);
  });

  /** `=obj= 7`, `objective value: 7` or `# Objective value = 7`. */
  readonly objective: Rule = this.RULE("objective", () => {
    this.CONSUME(this.t.ObjectiveValue);
    this.CONSUME(this.t.Value);
    this.CONSUME(LineEnd);
  });

  readonly noSolution: Rule = this.RULE("noSolution", () => {
    this.CONSUME(this.t.NoSolution);
    this.CONSUME(LineEnd);
  });

  /** `x 3`, and perhaps more, such as SCIP's `(obj:45)`. */
  readonly entry: Rule = this.CONSTRUCT("entry", "a name with its value", () => {
    this.CONSUME(this.t.TextName);
    this.CONSUME(this.t.Value);
    this.MANY(() => this.CONSUME(this.t.Word));
    this.CONSUME(LineEnd);
  });

  /**
   * An entry whose name is a number, or a line of CSDP: first the variables, then `matrix block i j value`, where
   * matrix 2 has the duals. An older HiGHS lists a basis as one such line.
   */
  readonly numbers: Rule = this.CONSTRUCT("numbers", "a line of numbers", () => {
    this.AT_LEAST_ONE(() => this.CONSUME(this.t.Real));
    this.OPTION(() => this.CONSUME(this.t.PlainName, { LABEL: "remark" }));
    this.CONSUME(LineEnd);
  });

  readonly words: Rule = this.RULE("words", () => {
    this.AT_LEAST_ONE(() => this.CONSUME(this.t.Word));
    this.CONSUME(LineEnd);
  });

  // HiGHS.

  readonly highs: Rule = this.CONSTRUCT("highs", "a solution of HiGHS", () => {
    this.CONSUME(this.t.ModelStatus);
    this.CONSUME(LineEnd);
    this.SUBRULE(this.words);
    this.BLOCK(this.section);
  });

  /** The words are `None` if nothing follows. */
  readonly section: Rule = this.RULE("section", () => {
    this.OR([
      { ALT: () => this.CONSUME(this.t.PrimalValues) },
      { ALT: () => this.CONSUME(this.t.DualValues) },
      {
        ALT: () => {
          this.CONSUME(this.t.Basis);
          this.CONSUME1(LineEnd);
          this.CONSUME(this.t.BasisVersion);
        },
      },
    ]);
    this.CONSUME(LineEnd);
    this.SUBRULE(this.words);
    this.BLOCK(this.sectionLine);
  });

  readonly sectionLine: Rule = this.CHOICE("sectionLine", () => [this.highsObjective, this.figure, this.list]);

  readonly highsObjective: Rule = this.RULE("highsObjective", () => {
    this.CONSUME(this.t.Objective);
    this.CONSUME(this.t.Value);
    this.CONSUME(LineEnd);
  });

  /** `MIP_rel_gap 0`. */
  readonly figure: Rule = this.RULE("figure", () => {
    this.CONSUME(this.t.PlainName);
    this.SUBRULE(this.words);
  });

  /** `# Columns 4`. A negative count says that only the nonzeros are listed. */
  readonly list: Rule = this.CONSTRUCT("list", "a list of values", () => {
    this.OR([{ ALT: () => this.CONSUME(this.t.Columns) }, { ALT: () => this.CONSUME(this.t.Rows) }]);
    this.CONSUME(this.t.Real, { LABEL: "count" });
    this.OPTION(() => this.CONSUME(this.t.PlainName, { LABEL: "remark" }));
    this.CONSUME(LineEnd);
    this.BLOCK(this.listLine);
  });

  readonly listLine: Rule = this.CHOICE("listLine", () => [this.entry, this.numbers]);

  // CBC.

  /** `Optimal - objective value 7`. */
  readonly cbc: Rule = this.CONSTRUCT("cbc", "a solution of CBC", () => {
    this.CONSUME(this.t.CbcStatus);
    this.CONSUME(this.t.Value);
    this.CONSUME(LineEnd);
    this.BLOCK(this.cbcLine);
  });

  /** A row or a column. `**` marks one that is outside its limits. */
  readonly cbcLine: Rule = this.RULE("cbcLine", () => {
    this.OPTION(() => this.CONSUME(this.t.Stars));
    this.CONSUME(this.t.Real, { LABEL: "index" });
    this.CONSUME(this.t.Name);
    this.CONSUME(this.t.Value, { LABEL: "level" });
    this.CONSUME1(this.t.Value, { LABEL: "dual" });
    this.CONSUME(LineEnd);
  });
}

export function solutionSyntax(): Syntax<SolutionGrammar> {
  const layout = { kind: "lines", hashComments: false } as const;
  return { tokens: Object.values(solutionTokens()), grammar: SolutionGrammar, layout };
}
