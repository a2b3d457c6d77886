// Written by `npm run generate` from grammars/. Do not edit.
import type { CstNode, IToken } from "chevrotain";

export interface FileCstNode extends CstNode {
  name: "file";
  children: FileCstChildren;
}

export type FileCstChildren = {
  section?: SectionCstNode[];
};

export interface SectionCstNode extends CstNode {
  name: "section";
  children: SectionCstChildren;
}

export type SectionCstChildren = {
  objective?: ObjectiveCstNode[];
  rows?: RowsCstNode[];
  bounds?: BoundsCstNode[];
  generals?: GeneralsCstNode[];
  binaries?: BinariesCstNode[];
  semis?: SemisCstNode[];
  sets?: SetsCstNode[];
  unsupported?: UnsupportedCstNode[];
  end?: EndCstNode[];
};

export interface ObjectiveCstNode extends CstNode {
  name: "objective";
  children: ObjectiveCstChildren;
}

export type ObjectiveCstChildren = {
  min?: IToken[];
  max?: IToken[];
  label?: LabelCstNode[];
  expression?: ExpressionCstNode[];
  furtherObjective?: FurtherObjectiveCstNode[];
};

export interface FurtherObjectiveCstNode extends CstNode {
  name: "furtherObjective";
  children: FurtherObjectiveCstChildren;
}

export type FurtherObjectiveCstChildren = {
  Label: IToken[];
  expression?: ExpressionCstNode[];
};

export interface LabelCstNode extends CstNode {
  name: "label";
  children: LabelCstChildren;
}

export type LabelCstChildren = {
  Label?: IToken[];
  Name?: IToken[];
  Colon?: IToken[];
};

export interface ExpressionCstNode extends CstNode {
  name: "expression";
  children: ExpressionCstChildren;
}

export type ExpressionCstChildren = {
  term?: TermCstNode[];
  signedTerm?: (SignedTermCstNode)[];
};

export interface SignedTermCstNode extends CstNode {
  name: "signedTerm";
  children: SignedTermCstChildren;
}

export type SignedTermCstChildren = {
  Sign: (IToken)[];
  term: TermCstNode[];
};

export interface TermCstNode extends CstNode {
  name: "term";
  children: TermCstChildren;
}

export type TermCstChildren = {
  Name?: (IToken)[];
  Real?: IToken[];
  Star?: IToken[];
  quadratic?: QuadraticCstNode[];
};

export interface QuadraticCstNode extends CstNode {
  name: "quadratic";
  children: QuadraticCstChildren;
}

export type QuadraticCstChildren = {
  OpenBracket: IToken[];
  product?: ProductCstNode[];
  signedProduct?: SignedProductCstNode[];
  CloseBracket: IToken[];
  Half?: IToken[];
};

export interface SignedProductCstNode extends CstNode {
  name: "signedProduct";
  children: SignedProductCstChildren;
}

export type SignedProductCstChildren = {
  Sign: (IToken)[];
  product: ProductCstNode[];
};

export interface ProductCstNode extends CstNode {
  name: "product";
  children: ProductCstChildren;
}

export type ProductCstChildren = {
  Real?: IToken[];
  Star?: (IToken)[];
  Name: (IToken)[];
  Caret?: IToken[];
  exponent?: IToken[];
};

export interface NumberCstNode extends CstNode {
  name: "number";
  children: NumberCstChildren;
}

export type NumberCstChildren = {
  Sign?: IToken[];
  Real?: IToken[];
  Infinite?: IToken[];
};

export interface RowsCstNode extends CstNode {
  name: "rows";
  children: RowsCstChildren;
}

export type RowsCstChildren = {
  SubjectTo?: IToken[];
  Lazy_Constraints?: IToken[];
  cuts?: IToken[];
  row?: RowCstNode[];
};

export interface RowCstNode extends CstNode {
  name: "row";
  children: RowCstChildren;
}

export type RowCstChildren = {
  label?: LabelCstNode[];
  relation: (RelationCstNode)[];
  Arrow?: IToken[];
};

export interface RelationCstNode extends CstNode {
  name: "relation";
  children: RelationCstChildren;
}

