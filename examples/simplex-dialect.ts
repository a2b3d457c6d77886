// A set of its own, for OPF and MathOptFormat. Its members are at least 0 and add up to 1.
// In OPF it is [simplex] x, y, z [/simplex], and in MathOptFormat {"type": "Simplex", "dimension": 3}.

import {
  type Bridge,
  extendMof,
  extendOpf,
  mofFields,
  type opfCst,
  opfTokens,
  type Printing,
  type Rule,
  type SetDefinition,
} from "optformat/grammars";

declare module "optformat" {
  interface Sets {
    Simplex: { readonly dimension: number };
  }
}

const simplex: SetDefinition<"Simplex"> = {
  type: "Simplex",
  title: "simplex",
  dimension: (set) => set.dimension,
  violation: (_, point) => Math.max(Math.abs(point.reduce((sum, x) => sum + x) - 1), ...point.map((x) => -x)),
  describe: () => ({ members: ["x"], inequality: "Σ xᵢ = 1, x ≥ 0" }),
};

const simplexToRows: Bridge<"Simplex"> = {
  name: "simplex-to-rows",
  summary: "simplices as bounds and an equality",
  takes: ["Simplex"],
  leaves: ["GreaterThan", "EqualTo"],
  rewrite(rewrite) {
    rewrite.row(rewrite.sum(rewrite.members.map((member) => [1, member])), 1, 1);
    for (const member of rewrite.members) rewrite.row(member, 0, Infinity);
  },
};

const SimplexTag = opfTokens.tag("simplex");

const inOpf = extendOpf({
  tokens: [SimplexTag],
  sets: [simplex],
  bridges: [simplexToRows],
  holds: { Simplex: { upTo: "variable" } },

  grammar: (Base) =>
    class extends Base {
      protected override boundTags(): Rule[] {
        return [...super.boundTags(), this.simplex];
      }

      readonly simplex: Rule = this.CONSTRUCT("simplex", "a simplex", () => {
        this.CONSUME(SimplexTag);
        this.CONSUME(opfTokens.CloseBracket);
        this.SUBRULE(this.nameList);
        this.CONSUME(opfTokens.ClosingTag);
      });
    },

  visitor: (Base) =>
    class extends Base {
      simplex({ nameList }: { nameList: opfCst.NameListCstNode[] }): void {
        const members = this.nameList(nameList[0].children);
        this.addConstraint({ type: "Simplex", dimension: members.length }, members, nameList[0]);
      }
    },

  writer: (Base) =>
    class extends Base {
      protected override *cone(constraint: number): Printing {
        const { set, functions = [] } = this.model.constraint(constraint) ?? {};
        if (set?.type !== "Simplex") return yield* super.cone(constraint);
        const names = functions.map(({ terms }) => this.variableName(terms[0].variable));
        this.out.newline(2).text(`[simplex] ${names.join(", ")} [/simplex]`);
      }
    },
});

const inMof = extendMof({
  sets: [simplex],
  fields: { Simplex: { dimension: mofFields.integerFrom(1) } },
});

export default [inOpf, inMof];
