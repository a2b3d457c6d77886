// A dialect of PTF with one more cone: [NORM1(n)] says that the first row is at least the sum of the others' magnitudes.

import { type ConstraintSet, extendPtf, type IToken, ptfTokens, type Rule } from "optformat/grammars";

const Norm1 = ptfTokens.keyword("NORM1");

export default extendPtf({
  tokens: [Norm1],

  grammar: (Base) =>
    class extends Base {
      protected override domains(): Rule[] {
        return [...super.domains(), this.normDomain];
      }

      readonly normDomain: Rule = this.CONSTRUCT("normDomain", "a one-norm cone", () => {
        this.CONSUME(Norm1);
        this.CONSUME(ptfTokens.OpenParenthesis);
        this.CONSUME(ptfTokens.Natural);
        this.CONSUME(ptfTokens.CloseParenthesis);
      });
    },

  visitor: (Base) =>
    class extends Base {
      normDomain(children: { Natural: IToken[] }): ConstraintSet {
        return { type: "NormOneCone", dimension: Number(children.Natural[0].image) };
      }
    },

  holds: { NormOneCone: { upTo: "matrix" } },

  writer: (Base) =>
    class extends Base {
      protected override domain(set: ConstraintSet): string {
        return set.type === "NormOneCone" ? `NORM1(${set.dimension})` : super.domain(set);
      }
    },
});
