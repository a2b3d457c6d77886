import type { SourceEditor } from "./editor/source-editor.js";
import { type FormatId, fileNameIn } from "./formats.js";
import { JobRunner } from "./job-runner.js";
import type { Reply } from "./messages.js";
import { ConversionPanel } from "./panels/conversion.js";
import { DiagnosticsPanel } from "./panels/diagnostics.js";
import { SummaryPanel } from "./panels/summary.js";

/** The pause in typing that starts the work. Handing over a long text costs more, so it waits longer. */
function pauseMs(length: number): number {
  return Math.min(700, 120 + length / 20_000);
}

/** Keeps the diagnostics, the conversion and the summary in step with the editor. */
export class Analysis {
  private readonly runner: JobRunner = new JobRunner();
  private readonly summary: SummaryPanel = new SummaryPanel();
  private readonly diagnostics: DiagnosticsPanel;
  private readonly conversion: ConversionPanel;
  private timer: number | undefined;
  /** The last reply to the present request. */
  private reached: Reply["kind"] | undefined;

  constructor(private readonly editor: SourceEditor) {
    this.diagnostics = new DiagnosticsPanel(
      (diagnostic) => editor.reveal(diagnostic),
      (fix) => editor.apply(fix),
    );
    this.conversion = new ConversionPanel(
      () => this.restart(false),
      (format) => fileNameIn(format, editor.identity.fileName),
    );
  }

  get target(): FormatId {
    return this.conversion.target;
  }

  /** It takes effect at the next restart. */
  set target(format: FormatId) {
    this.conversion.target = format;
  }

  /** Drops the work in progress at once, and begins anew: now, or after a pause if the user is `typing`. */
  restart(typing: boolean): void {
    this.runner.cancel();
    this.reached = undefined;
    this.diagnostics.markStale();
    this.conversion.markStale();
    this.summary.markStale();
    document.body.classList.add("working", "unchecked");
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.start(), typing ? pauseMs(this.editor.doc.length) : 0);
  }

  private start(): void {
    const { doc, format } = this.editor;
    if (doc.length > 0) {
      const request = { kind: "analyse", text: doc.toString(), from: format, to: this.conversion.target } as const;
      this.runner.run(request, (reply) => this.receive(reply));
      return;
    }
    this.editor.showDiagnostics([]);
    this.diagnostics.say("Nothing to check", "idle");
    this.sayInstead("Paste a problem, drop a file or pick a sample.");
    this.receive({ kind: "finished" });
  }

  private receive(reply: Reply): void {
    document.body.classList.remove("unchecked");
    if (reply.kind === "checked") {
      this.editor.showDiagnostics(reply.diagnostics);
      this.diagnostics.show(reply.diagnostics);
      if (!reply.readable) this.sayInstead("The text has errors. They are listed under the editor.");
    }
    if (reply.kind === "converted") this.conversion.show(reply.to, reply.outcome);
    if (reply.kind === "summarized") this.summary.show(reply.overview);
    if (reply.kind === "failed") this.showFailure(`The work stopped: ${reply.message}`);
    if (reply.kind === "finished") document.body.classList.remove("working");
    this.reached = reply.kind;
  }

  /** Results that came before the failure still stand. */
  private showFailure(message: string): void {
    if (!this.reached) {
      this.editor.showDiagnostics([]);
      this.diagnostics.say("Not checked", "error");
    }
    if (this.reached === "converted") this.summary.say(message);
    else this.sayInstead(message);
  }

  private sayInstead(message: string): void {
    this.conversion.say(message);
    this.summary.say(message);
  }
}
