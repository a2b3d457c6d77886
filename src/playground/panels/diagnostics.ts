import type { Diagnostic, Fix } from "../../index.js";
import { button, byId, element } from "../dom.js";
import { counted } from "../phrases.js";
import { explanation, fixButtons } from "./explanation.js";

type Tone = "idle" | "good" | "warning" | "error";

/** The verdict and the list of diagnostics under the editor. */
export class DiagnosticsPanel {
  private readonly verdict: HTMLElement = byId("verdict", HTMLElement);
  private readonly list: HTMLElement = byId("diagnostics", HTMLElement);

  constructor(
    private readonly onPick: (diagnostic: Diagnostic) => void,
    private readonly onFix: (fix: Fix) => void,
  ) {}

  /** The fixes no longer fit the text. */
  markStale(): void {
    for (const fix of this.list.querySelectorAll<HTMLButtonElement>(".fix")) fix.disabled = true;
  }

  show(diagnostics: readonly Diagnostic[]): void {
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = diagnostics.length - errors;
    const counts = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")];
    this.say(
      counts.filter(Boolean).join(", ") || "No errors",
      errors > 0 ? "error" : warnings > 0 ? "warning" : "good",
    );
    this.list.append(...diagnostics.map((diagnostic) => this.entry(diagnostic)));
  }

  /** Puts a verdict in place of the diagnostics. */
  say(verdict: string, tone: Tone): void {
    // A screen reader would repeat it after every keystroke.
    if (this.verdict.textContent !== verdict) this.verdict.textContent = verdict;
    this.verdict.className = tone;
    this.list.replaceChildren();
  }

  private entry(diagnostic: Diagnostic): HTMLElement {
    const { line, column } = diagnostic.labels[0].start;
    const parts = [
      element("span", `badge ${diagnostic.severity}`, diagnostic.severity),
      explanation(diagnostic),
      element("span", "place", `${line}:${column}`),
    ];
    return element(
      "li",
      "",
      button("entry", () => this.onPick(diagnostic), ...parts),
      ...fixButtons(diagnostic, this.onFix),
    );
  }
}
