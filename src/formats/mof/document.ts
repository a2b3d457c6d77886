// The shapes that grammars/mof/schema.ts vouches for.

/** Those of any JSON object. */
export type Members = Readonly<Record<string, unknown>>;

export interface AffineTerm {
  readonly coefficient: number;
  readonly variable: string;
}

export interface QuadraticTerm {
  readonly coefficient: number;
  readonly variable_1: string;
  readonly variable_2: string;
}

export type ScalarTerm = AffineTerm | QuadraticTerm;

export interface VectorTerm {
  readonly output_index: number;
  readonly scalar_term: ScalarTerm;
}

export type Term = ScalarTerm | VectorTerm;

/** A leaf or an operator. Which fields it has depends on its type. */
export interface NodeObject {
  readonly type: string;
  readonly value: number;
  readonly real: number;
  readonly imag: number;
  readonly name: string;
  readonly index: number;
  readonly args: readonly NodeJson[];
}

export type NodeJson = number | string | NodeObject;

/** Which fields it has depends on its type. */
export interface FunctionJson {
  readonly type: string;
  readonly name: string;
  readonly variables: readonly string[];
  readonly constant: number;
  readonly constants: readonly number[];
  readonly terms: readonly Term[];
  readonly affine_terms: readonly Term[];
  readonly quadratic_terms: readonly Term[];
  readonly root: NodeJson;
  readonly rows: readonly NodeJson[];
  readonly node_list: readonly NodeJson[];
}

export interface SetJson {
  readonly type: string;
  readonly [field: string]: unknown;
}

export interface VariableJson {
  readonly name: string;
  readonly primal_start?: number;
}

export interface ObjectiveJson {
  readonly sense: "min" | "max" | "feasibility";
  readonly function?: FunctionJson;
}

export interface ConstraintJson {
  readonly name?: string;
  readonly function: FunctionJson;
  readonly set: SetJson;
  readonly primal_start?: number | readonly number[];
  readonly dual_start?: number | readonly number[];
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function countKeys(object: object): number {
  let count = 0;
  for (const _ in object) count++;
  return count;
}
