import loadHighs from "highs";
import type { Model, ScalarFunction } from "../../src/index.js";
import { memberRange } from "../../src/model/bounds.js";

const highs = await loadHighs();

const sum = ({ terms }: ScalarFunction) => {
  const merged = new Map<number, number>();
  for (const { variable, coefficient } of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
  return [...merged].map(([j, c]) => `${c < 0 ? "-" : "+"} ${Math.abs(c)} v${j}`).join(" ") || "0 v0";
};

export function isLinear(model: Model) {
  const all = [...model.constraints()];
  const functions = [...model.objective.functions, ...all.flatMap((each) => each.functions)];
  return (
    functions.every((each) => each.quadraticTerms.length + each.matrixTerms.length === 0 && !each.nonlinear) &&
    all.every(({ set }) => memberRange(set, 0) || set.type === "Integer" || set.type === "ZeroOne")
  );
}

/** Solves a linear or integer problem, with its first variables `fixed`. The optimum is NaN if there is none. */
export function solve(model: Model, fixed: number[] = []) {
  const rows = [...model.constraints()].flatMap(({ set, functions }) =>
    functions.flatMap((each, k) => {
      const [lower, upper] = (memberRange(set, k) ?? [-Infinity, Infinity]).map((end) => end - each.constant);
      return [
        ...(lower > -Infinity ? [`${sum(each)} >= ${lower}`] : []),
        ...(upper < Infinity ? [`${sum(each)} <= ${upper}`] : []),
      ];
    }),
  );
  const variables = [...model.variables()];
  const [objective = { constant: 0, terms: [], quadraticTerms: [], matrixTerms: [] }] = model.objective.functions;
  const end = (value: number) => String(value).replace("Infinity", "inf");
  const text = [
    ...[model.objective.sense === "maximize" ? "Maximize" : "Minimize", sum(objective), "Subject To"],
    ...[...rows, ...fixed.map((value, j) => `v${j} = ${value}`)].map((row, i) => `r${i}: ${row}`),
    ...["Bounds", ...variables.map(({ index, lower, upper }) => `${end(lower)} <= v${index} <= ${end(upper)}`)],
    ...["General", ...variables.filter(({ integer }) => integer).map(({ index }) => `v${index}`), "End"],
  ];
  const result = highs.solve(text.join("\n"));
  return result.Status === "Optimal" ? result.ObjectiveValue + objective.constant : Number.NaN;
}
