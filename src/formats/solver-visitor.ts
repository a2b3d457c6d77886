import type { IToken } from "chevrotain";
import type { Proposal } from "../diagnostics/proposal.js";
import type { Details, Span } from "../diagnostics/reporter.js";
import { asVariable, type Expression } from "../model/expressions.js";
import { Declarations } from "../syntax/declarations.js";
import { numberOf } from "../syntax/token.js";
import { spanOf } from "../syntax/tree.js";
import { type Place, toSpan, Visitor } from "../syntax/visitor.js";
import { quote } from "../text/phrases.js";
import { LEAST_INFINITE } from "./row-numbers.js";
import { StatedDomains } from "./stated-domains.js";

const LIKE_KEYWORD: RegExp = /^[a-z.]{2,8}$/i;
/** From here up, CBC too takes a bound or a side as infinite. */
const SURELY_INFINITE = 1e30;

/** What the visitors of LP and MPS share: variables that need no declaration, and the ways in which solvers differ. */
export abstract class SolverFileVisitor extends Visitor {
  /** @internal A variable's index is the number of its name, in the order of first mention. */
  protected readonly variableNames: Declarations = new Declarations(this.problem.variables.names.symbols);
  /** @internal */
  protected readonly domains: StatedDomains = new StatedDomains();
  /** @internal The names of variables that could be keywords too. */
  protected readonly wordVariables: Set<string> = new Set();
  readonly #switches: Map<number, Span> = new Map();

  /** The text of a name token. */
  protected name(token: IToken): string {
    return token.image;
  }

  /** The variable that a name token stands for. */
  protected variableNamed(token: IToken): Expression {
    const known = this.recall(this.variableNames, token);
    return asVariable(known < 0 ? this.#lookUp(token) : known);
  }

  #lookUp(token: IToken): number {
    const name = this.name(token);
    if (LIKE_KEYWORD.test(name)) this.wordVariables.add(name);
    return this.variableNames.use(name, token);
  }

  /** @internal Each spelling is lowered once, unless a plug-in has its own `name`, which may not always give the same. */
  protected recall(names: Declarations, token: IToken): number {
    return this.name === SolverFileVisitor.prototype.name ? names.recall(token) : -1;
  }

  /** The value of a number token that is a bound or a side, where a huge one is infinite. */
  protected limit(token: IToken): number {
    const plain = numberOf(token);
    const value = Math.abs(plain) === Infinity ? plain : this.finite(token);
    if (Math.abs(value) < LEAST_INFINITE) return value;
    if (Math.abs(value) < SURELY_INFINITE) {
      const help = "HiGHS and SCIP agree; CBC takes numbers below 1e30 as finite, and GLPK all";
      this.readersDiffer("huge", `${quote(token.image)} is taken as infinite`, token, { help });
    }
    return Math.sign(value) * Infinity;
  }

  /** Warns that solvers read something in different ways. Of each `kind`, the first ten are listed. */
  protected readersDiffer(kind: string, message: string, place: Place, details: Details): void {
    this.reporter.warning("readers-differ", message, toSpan(place), details, kind);
  }

  /** Refuses what the model has no place for, and ends reading. */
  protected refuse(what: string, place: Place, help?: string, fixes?: readonly Proposal[]): never {
    this.reporter.fatal("unsupported-feature", `${what} cannot be read`, toSpan(place), { help, fixes });
  }

  /** @internal The value at which an indicator's row holds. Its variable must turn out to be binary. */
  protected indicatorValue(variable: number, name: Place, value: number, place: Place): "one" | "zero" {
    if (value !== 0 && value !== 1) this.error("invalid-value", "an indicator's value must be 0 or 1", place);
    if (!this.#switches.has(variable)) this.#switches.set(variable, toSpan(name));
    return value === 0 ? "zero" : "one";
  }

  /** @internal */
  protected warnOfUserCuts(keyword: IToken): void {
    const help = "a solver may leave cuts out, so if one cuts off a feasible point, its optimum may differ";
    this.readersDiffer("cuts", "user cuts are kept as constraints", keyword, { help });
  }

  /** @internal */
  protected quotedVariable(variable: number): string {
    return quote(this.variableNames.symbols.text(variable));
  }

  /** @internal Gives each variable its name and its domain. */
  protected closeVariables(): void {
    const { problem, domains } = this;
    const { variables, constraints } = problem;
    variables.count = this.variableNames.symbols.count;
    for (let variable = 0; variable < variables.count; variable++) {
      const lower = domains.lower(variable);
      const upper = domains.upper(variable);
      const isInteger = domains.has(variable, "integer");
      variables.names.setSymbol(variable, variable);
      if (domains.has(variable, "semi") && !(lower <= 0 && upper >= 0)) {
        constraints.members.push(asVariable(variable));
        constraints.add({ type: isInteger ? "Semiinteger" : "Semicontinuous", lower, upper });
      } else {
        variables.setBounds(variable, lower, upper);
        if (isInteger) variables.setInteger(variable, true);
      }
      const isExplained = upper < 0 && !domains.has(variable, "lower");
      if (!(lower < upper) && !isExplained) this.checkBounds(lower, upper, domains.span(variable));
    }
    for (const [variable, span] of this.#switches) {
      if (variables.isInteger(variable) && variables.lower(variable) >= 0 && variables.upper(variable) <= 1) continue;
      this.error("invalid-value", `the indicator's variable ${this.quotedVariable(variable)} is not binary`, span);
    }
  }

  /** @internal Notes where a variable's domain was stated last. */
  protected stateAt(variable: number, token: IToken): void {
    this.domains.mark(variable, spanOf(token));
  }
}
