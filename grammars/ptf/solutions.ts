import type { Rule } from "../shared/grammar.js";
import { PtfExpressionGrammar } from "./expressions.js";
import * as t from "./tokens.js";

/** PTF's 16.5.8, Solutions section. */
export abstract class PtfSolutionGrammar extends PtfExpressionGrammar {
  readonly solutions: Rule = this.CONSTRUCT("solutions", "the `Solutions` section", () => {
    this.CONSUME(t.Solutions);
    this.BLOCK(this.solutionsLine);
  });

  /** The specification shows a solution's parts beside it; real files have them under it. */
  readonly solutionsLine: Rule = this.CHOICE("solutionsLine", () => [this.solution, this.solutionPart]);

  readonly solution: Rule = this.CONSTRUCT("solution", "a solution", () => {
    this.CONSUME(t.Solution);
    this.CONSUME(t.SolutionKind);
    this.BLOCK(this.solutionPart);
  });

  readonly solutionPart: Rule = this.CHOICE(
    "solutionPart",
    () => [this.problemStatus, this.solutionStatus, this.objectiveValues, this.valueList],
    "a part of a solution",
  );

  readonly problemStatus: Rule = this.RULE("problemStatus", () => {
    this.CONSUME(t.ProblemStatus);
    this.CONSUME(t.ProblemState);
    this.OPTION(() => this.CONSUME2(t.ProblemState));
  });

  readonly solutionStatus: Rule = this.RULE("solutionStatus", () => {
    this.CONSUME(t.SolutionStatus);
    this.CONSUME(t.SolutionState);
    this.OPTION(() => this.CONSUME2(t.SolutionState));
  });

  readonly objectiveValues: Rule = this.RULE("objectiveValues", () => {
    this.CONSUME(t.Objective);
    this.SUBRULE(this.value);
    this.OPTION(() => this.SUBRULE2(this.value));
  });

  readonly valueList: Rule = this.RULE("valueList", () => {
    this.OR([{ ALT: () => this.CONSUME(t.Variables) }, { ALT: () => this.CONSUME(t.Constraints) }]);
    this.BLOCK(this.namedValues);
  });

  /** The values of a scalar, or a block with those of a cone's or a matrix's members. */
  readonly namedValues: Rule = this.CONSTRUCT("namedValues", "a solution's entry", () => {
    this.CONSUME(t.Name);
    this.OR([{ ALT: () => this.SUBRULE(this.values) }, { ALT: () => this.BLOCK(this.memberValues) }]);
  });

  readonly memberValues: Rule = this.CONSTRUCT("memberValues", "a member's values", () => {
    this.OPTION(() => this.CONSUME(t.Name));
    this.SUBRULE(this.values);
  });

  /** The status, the level, and one dual or two. */
  readonly values: Rule = this.RULE("values", () => {
    this.CONSUME(t.OpenBracket);
    this.CONSUME(t.ValueState);
    this.CONSUME(t.CloseBracket);
    this.SUBRULE(this.value);
    this.OPTION(() => {
      this.SUBRULE2(this.value);
      this.OPTION2(() => this.SUBRULE3(this.value));
    });
  });

  /** A dot is a missing value. */
  readonly value: Rule = this.CONSTRUCT("value", "a value", () => {
    this.OR([{ ALT: () => this.SUBRULE(this.number) }, { ALT: () => this.CONSUME(t.Dot) }]);
  });
}
