// The MPS format, free and fixed. A section's keyword starts in the first column, and each of its lines after a blank.

import type { TokenType } from "chevrotain";
import { Grammar, type Rule } from "../shared/grammar.js";
import type { Corrections, Habit } from "../shared/habits.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import { LineEnd } from "../shared/tokens.js";
import * as t from "./tokens.js";

const LAYOUT: Layout = {
  kind: "lines",
  hashComments: false,
  columns: {
    fields: [
      [2, 3],
      [5, 12],
      [15, 22],
      [25, 36],
      [40, 47],
      [50, 61],
    ],
    joined: t.PlainName,
    blank: { field: 1, token: t.Blank },
    remark: t.DollarWord,
  },
};

const THIRD_PAIR: Corrections = {
  "{FirstName} {a:RowName} {u:Value} {b:RowName} {v:Value} {c:RowName} {w:Value}":
    "{FirstName}  {a}  {u}  {b}  {v}\n{FirstName}  {c}  {w}",
};

export class MpsGrammar extends Grammar {
  /** The sections, which may come in any order that declares a row before its use. A subclass adds its own. */
  protected sections(): Rule[] {
    return [
      ...[this.problemName, this.objSense, this.objName, this.rows, this.columns, this.sides, this.bounds],
      ...[this.sets, this.quadratics, this.cone, this.indicators, this.endData],
    ];
  }

  /** The end of a line, perhaps after a remark. Its `use`s within one rule are numbered. */
  protected END(use = 0): void {
    this.option(20 + use, () => this.subrule(20 + use, this.remark));
    this.consume(20 + use, LineEnd);
  }

  /** A keyword on a line of its own, and the `line`s under it. */
  protected SECTION(keyword: TokenType, line: Rule): void {
    this.CONSUME(keyword, { LABEL: "keyword" });
    this.END();
    this.BLOCK(line);
  }

