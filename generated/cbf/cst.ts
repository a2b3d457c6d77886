// Written by `npm run generate` from grammars/. Do not edit.
import type { CstNode, IToken } from "chevrotain";

export interface FileCstNode extends CstNode {
  name: "file";
  children: FileCstChildren;
}

export type FileCstChildren = {
  item?: ItemCstNode[];
};

export interface ItemCstNode extends CstNode {
  name: "item";
  children: ItemCstChildren;
}

export type ItemCstChildren = {
  ver?: VerCstNode[];
  powCones?: PowConesCstNode[];
  objSense?: ObjSenseCstNode[];
  psdVar?: PsdVarCstNode[];
  var?: VarCstNode[];
  int?: IntCstNode[];
  psdCon?: PsdConCstNode[];
  con?: ConCstNode[];
  objFCoord?: ObjFCoordCstNode[];
  objACoord?: ObjACoordCstNode[];
  objBCoord?: ObjBCoordCstNode[];
  fCoord?: FCoordCstNode[];
  aCoord?: ACoordCstNode[];
  bCoord?: BCoordCstNode[];
  hCoord?: HCoordCstNode[];
  dCoord?: DCoordCstNode[];
  change?: ChangeCstNode[];
};

export interface VerCstNode extends CstNode {
  name: "ver";
  children: VerCstChildren;
}

export type VerCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  Natural: IToken[];
};

export interface PowConesCstNode extends CstNode {
  name: "powCones";
  children: PowConesCstChildren;
}

export type PowConesCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: (IToken)[];
  parameter?: ParameterCstNode[];
};

export interface ParameterCstNode extends CstNode {
  name: "parameter";
  children: ParameterCstChildren;
}

export type ParameterCstChildren = {
  Real: IToken[];
  LineEnd: IToken[];
};

export interface ObjSenseCstNode extends CstNode {
  name: "objSense";
  children: ObjSenseCstChildren;
}

export type ObjSenseCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  Sense: IToken[];
};

export interface PsdVarCstNode extends CstNode {
  name: "psdVar";
  children: PsdVarCstChildren;
}

export type PsdVarCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  single?: SingleCstNode[];
};

export interface VarCstNode extends CstNode {
  name: "var";
  children: VarCstChildren;
}

export type VarCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: (IToken)[];
  coneLine?: ConeLineCstNode[];
};

export interface IntCstNode extends CstNode {
  name: "int";
  children: IntCstChildren;
}

export type IntCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  single?: SingleCstNode[];
};

export interface PsdConCstNode extends CstNode {
  name: "psdCon";
  children: PsdConCstChildren;
}

export type PsdConCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  single?: SingleCstNode[];
};

export interface ConCstNode extends CstNode {
  name: "con";
  children: ConCstChildren;
}

export type ConCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: (IToken)[];
  coneLine?: ConeLineCstNode[];
};

export interface ConeLineCstNode extends CstNode {
  name: "coneLine";
  children: ConeLineCstChildren;
}

export type ConeLineCstChildren = {
  /** @deprecated Never present. */
  ConeRun?: IToken[];
  cone?: ConeCstNode[];
  LineEnd?: IToken[];
};

export interface ConeCstNode extends CstNode {
  name: "cone";
  children: ConeCstChildren;
}

export type ConeCstChildren = {
  plainCone?: PlainConeCstNode[];
  powerCone?: PowerConeCstNode[];
};

export interface PlainConeCstNode extends CstNode {
  name: "plainCone";
  children: PlainConeCstChildren;
}

export type PlainConeCstChildren = {
  PlainCone: IToken[];
  Natural: IToken[];
};

export interface PowerConeCstNode extends CstNode {
  name: "powerCone";
  children: PowerConeCstChildren;
}

export type PowerConeCstChildren = {
  TableIndex: IToken[];
  PowerCone: IToken[];
  Natural: IToken[];
};

export interface ObjFCoordCstNode extends CstNode {
  name: "objFCoord";
  children: ObjFCoordCstChildren;
}

export type ObjFCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  quadruplet?: QuadrupletCstNode[];
};

export interface ObjACoordCstNode extends CstNode {
  name: "objACoord";
  children: ObjACoordCstChildren;
}

export type ObjACoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  pair?: PairCstNode[];
};

export interface ObjBCoordCstNode extends CstNode {
  name: "objBCoord";
  children: ObjBCoordCstChildren;
}