export type RelationCstChildren = {
  before?: NumberCstNode[];
  Comparison?: (IToken)[];
  expression?: (ExpressionCstNode)[];
  after?: (NumberCstNode)[];
  Name?: IToken[];
};

export interface BoundsCstNode extends CstNode {
  name: "bounds";
  children: BoundsCstChildren;
}

export type BoundsCstChildren = {
  BoundsHead: IToken[];
  bound?: BoundCstNode[];
};

export interface BoundCstNode extends CstNode {
  name: "bound";
  children: BoundCstChildren;
}

export type BoundCstChildren = {
  before?: NumberCstNode[];
  Comparison?: (IToken)[];
  Name?: (IToken)[];
  after?: (NumberCstNode)[];
  Word_free?: IToken[];
};

export interface GeneralsCstNode extends CstNode {
  name: "generals";
  children: GeneralsCstChildren;
}

export type GeneralsCstChildren = {
  GeneralsHead: IToken[];
  general?: GeneralCstNode[];
};

export interface GeneralCstNode extends CstNode {
  name: "general";
  children: GeneralCstChildren;
}

export type GeneralCstChildren = {
  Name: IToken[];
};

export interface BinariesCstNode extends CstNode {
  name: "binaries";
  children: BinariesCstChildren;
}

export type BinariesCstChildren = {
  BinariesHead: IToken[];
  binary?: BinaryCstNode[];
};

export interface BinaryCstNode extends CstNode {
  name: "binary";
  children: BinaryCstChildren;
}

export type BinaryCstChildren = {
  Name: IToken[];
};

export interface SemisCstNode extends CstNode {
  name: "semis";
  children: SemisCstChildren;
}

export type SemisCstChildren = {
  SemisHead: IToken[];
  semi?: SemiCstNode[];
};

export interface SemiCstNode extends CstNode {
  name: "semi";
  children: SemiCstChildren;
}

export type SemiCstChildren = {
  Name: IToken[];
  Comparison?: IToken[];
  number?: NumberCstNode[];
};

export interface SetsCstNode extends CstNode {
  name: "sets";
  children: SetsCstChildren;
}

export type SetsCstChildren = {
  SOS: IToken[];
  setPart?: SetPartCstNode[];
};

export interface SetPartCstNode extends CstNode {
  name: "setPart";
  children: SetPartCstChildren;
}

export type SetPartCstChildren = {
  SosType?: (IToken)[];
  label?: LabelCstNode[];
  number?: NumberCstNode[];
};

export interface UnsupportedCstNode extends CstNode {
  name: "unsupported";
  children: UnsupportedCstChildren;
}

export type UnsupportedCstChildren = {
  Unsupported: IToken[];
};

export interface EndCstNode extends CstNode {
  name: "end";
  children: EndCstChildren;
}

export type EndCstChildren = {
  End: IToken[];
};

export interface LpMethods {
  file(children: FileCstChildren): unknown;
  objective(children: ObjectiveCstChildren): unknown;
  furtherObjective(children: FurtherObjectiveCstChildren): unknown;
  label(children: LabelCstChildren): unknown;
  expression(children: ExpressionCstChildren): unknown;
  signedTerm(children: SignedTermCstChildren): unknown;
  term(children: TermCstChildren): unknown;
  quadratic(children: QuadraticCstChildren): unknown;
  signedProduct(children: SignedProductCstChildren): unknown;
  product(children: ProductCstChildren): unknown;
  number(children: NumberCstChildren): unknown;
  rows(children: RowsCstChildren): unknown;
  row(children: RowCstChildren): unknown;
  relation(children: RelationCstChildren): unknown;
  bounds(children: BoundsCstChildren): unknown;
  bound(children: BoundCstChildren): unknown;
  generals(children: GeneralsCstChildren): unknown;
  general(children: GeneralCstChildren): unknown;
  binaries(children: BinariesCstChildren): unknown;
  binary(children: BinaryCstChildren): unknown;
  semis(children: SemisCstChildren): unknown;
  semi(children: SemiCstChildren): unknown;
  sets(children: SetsCstChildren): unknown;
  setPart(children: SetPartCstChildren): unknown;
  unsupported(children: UnsupportedCstChildren): unknown;
  end(children: EndCstChildren): unknown;
}
