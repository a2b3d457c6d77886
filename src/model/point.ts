import { type Expression, isVariable, variableOf } from "./expressions.js";
import { foldGraph } from "./graph.js";
import { ELEMENTARY } from "./operators.js";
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

/** Visits the value of each linear, quadratic and matrix term of an expression. */
export function eachTermAt(
  { expressions, matrices }: Problem,
  point: Coordinates,
  expression: Expression,
  visit: (value: number) => void,
): void {
  expressions.eachLinear(expression, (variable, coefficient) => visit(coefficient * point.variable(variable)));
  if (isVariable(expression)) return;
  const { quadratic, products } = expressions;
  for (let at = quadratic.start(expression); at < quadratic.end(expression); at++) {
    visit(
      expressions.monomial(at) * point.variable(quadratic.first.data[at]) * point.variable(quadratic.second.data[at]),
    );
  }
  for (let at = products.start(expression); at < products.end(expression); at++) {
    matrices.eachEntry(products.second.data[at], (row, column, entry) => {
      const weight = products.coefficients.data[at] * (row === column ? entry : 2 * entry);
      visit(weight * point.matrix(products.first.data[at], trianglePlace(row, column)));
    });
  }
}

/** The value of an expression, or NaN where a variable or an operator is not known, or a number is not real. */
export function valueAt(problem: Problem, point: Coordinates, expression: Expression): number {
  if (isVariable(expression)) return point.variable(variableOf(expression));
  const { expressions } = problem;
  let value = expressions.constant(expression);
  eachTermAt(problem, point, expression, (term) => {
    value += term;
  });
  if (expressions.root(expression) < 0) return value;
  return (
    value +
    foldGraph<number>(
      expressions.nodes,
      expressions.root(expression),
      (node, operands) => {
        if (node.type === "operator")
          return (ELEMENTARY.get(node.operator) ?? problem.operations.get(node.operator))?.(operands) ?? Number.NaN;
        if (node.type === "complex") return node.imaginary === 0 ? node.real : Number.NaN;
        return node.type === "number" ? node.value : point.variable(node.variable);
      },
      point.nodes,
    )
  );
}
