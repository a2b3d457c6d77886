import { type FormatSupport, type Summary, summarize } from "../analysis/summarize.js";
import { printable } from "../text/characters.js";
import { counted, formatCount } from "../text/phrases.js";
import type { Invocation } from "./invocation.js";
import { onlyMatch } from "./patterns.js";
import { EXIT } from "./terminal.js";

type Row = readonly [label: string, text: string];

const HOLDS: Readonly<Record<FormatSupport["holds"], string>> = {
  "as-is": "as it is",
  reformulated: "after reformulation",
  no: "not at all",
};

const span = (least: number, most: number, text: (value: number) => string = formatCount): string =>
  least === most ? text(least) : `${text(least)} to ${text(most)}`;
const magnitude = (value: number): string => {
  const rounded = Number(value.toPrecision(3));
  return rounded < 1e-3 || rounded >= 1e6 ? rounded.toExponential() : String(rounded);
};

function sizes(summary: Summary, format: string): Row[] {
  const { name, integers, binaries, matrixVariables: matrices, terms, objectives } = summary;
  const optional = (label: string, count: number, rest = ""): Row[] =>
    count > 0 ? [[label, formatCount(count) + rest]] : [];
  const kinds = integers > 0 ? ` (${formatCount(integers)} integer, of which ${formatCount(binaries)} binary)` : "";
  return [
    ["format", format.toUpperCase()],
    ...(name === undefined ? [] : [["name", printable(name)] as const]),
    ["objective", objectives > 1 ? `${summary.sense} ${objectives} functions` : summary.sense],
    ["variables", formatCount(summary.variables) + kinds],
    ...optional("matrix variables", matrices.count, `, of side ${span(matrices.minSide, matrices.maxSide)}`),
    ["constraints", `${formatCount(summary.constraints)}, with ${counted(summary.rows, "row")}`],
    ["linear terms", formatCount(terms.linear)],
    ...optional("quadratic terms", terms.quadratic),
    ...optional("matrix entries", terms.matrixEntries),
    ...optional("nonlinear functions", summary.nonlinearFunctions),
    ...optional("solutions", summary.solutions),
  ];
}

function report(summary: Summary, format: string): string {
  const sections: Record<string, Row[]> = {
    Problem: sizes(summary, format),
    Constraints: summary.sets.map(({ title, count, minSize, maxSize }) => [
      title,
      formatCount(count) + (maxSize > 1 ? `, of size ${span(minSize, maxSize)}` : ""),
    ]),
    Magnitudes: Object.entries(summary.ranges).map(([part, { min, max }]) => [part, span(min, max, magnitude)]),
    Formats: summary.formats.map(({ format: name, holds, obstacles }) => [
      name.toUpperCase(),
      HOLDS[holds] + (holds === "no" ? `: ${obstacles.map(({ message }) => printable(message)).join("; ")}` : ""),
    ]),
  };
  const width = Math.max(...Object.values(sections).flatMap((rows) => rows.map(([label]) => label.length)));
  return Object.entries(sections)
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => [title, ...rows.map(([label, text]) => `  ${label.padEnd(width)}  ${text}`)].join("\n"))
    .join("\n\n");
}

export async function info(invocation: Invocation, [input]: readonly string[]): Promise<number> {
  const file = onlyMatch(input);
  const { model, format, diagnostics } = await invocation.readAloud(file);
  const summary = summarize(model, invocation.options);
  await (invocation.flags.json
    ? invocation.printJson({ file, format, ...summary, diagnostics })
    : invocation.print(report(summary, format)));
  return EXIT.done;
}
