// Written by `npm run generate` from grammars/. Do not edit.
import type { CstNode, IToken } from "chevrotain";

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
  /** @deprecated Never present. */
  TermRun?: IToken[];
  Sign?: (IToken)[];
  term?: TermCstNode[];
};

export interface TermCstNode extends CstNode {
  name: "term";
  children: TermCstChildren;
}

export type TermCstChildren = {
  factor?: (FactorCstNode)[];
  Infinite?: IToken[];
  Real?: IToken[];
  Star?: IToken[];
};

export interface FactorCstNode extends CstNode {
  name: "factor";
  children: FactorCstChildren;
}

export type FactorCstChildren = {
  power?: PowerCstNode[];
  Star?: IToken[];
  OpenParenthesis?: IToken[];
  expression?: ExpressionCstNode[];
  CloseParenthesis?: IToken[];
};

export interface PowerCstNode extends CstNode {
  name: "power";
  children: PowerCstChildren;
}

export type PowerCstChildren = {
  Name: IToken[];
  Caret?: IToken[];
  Real?: IToken[];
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
  comment?: CommentCstNode[];
  problemName?: ProblemNameCstNode[];
  hints?: HintsCstNode[];
  variables?: VariablesCstNode[];
  objective?: ObjectiveCstNode[];
  constraints?: ConstraintsCstNode[];
  bounds?: BoundsCstNode[];
  integer?: IntegerCstNode[];
  solutions?: SolutionsCstNode[];
  solution?: SolutionCstNode[];
  vendor?: VendorCstNode[];
};

export interface TextCstNode extends CstNode {
  name: "text";
  children: TextCstChildren;
}

export type TextCstChildren = {
  Text: IToken[];
};

export interface CommentCstNode extends CstNode {
  name: "comment";
  children: CommentCstChildren;
}

export type CommentCstChildren = {
  Tag_comment: IToken[];
  CloseBracket: IToken[];
  text?: TextCstNode[];
};

export interface ProblemNameCstNode extends CstNode {
  name: "problemName";
  children: ProblemNameCstChildren;
}

export type ProblemNameCstChildren = {
  Tag_problemname: IToken[];
  CloseBracket: IToken[];
  text?: TextCstNode[];
};

export interface HintsCstNode extends CstNode {
  name: "hints";
  children: HintsCstChildren;
}

export type HintsCstChildren = {
  Tag_hints: IToken[];
  CloseBracket: IToken[];
  hint?: HintCstNode[];
};

export interface HintCstNode extends CstNode {
  name: "hint";
  children: HintCstChildren;
}

export type HintCstChildren = {
  Tag: IToken[];
  Name?: IToken[];
  Real?: IToken[];
  Equals?: IToken[];
  CloseBracket: IToken[];
  text?: TextCstNode[];
};

export interface VariablesCstNode extends CstNode {
  name: "variables";
  children: VariablesCstChildren;
}

export type VariablesCstChildren = {
  Tag_variables: IToken[];
  Word_disallow_new_variables?: IToken[];
  CloseBracket: IToken[];
  spacedName?: SpacedNameCstNode[];
  ClosingTag: IToken[];
};

export interface IntegerCstNode extends CstNode {
  name: "integer";
  children: IntegerCstChildren;
}

export type IntegerCstChildren = {
  Tag_integer: IToken[];
  CloseBracket: IToken[];
  spacedName?: SpacedNameCstNode[];
  ClosingTag: IToken[];
};

export interface SpacedNameCstNode extends CstNode {
  name: "spacedName";
  children: SpacedNameCstChildren;
}

export type SpacedNameCstChildren = {
  /** @deprecated Never present. */
  NameRun?: IToken[];
  Name?: IToken[];
};

export interface NameListCstNode extends CstNode {
  name: "nameList";
  children: NameListCstChildren;
}

export type NameListCstChildren = {
  Name: IToken[];
  nextName?: NextNameCstNode[];
};

