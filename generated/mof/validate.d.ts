// Written by `npm run generate` from grammars/. Do not edit.
export interface SchemaError {
  readonly instancePath: string;
  readonly keyword: string;
  readonly params: Readonly<Record<string, unknown>>;
}

export interface Validator {
  (value: unknown): boolean;
  readonly errors?: readonly SchemaError[] | null;
}

export declare const document: Validator;
export declare const variable: Validator;
export declare const objective: Validator;
export declare const constraint: Validator;
export declare const node: Validator;
export declare const affineTerm: Validator;
export declare const quadraticTerm: Validator;
export declare const vectorAffineTerm: Validator;
export declare const vectorQuadraticTerm: Validator;
