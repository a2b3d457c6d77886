// Inputs that a reader might take a slower path for, each beside a plain one of the same problem.

import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { write } from "../../src/index.js";
import { linear } from "./shapes.js";

export interface Comparison {
  readonly title: string;
  readonly format: string;
  readonly plain: string;
  readonly awkward: string;
  /** The module that the awkward text is read with. */
  readonly plugin?: string;
}

/** Each format escapes a backslash or one of the quotes. */
const escapedName = (index: number): string => `x'${index}\\"`;

/** Letters alone, so that no look-up can go by the digits. */
const irregularName = (index: number): string =>
  `v${(Math.imul(index, 0x9e3779b1) >>> 0).toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[Number(digit)])}`;

/** Every statement then gets a tree and tokens of its own. */
const OVERRIDING_PLUGIN = `export default ({ extendPtf }) =>
  extendPtf({ visitor: (Base) => class extends Base { finite(number) { return super.finite(number); } } });`;

/** `2 x1` becomes `2 ( x1 )` in every constraint. */
function withParentheses(opf: string): string {
  return opf.replace(/\[constraints\].*\[\/constraints\]/s, (rows) => rows.replace(/\bx\d+/g, "( $& )"));
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (!(value instanceof Object) || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** One of examples/ as a module in `folder` that the built command can load. */
function examplePlugin(name: string, folder: string): string {
  const { code } = transformSync(readFileSync(`examples/${name}.ts`, "utf8"), { loader: "ts", target: "es2022" });
  const file = join(folder, `${name}.mjs`);
  writeFileSync(file, code.replace("optformat/grammars", pathToFileURL(resolve("dist/grammars.js")).href));
  return file;
}

export function* comparisons(size: number, folder: string): Generator<Comparison> {
  const [model, escaped, irregular] = [linear(size), linear(size, escapedName), linear(size, irregularName)];
  for (const format of ["ptf", "opf", "mof", "lp", "mps"]) {
    const [plain, awkward] = [model, irregular].map((each) => write(each, format).text);
    yield { title: "names without digits", format, plain, awkward };
  }
  for (const format of ["cbf", "sdpa"]) {
    const plain = write(model, format).text;
    yield {
      title: "tabs and Windows line ends",
      format,
      plain,
      awkward: plain.replaceAll(" ", "\t").replaceAll("\n", "\r\n"),
    };
  }
  const [ptf, opf, mof] = ["ptf", "opf", "mof"].map((format) => write(model, format).text);
  for (const [format, plain] of Object.entries({ ptf, opf, mof }))
    yield { title: "escaped names", format, plain, awkward: write(escaped, format).text };
  yield { title: "parentheses", format: "opf", plain: opf, awkward: withParentheses(opf) };
  const tree: unknown = JSON.parse(mof);
  const sorted = JSON.stringify(tree, withSortedKeys);
  yield { title: "sorted keys", format: "mof", plain: JSON.stringify(tree), awkward: sorted };
  const title = "extended grammar";
  yield { title, format: "ptf", plain: ptf, awkward: ptf, plugin: examplePlugin("norm-one-dialect", folder) };
  yield { title, format: "opf", plain: opf, awkward: opf, plugin: examplePlugin("simplex-dialect", folder) };
  const plugin = join(folder, "overriding.mjs");
  writeFileSync(plugin, OVERRIDING_PLUGIN);
  yield { title: "overridden method", format: "ptf", plain: ptf, awkward: ptf, plugin };
}
