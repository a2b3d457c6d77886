import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { emptySolution, type SolutionValue, type StoredSolution, type Values } from "../../model/solutions.js";
import { placesByColumns, triangleLength } from "../../model/triangle.js";
import { VariableCones } from "../../model/variable-cones.js";
import { spanOf } from "../../syntax/tree.js";
import { counted, quote } from "../../text/phrases.js";
import { meaningOf, SOLUTION_KINDS } from "../keywords.js";
import { rowOrder } from "./domains.js";
import { eachPlaceholder } from "./names.js";
import { PROBLEM_STATUSES, SOLUTION_STATUSES, VALUE_STATUSES } from "./statuses.js";
import { PtfExpressionVisitor } from "./visit-expressions.js";

/** The values under one name, kept until all names are declared. */
interface Entry {
  readonly solution: StoredSolution;
  readonly isVariable: boolean;
  readonly name: string;
  readonly span: Span;
  readonly inline: boolean;
  readonly values: SolutionValue[];
}

/** Lowers PTF's `Solutions` section. */
export abstract class PtfSolutionVisitor extends PtfExpressionVisitor {
  #current: StoredSolution | undefined;
  #listsVariables = true;
  readonly #entries: Entry[] = [];
  /** Where the current solution has had each of its parts and entries. */
  #given: Map<string, Span> = new Map();

  /** Called at the head of each section but `Task`. */
  protected abstract beginSection(head: IToken): void;

  solutions(children: cst.SolutionsCstChildren): void {
    this.beginSection(children.Solutions[0]);
    this.#current = undefined;
  }

