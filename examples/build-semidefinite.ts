// Finds the least eigenvalue of C = [2 1; 1 3] in two ways, and evaluates each model at a feasible point.

import { evaluate, ModelBuilder } from "optformat";

// With a matrix variable: minimize ⟨C, X⟩ subject to trace X = 1 and X ⪰ 0.
const primal = new ModelBuilder();
const X = primal.addMatrixVariable("X", 2);
const entry = (row: number, column: number, value: number) => ({ row, column, value });
const C = [entry(0, 0, 2), entry(1, 0, 1), entry(1, 1, 3)];
const identity = [entry(0, 0, 1), entry(1, 1, 1)];
primal.minimize({ matrixTerms: [{ matrixVariable: X, entries: C }] });
primal.addConstraint({ matrixTerms: [{ matrixVariable: X, entries: identity }] }, { type: "EqualTo", value: 1 });
console.log(evaluate(primal.build(), {}, { matrixVariables: { X: [0.5, -0.5, 0.5] } }).objective);

// With a matrix inequality: maximize t subject to C − t·I ⪰ 0, given as its lower triangle by rows.
const dual = new ModelBuilder();
dual.addVariable("t");
dual.maximize("t");
const triangle = [{ constant: 2, terms: { t: -1 } }, 1, { constant: 3, terms: { t: -1 } }];
dual.addConstraint(triangle, { type: "PositiveSemidefiniteConeTriangle", side: 2 });
console.log(evaluate(dual.build(), { t: 1 }).maxViolation);