export interface NextNameCstNode extends CstNode {
  name: "nextName";
  children: NextNameCstChildren;
}

export type NextNameCstChildren = {
  /** @deprecated Never present. */
  ListRun?: IToken[];
  Comma?: IToken[];
  Name?: IToken[];
};

export interface ObjectiveCstNode extends CstNode {
  name: "objective";
  children: ObjectiveCstChildren;
}

export type ObjectiveCstChildren = {
  Tag_objective: IToken[];
  Sense: IToken[];
  Name?: IToken[];
  CloseBracket: IToken[];
  expression?: ExpressionCstNode[];
  ClosingTag: IToken[];
};

export interface ConstraintsCstNode extends CstNode {
  name: "constraints";
  children: ConstraintsCstChildren;
}

export type ConstraintsCstChildren = {
  Tag_constraints: IToken[];
  CloseBracket: IToken[];
  constraintTag?: ConstraintTagCstNode[];
};

export interface ConstraintTagCstNode extends CstNode {
  name: "constraintTag";
  children: ConstraintTagCstChildren;
}

export type ConstraintTagCstChildren = {
  con?: ConCstNode[];
  comment?: CommentCstNode[];
};

export interface ConCstNode extends CstNode {
  name: "con";
  children: ConCstChildren;
}

export type ConCstChildren = {
  /** @deprecated Never present. */
  ConRun?: IToken[];
  Tag_con?: IToken[];
  Name?: IToken[];
  CloseBracket?: IToken[];
  left?: ExpressionCstNode[];
  Comparison?: (IToken)[];
  middle?: ExpressionCstNode[];
  number?: NumberCstNode[];
  ClosingTag?: IToken[];
};

export interface BoundsCstNode extends CstNode {
  name: "bounds";
  children: BoundsCstChildren;
}

export type BoundsCstChildren = {
  Tag_bounds: IToken[];
  CloseBracket: IToken[];
  boundTag?: BoundTagCstNode[];
};

export interface BoundTagCstNode extends CstNode {
  name: "boundTag";
  children: BoundTagCstChildren;
}

export type BoundTagCstChildren = {
  bound?: BoundCstNode[];
  cone?: ConeCstNode[];
  comment?: CommentCstNode[];
};

export interface BoundCstNode extends CstNode {
  name: "bound";
  children: BoundCstChildren;
}

export type BoundCstChildren = {
  /** @deprecated Never present. */
  BoundRun?: IToken[];
  Tag_b?: IToken[];
  CloseBracket?: IToken[];
  before?: NumberCstNode[];
  Comparison?: (IToken)[];
  subject?: (SubjectCstNode)[];
  after?: (NumberCstNode)[];
  Word_free?: IToken[];
  ClosingTag?: IToken[];
};

export interface SubjectCstNode extends CstNode {
  name: "subject";
  children: SubjectCstChildren;
}

export type SubjectCstChildren = {
  nameList?: NameListCstNode[];
  Star?: IToken[];
};

export interface ConeCstNode extends CstNode {
  name: "cone";
  children: ConeCstChildren;
}

export type ConeCstChildren = {
  /** @deprecated Never present. */
  ConeRun?: IToken[];
  Tag_cone?: IToken[];
  kind?: (IToken)[];
  exponent?: (IToken)[];
  Name?: IToken[];
  CloseBracket?: IToken[];
  nameList?: NameListCstNode[];
  ClosingTag?: IToken[];
};

export interface SolutionsCstNode extends CstNode {
  name: "solutions";
  children: SolutionsCstChildren;
}

export type SolutionsCstChildren = {
  Tag_solutions: IToken[];
  CloseBracket: IToken[];
  solution?: SolutionCstNode[];
};

export interface SolutionCstNode extends CstNode {
  name: "solution";
  children: SolutionCstChildren;
}