  solution(children: cst.SolutionCstChildren): void {
    this.#current = emptySolution({ kind: meaningOf(SOLUTION_KINDS, children.SolutionKind[0]) });
    this.problem.solutions.push(this.#current);
    this.#given = new Map();
  }

  problemStatus(children: cst.ProblemStatusCstChildren): void {
    const [primal, dual] = children.ProblemState.map((token) => meaningOf(PROBLEM_STATUSES, token));
    const solution = this.#headerAt(children.ProblemStatus[0]);
    solution.header = { ...solution.header, problemStatus: dual ? [primal, dual] : [primal] };
  }

  solutionStatus(children: cst.SolutionStatusCstChildren): void {
    const [primal, dual] = children.SolutionState.map((token) => meaningOf(SOLUTION_STATUSES, token));
    const solution = this.#headerAt(children.SolutionStatus[0]);
    solution.header = { ...solution.header, status: dual ? [primal, dual] : [primal] };
  }

  objectiveValues(children: cst.ObjectiveValuesCstChildren): void {
    const [primal, dual] = children.value.map((node) => this.value(node.children));
    const solution = this.#headerAt(children.Objective[0]);
    solution.header = { ...solution.header, objective: [primal, dual] };
  }

  valueList({ Variables, Constraints = [] }: cst.ValueListCstChildren): void {
    this.#solutionAt((Variables ?? Constraints)[0]);
    this.#listsVariables = Variables !== undefined;
  }

  namedValues({ Name, values }: cst.NamedValuesCstChildren): void {
    const [name, span] = [this.name(Name[0]), spanOf(Name[0])];
    // A cone under `Variables` may have the name of a variable, but lists its values in a block.
    this.reportIfGivenBefore(
      this.#given,
      `${this.#listsVariables} ${values !== undefined} ${name}`,
      "entry of the solution",
      span,
    );
    this.#entries.push({
      solution: this.#solutionAt(Name[0]),
      isVariable: this.#listsVariables,
      name,
      span,
      inline: values !== undefined,
      values: values ? [this.values(values[0].children)] : [],
    });
  }

  memberValues(children: cst.MemberValuesCstChildren): void {
    this.#entries.at(-1)?.values.push(this.values(children.values[0].children));
  }

  values(children: cst.ValuesCstChildren): SolutionValue {
    const [level, first, second] = children.value.map((node) => this.value(node.children));
    const status = meaningOf(VALUE_STATUSES, children.ValueState[0]);
    const duals = children.value.length === 3 ? { lowerDual: first, upperDual: second } : { dual: first };
    return Object.fromEntries(Object.entries({ status, level, ...duals }).filter(([, value]) => value !== undefined));
  }

  value(children: cst.ValueCstChildren): number | undefined {
    return children.number && this.number(children.number[0].children);
  }

  #headerAt(keyword: IToken): StoredSolution {
    this.reportIfGivenBefore(this.#given, wordOf(keyword), `${quote(wordOf(keyword))} line`, spanOf(keyword));
    return this.#solutionAt(keyword);
  }

  #solutionAt(part: IToken): StoredSolution {
    if (this.#current) return this.#current;
    this.error("missing-item", `${quote(part.image)} belongs to no solution`, part, {
      help: "start one with `Solution interior`, `Solution basic` or `Solution integer`",
    });
    this.#current = emptySolution({ kind: "interior" });
    return this.#current;
  }

  /** @internal Gives the values to their items, once those are in their places. */
  protected placeValues(): void {
    if (this.#entries.length === 0) return;
    const { problem, scope } = this;
    const { constraints } = problem;
    if (problem.variables.count + problem.matrixVariables.count + constraints.count === 0)
      this.onlySolution(this.#entries[0].span);
    const cones = new VariableCones(problem);
    const byName = new Map<string, number>();
    eachPlaceholder(problem, cones, (constraint, prefix, index) => {
      const name = constraints.names.get(constraint) ?? `${prefix}${index}`;
      if (!byName.has(name)) byName.set(name, constraint);
    });
    for (const entry of this.#entries) {
      const { solution, name, isVariable, inline } = entry;
      const variable = isVariable ? scope.variables.placeOf(name) : -1;
      const matrix = isVariable ? scope.matrixVariables.placeOf(name) : -1;
      const constraint = byName.get(name) ?? -1;
      const isCone = constraint >= 0 && (!isVariable || (cones.has(constraint) && !inline));
      if (variable >= 0 && !isCone) this.#store(entry, solution.variables, variable, 1);
      else if (matrix >= 0) {
        const side = problem.matrixVariables.side(matrix);
        const values: Values = [];
        solution.matrices[matrix] = values;
        this.#store(entry, values, 0, triangleLength(side), () => placesByColumns(side));
      } else if (isCone) {
        const order = (): readonly number[] | undefined => rowOrder(constraints.set(constraint));
        this.#store(entry, solution.members, constraints.start(constraint), constraints.size(constraint), order);
        if (cones.has(constraint)) this.#shareLevels(solution, constraint);
      } else {
        const [code, noun] = isVariable ? ["undeclared-variable", "variable"] : ["undeclared-constraint", "constraint"];
        const advice = (isVariable ? scope.variables : scope.constraints).suggest(name, entry.span);
        this.error(code, `${noun} ${quote(name)} is not declared`, entry.span, advice);
      }
    }
  }

  #store(entry: Entry, to: Values, start: number, size: number, order?: () => readonly number[] | undefined): void {
    const { values, name, span } = entry;
    if (values.length !== size) {
      this.error(
        "solution-shape",
        `${quote(name)} needs ${counted(size, "line")} of values, but has ${values.length}`,
        span,
      );
      return;
    }
    const places = order?.();
    values.forEach((value, k) => {
      to[start + (places?.[k] ?? k)] = value;
    });
  }

  /** The members of a variable cone are variables, which need not be listed by themselves. */
  #shareLevels({ members, variables }: StoredSolution, constraint: number): void {
    const { constraints } = this.problem;
    for (let at = constraints.start(constraint); at < constraints.end(constraint); at++) {
      const { status, level } = members[at] ?? {};
      if (level !== undefined) variables[~constraints.members.data[at]] ??= { status, level };
    }
  }
}