  /** One or two pairs of a row and a value, and the end of the line. */
  #pairs(use: number, first: TokenType, value: TokenType): void {
    this.consume(10 + 2 * use, first, { LABEL: "row" });
    this.consume(10 + 2 * use, value, { LABEL: "value" });
    this.option(10 + use, () => {
      this.consume(11 + 2 * use, t.RowName, { LABEL: "row" });
      this.consume(11 + 2 * use, value, { LABEL: "value" });
    });
    this.END(use);
  }

  /** A remark in the place of the first row. */
  #noPairs(): void {
    this.CONSUME(t.DollarWord);
    this.MANY(() => this.CONSUME(t.Word));
    this.CONSUME(LineEnd);
  }

  /** The name of a column or a set, which fixed columns may leave blank. */
  #owner(label: string): void {
    this.or(10, [
      { ALT: () => this.consume(19, t.FirstName, { LABEL: label }) },
      { ALT: () => this.consume(19, t.Blank) },
    ]);
  }

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.section));

  readonly section: Rule = this.CHOICE(
    "section",
    () => [...this.sections(), this.senseComment, this.otherSection],
    "a section's keyword",
  );

  readonly remark: Rule = this.RULE("remark", () => {
    this.CONSUME(t.RemarkStart);
    this.MANY(() => this.CONSUME(t.Word));
  });

  readonly problemName: Rule = this.CONSTRUCT("problemName", "`NAME`", () => {
    this.CONSUME(t.NameHead);
    this.MANY(() => this.CONSUME(t.Word));
    this.CONSUME(LineEnd);
  });

  /** `MIN` or `MAX` follows on the same line or the next. */
  readonly objSense: Rule = this.CONSTRUCT("objSense", "`OBJSENSE`", () => {
    this.CONSUME(t.ObjSense, { LABEL: "keyword" });
    this.OPTION(() => this.CONSUME(LineEnd));
    this.OR([
      { ALT: () => this.CONSUME(t.FirstName, { LABEL: "sense" }) },
      { ALT: () => this.CONSUME(t.OtherHead, { LABEL: "sense" }) },
    ]);
    this.END();
  });

  readonly objName: Rule = this.CONSTRUCT("objName", "`OBJNAME`", () => {
    this.CONSUME(t.ObjName, { LABEL: "keyword" });
    this.OPTION(() => this.CONSUME(LineEnd));
    this.CONSUME(t.FirstName, { LABEL: "row" });
    this.END();
  });

  readonly rows: Rule = this.CONSTRUCT("rows", "`ROWS`", () => this.SECTION(t.RowsHead, this.row));

  /** ` L  limit`. */
  readonly row: Rule = this.CONSTRUCT("row", "a row", () => {
    this.CONSUME(t.RowType);
    this.CONSUME(t.RowName);
    this.END();
  });

  readonly columns: Rule = this.CONSTRUCT("columns", "`COLUMNS`", () => this.SECTION(t.Columns, this.column));

  /** `    x  cost  1  limit  2`, or `    m  'MARKER'  'INTORG'`. */
  readonly column: Rule = this.CONSTRUCT("column", "a column's line", () => {
    this.#owner("column");
    this.OR({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { ALT: () => this.#pairs(0, t.RowName, t.Real) },
        {
          ALT: () => {
            this.CONSUME(t.Marker, { LABEL: "marker" });
            this.CONSUME(t.Name, { LABEL: "mark" });
            this.END(1);
          },
        },
        { ALT: () => this.#noPairs() },
      ],
    });
  });

  readonly pairsHabit: Habit = this.HABIT("column", "give a line at most two rows", THIRD_PAIR);

  readonly markerHabit: Habit = this.HABIT("column", "put the marker's words in quotes", {
    "{FirstName} MARKER INTORG": "{FirstName}  'MARKER'  'INTORG'",
    "{FirstName} MARKER INTEND": "{FirstName}  'MARKER'  'INTEND'",
  });

  readonly sides: Rule = this.CONSTRUCT("sides", "`RHS` or `RANGES`", () => this.SECTION(t.SidesHead, this.side));

  /** `    rhs  limit  10`. The set's name may be left out, and only the number of words shows whether it is. */
  readonly side: Rule = this.CONSTRUCT("side", "a line of rows and values", () => {
    this.OR({
      MAX_LOOKAHEAD: 5,
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          ALT: () => {
            this.#owner("set");
            this.#pairs(0, t.RowName, t.Value);
          },
        },
        { ALT: () => this.#pairs(1, t.FirstName, t.Value) },
        {
          ALT: () => {
            this.CONSUME(t.FirstName, { LABEL: "set" });
            this.#noPairs();
          },
        },
      ],
    });
  });

  readonly sideHabit: Habit = this.HABIT("side", "give a line at most two rows", THIRD_PAIR);

  readonly bounds: Rule = this.CONSTRUCT("bounds", "`BOUNDS`", () => this.SECTION(t.Bounds, this.bound));

  readonly bound: Rule = this.CHOICE("bound", () => [this.valuedBound, this.plainBound], "a bound");

  /** ` UP bnd  x  4`. The set's name may be left out. */
  readonly valuedBound: Rule = this.RULE("valuedBound", () => {
    this.CONSUME(t.ValuedBound, { LABEL: "type" });
    this.OR({
      MAX_LOOKAHEAD: 3,
      IGNORE_AMBIGUITIES: true,
      DEF: [
        {
          ALT: () => {
            this.#owner("set");
            this.CONSUME(t.Name, { LABEL: "column" });
            this.CONSUME(t.Value, { LABEL: "value" });
          },
        },
        {
          ALT: () => {
            this.CONSUME2(t.Name, { LABEL: "column" });
            this.CONSUME2(t.Value, { LABEL: "value" });
          },
        },
      ],
    });
    this.END();
  });

  /** ` FR bnd  x`. The set's name may be left out, and a value is ignored. */
  readonly plainBound: Rule = this.RULE("plainBound", () => {
    this.CONSUME(t.PlainBound, { LABEL: "type" });
    this.OPTION(() => this.CONSUME(t.Blank));
    this.CONSUME(t.Name);
    this.OPTION2(() => {
      this.CONSUME2(t.Name);
      this.OPTION3(() => this.CONSUME(t.Value, { LABEL: "value" }));
    });
    this.END();
  });

  readonly sets: Rule = this.CONSTRUCT("sets", "`SOS`", () => this.SECTION(t.Sos, this.setLine));

  /** ` S1 name`, and then a line for each member: `    x  1`. lp_solve puts one more word before each name. */
  readonly setLine: Rule = this.CONSTRUCT("setLine", "a line of a special ordered set", () => {
    this.OR({
      IGNORE_AMBIGUITIES: true,
      DEF: [
        { ALT: () => this.CONSUME(t.SosType, { LABEL: "type" }) },
        { ALT: () => this.CONSUME(t.FirstName, { LABEL: "words" }) },
      ],
    });
    this.OPTION(() => this.CONSUME(t.Blank));
    this.MANY(() => this.CONSUME(t.RowName, { LABEL: "words" }));
    this.END();
  });

  readonly quadratics: Rule = this.CONSTRUCT("quadratics", "a quadratic section", () => {
    this.OR([
      { ALT: () => this.CONSUME(t.ObjectiveQuadratics, { LABEL: "keyword" }) },
      {
        ALT: () => {
          this.CONSUME(t.RowQuadratics, { LABEL: "keyword" });
          this.CONSUME(t.RowName);
        },
      },
    ]);
    this.END();
    this.BLOCK(this.quadraticEntry);
  });

  /** `    x  y  2`. */
  readonly quadraticEntry: Rule = this.CONSTRUCT("quadraticEntry", "an entry of a quadratic section", () => {
    this.#owner("column");
    this.#pairs(0, t.Name, t.Real);
  });

  /** `CSECTION  k  0  QUAD`: the cone's name, its parameter and its type. */
  readonly cone: Rule = this.CONSTRUCT("cone", "`CSECTION`", () => {
    this.CONSUME(t.CSection);
    this.CONSUME(t.Name);
    this.OPTION(() => this.CONSUME(t.Real));
    this.CONSUME(t.PlainName, { LABEL: "type" });
    this.END();
    this.BLOCK(this.member);
  });

  readonly member: Rule = this.CONSTRUCT("member", "a cone's member", () => {
    this.CONSUME(t.FirstName, { LABEL: "column" });
    this.END();
  });

  readonly indicators: Rule = this.CONSTRUCT("indicators", "`INDICATORS`", () =>
    this.SECTION(t.Indicators, this.indicator),
  );

  /** ` IF limit  z  1`. */
  readonly indicator: Rule = this.CONSTRUCT("indicator", "an indicator", () => {
    this.CONSUME(t.If);
    this.CONSUME(t.RowName);
    this.CONSUME(t.Name, { LABEL: "column" });
    this.CONSUME(t.Real);
    this.END();
  });

  readonly endData: Rule = this.CONSTRUCT("endData", "`ENDATA`", () => {
    this.CONSUME(t.EndData);
    this.END();
  });

  readonly senseComment: Rule = this.RULE("senseComment", () => {
    this.CONSUME(t.SenseComment);
    this.MANY(() => this.CONSUME(t.Word));
    this.CONSUME(LineEnd);
  });

  /** It is parsed only to be refused by name. */
  readonly otherSection: Rule = this.RULE("otherSection", () => {
    this.CONSUME(t.OtherHead);
    this.MANY(() => this.CONSUME(t.Word));
    this.CONSUME(LineEnd);
  });
}

export const MPS_SYNTAX: Syntax<MpsGrammar> = { tokens: t.MPS_TOKENS, grammar: MpsGrammar, layout: LAYOUT };
