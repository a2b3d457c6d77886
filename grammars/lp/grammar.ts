// CPLEX's LP format, as solvers and modelling tools write it. Line ends matter only to keywords, and after a row.

import { Grammar, type Rule } from "../shared/grammar.js";
import { after, COEFFICIENT_FIRST, type Habit } from "../shared/habits.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import * as t from "./tokens.js";

const LAYOUT: Layout = {
  kind: "flow",
  hashComments: false,
  final: [t.End, t.Unsupported],
  // Or the `+ y` of `x >= 1 + y` would begin the next row.
  lineEnds: { rule: "row", unless: [[t.Label], [t.Name, t.Colon]] },
};

export class LpGrammar extends Grammar {
  /** The sections, which may come in any order. A subclass adds its own. */
  protected sections(): Rule[] {
    return [
      ...[this.objective, this.rows, this.bounds, this.generals, this.binaries, this.semis, this.sets],
      ...[this.unsupported, this.end],
    ];
  }

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.section));

  readonly section: Rule = this.CHOICE("section", () => this.sections(), "a section's keyword");

  /** `Minimize obj: x + 2 y`. */
  readonly objective: Rule = this.CONSTRUCT("objective", "the objective", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.Minimize, { LABEL: "min" }) },
      { ALT: () => this.CONSUME(t.Maximize, { LABEL: "max" }) },
    ]);
    this.OPTION2(() => this.SUBRULE(this.label));
    this.OPTION3(() => this.SUBRULE(this.expression));
    this.BLOCK(this.furtherObjective);
  });

  /** It is parsed only to be refused by name. */
  readonly furtherObjective: Rule = this.RULE("furtherObjective", () => {
    this.CONSUME(t.Label);
    this.OPTION(() => this.SUBRULE(this.expression));
  });

  readonly label: Rule = this.CONSTRUCT("label", "a label", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.Label) },
      {
        ALT: () => {
          this.CONSUME(t.Name);
          this.CONSUME(t.Colon);
        },
      },
    ]);
  });

  /** `x - 2 y + [ x ^2 ] / 2 + 1`. */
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
      {
        ALT: () => {
          this.CONSUME(t.Real);
          this.OPTION(() => {
            this.OPTION2(() => this.CONSUME(t.Star));
            this.CONSUME2(t.Name);
          });
        },
      },
      { ALT: () => this.SUBRULE(this.quadratic) },
    ]);
  });

  readonly termHabit: Habit = this.HABIT("term", ...COEFFICIENT_FIRST);

  /** Squares and products as in OPF. */
  readonly productHabit: Habit = this.HABIT(
    "term",
    "put the quadratic term in brackets",
    after(
      { "": "[ ", "{Real}": "[ {Real} ", "{Real} *": "[ {Real} " },
      { "{Name} ^ 2": "{Name} ^2 ]", "{Name} * * 2": "{Name} ^2 ]", "{Name} * {other:Name}": "{Name} * {other} ]" },
    ),
  );

  /** `[ 2 x ^2 + 4 x * y ] / 2`. */
  readonly quadratic: Rule = this.CONSTRUCT("quadratic", "a quadratic part", () => {
    this.CONSUME(t.OpenBracket);
    this.OPTION(() => this.SUBRULE(this.product));
    this.MANY(() => this.SUBRULE(this.signedProduct));
    this.CONSUME(t.CloseBracket);
    this.OPTION2(() => this.CONSUME(t.Half));
  });

  readonly signedProduct: Rule = this.RULE("signedProduct", () => {
    this.CONSUME(t.Sign);
    this.OPTION(() => this.CONSUME2(t.Sign));
    this.SUBRULE(this.product);
  });

  /** `2 x ^2`, `4 x * y`, or `4 x y` as SCIP has written it. */
  readonly product: Rule = this.CONSTRUCT("product", "a square or a product", () => {
    this.OPTION(() => {
      this.CONSUME(t.Real);
      this.OPTION2(() => this.CONSUME(t.Star));
    });
    this.CONSUME(t.Name);
    this.OR([
      {
        ALT: () => {
          this.CONSUME(t.Caret);
          this.CONSUME2(t.Real, { LABEL: "exponent" });
        },
      },
      {
        ALT: () => {
          this.OPTION3(() => this.CONSUME2(t.Star));
          this.CONSUME2(t.Name);
        },
      },
    ]);
  });

  /** A number with its sign, or an infinity. */
  readonly number: Rule = this.CONSTRUCT("number", "a number", () => {
    this.OPTION(() => this.CONSUME(t.Sign));
    this.OR([{ ALT: () => this.CONSUME(t.Real) }, { ALT: () => this.CONSUME(t.Infinite) }]);
  });

  readonly rows: Rule = this.CONSTRUCT("rows", "the constraints", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.SubjectTo) },
      { ALT: () => this.CONSUME(t.LazyRows) },
      { ALT: () => this.CONSUME(t.UserCuts, { LABEL: "cuts" }) },
    ]);
    this.BLOCK(this.row);
  });

  /** `c: x + y <= 4`, or with an indicator `c: b = 1 -> x + y <= 4`. */
  readonly row: Rule = this.CONSTRUCT("row", "a constraint", () => {
    this.OPTION(() => this.SUBRULE(this.label));
    this.SUBRULE(this.relation);
    this.OPTION2(() => {
      this.CONSUME(t.Arrow);
      this.SUBRULE2(this.relation);
    });
  });

  readonly rowHabit: Habit = this.HABIT(
    "row",
    "move the variables to the left side",
    after(
      { "{label}": "{label} ", "": "" },
      {
        "{left:expression} {Comparison} {right:expression} + {Real}": "{left} {-right} {Comparison} {Real}",
        "{left:expression} {Comparison} {right:expression} - {Real}": "{left} {-right} {Comparison} -{Real}",
        "{left:expression} {Comparison} {right:expression}": "{left} {-right} {Comparison} 0",
      },
    ),
  );

  /** A range, `2 <= x + y <= 10`, or a function before one number. A name in that number's place is refused. */
  readonly relation: Rule = this.RULE("relation", () => {
    this.OR({
      MAX_LOOKAHEAD: 3,
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          ALT: () => {
            this.SUBRULE(this.number, { LABEL: "before" });
            this.CONSUME(t.Comparison);
            this.SUBRULE(this.expression);
            this.OPTION(() => {
              this.CONSUME2(t.Comparison);
              this.SUBRULE2(this.number, { LABEL: "after" });
            });
          },
        },
        {
          ALT: () => {
            this.OPTION2(() => this.SUBRULE2(this.expression));
            this.CONSUME3(t.Comparison);
            this.OR2([
              { ALT: () => this.SUBRULE3(this.number, { LABEL: "after" }) },
              { ALT: () => this.CONSUME(t.Name) },
            ]);
          },
        },
      ],
    });
  });

  readonly bounds: Rule = this.CONSTRUCT("bounds", "the `Bounds` section", () => {
    this.CONSUME(t.BoundsHead);
    this.BLOCK(this.bound);
  });

  /** `0 <= x <= 4`, either half of that, or `x free`. */
  readonly bound: Rule = this.CONSTRUCT("bound", "a bound", () => {
    this.OR([
      {
        ALT: () => {
          this.SUBRULE(this.number, { LABEL: "before" });
          this.CONSUME(t.Comparison);
          this.CONSUME(t.Name);
          this.OPTION(() => {
            this.CONSUME2(t.Comparison);
            this.SUBRULE2(this.number, { LABEL: "after" });
          });
        },
      },
      {
        ALT: () => {
          this.CONSUME2(t.Name);
          this.OR2([
            {
              ALT: () => {
                this.CONSUME3(t.Comparison);
                this.SUBRULE3(this.number, { LABEL: "after" });
              },
            },
            { ALT: () => this.CONSUME(t.Free) },
          ]);
        },
      },
    ]);
  });

  readonly boundHabit: Habit = this.HABIT("bound", "write the bounds in LP's order", {
    "{Name} [{low:number};{high:number}]": "{low} <= {Name} <= {high}",
    "free {Name}": "{Name} free",
  });

  readonly generals: Rule = this.CONSTRUCT("generals", "the `Generals` section", () => {
    this.CONSUME(t.GeneralsHead);
    this.BLOCK(this.general);
  });

  readonly general: Rule = this.RULE("general", () => this.CONSUME(t.Name));

  readonly binaries: Rule = this.CONSTRUCT("binaries", "the `Binaries` section", () => {
    this.CONSUME(t.BinariesHead);
    this.BLOCK(this.binary);
  });

  readonly binary: Rule = this.RULE("binary", () => this.CONSUME(t.Name));

  readonly semis: Rule = this.CONSTRUCT("semis", "the `Semi-Continuous` section", () => {
    this.CONSUME(t.SemisHead);
    this.BLOCK(this.semi);
  });

  /** Xpress puts a threshold after the name, which is refused. */
  readonly semi: Rule = this.RULE("semi", () => {
    this.CONSUME(t.Name);
    this.OPTION(() => {
      this.CONSUME(t.Comparison);
      this.SUBRULE(this.number);
    });
  });

  /** `s: S1:: x:1 y:2`. */
  readonly sets: Rule = this.CONSTRUCT("sets", "the `SOS` section", () => {
    this.CONSUME(t.Sos);
    this.BLOCK(this.setPart);
  });

  /** The head of a set, or one of its members with its weight. */
  readonly setPart: Rule = this.CONSTRUCT("setPart", "a special ordered set", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.SosType) },
      {
        ALT: () => {
          this.SUBRULE(this.label);
          this.OR2([{ ALT: () => this.CONSUME2(t.SosType) }, { ALT: () => this.SUBRULE(this.number) }]);
        },
      },
    ]);
  });

  /** It is parsed only to be refused by name. */
  readonly unsupported: Rule = this.RULE("unsupported", () => this.CONSUME(t.Unsupported));

  readonly end: Rule = this.RULE("end", () => this.CONSUME(t.End));
}

export const LP_SYNTAX: Syntax<LpGrammar> = { tokens: t.LP_TOKENS, grammar: LpGrammar, layout: LAYOUT };
