// The Conic Benchmark Format. Section numbers are those of its specification.

import type { TokenType } from "chevrotain";
import { Grammar, type Rule } from "../shared/grammar.js";
import type { Layout, Syntax } from "../shared/syntax.js";
import { LineEnd } from "../shared/tokens.js";
import * as t from "./tokens.js";

const LAYOUT: Layout = { kind: "lines" };

export class CbfGrammar extends Grammar {
  /** The information items. A subclass adds its own. */
  protected items(): Rule[] {
    return [
      ...[this.ver, this.powCones, this.objSense, this.psdVar, this.var, this.int, this.psdCon, this.con],
      ...[this.objFCoord, this.objACoord, this.objBCoord, this.fCoord, this.aCoord, this.bCoord],
      ...[this.hCoord, this.dCoord, this.change],
    ];
  }

  /** The ways to name a cone. A subclass adds its own. */
  protected cones(): Rule[] {
    return [this.plainCone, this.powerCone];
  }

  /** 11.4.2: an item is a keyword, a header of `counts` numbers, and a body of `line`s. */
  protected ITEM(keyword: TokenType, counts: 1 | 2, line: Rule): void {
    this.CONSUME(keyword, { LABEL: "keyword" });
    this.CONSUME(LineEnd);
    this.CONSUME(t.Natural, { LABEL: "counts" });
    if (counts === 2) this.CONSUME2(t.Natural, { LABEL: "counts" });
    this.CONSUME2(LineEnd);
    this.BLOCK(line);
  }

  /** A line of `indices` whole numbers and a value. */
  private COORDINATES(indices: number): void {
    for (let k = 0; k < indices; k++) this.consume(k, t.Natural);
    this.CONSUME(t.Real);
    this.CONSUME(LineEnd);
  }

  readonly file: Rule = this.RULE("file", () => this.STATEMENTS(this.item));

  readonly item: Rule = this.CHOICE("item", () => this.items(), "a keyword");

  // 11.4.4.1 to 11.4.4.9: the problem's structure

  readonly ver: Rule = this.CONSTRUCT("ver", "`VER`", () => {
    this.CONSUME(t.Ver, { LABEL: "keyword" });
    this.CONSUME(LineEnd);
    this.CONSUME(t.Natural);
    this.CONSUME2(LineEnd);
  });

  /** The body lists, for each cone, the number of its weights and then the weights. */
  readonly powCones: Rule = this.CONSTRUCT("powCones", "a power cone table", () =>
    this.ITEM(t.PowerTable, 2, this.parameter),
  );

  readonly parameter: Rule = this.RULE("parameter", () => {
    this.CONSUME(t.Real);
    this.CONSUME(LineEnd);
  });

  readonly objSense: Rule = this.CONSTRUCT("objSense", "`OBJSENSE`", () => {
    this.CONSUME(t.ObjSense, { LABEL: "keyword" });
    this.CONSUME(LineEnd);
    this.CONSUME(t.Sense);
    this.CONSUME2(LineEnd);
  });

  readonly psdVar: Rule = this.CONSTRUCT("psdVar", "`PSDVAR`", () => this.ITEM(t.PsdVar, 1, this.single));
  readonly var: Rule = this.CONSTRUCT("var", "`VAR`", () => this.ITEM(t.Var, 2, this.coneLine));
  readonly int: Rule = this.CONSTRUCT("int", "`INT`", () => this.ITEM(t.Int, 1, this.single));
  readonly psdCon: Rule = this.CONSTRUCT("psdCon", "`PSDCON`", () => this.ITEM(t.PsdCon, 1, this.single));
  readonly con: Rule = this.CONSTRUCT("con", "`CON`", () => this.ITEM(t.Con, 2, this.coneLine));

  readonly coneLine: Rule = this.RULE("coneLine", () => {
    this.SUBRULE(this.cone);
    this.CONSUME(LineEnd);
  });

  readonly cone: Rule = this.CHOICE("cone", () => this.cones(), "a cone");

  /** `Q 3`. */
  readonly plainCone: Rule = this.RULE("plainCone", () => {
    this.CONSUME(t.PlainCone);
    this.CONSUME(t.Natural);
  });

  /** `@0:POW 3`. */
  readonly powerCone: Rule = this.RULE("powerCone", () => {
    this.CONSUME(t.TableIndex);
    this.CONSUME(t.PowerCone);
    this.CONSUME(t.Natural);
  });

  // 11.4.4.10 to 11.4.4.17: the problem's data

  readonly objFCoord: Rule = this.CONSTRUCT("objFCoord", "`OBJFCOORD`", () =>
    this.ITEM(t.ObjFCoord, 1, this.quadruplet),
  );
  readonly objACoord: Rule = this.CONSTRUCT("objACoord", "`OBJACOORD`", () => this.ITEM(t.ObjACoord, 1, this.pair));

  readonly objBCoord: Rule = this.CONSTRUCT("objBCoord", "`OBJBCOORD`", () => {
    this.CONSUME(t.ObjBCoord, { LABEL: "keyword" });
    this.CONSUME(LineEnd);
    this.CONSUME(t.Real);
    this.CONSUME2(LineEnd);
  });

  readonly fCoord: Rule = this.CONSTRUCT("fCoord", "`FCOORD`", () => this.ITEM(t.FCoord, 1, this.quintuplet));
  readonly aCoord: Rule = this.CONSTRUCT("aCoord", "`ACOORD`", () => this.ITEM(t.ACoord, 1, this.triplet));
  readonly bCoord: Rule = this.CONSTRUCT("bCoord", "`BCOORD`", () => this.ITEM(t.BCoord, 1, this.pair));
  readonly hCoord: Rule = this.CONSTRUCT("hCoord", "`HCOORD`", () => this.ITEM(t.HCoord, 1, this.quintuplet));
  readonly dCoord: Rule = this.CONSTRUCT("dCoord", "`DCOORD`", () => this.ITEM(t.DCoord, 1, this.quadruplet));

  /** One index or one size. */
  readonly single: Rule = this.RULE("single", () => {
    this.CONSUME(t.Natural);
    this.CONSUME(LineEnd);
  });

  readonly pair: Rule = this.CONSTRUCT("pair", "a line of an index and a value", () => this.COORDINATES(1));
  readonly triplet: Rule = this.CONSTRUCT("triplet", "a line of two indices and a value", () => this.COORDINATES(2));
  readonly quadruplet: Rule = this.CONSTRUCT("quadruplet", "a line of three indices and a value", () =>
    this.COORDINATES(3),
  );
  readonly quintuplet: Rule = this.CONSTRUCT("quintuplet", "a line of four indices and a value", () =>
    this.COORDINATES(4),
  );

  /** Version 1: the start of a further instance. */
  readonly change: Rule = this.RULE("change", () => {
    this.CONSUME(t.Change, { LABEL: "keyword" });
    this.CONSUME(LineEnd);
  });
}

export const CBF_SYNTAX: Syntax<CbfGrammar> = {
  tokens: t.CBF_TOKENS,
  grammar: CbfGrammar,
  layout: LAYOUT,
};
