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
  Name?: (IToken)[];
  product?: (ProductCstNode)[];
  Real?: IToken[];
};

export interface ProductCstNode extends CstNode {
  name: "product";
  children: ProductCstChildren;
}

export type ProductCstChildren = {
  OpenAngle: IToken[];
  firstSign?: IToken[];
  weightedMatrix: (WeightedMatrixCstNode)[];
  Sign?: IToken[];
  Semicolon: IToken[];
  Name: IToken[];
  CloseAngle: IToken[];
};

export interface WeightedMatrixCstNode extends CstNode {
  name: "weightedMatrix";
  children: WeightedMatrixCstChildren;
}

export type WeightedMatrixCstChildren = {
  Sign?: IToken[];
  Real?: IToken[];
  Name: IToken[];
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

export interface SolutionsCstNode extends CstNode {
  name: "solutions";
  children: SolutionsCstChildren;
}

export type SolutionsCstChildren = {
  Solutions: IToken[];
  solutionsLine?: SolutionsLineCstNode[];
};

export interface SolutionsLineCstNode extends CstNode {
  name: "solutionsLine";
  children: SolutionsLineCstChildren;
}

export type SolutionsLineCstChildren = {
  solution?: SolutionCstNode[];
  solutionPart?: SolutionPartCstNode[];
};

export interface SolutionCstNode extends CstNode {
  name: "solution";
  children: SolutionCstChildren;
}

export type SolutionCstChildren = {
  Solution: IToken[];
  SolutionKind: IToken[];
  solutionPart?: SolutionPartCstNode[];
};

export interface SolutionPartCstNode extends CstNode {
  name: "solutionPart";
  children: SolutionPartCstChildren;
}

export type SolutionPartCstChildren = {
  problemStatus?: ProblemStatusCstNode[];
  solutionStatus?: SolutionStatusCstNode[];
  objectiveValues?: ObjectiveValuesCstNode[];
  valueList?: ValueListCstNode[];
};

export interface ProblemStatusCstNode extends CstNode {
  name: "problemStatus";
  children: ProblemStatusCstChildren;
}

export type ProblemStatusCstChildren = {
  ProblemStatus: IToken[];
  ProblemState: (IToken)[];
};

export interface SolutionStatusCstNode extends CstNode {
  name: "solutionStatus";
  children: SolutionStatusCstChildren;
}

export type SolutionStatusCstChildren = {
  SolutionStatus: IToken[];
  SolutionState: (IToken)[];
};

export interface ObjectiveValuesCstNode extends CstNode {
  name: "objectiveValues";
  children: ObjectiveValuesCstChildren;
}

export type ObjectiveValuesCstChildren = {
  Objective: IToken[];
  value: (ValueCstNode)[];
};

export interface ValueListCstNode extends CstNode {
  name: "valueList";
  children: ValueListCstChildren;
}

export type ValueListCstChildren = {
  Variables?: IToken[];
  Constraints?: IToken[];
  namedValues?: NamedValuesCstNode[];
};

export interface NamedValuesCstNode extends CstNode {
  name: "namedValues";
  children: NamedValuesCstChildren;
}

export type NamedValuesCstChildren = {
  Name: IToken[];
  values?: ValuesCstNode[];
  memberValues?: MemberValuesCstNode[];
};

export interface MemberValuesCstNode extends CstNode {
  name: "memberValues";
  children: MemberValuesCstChildren;
}

export type MemberValuesCstChildren = {
  Name?: IToken[];
  values: ValuesCstNode[];
};

export interface ValuesCstNode extends CstNode {
  name: "values";
  children: ValuesCstChildren;
}

export type ValuesCstChildren = {
  OpenBracket: IToken[];
  ValueState: IToken[];
  CloseBracket: IToken[];
  value: (ValueCstNode)[];
};

export interface ValueCstNode extends CstNode {
  name: "value";
  children: ValueCstChildren;
}

export type ValueCstChildren = {
  number?: NumberCstNode[];
  Dot?: IToken[];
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
  task?: TaskCstNode[];
  objective?: ObjectiveCstNode[];
  constraints?: ConstraintsCstNode[];
  variables?: VariablesCstNode[];
  integers?: IntegersCstNode[];
  symmetricMatrixes?: SymmetricMatrixesCstNode[];
  solutions?: SolutionsCstNode[];
  parameters?: ParametersCstNode[];
  otherSection?: OtherSectionCstNode[];
};

export interface OtherSectionCstNode extends CstNode {
  name: "otherSection";
  children: OtherSectionCstChildren;
}

export type OtherSectionCstChildren = {
  Heading: IToken[];
  Name?: IToken[];
  Real?: IToken[];
  text?: TextCstNode[];
};

export interface TextCstNode extends CstNode {
  name: "text";
  children: TextCstChildren;
}

export type TextCstChildren = {
  Text: IToken[];
  text?: TextCstNode[];
};

export interface TaskCstNode extends CstNode {
  name: "task";
  children: TaskCstChildren;
}

export type TaskCstChildren = {
  Task: IToken[];
  Name?: IToken[];
  taskLine?: TaskLineCstNode[];
};

export interface TaskLineCstNode extends CstNode {
  name: "taskLine";
  children: TaskLineCstChildren;
}

export type TaskLineCstChildren = {
  objective?: ObjectiveCstNode[];
  constraints?: ConstraintsCstNode[];
  variables?: VariablesCstNode[];
  integers?: IntegersCstNode[];
  symmetricMatrixes?: SymmetricMatrixesCstNode[];
  solutions?: SolutionsCstNode[];
  parameters?: ParametersCstNode[];
  text?: TextCstNode[];
};

export interface ObjectiveCstNode extends CstNode {
  name: "objective";
  children: ObjectiveCstChildren;
}

export type ObjectiveCstChildren = {
  Objective: IToken[];
  Name?: IToken[];
  goal?: GoalCstNode[];
};

export interface GoalCstNode extends CstNode {
  name: "goal";
  children: GoalCstChildren;
}

export type GoalCstChildren = {
  Sense: IToken[];
  expression?: ExpressionCstNode[];
};

export interface ConstraintsCstNode extends CstNode {
  name: "constraints";
  children: ConstraintsCstChildren;
}

export type ConstraintsCstChildren = {
  Constraints: IToken[];
  constraint?: ConstraintCstNode[];
};

export interface ConstraintCstNode extends CstNode {
  name: "constraint";
  children: ConstraintCstChildren;
}

export type ConstraintCstChildren = {
  /** @deprecated Never present. */
  ConstraintRun?: IToken[];
  Name?: IToken[];
  OpenBracket?: IToken[];
  constraintBody?: ConstraintBodyCstNode[];
};

export interface ConstraintBodyCstNode extends CstNode {
  name: "constraintBody";
  children: ConstraintBodyCstChildren;
}

export type ConstraintBodyCstChildren = {
  linearBody?: LinearBodyCstNode[];
  conicBody?: ConicBodyCstNode[];
  disjunction?: DisjunctionCstNode[];
};

export interface LinearBodyCstNode extends CstNode {
  name: "linearBody";
  children: LinearBodyCstChildren;
}

export type LinearBodyCstChildren = {
  bounds: BoundsCstNode[];
  expression?: ExpressionCstNode[];
};

export interface BoundsCstNode extends CstNode {
  name: "bounds";
  children: BoundsCstChildren;
}

export type BoundsCstChildren = {
  number?: (NumberCstNode)[];
  Semicolon?: IToken[];
  CloseBracket: IToken[];
};

export interface ConicBodyCstNode extends CstNode {
  name: "conicBody";
  children: ConicBodyCstChildren;
}

export type ConicBodyCstChildren = {
  domain: DomainCstNode[];
  CloseBracket: IToken[];
  row?: (RowCstNode)[];
  nextRow?: (NextRowCstNode)[];
};

export interface NextRowCstNode extends CstNode {
  name: "nextRow";
  children: NextRowCstChildren;
}

export type NextRowCstChildren = {
  /** @deprecated Never present. */
  NameListRun?: IToken[];
  /** @deprecated Never present. */
  RowListRun?: IToken[];
  Semicolon?: IToken[];
  row?: RowCstNode[];
};

export interface RowCstNode extends CstNode {
  name: "row";
  children: RowCstChildren;
}

export type RowCstChildren = {
  /** @deprecated Never present. */
  RowRun?: IToken[];
  Name?: IToken[];
  Colon?: IToken[];
  expression?: (ExpressionCstNode)[];
  OpenBracket?: IToken[];
  CloseBracket?: IToken[];
};

export interface DomainCstNode extends CstNode {
  name: "domain";
  children: DomainCstChildren;
}

export type DomainCstChildren = {
  sizedDomain?: SizedDomainCstNode[];
  exponentialDomain?: ExponentialDomainCstNode[];
  powerDomain?: PowerDomainCstNode[];
};

export interface SizedDomainCstNode extends CstNode {
  name: "sizedDomain";
  children: SizedDomainCstChildren;
}

export type SizedDomainCstChildren = {
  SizedCone: IToken[];
  OpenParenthesis: IToken[];
  Natural: IToken[];
  CloseParenthesis: IToken[];
};

export interface ExponentialDomainCstNode extends CstNode {
  name: "exponentialDomain";
  children: ExponentialDomainCstChildren;
}

export type ExponentialDomainCstChildren = {
  ExponentialCone: IToken[];
};

export interface PowerDomainCstNode extends CstNode {
  name: "powerDomain";
  children: PowerDomainCstChildren;
}

export type PowerDomainCstChildren = {
  PowerCone: IToken[];
  OpenParenthesis: IToken[];
  Natural: IToken[];
  Comma?: (IToken)[];
  number?: (NumberCstNode)[];
  Semicolon?: IToken[];
  CloseParenthesis: IToken[];
};

export interface DisjunctionCstNode extends CstNode {
  name: "disjunction";
  children: DisjunctionCstChildren;
}

export type DisjunctionCstChildren = {
  OR: IToken[];
  CloseBracket: IToken[];
  clause?: ClauseCstNode[];
};

export interface ClauseCstNode extends CstNode {
  name: "clause";
  children: ClauseCstChildren;
}

export type ClauseCstChildren = {
  OpenBracket: IToken[];
  condition?: ConditionCstNode[];
  AND?: IToken[];
  CloseBracket?: IToken[];
  conjunct?: ConjunctCstNode[];
};

export interface ConjunctCstNode extends CstNode {
  name: "conjunct";
  children: ConjunctCstChildren;
}

export type ConjunctCstChildren = {
  OpenBracket: IToken[];
  condition: ConditionCstNode[];
};

export interface ConditionCstNode extends CstNode {
  name: "condition";
  children: ConditionCstChildren;
}

export type ConditionCstChildren = {
  linearBody?: LinearBodyCstNode[];
  conicBody?: ConicBodyCstNode[];
};

export interface VariablesCstNode extends CstNode {
  name: "variables";
  children: VariablesCstChildren;
}

export type VariablesCstChildren = {
  Variables: IToken[];
  variable?: VariableCstNode[];
};

export interface VariableCstNode extends CstNode {
  name: "variable";
  children: VariableCstChildren;
}

export type VariableCstChildren = {
  /** @deprecated Never present. */
  VariableRun?: IToken[];
  Name?: IToken[];
  OpenBracket?: IToken[];
  bounds?: BoundsCstNode[];
  variableCone?: VariableConeCstNode[];
};

export interface VariableConeCstNode extends CstNode {
  name: "variableCone";
  children: VariableConeCstChildren;
}

export type VariableConeCstChildren = {
  domain: DomainCstNode[];
  CloseBracket: IToken[];
  member?: (MemberCstNode)[];
  nextMember?: NextMemberCstNode[];
};

export interface NextMemberCstNode extends CstNode {
  name: "nextMember";
  children: NextMemberCstChildren;
}

export type NextMemberCstChildren = {
  /** @deprecated Never present. */
  NameListRun?: IToken[];
  Semicolon?: IToken[];
  member?: MemberCstNode[];
};

export interface MemberCstNode extends CstNode {
  name: "member";
  children: MemberCstChildren;
}

export type MemberCstChildren = {
  /** @deprecated Never present. */
  MemberRun?: IToken[];
  Name?: IToken[];
  OpenBracket?: IToken[];
  bounds?: BoundsCstNode[];
};

export interface IntegersCstNode extends CstNode {
  name: "integers";
  children: IntegersCstChildren;
}

export type IntegersCstChildren = {
  IntegersHead: IToken[];
  integerNames?: IntegerNamesCstNode[];
};

export interface IntegerNamesCstNode extends CstNode {
  name: "integerNames";
  children: IntegerNamesCstChildren;
}

export type IntegerNamesCstChildren = {
  /** @deprecated Never present. */
  NameRun?: IToken[];
  Name?: IToken[];
};

export interface SymmetricMatrixesCstNode extends CstNode {
  name: "symmetricMatrixes";
  children: SymmetricMatrixesCstChildren;
}

export type SymmetricMatrixesCstChildren = {
  SymmetricMatrixes: IToken[];
  symmetricMatrix?: SymmetricMatrixCstNode[];
};

export interface SymmetricMatrixCstNode extends CstNode {
  name: "symmetricMatrix";
  children: SymmetricMatrixCstChildren;
}

export type SymmetricMatrixCstChildren = {
  /** @deprecated Never present. */
  MatrixRun?: IToken[];
  Name?: IToken[];
  SYMMAT?: IToken[];
  OpenParenthesis?: IToken[];
  Natural?: IToken[];
  CloseParenthesis?: IToken[];
  matrixEntry?: MatrixEntryCstNode[];
};

export interface MatrixEntryCstNode extends CstNode {
  name: "matrixEntry";
  children: MatrixEntryCstChildren;
}

export type MatrixEntryCstChildren = {
  /** @deprecated Never present. */
  EntryRun?: IToken[];
  OpenParenthesis?: IToken[];
  Natural?: (IToken)[];
  Comma?: (IToken)[];
  number?: NumberCstNode[];
  CloseParenthesis?: IToken[];
};

export interface ParametersCstNode extends CstNode {
  name: "parameters";
  children: ParametersCstChildren;
}

export type ParametersCstChildren = {
  Parameters: IToken[];
  text?: TextCstNode[];
};

export interface PtfMethods {
  expression(children: ExpressionCstChildren): unknown;
  signedTerm(children: SignedTermCstChildren): unknown;
  term(children: TermCstChildren): unknown;
  product(children: ProductCstChildren): unknown;
  weightedMatrix(children: WeightedMatrixCstChildren): unknown;
  number(children: NumberCstChildren): unknown;
  solutions(children: SolutionsCstChildren): unknown;
  solution(children: SolutionCstChildren): unknown;
  problemStatus(children: ProblemStatusCstChildren): unknown;
  solutionStatus(children: SolutionStatusCstChildren): unknown;
  objectiveValues(children: ObjectiveValuesCstChildren): unknown;
  valueList(children: ValueListCstChildren): unknown;
  namedValues(children: NamedValuesCstChildren): unknown;
  memberValues(children: MemberValuesCstChildren): unknown;
  values(children: ValuesCstChildren): unknown;
  value(children: ValueCstChildren): unknown;
  file(children: FileCstChildren): unknown;
  otherSection(children: OtherSectionCstChildren): unknown;
  text(children: TextCstChildren): unknown;
  task(children: TaskCstChildren): unknown;
  objective(children: ObjectiveCstChildren): unknown;
  goal(children: GoalCstChildren): unknown;
  constraints(children: ConstraintsCstChildren): unknown;
  constraint(children: ConstraintCstChildren): unknown;
  linearBody(children: LinearBodyCstChildren): unknown;
  bounds(children: BoundsCstChildren): unknown;
  conicBody(children: ConicBodyCstChildren): unknown;
  nextRow(children: NextRowCstChildren): unknown;
  row(children: RowCstChildren): unknown;
  sizedDomain(children: SizedDomainCstChildren): unknown;
  exponentialDomain(children: ExponentialDomainCstChildren): unknown;
  powerDomain(children: PowerDomainCstChildren): unknown;
  disjunction(children: DisjunctionCstChildren): unknown;
  clause(children: ClauseCstChildren): unknown;
  conjunct(children: ConjunctCstChildren): unknown;
  variables(children: VariablesCstChildren): unknown;
  variable(children: VariableCstChildren): unknown;
  variableCone(children: VariableConeCstChildren): unknown;
  nextMember(children: NextMemberCstChildren): unknown;
  member(children: MemberCstChildren): unknown;
  integers(children: IntegersCstChildren): unknown;
  integerNames(children: IntegerNamesCstChildren): unknown;
  symmetricMatrixes(children: SymmetricMatrixesCstChildren): unknown;
  symmetricMatrix(children: SymmetricMatrixCstChildren): unknown;
  matrixEntry(children: MatrixEntryCstChildren): unknown;
  parameters(children: ParametersCstChildren): unknown;
}
