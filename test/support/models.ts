import { readdirSync, readFileSync } from "node:fs";
import { PLAIN_FORMATS } from "../../src/api/built-in.js";
import { type Model, read } from "../../src/index.js";

export const FORMATS = PLAIN_FORMATS.map(({ name }) => name);

/** All that a model shows, as plain data. */
export function dump(model: Model) {
  const { name, author, description, objective, solutions, parameters } = model;
  const lists = { variables: [...model.variables()], matrixVariables: [...model.matrixVariables()] };
  return {
    name,
    author,
    description,
    objective,
    ...lists,
    constraints: [...model.constraints()],
    solutions,
    parameters,
  };
}

/** The models in a folder of fixtures. What is expected of each stands beside it, in a file that ends in .txt. */
export function fixtures(folder: string) {
  return readdirSync(`fixtures/${folder}`)
    .filter((file) => !/\.(txt|md|tsv)$/.test(file))
    .map((file) => ({ file, path: `fixtures/${folder}/${file}`, bytes: readFileSync(`fixtures/${folder}/${file}`) }));
}

export const lines = (...parts: string[]) => `${parts.join("\n")}\n`;

/** CBF with its lines parted by `|`, after the version and the sense. */
export const cbf = (body: string, version = 3) => `VER\n${version}\nOBJSENSE\nMIN\n${body.replaceAll("|", "\n")}\n`;

/** A CBF text on one line, from its first structure item on. */
export const cbfBody = (text: string) =>
  text
    .trim()
    .split(/\n+/)
    .join("|")
    .replace(/^VER\|\d\|/, "")
    .replace(/OBJSENSE\|MIN\|?/, "");

export const mof = (names: string[], constraints: object[], rest: object = {}) =>
  JSON.stringify({
    version: { major: 1, minor: 9 },
    variables: names.map((name) => ({ name })),
    objective: { sense: "feasibility" },
    constraints,
    ...rest,
  });

export const variables = (...names: string[]) => ({ type: "VectorOfVariables", variables: names });
export const variable = (name: string) => ({ type: "Variable", name });
export const affine = (terms: Record<string, number>, constant = 0) => ({
  type: "ScalarAffineFunction",
  terms: Object.entries(terms).map(([variable, coefficient]) => ({ coefficient, variable })),
  constant,
});

export const modelOf = (text: string | Uint8Array) => read(text).model;

/** A seeded generator of numbers from 0 up to 1. */
export function random(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Some bytes as a stream. */
export async function* inChunks(parts: Uint8Array[], size = 1 << 20) {
  const bytes = Buffer.concat(parts);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
