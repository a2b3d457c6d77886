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
  problemName?: ProblemNameCstNode[];
  objSense?: ObjSenseCstNode[];
  objName?: ObjNameCstNode[];
  rows?: RowsCstNode[];
  columns?: ColumnsCstNode[];
  sides?: SidesCstNode[];
  bounds?: BoundsCstNode[];
  sets?: SetsCstNode[];
  quadratics?: QuadraticsCstNode[];
  cone?: ConeCstNode[];
  indicators?: IndicatorsCstNode[];
  endData?: EndDataCstNode[];
  senseComment?: SenseCommentCstNode[];
  otherSection?: OtherSectionCstNode[];
};

export interface RemarkCstNode extends CstNode {
  name: "remark";
  children: RemarkCstChildren;
}

export type RemarkCstChildren = {
  RemarkStart: IToken[];
  Word?: IToken[];
};

export interface ProblemNameCstNode extends CstNode {
  name: "problemName";
  children: ProblemNameCstChildren;
}

export type ProblemNameCstChildren = {
  NAME: IToken[];
  Word?: IToken[];
  LineEnd: IToken[];
};

export interface ObjSenseCstNode extends CstNode {
  name: "objSense";
  children: ObjSenseCstChildren;
}

export type ObjSenseCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  sense?: (IToken)[];
  remark?: RemarkCstNode[];
};

export interface ObjNameCstNode extends CstNode {
  name: "objName";
  children: ObjNameCstChildren;
}

export type ObjNameCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  row: IToken[];
  remark?: RemarkCstNode[];
};

export interface RowsCstNode extends CstNode {
  name: "rows";
  children: RowsCstChildren;
}

export type RowsCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  row?: RowCstNode[];
};

export interface RowCstNode extends CstNode {
  name: "row";
  children: RowCstChildren;
}

export type RowCstChildren = {
  RowType: IToken[];
  RowName: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface ColumnsCstNode extends CstNode {
  name: "columns";
  children: ColumnsCstChildren;
}

export type ColumnsCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  column?: ColumnCstNode[];
};

export interface ColumnCstNode extends CstNode {
  name: "column";
  children: ColumnCstChildren;
}

export type ColumnCstChildren = {
  column?: IToken[];
  Blank?: IToken[];
  row?: (IToken)[];
  value?: (IToken)[];
  remark?: (RemarkCstNode)[];
  LineEnd?: (IToken)[];
  marker?: IToken[];
  mark?: IToken[];
  DollarWord?: IToken[];
  Word?: IToken[];
};

export interface SidesCstNode extends CstNode {
  name: "sides";
  children: SidesCstChildren;
}

export type SidesCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  side?: SideCstNode[];
};

export interface SideCstNode extends CstNode {
  name: "side";
  children: SideCstChildren;
}

export type SideCstChildren = {
  set?: (IToken)[];
  Blank?: IToken[];
  row?: (IToken)[];
  value?: (IToken)[];
  remark?: (RemarkCstNode)[];
  LineEnd?: (IToken)[];
  DollarWord?: IToken[];
  Word?: IToken[];
};

export interface BoundsCstNode extends CstNode {
  name: "bounds";
  children: BoundsCstChildren;
}

export type BoundsCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  bound?: BoundCstNode[];
};

export interface BoundCstNode extends CstNode {
  name: "bound";
  children: BoundCstChildren;
}

export type BoundCstChildren = {
  valuedBound?: ValuedBoundCstNode[];
  plainBound?: PlainBoundCstNode[];
};

export interface ValuedBoundCstNode extends CstNode {
  name: "valuedBound";
  children: ValuedBoundCstChildren;
}

