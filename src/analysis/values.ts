// What a function comes to at a point. A value that is not known says nothing about the point; a function that has no
// value there, such as log(-4), shows that the point is not feasible.

import type { Expression } from "../model/expressions.js";
import { foldGraph, type GraphNode } from "../model/graph.js";
import type { Operation } from "../model/operators.js";
import { type Coordinates, eachTermAt } from "../model/point.js";
import type { Problem } from "../model/problem.js";
import { OPERATIONS } from "./special-functions.js";

/** The value of a function, in two parts, so that it makes no difference on which side of a row the constant stands. */
export interface Value {
  /** All but the constant. NaN if it is not known, or there is none. */
  readonly activity: number;
  readonly constant: number;
  /** The operation that has no value here, such as "log(-4)". */
  readonly undefinedAt?: string;
}

export const total = ({ activity, constant }: Value): number => activity + constant;

/** A number, NaN if it is not known, or the text of the operation that has no value. */
type Outcome = number | string;

const isUndefined = (outcome: Outcome): outcome is string => typeof outcome === "string";
const isNumber = (outcome: Outcome): outcome is number => typeof outcome === "number";

/** Operators with a value everywhere, so that an infinite result is an overflow. */
const WITHOUT_POLES: ReadonlySet<string> = new Set([
  ...["+", "-", "*", "abs2", "rad2deg"],
  ...["exp", "exp2", "expm1", "sinh", "cosh", "erfcx"],
]);

/** Whether an infinite result of finite operands is a pole, as of 1/0, and no overflow. */
function isPole(operator: string, [x, y]: readonly number[]): boolean {
  if (operator === "/") return y === 0;
  if (operator === "^") return x === 0;
  if (operator === "gamma" || operator === "lgamma") return x <= 0;
  return !WITHOUT_POLES.has(operator) && Number.isInteger(x);
}

function spelt(operator: string, operands: readonly number[]): string {
  if (/^\w/.test(operator)) return `${operator}(${operands.join(", ")})`;
  return operands.map((operand) => (operand < 0 ? `(${operand})` : operand)).join(` ${operator} `);
}

/** A sum that keeps what rounding drops (Neumaier), so that large terms which cancel do not swallow a small one. */
class Sum {
  private rounded = 0;
  private dropped = 0;

  add(term: number): void {
    const { rounded } = this;
    this.rounded += term;
    this.dropped += Math.abs(rounded) >= Math.abs(term) ? rounded - this.rounded + term : term - this.rounded + rounded;
  }

  get value(): number {
    return Number.isFinite(this.rounded) ? this.rounded + this.dropped : this.rounded;
  }
}

/** The values of a problem's functions at one point. */
export class Values {
  private readonly outcomes: Map<number, Outcome> = new Map();

  constructor(
    private readonly problem: Problem,
    private readonly point: Coordinates,
    /** How far outside its domain an operand may lie, as a solver's -1e-12 does under a root. */
    private readonly tolerance: number,
  ) {}

  of(member: Expression): Value {
    const { expressions } = this.problem;
    const [constant, root] = [expressions.constant(member), expressions.root(member)];
    const graph =
      root < 0 ? 0 : foldGraph(expressions.nodes, root, (node, operands) => this.node(node, operands), this.outcomes);
    if (isUndefined(graph)) return { activity: Number.NaN, constant, undefinedAt: graph };
    const sum = new Sum();
    eachTermAt(this.problem, this.point, member, (term) => sum.add(term));
    sum.add(graph);
    return { activity: sum.value, constant };
  }

  private node(node: GraphNode, operands: readonly Outcome[]): Outcome {
    if (node.type === "number") return node.value;
    if (node.type === "variable") return this.point.variable(node.variable);
    if (node.type === "complex") return node.imaginary === 0 ? node.real : Number.NaN;
    if (node.operator === "ifelse") return chosenBranch(operands);
    if (isDecidedByFirst(node.operator, operands[0])) return Number(operands[0] !== 0);
    const operation = OPERATIONS.get(node.operator) ?? this.problem.operations.get(node.operator);
    const inherited = operands.find(isUndefined);
    return inherited ?? (operation ? this.apply(node.operator, operation, operands.filter(isNumber)) : Number.NaN);
  }

  private apply(operator: string, operation: Operation, operands: readonly number[]): Outcome {
    const result = operation(operands);
    if (Number.isFinite(result) || !operands.every(Number.isFinite)) return result;
    if (!Number.isNaN(result)) return isPole(operator, operands) ? spelt(operator, operands) : result;
    if (WITHOUT_POLES.has(operator)) return result;
    // Every domain ends at a whole number.
    const [first, ...rest] = operands;
    const edge = Math.round(first);
    const atEdge = Math.abs(first - edge) <= this.tolerance ? operation([edge, ...rest]) : Number.NaN;
    return Number.isFinite(atEdge) ? atEdge : spelt(operator, operands);
  }
}

/** The second condition need have no value then, as in `x > 0 && log(x) > 1`. */
function isDecidedByFirst(operator: string, first: Outcome): boolean {
  if (isUndefined(first) || Number.isNaN(first)) return false;
  return first === 0 ? operator === "&&" : operator === "||";
}

/** The branch that is not taken need have no value. */
function chosenBranch([condition, yes, no]: readonly Outcome[]): Outcome {
  if (isUndefined(condition) || Number.isNaN(condition)) return condition;
  return (condition === 0 ? no : yes) ?? Number.NaN;
}
