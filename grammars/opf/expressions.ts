import { Grammar, type Rule } from "../shared/grammar.js";
import { COEFFICIENT_FIRST, type Habit } from "../shared/habits.js";
import * as t from "./tokens.js";

/** OPF's linear and quadratic expressions. */
export abstract class OpfExpressionGrammar extends Grammar {
  /** `3 x - x * y + 0.5 ( x ^ 2 ) + 1`. */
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
      { ALT: () => this.SUBRULE(this.factor) },
      { ALT: () => this.CONSUME(t.Infinite) },
      {
        ALT: () => {
          this.CONSUME(t.Real);
          this.OPTION(() => {
            this.OPTION2(() => this.CONSUME(t.Star));
            this.SUBRULE2(this.factor);
          });
        },
      },
    ]);
  });

  readonly termHabit: Habit = this.HABIT("term", ...COEFFICIENT_FIRST);

  readonly factor: Rule = this.RULE("factor", () => {
    this.OR([
      { ALT: () => this.AT_LEAST_ONE_SEP({ SEP: t.Star, DEF: () => this.SUBRULE(this.power) }) },
      {
        ALT: () => {
          this.CONSUME(t.OpenParenthesis);
          this.SUBRULE(this.expression);
          this.CONSUME(t.CloseParenthesis);
        },
      },
    ]);
  });

  readonly power: Rule = this.RULE("power", () => {
    this.CONSUME(t.Name);
    this.OPTION(() => {
      this.CONSUME(t.Caret);
      this.CONSUME(t.Real);
    });
  });

  /** A number with its sign, or an infinity. */
  readonly number: Rule = this.CONSTRUCT("number", "a number", () => {
    this.OPTION(() => this.CONSUME(t.Sign));
    this.OR([{ ALT: () => this.CONSUME(t.Real) }, { ALT: () => this.CONSUME(t.Infinite) }]);
  });
}
