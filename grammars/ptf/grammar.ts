// MOSEK's PTF format. Section numbers are those of its specification.

import type { Rule } from "../shared/grammar.js";
import { after, type Habit } from "../shared/habits.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import { PtfSolutionGrammar } from "./solutions.js";
import * as t from "./tokens.js";

/** MOSEK 9 starts a cone's row with `[]`, and indents its continuation lines less than the row. */
const LAYOUT: Layout = { kind: "indentation", hanging: { head: /^\[\]/, line: /^[-+]/ } };

const BOUNDS_FIRST = "put the bounds in brackets, before the terms";
/** Rows as in LP. */
const LP_ROWS: Readonly<Record<string, string>> = {
  "{low:number} <= {expression} <= {high:number}": "[{low};{high}] {expression}",
  "{high:number} >= {expression} >= {low:number}": "[{low};{high}] {expression}",
  "{expression} <= {number}": "[-inf;{number}] {expression}",
  "{expression} >= {number}": "[{number};+inf] {expression}",
  "{expression} = {number}": "[{number}] {expression}",
  "{number} <= {expression}": "[{number};+inf] {expression}",
  "{number} >= {expression}": "[-inf;{number}] {expression}",
  "{left:expression} <= {right:expression}": "[-inf;0] {left} {-right}",
  "{left:expression} >= {right:expression}": "[0;+inf] {left} {-right}",
  "{left:expression} = {right:expression}": "[0] {left} {-right}",
  "{expression} [{bounds}": "[{bounds} {expression}",
};

export class PtfGrammar extends PtfSolutionGrammar {
  /** The sections besides `Task`. A subclass adds its own. */
  protected sections(): Rule[] {
    return [
      ...[this.objective, this.constraints, this.variables, this.integers],
      ...[this.symmetricMatrixes, this.solutions, this.parameters],
    ];
  }

  /** What may stand in a cone's brackets. A subclass adds its own. */
  protected domains(): Rule[] {
    return [this.sizedDomain, this.exponentialDomain, this.powerDomain];
  }

