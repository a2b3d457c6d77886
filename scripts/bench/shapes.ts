// The benchmark's problems. Each has about 11·size terms or members, and is written by the library itself.

import { type FunctionParts, type Model, ModelBuilder } from "../../src/index.js";

type Shape = (size: number) => Model;

let state = 1;

function random(): number {
  state = (Math.imul(state, 1664525) + 1013904223) | 0;
  return (state >>> 0) / 2 ** 32;
}

/** Half are ±1, a quarter have two decimals, and a quarter have all 17 digits. */
function coefficient(): number {
  const kind = Math.floor(4 * random());
  return kind < 2
    ? 2 * kind - 1
    : kind === 2
      ? Math.round(100 + 9800 * random()) / 100
      : 18 * (random() + random() / 2 ** 32) - 9;
}

function termsOn(variables: Iterable<number>): FunctionParts {
  return { terms: Array.from(variables, (variable) => ({ variable, coefficient: coefficient() })) };
}

function someOf(count: number, size: number): number[] {
  return [...new Set(Array.from({ length: count }, () => Math.floor(size * random())))].sort((a, b) => a - b);
}

function withVariables(
  count: number,
  name: (index: number) => string = (index) => `x${index}`,
  lower = 0,
): ModelBuilder {
  state = 1;
  const builder = new ModelBuilder();
  for (let index = 0; index < count; index++) builder.addVariable(name(index), { lower });
  return builder;
}

export function linear(size: number, name?: (index: number) => string): Model {
  const builder = withVariables(size, name).minimize(termsOn(Array(size).keys()));
  for (let row = 0; row < size; row++) {
    builder.addConstraint(
      termsOn(someOf(row % 10 === 0 ? 64 : 4, size)),
      { type: "LessThan", upper: 1 + (row % 97) },
      `c${row}`,
    );
  }
  return builder.build();
}

export const SHAPES: Readonly<Record<string, Shape>> = {
  linear: (size) => linear(size),

  "small cones": (size) => {
    const builder = withVariables(9 * size, undefined, -Infinity);
    for (let cone = 0; cone < 3 * size; cone++) {
      const members = [0, 1, 2].map((k) => ({ index: 3 * cone + k }));
      builder.addConstraint(
        members,
        cone % 2 === 0 ? { type: "SecondOrderCone", dimension: 3 } : { type: "ExponentialCone" },
        `k${cone}`,
      );
    }
    return builder.build();
  },

  "affine cones": (size) => {
    const builder = withVariables(size);
    for (let cone = 0; cone < size; cone++) {
      builder.addConstraint(
        [0, 1, 2].map(() => termsOn(someOf(4, size))),
        { type: "SecondOrderCone", dimension: 3 },
        `k${cone}`,
      );
    }
    return builder.build();
  },

  "one long row": (size) => {
    const builder = withVariables(10 * size);
    builder.addConstraint(termsOn(Array(10 * size).keys()), { type: "EqualTo", value: 1 }, "all");
    return builder.build();
  },

  "long names": (size) => linear(size / 2, (index) => `flow[plant ${index % 89}, depot ${index}, week ${index % 52}]`),

  semidefinite: (size) => {
    const builder = withVariables(0);
    const matrices = Array.from({ length: Math.ceil(size / 2000) }, (_, index) =>
      builder.addMatrixVariable(`X${index}`, 60),
    );
    for (let row = 0; row < size; row++) {
      const entries = someOf(10, 60).map((index) => ({
        row: index,
        column: Math.floor(random() * index),
        value: coefficient(),
      }));
      const matrixTerms = [{ matrixVariable: matrices[row % matrices.length], entries }];
      builder.addConstraint({ matrixTerms }, { type: "EqualTo", value: row % 7 }, `c${row}`);
    }
    return builder.build();
  },

  quadratic: (size) => {
    const count = 3 * size;
    const quadraticTerms = Array.from({ length: 2 * count - 1 }, (_, k) => ({
      first: k >> 1,
      second: (k + 1) >> 1,
      coefficient: k % 2 === 0 ? 300 + coefficient() : coefficient(),
    }));
    return withVariables(count)
      .minimize({ ...termsOn(Array(count).keys()), quadraticTerms })
      .build();
  },
};
