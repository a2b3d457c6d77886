// Run patterns: each matches many elements of an array in their plainest form, which the schema is known to accept.
// What they leave goes to JSON.parse and the schema.

const { raw } = String;

const _ = raw`[ \t\r\n]*`;
const number = raw`-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?`;
const name = raw`"[^"\\\0-\x1f\ud800-\udfff]+"`;
const member = (key: string, value: string): string => `"${key}"${_}:${_}${value}${_}`;
const object = (...members: string[]): string => raw`\{${_}${members.join(`,${_}`)}\}`;
const several = (element: string): string => `${element}(?:${_},${_}${element})*`;
const list = (element: string): string => raw`\[${_}(?:${element}${_}(?:,${_}(?!\])|(?=\])))*\]`;
const typed = (type: string, ...members: string[]): string => object(member("type", `"${type}"`), ...members);
const run = (element: string): RegExp => new RegExp(several(element), "y");

const affineTerm = object(member("coefficient", number), member("variable", name));
const quadraticTerm = object(member("coefficient", number), member("variable_1", name), member("variable_2", name));
const inRow = (term: string): string => object(member("output_index", raw`[1-9]\d{0,8}`), member("scalar_term", term));

const functions: readonly string[] = [
  typed("ScalarAffineFunction", member("terms", list(affineTerm)), member("constant", number)),
  typed("Variable", member("name", name)),
  typed("VectorOfVariables", member("variables", list(name))),
  typed("VectorAffineFunction", member("terms", list(inRow(affineTerm))), member("constants", list(number))),
];
/** Any set whose fields are numbers. The schema checks each distinct one that is no interval. */
const set = raw`\{${_}${member("type", raw`"\w+"`)}(?:,${_}${member(raw`\w+`, number)})*\}`;

export const VARIABLE_RUN: RegExp = run(object(member("name", name)));
export const CONSTRAINT_RUN: RegExp = run(
  object(`(?:${member("name", name)},${_})?${member("function", `(?:${functions.join("|")})`)}`, member("set", set)),
);

export function termRun(vector: boolean, quadratic: boolean): RegExp {
  const term = quadratic ? quadraticTerm : affineTerm;
  return run(vector ? inRow(term) : term);
}
