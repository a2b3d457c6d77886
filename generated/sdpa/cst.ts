// Written by `npm run generate` from grammars/. Do not edit.
import type { CstNode, IToken } from "chevrotain";

export interface FileCstNode extends CstNode {
  name: "file";
  children: FileCstChildren;
}

export type FileCstChildren = {
  line?: LineCstNode[];
};

export interface LineCstNode extends CstNode {
  name: "line";
  children: LineCstChildren;
}

export type LineCstChildren = {
  numbers?: NumbersCstNode[];
  integers?: IntegersCstNode[];
  rankOnes?: RankOnesCstNode[];
  strayIndex?: StrayIndexCstNode[];
  nearItem?: NearItemCstNode[];
};

export interface NumbersCstNode extends CstNode {
  name: "numbers";
  children: NumbersCstChildren;
}

export type NumbersCstChildren = {
  Real: IToken[];
  Remark?: IToken[];
  LineEnd: IToken[];
};

export interface IntegersCstNode extends CstNode {
  name: "integers";
  children: IntegersCstChildren;
}

export type IntegersCstChildren = {
  keyword: IToken[];
  Remark?: IToken[];
  LineEnd: IToken[];
  index?: IndexCstNode[];
};

export interface RankOnesCstNode extends CstNode {
  name: "rankOnes";
  children: RankOnesCstChildren;
}

export type RankOnesCstChildren = {
  keyword: IToken[];
  Remark?: IToken[];
  LineEnd: IToken[];
  index?: IndexCstNode[];
};

export interface IndexCstNode extends CstNode {
  name: "index";
  children: IndexCstChildren;
}

export type IndexCstChildren = {
  Index: IToken[];
  Remark?: IToken[];
  LineEnd: IToken[];
};

export interface NearItemCstNode extends CstNode {
  name: "nearItem";
  children: NearItemCstChildren;
}

export type NearItemCstChildren = {
  NearItem: IToken[];
  LineEnd: IToken[];
};

export interface StrayIndexCstNode extends CstNode {
  name: "strayIndex";
  children: StrayIndexCstChildren;
}

export type StrayIndexCstChildren = {
  Index: IToken[];
  Real?: IToken[];
  Remark?: IToken[];
  Word?: IToken[];
  LineEnd: IToken[];
};

export interface SdpaMethods {
  file(children: FileCstChildren): unknown;
  numbers(children: NumbersCstChildren): unknown;
  integers(children: IntegersCstChildren): unknown;
  rankOnes(children: RankOnesCstChildren): unknown;
  index(children: IndexCstChildren): unknown;
  nearItem(children: NearItemCstChildren): unknown;
  strayIndex(children: StrayIndexCstChildren): unknown;
}