export type SolutionCstChildren = {
  Tag_solution: IToken[];
  SolutionKind: IToken[];
  Word_status?: IToken[];
  Equals?: IToken[];
  SolutionState?: IToken[];
  CloseBracket: IToken[];
  solutionEntry?: SolutionEntryCstNode[];
};

export interface SolutionEntryCstNode extends CstNode {
  name: "solutionEntry";
  children: SolutionEntryCstChildren;
}

export type SolutionEntryCstChildren = {
  variable?: IToken[];
  Tag_con?: IToken[];
  Name: IToken[];
  CloseBracket: IToken[];
  solutionItem?: SolutionItemCstNode[];
  ClosingTag: IToken[];
};

export interface SolutionItemCstNode extends CstNode {
  name: "solutionItem";
  children: SolutionItemCstChildren;
}

export type SolutionItemCstChildren = {
  ValueKey?: IToken[];
  Equals?: (IToken)[];
  number?: NumberCstNode[];
  Word_sk?: IToken[];
  ValueState?: IToken[];
  Infinite?: IToken[];
};

export interface VendorCstNode extends CstNode {
  name: "vendor";
  children: VendorCstChildren;
}

export type VendorCstChildren = {
  Tag_vendor: IToken[];
  Word_mosek?: IToken[];
  CloseBracket?: IToken[];
  parameters?: ParametersCstNode[];
  otherVendor?: OtherVendorCstNode[];
};

export interface OtherVendorCstNode extends CstNode {
  name: "otherVendor";
  children: OtherVendorCstChildren;
}

export type OtherVendorCstChildren = {
  Name: IToken[];
  CloseBracket: IToken[];
  text?: TextCstNode[];
};

export interface ParametersCstNode extends CstNode {
  name: "parameters";
  children: ParametersCstChildren;
}

export type ParametersCstChildren = {
  Tag_parameters: IToken[];
  CloseBracket: IToken[];
  parameter?: ParameterCstNode[];
};

export interface ParameterCstNode extends CstNode {
  name: "parameter";
  children: ParameterCstChildren;
}

export type ParameterCstChildren = {
  Tag_p: IToken[];
  Name: IToken[];
  CloseBracket: IToken[];
  text?: TextCstNode[];
};

export interface OpfMethods {
  expression(children: ExpressionCstChildren): unknown;
  signedTerm(children: SignedTermCstChildren): unknown;
  term(children: TermCstChildren): unknown;
  factor(children: FactorCstChildren): unknown;
  power(children: PowerCstChildren): unknown;
  number(children: NumberCstChildren): unknown;
  file(children: FileCstChildren): unknown;
  text(children: TextCstChildren): unknown;
  comment(children: CommentCstChildren): unknown;
  problemName(children: ProblemNameCstChildren): unknown;
  hints(children: HintsCstChildren): unknown;
  hint(children: HintCstChildren): unknown;
  variables(children: VariablesCstChildren): unknown;
  integer(children: IntegerCstChildren): unknown;
  spacedName(children: SpacedNameCstChildren): unknown;
  nameList(children: NameListCstChildren): unknown;
  nextName(children: NextNameCstChildren): unknown;
  objective(children: ObjectiveCstChildren): unknown;
  constraints(children: ConstraintsCstChildren): unknown;
  con(children: ConCstChildren): unknown;
  bounds(children: BoundsCstChildren): unknown;
  bound(children: BoundCstChildren): unknown;
  subject(children: SubjectCstChildren): unknown;
  cone(children: ConeCstChildren): unknown;
  solutions(children: SolutionsCstChildren): unknown;
  solution(children: SolutionCstChildren): unknown;
  solutionEntry(children: SolutionEntryCstChildren): unknown;
  solutionItem(children: SolutionItemCstChildren): unknown;
  vendor(children: VendorCstChildren): unknown;
  otherVendor(children: OtherVendorCstChildren): unknown;
  parameters(children: ParametersCstChildren): unknown;
  parameter(children: ParameterCstChildren): unknown;
}
