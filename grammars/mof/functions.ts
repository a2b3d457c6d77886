import { type Fields, integerFrom, listOf, number, object, reference, type Schema, string } from "./fields.js";

const affineTerm = object({ coefficient: number, variable: string });
const quadraticTerm = object({ coefficient: number, variable_1: string, variable_2: string });
const inRow = (term: Schema): Schema => object({ output_index: integerFrom(1), scalar_term: term });
const nodes = listOf(reference("node"));

/** The elements of a function's lists of terms. */
export const TERMS = {
  affineTerm,
  quadraticTerm,
  vectorAffineTerm: inRow(affineTerm),
  vectorQuadraticTerm: inRow(quadraticTerm),
} satisfies Fields;

export const SCALAR_FUNCTIONS: Readonly<Record<string, Fields>> = {
  Variable: { name: string },
  ScalarAffineFunction: { terms: listOf(affineTerm), constant: number },
  ScalarQuadraticFunction: {
    affine_terms: listOf(affineTerm),
    quadratic_terms: listOf(quadraticTerm),
    constant: number,
  },
  ScalarNonlinearFunction: { root: reference("node"), node_list: nodes },
};

export const VECTOR_FUNCTIONS: Readonly<Record<string, Fields>> = {
  VectorOfVariables: { variables: listOf(string) },
  VectorAffineFunction: { terms: listOf(TERMS.vectorAffineTerm), constants: listOf(number) },
  VectorQuadraticFunction: {
    affine_terms: listOf(TERMS.vectorAffineTerm),
    quadratic_terms: listOf(TERMS.vectorQuadraticTerm),
    constants: listOf(number),
  },
  VectorNonlinearFunction: { rows: nodes, node_list: nodes },
};

/** The nodes of a nonlinear function that are objects but not operators. */
export const LEAVES: Readonly<Record<string, Fields>> = {
  real: { value: number },
  complex: { real: number, imag: number },
  variable: { name: string },
  node: { index: integerFrom(1) },
};

export interface OperatorSyntax {
  readonly fewest: number;
  readonly most: number;
  /** The minor version of 1.x that brought it. */
  readonly since: number;
}

function group(names: string, fewest: number, most: number, since: number): [string, OperatorSyntax][] {
  return names.split(" ").map((name) => [name, { fewest, most, since }]);
}

export const OPERATORS: ReadonlyMap<string, OperatorSyntax> = new Map([
  ...group("+ - * min max", 1, Infinity, 0),
  ...group("/ ^", 2, 2, 0),
  ...group("abs sqrt exp log log10 floor ceil sin cos tan asin acos sinh cosh tanh asinh acosh atanh", 1, 1, 0),
  ...group("atan", 1, 2, 0),
  ...group("ifelse", 1, Infinity, 6),
  ...group("&& || <= < >= > ==", 2, 2, 6),
  ...group("cbrt abs2 inv log2 log1p exp2 expm1 deg2rad rad2deg", 1, 1, 6),
  ...group("sec csc cot asec acsc acot sech csch coth asech acsch acoth", 1, 1, 6),
  ...group("sind cosd tand secd cscd cotd asind acosd atand asecd acscd acotd", 1, 1, 6),
  ...group("erf erfinv erfc erfcinv erfi erfcx dawson gamma lgamma digamma invdigamma trigamma", 1, 1, 6),
  ...group("airyai airybi airyaiprime airybiprime besselj0 besselj1 bessely0 bessely1", 1, 1, 6),
]);

/** The minor version that an operator with this many operands needs. */
export function operatorSince(operator: string, operands: number): number {
  return operator === "atan" && operands === 2 ? 6 : (OPERATORS.get(operator)?.since ?? 0);
}
