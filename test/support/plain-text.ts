import type { Model, ScalarFunction } from "../../src/index.js";

/** A model as short lines of mathematics, in no format. */
export function plainText(model: Model) {
  const name = (index: number) => model.variable(index)?.name ?? `y${index}`;
  const number = (value: number) => Number(value.toPrecision(6));
  const times = (coefficient: number, what: string) =>
    Math.abs(coefficient) === 1 ? `${coefficient < 0 ? "-" : ""}${what}` : `${number(coefficient)} ${what}`;
  const text = ({ constant, terms, quadraticTerms, matrixTerms, nonlinear }: ScalarFunction) => {
    const graph: string[] = [];
    for (const node of nonlinear ?? []) {
      if (node.type === "operator") graph.push(`${node.operator}(${node.operands.map((k) => graph[k]).join(", ")})`);
      else graph.push(node.type === "variable" ? name(node.variable) : String("value" in node && node.value));
    }
    const parts = [
      ...terms.map((term) => times(term.coefficient, name(term.variable))),
      ...quadraticTerms.map((term) => times(term.coefficient, `${name(term.first)}·${name(term.second)}`)),
      ...matrixTerms.flatMap((term) =>
        term.entries.map(({ row, column, value }) =>
          times(row === column ? value : 2 * value, `X${term.matrixVariable}[${row},${column}]`),
        ),
      ),
      ...graph.slice(-1),
    ];
    return [...parts, ...(constant !== 0 || parts.length === 0 ? [number(constant)] : [])]
      .join(" + ")
      .replaceAll("+ -", "- ");
  };
  const setText = (set: unknown): string => {
    if (Array.isArray(set)) return `[${set.map(setText).join(", ")}]`;
    if (typeof set !== "object" || !set) return String(typeof set === "number" ? number(set) : set);
    const { type, ...fields } = set as Record<string, unknown>;
    return `${type}(${Object.values(fields).map(setText).join(", ")})`;
  };
  return [
    ...[...model.variables()]
      .filter(({ lower, upper, integer }) => integer || lower > -Infinity || upper < Infinity)
      .map(({ index, lower, upper, integer }) => `${lower} <= ${name(index)} <= ${upper}${integer ? ", integer" : ""}`),
    ...[...model.constraints()].map(({ functions, set }) => `(${functions.map(text).join(", ")}) in ${setText(set)}`),
  ].join("\n");
}
