import type * as cst from "../../../generated/opf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { emptySolution, type SolutionValue, type StoredSolution } from "../../model/solutions.js";
import { each } from "../../syntax/lazy-list.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";
import { meaningOf, SOLUTION_KINDS } from "../keywords.js";
import { conePlaces } from "./cone-places.js";
import { OpfExpressionVisitor } from "./visit-expressions.js";
import { statusOf, VALUE_KEYS, VALUE_STATUSES } from "./words.js";

/** The values under one name, kept until all names are known. */
interface Entry {
  readonly solution: StoredSolution;
  readonly isVariable: boolean;
  readonly name: string;
  readonly span: Span;
  readonly value: SolutionValue;
}

/** Lowers OPF's solutions. */
export abstract class OpfSolutionVisitor extends OpfExpressionVisitor {
  readonly #entries: Entry[] = [];
  /** Where the current solution has had each of its entries. */
  #given: Map<string, Span> = new Map();

  solutions(): void {}

  solution({ SolutionKind, SolutionState }: cst.SolutionCstChildren): void {
    this.#given = new Map();
    const status = SolutionState && statusOf(wordOf(SolutionState[0]));
    this.problem.solutions.push(emptySolution({ kind: meaningOf(SOLUTION_KINDS, SolutionKind[0]), ...status }));
  }

  solutionEntry({ variable, Name, solutionItem }: cst.SolutionEntryCstChildren): void {
    const { solutions } = this.problem;
    const [name, span, isVariable] = [this.name(Name[0]), spanOf(Name[0]), variable !== undefined];
    const value: SolutionValue = {};
    const keys = new Map<string, Span>();
    this.reportIfGivenBefore(this.#given, `${isVariable} ${name}`, "entry of the solution", span);
    each(solutionItem, (node) => {
      const item = this.solutionItem(node.children);
      for (const key of Object.keys(item)) this.reportIfGivenBefore(keys, key, "value", spanOf(node));
      Object.assign(value, item);
    });
    this.#entries.push({ solution: solutions[solutions.length - 1], isVariable, name, span, value });
  }

  solutionItem({ ValueKey, number, ValueState }: cst.SolutionItemCstChildren): SolutionValue {
    if (!ValueKey || !number) return { status: ValueState ? meaningOf(VALUE_STATUSES, ValueState[0]) : "infinite" };
    const isDual = ["sn", "y"].includes(wordOf(ValueKey[0]));
    return { [isDual ? "dual" : meaningOf(VALUE_KEYS, ValueKey[0])]: this.number(number[0].children) };
  }

  /** @internal Gives the values to their items. `places` says where the variables have moved. */
  protected placeValues(places: Int32Array | undefined): void {
    if (this.#entries.length === 0) return;
    const { variables, rows, rowIndices } = this.scope;
    if (this.problem.variables.count + this.problem.constraints.count === 0) this.onlySolution(this.#entries[0].span);
    const inCone = conePlaces(this.problem);
    for (const { solution, isVariable, name, span, value } of this.#entries) {
      const symbol = (isVariable ? variables : rows).symbols.find(name);
      if (isVariable && symbol >= 0) {
        const variable = places?.[symbol] ?? symbol;
        const member = inCone.get(variable);
        const { dual, ...own } = value;
        solution.variables[variable] = member === undefined ? value : own;
        if (member !== undefined && dual !== undefined) solution.members[member] = { ...pointOf(own), dual };
      } else if (symbol >= 0 && rows.isDeclared(symbol)) {
        solution.members[this.problem.constraints.start(rowIndices.get(symbol))] = value;
      } else {
        const [code, noun] = isVariable ? ["undeclared-variable", "variable"] : ["undeclared-constraint", "constraint"];
        const advice = (isVariable ? variables : rows).suggest(name, span);
        this.error(code, `${noun} ${quote(name)} is not in the problem`, span, advice);
      }
    }
  }
}

function pointOf({ level }: SolutionValue): SolutionValue {
  return level === undefined ? {} : { level };
}
