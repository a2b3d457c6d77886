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
  highs?: HighsCstNode[];
  cbc?: CbcCstNode[];
  status?: StatusCstNode[];
  objective?: ObjectiveCstNode[];
  noSolution?: NoSolutionCstNode[];
  entry?: EntryCstNode[];
  numbers?: NumbersCstNode[];
};

export interface StatusCstNode extends CstNode {
  name: "status";
  children: StatusCstChildren;
}

export type StatusCstChildren = {
  SolutionStatus: IToken[];
  words: WordsCstNode[];
};

export interface ObjectiveCstNode extends CstNode {
  name: "objective";
  children: ObjectiveCstChildren;
}

export type ObjectiveCstChildren = {
  ObjectiveValue: IToken[];
  Value: IToken[];
  LineEnd: IToken[];
};

export interface NoSolutionCstNode extends CstNode {
  name: "noSolution";
  children: NoSolutionCstChildren;
}

export type NoSolutionCstChildren = {
  NoSolution: IToken[];
  LineEnd: IToken[];
};

export interface EntryCstNode extends CstNode {
  name: "entry";
  children: EntryCstChildren;
}

export type EntryCstChildren = {
  TextName: IToken[];
  Value: IToken[];
  Word?: IToken[];
  LineEnd: IToken[];
};

export interface NumbersCstNode extends CstNode {
  name: "numbers";
  children: NumbersCstChildren;
}

export type NumbersCstChildren = {
  Real: IToken[];
  remark?: IToken[];
  LineEnd: IToken[];
};

export interface WordsCstNode extends CstNode {
  name: "words";
  children: WordsCstChildren;
}

export type WordsCstChildren = {
  Word: IToken[];
  LineEnd: IToken[];
};

export interface HighsCstNode extends CstNode {
  name: "highs";
  children: HighsCstChildren;
}

export type HighsCstChildren = {
  ModelStatus: IToken[];
  LineEnd: IToken[];
  words: WordsCstNode[];
  section?: SectionCstNode[];
};

export interface SectionCstNode extends CstNode {
  name: "section";
  children: SectionCstChildren;
}

export type SectionCstChildren = {
  PrimalValues?: IToken[];
  DualValues?: IToken[];
  Basis?: IToken[];
  LineEnd: (IToken)[];
  BasisVersion?: IToken[];
  words: WordsCstNode[];
  sectionLine?: SectionLineCstNode[];
};

export interface SectionLineCstNode extends CstNode {
  name: "sectionLine";
  children: SectionLineCstChildren;
}

export type SectionLineCstChildren = {
  highsObjective?: HighsObjectiveCstNode[];
  figure?: FigureCstNode[];
  list?: ListCstNode[];
};

export interface HighsObjectiveCstNode extends CstNode {
  name: "highsObjective";
  children: HighsObjectiveCstChildren;
}

export type HighsObjectiveCstChildren = {
  Objective: IToken[];
  Value: IToken[];
  LineEnd: IToken[];
};

export interface FigureCstNode extends CstNode {
  name: "figure";
  children: FigureCstChildren;
}

export type FigureCstChildren = {
  PlainName: IToken[];
  words: WordsCstNode[];
};

export interface ListCstNode extends CstNode {
  name: "list";
  children: ListCstChildren;
}

export type ListCstChildren = {
  Columns?: IToken[];
  Rows?: IToken[];
  count: IToken[];
  remark?: IToken[];
  LineEnd: IToken[];
  listLine?: ListLineCstNode[];
};

export interface ListLineCstNode extends CstNode {
  name: "listLine";
  children: ListLineCstChildren;
}

export type ListLineCstChildren = {
  entry?: EntryCstNode[];
  numbers?: NumbersCstNode[];
};

export interface CbcCstNode extends CstNode {
  name: "cbc";
  children: CbcCstChildren;
}

export type CbcCstChildren = {
  CbcStatus: IToken[];
  Value: IToken[];
  LineEnd: IToken[];
  cbcLine?: CbcLineCstNode[];
};

export interface CbcLineCstNode extends CstNode {
  name: "cbcLine";
  children: CbcLineCstChildren;
}

export type CbcLineCstChildren = {
  Stars?: IToken[];
  index: IToken[];
  Name: IToken[];
  level: IToken[];
  dual: IToken[];
  LineEnd: IToken[];
};

export interface SolutionMethods {
  file(children: FileCstChildren): unknown;
  status(children: StatusCstChildren): unknown;
  objective(children: ObjectiveCstChildren): unknown;
  noSolution(children: NoSolutionCstChildren): unknown;
  entry(children: EntryCstChildren): unknown;
  numbers(children: NumbersCstChildren): unknown;
  words(children: WordsCstChildren): unknown;
  highs(children: HighsCstChildren): unknown;
  section(children: SectionCstChildren): unknown;
  highsObjective(children: HighsObjectiveCstChildren): unknown;
  figure(children: FigureCstChildren): unknown;
  list(children: ListCstChildren): unknown;
  cbc(children: CbcCstChildren): unknown;
  cbcLine(children: CbcLineCstChildren): unknown;
}
