import { Grammar, type Rule } from "../shared/grammar.js";
import { COEFFICIENT_FIRST, type Habit } from "../shared/habits.js";
import * as t from "./tokens.js";

/** PTF's 16.5.1.2, Expressions. */
export abstract class PtfExpressionGrammar extends Grammar {
  /** `x + 2 y - <M;X> + 1`. */
  readonly expression: Rule = this.CONSTRUCT("expression", "an expression", () => {
    this.OR([{ ALT: () => this.SUBRULE(this.term) }, { ALT: () => this.SUBRULE(this.signedTerm) }]);
    this.MANY(() => this.SUBRULE2(this.signedTerm));
  });

  /** `- 2 y`. A number may have a sign of its own, as in `+ -2 y`. */
  readonly signedTerm: Rule = this.RULE("signedTerm", () => {
    this.CONSUME(t.Sign);
    this.OPTION(() => this.CONSUME2(t.Sign));
    this.SUBRULE(this.term);
  });

  readonly term: Rule = this.CONSTRUCT("term", "a term", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.Name) },
      { ALT: () => this.SUBRULE(this.product) },
      {
        ALT: () => {
          this.CONSUME(t.Real);
          this.OPTION(() =>
            this.OR2([{ ALT: () => this.CONSUME2(t.Name) }, { ALT: () => this.SUBRULE2(this.product) }]),
          );
        },
      },
    ]);
  });

  readonly termHabit: Habit = this.HABIT("term", ...COEFFICIENT_FIRST);

  /** `< 2 A - B ; X >`. */
  readonly product: Rule = this.CONSTRUCT("product", "a matrix term", () => {
    this.CONSUME(t.OpenAngle);
    this.OPTION(() => this.CONSUME(t.Sign, { LABEL: "firstSign" }));
    this.SUBRULE(this.weightedMatrix);
    this.MANY(() => {
      this.CONSUME2(t.Sign);
      this.SUBRULE2(this.weightedMatrix);
    });
    this.CONSUME(t.Semicolon);
    this.CONSUME(t.Name);
    this.CONSUME(t.CloseAngle);
  });

  readonly weightedMatrix: Rule = this.RULE("weightedMatrix", () => {
    this.OPTION2(() => this.CONSUME(t.Sign));
    this.OPTION(() => this.CONSUME(t.Real));
    this.CONSUME(t.Name);
  });

  /** A number with its sign, or an infinity. */
  readonly number: Rule = this.CONSTRUCT("number", "a number", () => {
    this.OPTION(() => this.CONSUME(t.Sign));
    this.OR([{ ALT: () => this.CONSUME(t.Real) }, { ALT: () => this.CONSUME(t.Infinite) }]);
  });
}
