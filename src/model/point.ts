import type { Expression } from "./expressions.js";
import { foldGraph } from "./graph.js";
import { ELEMENTARY, type Operations } from "./operators.js";
import type { Problem } from "./problem.js";
import type { StoredSolution } from "./solutions.js";
import { trianglePlace } from "./triangle.js";

/** The values of a problem's variables. One that is not known is NaN. */
export interface Coordinates {
  variable(index: number): number;
  /** An entry of a matrix variable, by its place in the triangle. */
  matrix(index: number, place: number): number;
  /** The values of the nonlinear nodes that have been computed here. */
  readonly nodes: Map<number, number>;
}

export function coordinatesOf(solution: StoredSolution): Coordinates {
  return {
    variable: (index) => solution.variables[index]?.level ?? Number.NaN,
    matrix: (index, place) => solution.matrices[index]?.[place]?.level ?? Number.NaN,
    nodes: new Map(),
  };
}

/** Whether a solution is a ray, which does not satisfy the constraints but their homogeneous form. */
export function isCertificate({ header }: StoredSolution): boolean {
  return header.status?.some((status) => status?.endsWith("certificate")) ?? false;
}

/** The value of an expression, or NaN where a variable or an operator is not known, or a number is not real. */
export function valueAt(
  problem: Problem,
  point: Coordinates,
  expression: Expression,
  operations: Operations = ELEMENTARY,
): number {
  if (expression < 0) return point.variable(~expression);
  const { expressions, matrices } = problem;
  const { quadratic, products } = expressions;
  let value = expressions.constant(expression);
  expressions.eachLinear(expression, (variable, coefficient) => {
    value += coefficient * point.variable(variable);
  });
  for (let at = quadratic.start(expression); at < quadratic.end(expression); at++) {
    value +=
      expressions.monomial(at) * point.variable(quadratic.first.data[at]) * point.variable(quadratic.second.data[at]);
  }
  for (let at = products.start(expression); at < products.end(expression); at++) {
    matrices.eachEntry(products.second.data[at], (row, column, entry) => {
      const weight = products.coefficients.data[at] * (row === column ? entry : 2 * entry);
      value += weight * point.matrix(products.first.data[at], trianglePlace(row, column));
    });
  }
  if (expressions.root(expression) < 0) return value;
  return (
    value +
    foldGraph<number>(
      expressions.nodes,
      expressions.root(expression),
      (node, operands) => {
        if (node.type === "operator") return operations.get(node.operator)?.(operands) ?? Number.NaN;
        if (node.type === "complex") return node.imaginary === 0 ? node.real : Number.NaN;
        return node.type === "number" ? node.value : point.variable(node.variable);
      },
      point.nodes,
    )
  );
}
