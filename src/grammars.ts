/**
 * What it takes to extend a format or to define a new one. docs/extending.md is the guide.
 * @module
 */

export type { CstNode, IToken, TokenType } from "chevrotain";
export type * as cbfCst from "../generated/cbf/cst.js";
export type * as lpCst from "../generated/lp/cst.js";
export type * as mpsCst from "../generated/mps/cst.js";
export type * as opfCst from "../generated/opf/cst.js";
export type * as ptfCst from "../generated/ptf/cst.js";
export type * as sdpaCst from "../generated/sdpa/cst.js";
export { CbfGrammar } from "../grammars/cbf/grammar.js";
export * as cbfTokens from "../grammars/cbf/public.js";
export { LpGrammar } from "../grammars/lp/grammar.js";
export * as lpTokens from "../grammars/lp/public.js";
export type { Field as MofField } from "../grammars/mof/fields.js";
export * as mofFields from "../grammars/mof/public.js";
export { MpsGrammar } from "../grammars/mps/grammar.js";
export * as mpsTokens from "../grammars/mps/public.js";
export { OpfGrammar } from "../grammars/opf/grammar.js";
export * as opfTokens from "../grammars/opf/public.js";
export { PtfGrammar } from "../grammars/ptf/grammar.js";
export * as ptfTokens from "../grammars/ptf/public.js";
export { SdpaGrammar } from "../grammars/sdpa/grammar.js";
export * as sdpaTokens from "../grammars/sdpa/public.js";
export { Grammar, type Rule } from "../grammars/shared/grammar.js";
export type { Corrections, Habit } from "../grammars/shared/habits.js";
export type { Layout, Syntax } from "../grammars/shared/syntax.js";
export { keywords, LineEnd, type TokenOptions, token, wordOf } from "../grammars/shared/tokens.js";
export {
  type Additions,
  defineFormat,
  type Extension,
  extendCbf,
  extendLp,
  extendMof,
  extendMps,
  extendOpf,
  extendPtf,
  extendSdpa,
  type MofExtension,
  type Plugin,
} from "./api/plugin.js";
export type { At, Bridge, Leaving, Link, NewVariable, Rewrite } from "./bridges/bridge.js";
export type { Capabilities, Extra, HeldSets, Holding } from "./conversion/capabilities.js";
export type { Change, Proposal } from "./diagnostics/proposal.js";
export type { Details, Span } from "./diagnostics/reporter.js";
export type { ConeLine } from "./formats/cbf/cones.js";
export type { MatrixShape } from "./formats/cbf/layout.js";
export type { ItemChildren } from "./formats/cbf/visit-items.js";
export { CbfVisitor } from "./formats/cbf/visitor.js";
export { CbfWriter } from "./formats/cbf/writer.js";
export type { GrammarFormat } from "./formats/format.js";
export { LpVisitor } from "./formats/lp/visitor.js";
export { LpWriter } from "./formats/lp/writer.js";
export type { MofOperator } from "./formats/mof/additions.js";
export { MpsVisitor } from "./formats/mps/visitor.js";
export { MpsWriter } from "./formats/mps/writer.js";
export { OpfVisitor } from "./formats/opf/visitor.js";
export { OpfWriter } from "./formats/opf/writer.js";
export { PtfVisitor } from "./formats/ptf/visitor.js";
export { PtfWriter } from "./formats/ptf/writer.js";
export { SdpaVisitor } from "./formats/sdpa/visitor.js";
export { SdpaWriter } from "./formats/sdpa/writer.js";
export { type Printing, Writer } from "./formats/writer.js";
export type { Expression, FunctionKind } from "./model/expressions.js";
export type { ConstraintSet, SetDefinition, SetDescription, SetOf, Sets, SetType } from "./model/set-types.js";
export { ModelVisitor } from "./syntax/model-visitor.js";
export type { Place } from "./syntax/visitor.js";
export type { Output } from "./text/output.js";
