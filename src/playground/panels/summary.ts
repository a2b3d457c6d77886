import type { FormatSupport, SetSummary, Summary } from "../../index.js";
import { byId, type Content, element, prose } from "../dom.js";
import type { Overview } from "../messages.js";
import { counted, formatCount } from "../phrases.js";
import { sparsityFigure } from "./sparsity-figure.js";

const VERDICTS: Readonly<Record<FormatSupport["holds"], string>> = {
  "as-is": "as it is",
  reformulated: "reformulated",
  no: "cannot hold it",
};

function between(least: string, most: string): string {
  return least === most ? least : `${least} to ${most}`;
}

function figures(summary: Summary): HTMLElement {
  const { terms } = summary;
  const always = {
    Variables: summary.variables,
    Constraints: summary.constraints,
    Rows: summary.rows,
    "Linear terms": terms.linear,
  };
  const ifAny = {
    Integers: summary.integers,
    Binaries: summary.binaries,
    "Matrix variables": summary.matrixVariables.count,
    "Quadratic terms": terms.quadratic,
    "Matrix entries": terms.matrixEntries,
    "Nonlinear functions": summary.nonlinearFunctions,
    Solutions: summary.solutions,
  };
  const shown = [...Object.entries(always), ...Object.entries(ifAny).filter(([, count]) => count > 0)];
  const tile = ([label, count]: [string, number]): HTMLElement =>
    element("div", "", element("dt", "", label), element("dd", "", formatCount(count)));
  return element("dl", "figures", ...shown.map(tile));
}

function table(headings: readonly string[], rows: readonly (readonly Content[])[]): HTMLElement[] {
  if (rows.length === 0) return [];
  const line = (tag: "th" | "td", cells: readonly Content[]): HTMLElement =>
    element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
  const body = element("tbody", "", ...rows.map((row) => line("td", row)));
  return [element("table", "", element("thead", "", line("th", headings)), body)];
}

function setRow({ title, count, minSize, maxSize }: SetSummary): Content[] {
  return [title, formatCount(count), between(formatCount(minSize), formatCount(maxSize))];
}

function rangeRows({ ranges }: Summary): Content[][] {
  const short = (value: number): string =>
    value >= 1e-3 && value < 1e5 ? String(Number(value.toPrecision(3))) : value.toExponential(1);
  return Object.entries(ranges).map(([part, { min, max }]) => [part, between(short(min), short(max))]);
}

function supportRow({ format, holds, notes, obstacles }: FormatSupport): Content[] {
  const reasons = [...obstacles, ...notes.filter(({ kind }) => kind === "reformulation")];
  const details = reasons.map(({ message }) => element("span", "detail", ...prose(message)));
  return [format.toUpperCase(), element("div", "", element("span", `badge ${holds}`, VERDICTS[holds]), ...details)];
}

function goal({ sense, objectives }: Summary): string {
  return sense === "feasibility"
    ? "find a feasible point"
    : objectives > 1
      ? `${sense} ${counted(objectives, "objective")}`
      : sense;
}

/** The problem in figures, and its picture. */
export class SummaryPanel {
  private readonly panel: HTMLElement = byId("summary", HTMLElement);

  constructor() {
    // It has no control of its own, and the keyboard must be able to scroll it.
    this.panel.tabIndex = 0;
  }

  markStale(): void {
    this.panel.ariaBusy = "true";
  }

  show({ summary, sparsity }: Overview): void {
    this.fill(
      element(
        "h2",
        "",
        element("bdi", "", summary.name || "Unnamed problem"),
        " ",
        element("small", "", goal(summary)),
      ),
      figures(summary),
      element("h3", "", "Constraint matrix"),
      sparsityFigure(sparsity),
      ...table(["Set", "Constraints", "Rows in each"], summary.sets.map(setRow)),
      ...table(["Numbers", "Magnitudes"], rangeRows(summary)),
      ...table(["Format", "How it holds the problem"], summary.formats.map(supportRow)),
    );
  }

  say(message: string): void {
    this.fill(element("p", "empty", ...prose(message)));
  }

  private fill(...parts: HTMLElement[]): void {
    this.panel.replaceChildren(...parts);
    this.panel.ariaBusy = "false";
  }
}