export type ValuedBoundCstChildren = {
  type: IToken[];
  set?: IToken[];
  Blank?: IToken[];
  column?: (IToken)[];
  value?: (IToken)[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface PlainBoundCstNode extends CstNode {
  name: "plainBound";
  children: PlainBoundCstChildren;
}

export type PlainBoundCstChildren = {
  type: IToken[];
  Blank?: IToken[];
  Name: (IToken)[];
  value?: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface SetsCstNode extends CstNode {
  name: "sets";
  children: SetsCstChildren;
}

export type SetsCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  setLine?: SetLineCstNode[];
};

export interface SetLineCstNode extends CstNode {
  name: "setLine";
  children: SetLineCstChildren;
}

export type SetLineCstChildren = {
  type?: IToken[];
  words?: (IToken)[];
  Blank?: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface QuadraticsCstNode extends CstNode {
  name: "quadratics";
  children: QuadraticsCstChildren;
}

export type QuadraticsCstChildren = {
  keyword?: (IToken)[];
  RowName?: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  quadraticEntry?: QuadraticEntryCstNode[];
};

export interface QuadraticEntryCstNode extends CstNode {
  name: "quadraticEntry";
  children: QuadraticEntryCstChildren;
}

export type QuadraticEntryCstChildren = {
  column?: IToken[];
  Blank?: IToken[];
  row: (IToken)[];
  value: (IToken)[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface ConeCstNode extends CstNode {
  name: "cone";
  children: ConeCstChildren;
}

export type ConeCstChildren = {
  CSECTION: IToken[];
  Name: IToken[];
  Real?: IToken[];
  type: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  member?: MemberCstNode[];
};

export interface MemberCstNode extends CstNode {
  name: "member";
  children: MemberCstChildren;
}

export type MemberCstChildren = {
  column: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface IndicatorsCstNode extends CstNode {
  name: "indicators";
  children: IndicatorsCstChildren;
}

export type IndicatorsCstChildren = {
  keyword: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
  indicator?: IndicatorCstNode[];
};

export interface IndicatorCstNode extends CstNode {
  name: "indicator";
  children: IndicatorCstChildren;
}

export type IndicatorCstChildren = {
  IF: IToken[];
  RowName: IToken[];
  column: IToken[];
  Real: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface EndDataCstNode extends CstNode {
  name: "endData";
  children: EndDataCstChildren;
}

export type EndDataCstChildren = {
  ENDATA: IToken[];
  remark?: RemarkCstNode[];
  LineEnd: IToken[];
};

export interface SenseCommentCstNode extends CstNode {
  name: "senseComment";
  children: SenseCommentCstChildren;
}

export type SenseCommentCstChildren = {
  SenseComment: IToken[];
  Word?: IToken[];
  LineEnd: IToken[];
};

export interface OtherSectionCstNode extends CstNode {
  name: "otherSection";
  children: OtherSectionCstChildren;
}

export type OtherSectionCstChildren = {
  OtherHead: IToken[];
  Word?: IToken[];
  LineEnd: IToken[];
};

export interface MpsMethods {
  file(children: FileCstChildren): unknown;
  remark(children: RemarkCstChildren): unknown;
  problemName(children: ProblemNameCstChildren): unknown;
  objSense(children: ObjSenseCstChildren): unknown;
  objName(children: ObjNameCstChildren): unknown;
  rows(children: RowsCstChildren): unknown;
  row(children: RowCstChildren): unknown;
  columns(children: ColumnsCstChildren): unknown;
  column(children: ColumnCstChildren): unknown;
  sides(children: SidesCstChildren): unknown;
  side(children: SideCstChildren): unknown;
  bounds(children: BoundsCstChildren): unknown;
  valuedBound(children: ValuedBoundCstChildren): unknown;
  plainBound(children: PlainBoundCstChildren): unknown;
  sets(children: SetsCstChildren): unknown;
  setLine(children: SetLineCstChildren): unknown;
  quadratics(children: QuadraticsCstChildren): unknown;
  quadraticEntry(children: QuadraticEntryCstChildren): unknown;
  cone(children: ConeCstChildren): unknown;
  member(children: MemberCstChildren): unknown;
  indicators(children: IndicatorsCstChildren): unknown;
  indicator(children: IndicatorCstChildren): unknown;
  endData(children: EndDataCstChildren): unknown;
  senseComment(children: SenseCommentCstChildren): unknown;
  otherSection(children: OtherSectionCstChildren): unknown;
}