export type ObjBCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  Real: IToken[];
};

export interface FCoordCstNode extends CstNode {
  name: "fCoord";
  children: FCoordCstChildren;
}

export type FCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  quintuplet?: QuintupletCstNode[];
};

export interface ACoordCstNode extends CstNode {
  name: "aCoord";
  children: ACoordCstChildren;
}

export type ACoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  triplet?: TripletCstNode[];
};

export interface BCoordCstNode extends CstNode {
  name: "bCoord";
  children: BCoordCstChildren;
}

export type BCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  pair?: PairCstNode[];
};

export interface HCoordCstNode extends CstNode {
  name: "hCoord";
  children: HCoordCstChildren;
}

export type HCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  quintuplet?: QuintupletCstNode[];
};

export interface DCoordCstNode extends CstNode {
  name: "dCoord";
  children: DCoordCstChildren;
}

export type DCoordCstChildren = {
  keyword: IToken[];
  LineEnd: (IToken)[];
  counts: IToken[];
  quadruplet?: QuadrupletCstNode[];
};

export interface SingleCstNode extends CstNode {
  name: "single";
  children: SingleCstChildren;
}

export type SingleCstChildren = {
  /** @deprecated Never present. */
  run?: IToken[];
  Natural?: IToken[];
  LineEnd?: IToken[];
};

export interface PairCstNode extends CstNode {
  name: "pair";
  children: PairCstChildren;
}

export type PairCstChildren = {
  /** @deprecated Never present. */
  run?: IToken[];
  Natural?: IToken[];
  Real?: IToken[];
  LineEnd?: IToken[];
};

export interface TripletCstNode extends CstNode {
  name: "triplet";
  children: TripletCstChildren;
}

export type TripletCstChildren = {
  /** @deprecated Never present. */
  run?: IToken[];
  Natural?: (IToken)[];
  Real?: IToken[];
  LineEnd?: IToken[];
};

export interface QuadrupletCstNode extends CstNode {
  name: "quadruplet";
  children: QuadrupletCstChildren;
}

export type QuadrupletCstChildren = {
  /** @deprecated Never present. */
  run?: IToken[];
  Natural?: (IToken)[];
  Real?: IToken[];
  LineEnd?: IToken[];
};

export interface QuintupletCstNode extends CstNode {
  name: "quintuplet";
  children: QuintupletCstChildren;
}

export type QuintupletCstChildren = {
  /** @deprecated Never present. */
  run?: IToken[];
  Natural?: (IToken)[];
  Real?: IToken[];
  LineEnd?: IToken[];
};

export interface ChangeCstNode extends CstNode {
  name: "change";
  children: ChangeCstChildren;
}

export type ChangeCstChildren = {
  keyword: IToken[];
  LineEnd: IToken[];
};

export interface CbfMethods {
  file(children: FileCstChildren): unknown;
  ver(children: VerCstChildren): unknown;
  powCones(children: PowConesCstChildren): unknown;
  parameter(children: ParameterCstChildren): unknown;
  objSense(children: ObjSenseCstChildren): unknown;
  psdVar(children: PsdVarCstChildren): unknown;
  var(children: VarCstChildren): unknown;
  int(children: IntCstChildren): unknown;
  psdCon(children: PsdConCstChildren): unknown;
  con(children: ConCstChildren): unknown;
  coneLine(children: ConeLineCstChildren): unknown;
  plainCone(children: PlainConeCstChildren): unknown;
  powerCone(children: PowerConeCstChildren): unknown;
  objFCoord(children: ObjFCoordCstChildren): unknown;
  objACoord(children: ObjACoordCstChildren): unknown;
  objBCoord(children: ObjBCoordCstChildren): unknown;
  fCoord(children: FCoordCstChildren): unknown;
  aCoord(children: ACoordCstChildren): unknown;
  bCoord(children: BCoordCstChildren): unknown;
  hCoord(children: HCoordCstChildren): unknown;
  dCoord(children: DCoordCstChildren): unknown;
  single(children: SingleCstChildren): unknown;
  pair(children: PairCstChildren): unknown;
  triplet(children: TripletCstChildren): unknown;
  quadruplet(children: QuadrupletCstChildren): unknown;
  quintuplet(children: QuintupletCstChildren): unknown;
  change(children: ChangeCstChildren): unknown;
}
