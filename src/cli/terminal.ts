import type { Progress } from "../api/options.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Note } from "../diagnostics/errors.js";
import { mergeNotes } from "../diagnostics/merged-notes.js";
import { formatDiagnostic } from "../diagnostics/render.js";
import { printable } from "../text/characters.js";

export const EXIT = { done: 0, faulty: 1, usage: 2, refused: 3, differs: 4, interrupted: 130 } as const;

/** Work that is over sooner shows no bar. */
const QUIET_MS = 1000;
const REDRAW_MS = 100;
const BAR = 24;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;

/** Standard error, with a progress bar where it is a terminal. Node opens the stream only when it is first used. */
export class Terminal {
  private readonly started: number = performance.now();
  private drawn = 0;

  private get color(): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    return !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : process.stderr.isTTY === true && TERM !== "dumb");
  }

  say(text: string): void {
    this.clear();
    if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
    process.stderr.write(`${text}\n`);
  }

  error(message: string, file?: string): void {
    this.say(`${this.paint("1;31", "error")}: ${prefix(file)}${message.split("\n").map(printable).join("\n")}`);
  }

  diagnostics(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.say(`${formatDiagnostic(diagnostic, { color: this.color })}\n`);
  }

  notes(notes: readonly Note[], file?: string): void {
    for (const { kind, code, message } of mergeNotes(notes)) {
      const head = kind === "warning" ? this.paint("1;33", `warning[${code}]`) : this.paint("1;36", `note[${code}]`);
      this.say(`${head}: ${prefix(file)}${printable(message)}`);
    }
  }

  progress({ phase, bytes, totalBytes }: Progress): void {
    const text =
      phase === "converting"
        ? phase
        : `${phase} ${megabytes(bytes)}${totalBytes ? ` of ${megabytes(totalBytes)}` : ""}`;
    this.bar(totalBytes ? bytes / totalBytes : undefined, text);
  }

  /** Without a `share`, a block moves along the bar. */
  bar(share: number | undefined, text: string): void {
    const now = performance.now();
    if (
      now - this.started < QUIET_MS ||
      now - this.drawn < REDRAW_MS ||
      !process.stderr.isTTY ||
      process.env.TERM === "dumb"
    )
      return;
    this.drawn = now;
    const filled =
      share === undefined ? `${" ".repeat((now / REDRAW_MS) % (BAR - 3))}####` : "#".repeat(Math.min(1, share) * BAR);
    process.stderr.write(`\r${`[${filled.padEnd(BAR)}] ${text}`.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.drawn > 0) process.stderr.write("\r\x1b[K");
    this.drawn = 0;
  }

  private paint(style: string, text: string): string {
    return this.color ? `\x1b[${style}m${text}\x1b[0m` : text;
  }
}

const prefix = (file: string | undefined): string => (file === undefined ? "" : `${printable(file)}: `);
