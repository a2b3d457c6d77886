// SCIP-SDP's addition to CBF: lists of the matrix variables and matrix inequalities whose rank may be at most one.

import {
  type Bridge,
  type ConstraintSet,
  cbfTokens,
  extendCbf,
  type ItemChildren,
  type MatrixShape,
  type Plugin,
  type Printing,
  type Rule,
  type SetDefinition,
  type SetOf,
  type TokenType,
} from "../grammars.js";

export interface RankOneSets {
  /** SCIP-SDP: the matrix variable with this index has rank at most one. It has no members. */
  RankOneMatrixVariable: { readonly matrixVariable: number };
  /** SCIP-SDP: a `MatrixInequality` whose matrix also has rank at most one. */
  RankOneMatrixInequality: { readonly side: number; readonly places: readonly number[] };
}

declare module "../model/set-types.js" {
  interface Sets extends RankOneSets {}
}

const PsdVarRank1: TokenType = cbfTokens.keyword("PSDVARRANK1");
const PsdConRank1: TokenType = cbfTokens.keyword("PSDCONRANK1");

const ofVariable: SetDefinition<"RankOneMatrixVariable"> = {
  type: "RankOneMatrixVariable",
  title: "rank-one condition",
  dimension: () => 0,
  describe: ({ matrixVariable }) => ({ members: [], inequality: `matrix variable #${matrixVariable} has rank ≤ 1` }),
};

const ofInequality: SetDefinition<"RankOneMatrixInequality"> = {
  type: "RankOneMatrixInequality",
  title: "rank-one matrix inequality",
  dimension: ({ places }) => places.length,
  describe: ({ side }) => ({ members: ["X"], inequality: `X ⪰ 0 and rank X ≤ 1, where X has side ${side}` }),
};

/** Where a matrix variable has become scalar variables, its rank is that of the matrix inequality over them. */
const rankOneEntries: Bridge<"RankOneMatrixVariable"> = {
  name: "rank-one-entries",
  summary: "rank-one matrix variables as rank-one matrix inequalities over their entries",
  takes: ["RankOneMatrixVariable"],
  leaves: ["RankOneMatrixInequality"],
  recognises: ({ set, matrixEntries }) => set.matrixVariable in matrixEntries,
  rewrite(rewrite) {
    const entries = rewrite.matrixEntries[rewrite.set.matrixVariable];
    // A triangle of side n has between n²/2 and (n + 1)²/2 entries.
    const side = Math.floor(Math.sqrt(2 * entries.length));
    rewrite.require({ type: "RankOneMatrixInequality", side, places: entries.map((_, place) => place) }, entries);
  },
};

export const RANK_ONE: Plugin = extendCbf({
  tokens: [PsdVarRank1, PsdConRank1],
  sets: [ofVariable, ofInequality],
  bridges: [rankOneEntries],
  holds: { RankOneMatrixVariable: { upTo: "affine" }, RankOneMatrixInequality: { upTo: "affine" } },

  grammar: (Base) =>
    class extends Base {
      protected override items(): Rule[] {
        return [...super.items(), this.psdVarRank1, this.psdConRank1];
      }

      readonly psdVarRank1: Rule = this.CONSTRUCT("psdVarRank1", "`PSDVARRANK1`", () =>
        this.ITEM(PsdVarRank1, 1, this.single),
      );
      readonly psdConRank1: Rule = this.CONSTRUCT("psdConRank1", "`PSDCONRANK1`", () =>
        this.ITEM(PsdConRank1, 1, this.single),
      );
    },

  visitor: (Base) =>
    class extends Base {
      private addRankOneVariables: () => void = () => {};
      private rankOneInequalities: () => number[] = () => [];
      private rankOneIndices: Set<number> | undefined;

      psdVarRank1(children: ItemChildren): void {
        const indices = this.indexList(children, "matrixVariables");
        this.addRankOneVariables = () => {
          for (const matrixVariable of indices())
            this.addConstraint({ type: "RankOneMatrixVariable", matrixVariable }, [], children.keyword[0]);
        };
      }

      psdConRank1(children: ItemChildren): void {
        this.rankOneInequalities = this.indexList(children, "matrixInequalities");
      }

      protected override matrixInequalitySet(set: SetOf<"MatrixInequality">, index: number): ConstraintSet {
        this.rankOneIndices ??= new Set(this.rankOneInequalities());
        return this.rankOneIndices.has(index)
          ? { ...set, type: "RankOneMatrixInequality" }
          : super.matrixInequalitySet(set, index);
      }

      override finish(length: number): void {
        super.finish(length);
        this.addRankOneVariables();
      }
    },

  writer: (Base) =>
    class extends Base {
      protected override matrixShape(set: ConstraintSet): MatrixShape | undefined {
        return set.type === "RankOneMatrixInequality" ? set : super.matrixShape(set);
      }

      protected override *structure(inequalities: readonly ConstraintSet[]): Printing {
        yield* super.structure(inequalities);
        yield* this.list(
          "PSDVARRANK1",
          this.setsOfType("RankOneMatrixVariable").map((set) => set.matrixVariable),
        );
        yield* this.list(
          "PSDCONRANK1",
          inequalities.flatMap((set, index) => (set.type === "RankOneMatrixInequality" ? index : [])),
        );
      }
    },
});