  // 16.5.1 The overall format

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.section));

  readonly section: Rule = this.CHOICE(
    "section",
    () => [this.task, ...this.sections(), this.otherSection],
    "a section",
  );

  /** A section that the format does not know, and skips. */
  readonly otherSection: Rule = this.CONSTRUCT("otherSection", "a section's heading", () => {
    this.CONSUME(t.Heading);
    this.MANY(() => this.OR([{ ALT: () => this.CONSUME(t.Name) }, { ALT: () => this.CONSUME(t.Real) }]));
    this.BLOCK(this.text);
  });

  readonly text: Rule = this.RULE("text", () => {
    this.CONSUME(t.Text);
    this.BLOCK(this.text);
  });

  // 16.5.2 Task section

  readonly task: Rule = this.CONSTRUCT("task", "the `Task` section", () => {
    this.CONSUME(t.Task);
    this.OPTION(() => this.CONSUME(t.Name));
    this.BLOCK(this.taskLine);
  });

  /** Free text; some files indent all their sections here. */
  readonly taskLine: Rule = this.CHOICE("taskLine", () => [...this.sections(), this.text]);

  // 16.5.3 Objective section

  readonly objective: Rule = this.CONSTRUCT("objective", "the `Objective` section", () => {
    this.CONSUME(t.Objective);
    this.OPTION(() => this.CONSUME(t.Name));
    this.BLOCK(this.goal);
  });

  readonly objectiveHabit: Habit = this.HABIT("objective", "put the goal under `Objective`", {
    "{Sense} {expression}": "Objective\n    {Sense} {expression}",
  });

  readonly goal: Rule = this.RULE("goal", () => {
    this.CONSUME(t.Sense);
    this.OPTION(() => this.SUBRULE(this.expression));
  });

  readonly goalHabit: Habit = this.HABIT("goal", "leave the name to the heading", {
    "{Sense} {Name}: {expression}": "{Sense} {expression}",
  });

  // 16.5.4 Constraints section

  readonly constraints: Rule = this.CONSTRUCT("constraints", "the `Constraints` section", () => {
    this.CONSUME(t.Constraints);
    this.BLOCK(this.constraint);
  });

  readonly constraint: Rule = this.CONSTRUCT("constraint", "a constraint", () => {
    this.OPTION(() => this.CONSUME(t.Name));
    this.CONSUME(t.OpenBracket);
    this.SUBRULE(this.constraintBody);
  });

  readonly constraintHabit: Habit = this.HABIT(
    "constraint",
    BOUNDS_FIRST,
    after({ "": "", "{Name}:": "{Name} " }, LP_ROWS),
  );

  /** In `c + x >= 1`, the first word may be a term too. That reading comes first if both mend the file. */
  readonly namedRowHabit: Habit = this.HABIT("constraint", BOUNDS_FIRST, after({ "{Name}": "{Name} " }, LP_ROWS));

  readonly constraintBody: Rule = this.CHOICE("constraintBody", () => [
    this.linearBody,
    this.conicBody,
    this.disjunction,
  ]);

  /** `0;10] x + y`, after the opening bracket. */
  readonly linearBody: Rule = this.RULE("linearBody", () => {
    this.SUBRULE(this.bounds);
    this.OPTION(() => this.SUBRULE(this.expression));
  });

  /** None for a free item, one for a fixed one, or the lower and the upper; then the closing bracket. */
  readonly bounds: Rule = this.CONSTRUCT("bounds", "bounds", () => {
    this.OPTION(() => {
      this.SUBRULE(this.number);
      this.OPTION2(() => {
        this.CONSUME(t.Semicolon);
        this.SUBRULE2(this.number);
      });
    });
    this.CONSUME(t.CloseBracket);
  });

  readonly boundsHabit: Habit = this.HABIT("bounds", "write `inf` for a bound that is not there", {
    "; {number}]": "-inf;{number}]",
    "{number} ;]": "{number};+inf]",
  });

  readonly comparisonHabit: Habit = this.HABIT("bounds", "write the lower and the upper bound", {
    ">= {number}]": "{number};+inf]",
    "<= {number}]": "-inf;{number}]",
    "= {number}]": "{number}]",
  });

  /** `QUAD(3)] t ; x ; y`, or with the rows in a block. Beside a semicolon a row may be empty. */
  readonly conicBody: Rule = this.RULE("conicBody", () => {
    this.SUBRULE(this.domain);
    this.CONSUME(t.CloseBracket);
    this.OR([
      {
        ALT: () => {
          this.SUBRULE(this.row);
          this.MANY(() => this.SUBRULE(this.nextRow));
        },
      },
      { ALT: () => this.AT_LEAST_ONE(() => this.SUBRULE2(this.nextRow)) },
      { ALT: () => this.BLOCK(this.row) },
    ]);
  });

  readonly nextRow: Rule = this.RULE("nextRow", () => {
    this.CONSUME(t.Semicolon);
    this.OPTION(() => this.SUBRULE(this.row));
  });

  readonly row: Rule = this.CONSTRUCT("row", "a row", () => {
    this.OR([
      {
        ALT: () => {
          this.CONSUME(t.Name);
          this.CONSUME(t.Colon);
          this.OPTION(() => this.SUBRULE(this.expression));
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.OpenBracket);
          this.CONSUME(t.CloseBracket);
          this.OPTION2(() => this.SUBRULE2(this.expression));
        },
      },
      { ALT: () => this.SUBRULE3(this.expression) },
    ]);
  });

  readonly domain: Rule = this.CHOICE("domain", () => this.domains(), "a cone");

  /** `QUAD(3)`. */
  readonly sizedDomain: Rule = this.RULE("sizedDomain", () => {
    this.CONSUME(t.SizedCone);
    this.CONSUME(t.OpenParenthesis);
    this.CONSUME(t.Natural);
    this.CONSUME(t.CloseParenthesis);
  });

  /** A size as in CBF. */
  readonly sizeHabit: Habit = this.HABIT("sizedDomain", "put the size in parentheses", {
    "{SizedCone} {Natural})": "{SizedCone}({Natural})",
    "{SizedCone} {Natural}": "{SizedCone}({Natural})",
  });

  readonly exponentialDomain: Rule = this.RULE("exponentialDomain", () => this.CONSUME(t.ExponentialCone));

  readonly exponentialHabit: Habit = this.HABIT("exponentialDomain", "leave out the size, which is always 3", {
    "{ExponentialCone}(3)": "{ExponentialCone}",
    "{ExponentialCone} 3": "{ExponentialCone}",
  });

  /** `PPOW(3,0.25)` with one exponent, or `PPOW(4;1,2,3)` with weights. */
  readonly powerDomain: Rule = this.RULE("powerDomain", () => {
    this.CONSUME(t.PowerCone);
    this.CONSUME(t.OpenParenthesis);
    this.CONSUME(t.Natural);
    this.OR([
      {
        ALT: () => {
          this.CONSUME(t.Comma);
          this.SUBRULE(this.number);
        },
      },
      {
        ALT: () => {
          this.CONSUME(t.Semicolon);
          this.AT_LEAST_ONE_SEP({ SEP: t.Comma, DEF: () => this.SUBRULE2(this.number) });
        },
      },
    ]);
    this.CONSUME(t.CloseParenthesis);
  });

  readonly powerHabit: Habit = this.HABIT("powerDomain", "put the size first", {
    "{PowerCone}({Real},{Natural})": "{PowerCone}({Natural},{Real})",
    "{PowerCone}({Real})": "{PowerCone}(3,{Real})",
  });

  readonly disjunction: Rule = this.CONSTRUCT("disjunction", "a disjunction", () => {
    this.CONSUME(t.Or);
    this.CONSUME(t.CloseBracket);
    this.BLOCK(this.clause);
  });

  readonly clause: Rule = this.CONSTRUCT("clause", "a clause", () => {
    this.CONSUME(t.OpenBracket);
    this.OR([
      { ALT: () => this.SUBRULE(this.condition) },
      {
        ALT: () => {
          this.CONSUME(t.And);
          this.CONSUME(t.CloseBracket);
          this.BLOCK(this.conjunct);
        },
      },
    ]);
  });

  readonly conjunct: Rule = this.CONSTRUCT("conjunct", "a condition", () => {
    this.CONSUME(t.OpenBracket);
    this.SUBRULE(this.condition);
  });

  readonly condition: Rule = this.CHOICE("condition", () => [this.linearBody, this.conicBody]);

  // 16.5.5 Variables section

  readonly variables: Rule = this.CONSTRUCT("variables", "the `Variables` section", () => {
    this.CONSUME(t.Variables);
    this.BLOCK(this.variable);
  });

  readonly variable: Rule = this.CONSTRUCT("variable", "a variable's declaration", () => {
    this.CONSUME(t.Name);
    this.OPTION(() => {
      this.CONSUME(t.OpenBracket);
      this.OR([{ ALT: () => this.SUBRULE(this.bounds) }, { ALT: () => this.SUBRULE(this.variableCone) }]);
    });
  });

  /** Bounds as in LP, where a variable with only an upper bound keeps the lower bound 0. */
  readonly variableHabit: Habit = this.HABIT("variable", "put the bounds in brackets", {
    "{low:number} <= {Name} <= {high:number}": "{Name} [{low};{high}]",
    "{high:number} >= {Name} >= {low:number}": "{Name} [{low};{high}]",
    "{Name} >= {number}": "{Name} [{number};+inf]",
    "{number} <= {Name}": "{Name} [{number};+inf]",
    "{Name} <= {number}": ["{Name} [-inf;{number}]", "{Name} [0;{number}]"],
    "{number} >= {Name}": ["{Name} [-inf;{number}]", "{Name} [0;{number}]"],
    "{Name} = {number}": "{Name} [{number}]",
    "{Name} in [{bounds}": "{Name} [{bounds}",
    "{Name} ∈ [{bounds}": "{Name} [{bounds}",
    "{Name} free": "{Name} [-inf;+inf]",
    "{a:Name}, {b:Name} >= {number}": "{a} [{number};+inf]\n{b} [{number};+inf]",
    "{a:Name}, {b:Name}, {c:Name} >= {number}": "{a} [{number};+inf]\n{b} [{number};+inf]\n{c} [{number};+inf]",
    "{a:Name}, {b:Name} [{bounds}": "{a} [{bounds}\n{b} [{bounds}",
  });

  /** `QUAD(3)] t ; x ; y`, or with the members in a block. `PSD(3)]` with no members is a matrix variable. */
  readonly variableCone: Rule = this.RULE("variableCone", () => {
    this.SUBRULE(this.domain);
    this.CONSUME(t.CloseBracket);
    this.OR([
      {
        ALT: () => {
          this.SUBRULE(this.member);
          this.MANY(() => this.SUBRULE(this.nextMember));
        },
      },
      { ALT: () => this.BLOCK(this.member) },
    ]);
  });

  readonly nextMember: Rule = this.RULE("nextMember", () => {
    this.CONSUME(t.Semicolon);
    this.SUBRULE(this.member);
  });

  readonly member: Rule = this.CONSTRUCT("member", "a cone's member", () => {
    this.CONSUME(t.Name);
    this.OPTION(() => {
      this.CONSUME(t.OpenBracket);
      this.SUBRULE(this.bounds);
    });
  });

  // 16.5.6 Integer section

  readonly integers: Rule = this.CONSTRUCT("integers", "the `Integers` section", () => {
    this.CONSUME(t.IntegersHead);
    this.BLOCK(this.integerNames);
  });

  readonly integerNames: Rule = this.RULE("integerNames", () => {
    this.AT_LEAST_ONE(() => this.CONSUME(t.Name));
  });

  // 16.5.7 SymmetricMatrixes section

  readonly symmetricMatrixes: Rule = this.CONSTRUCT("symmetricMatrixes", "the `SymmetricMatrixes` section", () => {
    this.CONSUME(t.SymmetricMatrixes);
    this.BLOCK(this.symmetricMatrix);
  });

  /** `M1 SYMMAT(3) (0,0,1.0) (2,1,0.5)`. */
  readonly symmetricMatrix: Rule = this.CONSTRUCT("symmetricMatrix", "a symmetric matrix", () => {
    this.CONSUME(t.Name);
    this.CONSUME(t.Symmat);
    this.CONSUME(t.OpenParenthesis);
    this.CONSUME(t.Natural);
    this.CONSUME(t.CloseParenthesis);
    this.MANY(() => this.SUBRULE(this.matrixEntry));
  });

  readonly matrixEntry: Rule = this.CONSTRUCT("matrixEntry", "a matrix entry", () => {
    this.CONSUME(t.OpenParenthesis);
    this.CONSUME(t.Natural);
    this.CONSUME(t.Comma);
    this.CONSUME2(t.Natural);
    this.CONSUME2(t.Comma);
    this.SUBRULE(this.number);
    this.CONSUME(t.CloseParenthesis);
  });

  /** Its syntax is not documented, so its lines are kept as text. */
  readonly parameters: Rule = this.CONSTRUCT("parameters", "the `Parameters` section", () => {
    this.CONSUME(t.Parameters);
    this.BLOCK(this.text);
  });
}

export const PTF_SYNTAX: Syntax<PtfGrammar> = {
  tokens: t.PTF_TOKENS,
  grammar: PtfGrammar,
  layout: LAYOUT,
};
