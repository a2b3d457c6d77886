// MOSEK's OPF format. Section numbers are those of its specification.

import type { Rule } from "../shared/grammar.js";
import { after, type Habit } from "../shared/habits.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import { OpfExpressionGrammar } from "./expressions.js";
import * as t from "./tokens.js";

const LAYOUT: Layout = { kind: "tags" };

export class OpfGrammar extends OpfExpressionGrammar {
  /** The tags at the top of a file. A subclass adds its own. */
  protected sections(): Rule[] {
    return [
      ...[this.comment, this.problemName, this.hints, this.variables, this.objective, this.constraints],
      ...[this.bounds, this.integer, this.solutions, this.solution, this.vendor],
    ];
  }

  /** The tags within `[constraints]`. A subclass adds its own. */
  protected constraintTags(): Rule[] {
    return [this.con, this.comment];
  }

  /** The tags within `[bounds]`. A subclass adds its own. */
  protected boundTags(): Rule[] {
    return [this.bound, this.cone, this.comment];
  }

  // D.2 The file format

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.section));

  readonly section: Rule = this.CHOICE("section", () => this.sections(), "a section's tag");

  readonly text: Rule = this.RULE("text", () => this.CONSUME(t.Text));

  // D.2.1 Sections

  readonly comment: Rule = this.CONSTRUCT("comment", "a comment", () => {
    this.CONSUME(t.CommentTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.text);
  });

  readonly problemName: Rule = this.CONSTRUCT("problemName", "the problem's name", () => {
    this.CONSUME(t.ProblemNameTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.text);
  });

  readonly hints: Rule = this.CONSTRUCT("hints", "the `[hints]` section", () => {
    this.CONSUME(t.HintsTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.hint);
  });

  /** `[hint NUMVAR] 4 [/hint]`. Any other tag may stand here, and is ignored too. */
  readonly hint: Rule = this.CONSTRUCT("hint", "a hint", () => {
    this.CONSUME(t.Tag);
    this.MANY(() => {
      this.OR([
        { ALT: () => this.CONSUME(t.Name) },
        { ALT: () => this.CONSUME(t.Real) },
        { ALT: () => this.CONSUME(t.Equals) },
      ]);
    });
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.text);
  });

  readonly variables: Rule = this.CONSTRUCT("variables", "the `[variables]` section", () => {
    this.CONSUME(t.VariablesTag);
    this.OPTION(() => this.CONSUME(t.Disallow));
    this.CONSUME(t.CloseBracket);
    this.MANY(() => this.SUBRULE(this.spacedName));
    this.CONSUME(t.ClosingTag);
  });

  readonly integer: Rule = this.CONSTRUCT("integer", "the `[integer]` section", () => {
    this.CONSUME(t.IntegerTag);
    this.CONSUME(t.CloseBracket);
    this.MANY(() => this.SUBRULE(this.spacedName));
    this.CONSUME(t.ClosingTag);
  });

  readonly spacedName: Rule = this.RULE("spacedName", () => {
    this.CONSUME(t.Name);
  });

  /** `x, y, z`. */
  readonly nameList: Rule = this.RULE("nameList", () => {
    this.CONSUME(t.Name);
    this.MANY(() => this.SUBRULE(this.nextName));
  });

  readonly nextName: Rule = this.RULE("nextName", () => {
    this.CONSUME(t.Comma);
    this.CONSUME(t.Name);
  });

  readonly objective: Rule = this.CONSTRUCT("objective", "the objective", () => {
    this.CONSUME(t.ObjectiveTag);
    this.CONSUME(t.Sense);
    this.OPTION(() => this.CONSUME(t.Name));
    this.CONSUME(t.CloseBracket);
    this.OPTION2(() => this.SUBRULE(this.expression));
    this.CONSUME(t.ClosingTag);
  });

  readonly objectiveHabit: Habit = this.HABIT("objective", "put the sense in the tag", {
    "[objective] {Sense}": "[objective {Sense}]",
  });

  readonly constraints: Rule = this.CONSTRUCT("constraints", "the `[constraints]` section", () => {
    this.CONSUME(t.ConstraintsTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.constraintTag);
  });

  readonly constraintTag: Rule = this.CHOICE("constraintTag", () => this.constraintTags());

  /** `[con 'c1'] 0 <= x + y <= 10 [/con]`. One part is the function, and the others are numbers. */
  readonly con: Rule = this.CONSTRUCT("con", "a constraint", () => {
    this.CONSUME(t.ConTag);
    this.OPTION(() => this.CONSUME(t.Name));
    this.CONSUME(t.CloseBracket);
    this.OPTION2(() => this.SUBRULE(this.expression, { LABEL: "left" }));
    this.CONSUME(t.Comparison);
    this.OPTION3(() => this.SUBRULE2(this.expression, { LABEL: "middle" }));
    this.OPTION4(() => {
      this.CONSUME2(t.Comparison);
      this.SUBRULE(this.number);
    });
    this.CONSUME(t.ClosingTag);
  });

  /** A label as in LP. */
  readonly labelHabit: Habit = this.HABIT("con", "put the name in the tag", {
    "[con] {Name}:": "[con {Name}]",
    "{Name}: {low:number} <= {expression} <= {high:number}": "[con {Name}] {low} <= {expression} <= {high} [/con]",
    "{Name}: {expression} {Comparison} {number}": "[con {Name}] {expression} {Comparison} {number} [/con]",
  });

  /** These find other spellings of the comparison too. */
  readonly sidesHabit: Habit = this.HABIT(
    "con",
    "move the variables to the left side",
    after(
      { "[con] ": "[con] ", "[con {Name}] ": "[con {Name}] " },
      {
        "{left:expression} <= {right:expression} [/con]": "{left} {-right} <= 0 [/con]",
        "{left:expression} >= {right:expression} [/con]": "{left} {-right} >= 0 [/con]",
        "{left:expression} = {right:expression} [/con]": "{left} {-right} = 0 [/con]",
      },
    ),
  );

  /** A chain whose far end is no number. */
  readonly chainHabit: Habit = this.HABIT(
    "con",
    "make two constraints of it",
    after(
      { "[con] ": "[con] ", "[con {Name}] ": "[con {Name}] " },
      {
        "{number} <= {left:expression} <= {right:expression} [/con]":
          "{number} <= {left} [/con]\n[con] {left} {-right} <= 0 [/con]",
        "{number} >= {left:expression} >= {right:expression} [/con]":
          "{number} >= {left} [/con]\n[con] {left} {-right} >= 0 [/con]",
      },
    ),
  );

  /** Bounds as in PTF. */
  readonly conHabit: Habit = this.HABIT("con", "write the bounds as comparisons", {
    "[con {Name}] [{low:number};{high:number}] {expression}": "[con {Name}] {low} <= {expression} <= {high}",
    "[con] [{low:number};{high:number}] {expression}": "[con] {low} <= {expression} <= {high}",
  });

  readonly bounds: Rule = this.CONSTRUCT("bounds", "the `[bounds]` section", () => {
    this.CONSUME(t.BoundsTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.boundTag);
  });

  readonly boundTag: Rule = this.CHOICE("boundTag", () => this.boundTags());

  /** `[b] 0 <= x,y <= 10 [/b]`, `[b] x free [/b]`, `[b] 0 <= * [/b]`. */
  readonly bound: Rule = this.CONSTRUCT("bound", "a bound", () => {
    this.CONSUME(t.BTag);
    this.CONSUME(t.CloseBracket);
    this.OR([
      {
        ALT: () => {
          this.SUBRULE(this.number, { LABEL: "before" });
          this.CONSUME(t.Comparison);
          this.SUBRULE(this.subject);
          this.OPTION(() => {
            this.CONSUME2(t.Comparison);
            this.SUBRULE2(this.number, { LABEL: "after" });
          });
        },
      },
      {
        ALT: () => {
          this.SUBRULE2(this.subject);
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
    this.CONSUME(t.ClosingTag);
  });

  readonly boundHabit: Habit = this.HABIT("bound", "write the bounds in OPF's order", {
    "[b] {subject} [{low:number};{high:number}]": "[b] {low} <= {subject} <= {high}",
    "[b] {subject} in [{low:number},{high:number}]": "[b] {low} <= {subject} <= {high}",
    "[b] {subject} in [{low:number};{high:number}]": "[b] {low} <= {subject} <= {high}",
    "[b] free {subject}": "[b] {subject} free",
  });

  /** Some variables, or `*` for all. */
  readonly subject: Rule = this.RULE("subject", () => {
    this.OR([{ ALT: () => this.SUBRULE(this.nameList) }, { ALT: () => this.CONSUME(t.Star) }]);
  });

  /** `[cone quad 'k'] t, x, y [/cone]`, `[cone ppow '0.25' 'k'] x, y, z [/cone]`. */
  readonly cone: Rule = this.CONSTRUCT("cone", "a cone", () => {
    this.CONSUME(t.ConeTag);
    this.OR([
      { ALT: () => this.CONSUME(t.PlainCone, { LABEL: "kind" }) },
      {
        ALT: () => {
          this.CONSUME(t.PowerCone, { LABEL: "kind" });
          this.OR2([
            { ALT: () => this.CONSUME(t.QuotedReal, { LABEL: "exponent" }) },
            { ALT: () => this.CONSUME(t.Real, { LABEL: "exponent" }) },
          ]);
        },
      },
    ]);
    this.OPTION(() => this.CONSUME(t.Name));
    this.CONSUME(t.CloseBracket);
    this.SUBRULE(this.nameList);
    this.CONSUME(t.ClosingTag);
  });

  readonly solutions: Rule = this.CONSTRUCT("solutions", "the `[solutions]` section", () => {
    this.CONSUME(t.SolutionsTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.solution);
  });

  readonly solution: Rule = this.CONSTRUCT("solution", "a solution", () => {
    this.CONSUME(t.SolutionTag);
    this.CONSUME(t.SolutionKind);
    this.OPTION(() => {
      this.CONSUME(t.Status);
      this.CONSUME(t.Equals);
      this.CONSUME(t.SolutionState);
    });
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.solutionEntry);
  });

  /** `[var x] sk=LOW lvl=5.0 [/var]`. */
  readonly solutionEntry: Rule = this.CONSTRUCT("solutionEntry", "a solution's entry", () => {
    this.OR([{ ALT: () => this.CONSUME(t.VarTag, { LABEL: "variable" }) }, { ALT: () => this.CONSUME(t.ConTag) }]);
    this.CONSUME(t.Name);
    this.CONSUME(t.CloseBracket);
    this.MANY(() => this.SUBRULE(this.solutionItem));
    this.CONSUME(t.ClosingTag);
  });

  readonly solutionItem: Rule = this.RULE("solutionItem", () => {
    this.OR([
      {
        ALT: () => {
          this.CONSUME(t.ValueKey);
          this.CONSUME(t.Equals);
          this.SUBRULE(this.number);
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.StatusKey);
          this.CONSUME2(t.Equals);
          this.OR2([{ ALT: () => this.CONSUME(t.ValueState) }, { ALT: () => this.CONSUME(t.Infinite) }]);
        },
      },
    ]);
  });

  // D.3 Parameters section

  readonly vendor: Rule = this.CONSTRUCT("vendor", "the `[vendor]` section", () => {
    this.CONSUME(t.VendorTag);
    this.OR([
      {
        IGNORE_AMBIGUITIES: true,
        ALT: () => {
          this.CONSUME(t.Mosek);
          this.CONSUME(t.CloseBracket);
          this.BLOCK(this.parameters);
        },
      },
      { ALT: () => this.SUBRULE(this.otherVendor) },
    ]);
  });

  readonly otherVendor: Rule = this.RULE("otherVendor", () => {
    this.CONSUME(t.Name);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.text);
  });

  readonly parameters: Rule = this.CONSTRUCT("parameters", "the `[parameters]` section", () => {
    this.CONSUME(t.ParametersTag);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.parameter);
  });

  readonly parameter: Rule = this.CONSTRUCT("parameter", "a parameter", () => {
    this.CONSUME(t.PTag);
    this.CONSUME(t.Name);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.text);
  });
}

export const OPF_SYNTAX: Syntax<OpfGrammar> = {
  tokens: t.OPF_TOKENS,
  grammar: OpfGrammar,
  layout: LAYOUT,
};
