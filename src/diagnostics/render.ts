import { printable } from "../text/characters.js";
import type { Diagnostic, Label } from "./diagnostic.js";

export interface FormatDiagnosticOptions {
  /** Whether to use a terminal's colours. */
  readonly color?: boolean;
}

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;

function shown(text: string): string {
  return printable(text.replaceAll("\t", "    "));
}

/** The cells that `text` takes on a terminal. */
function width(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

/** Renders a diagnostic as the command does: the message, each place with its line, and the corrected line. */
export function formatDiagnostic(diagnostic: Diagnostic, options: FormatDiagnosticOptions = {}): string {
  const { severity, code, message, labels, help, file, path, fixes = [], corrected = [] } = diagnostic;
  const paint = (style: string, text: string): string => (options.color ? `\x1b[${style}m${text}\x1b[0m` : text);
  const loud = severity === "error" ? "1;31" : "1;33";
  const numbers = [...labels.map(({ start }) => start.line), ...corrected.map(({ line }) => line)];
  const margin = " ".repeat(Math.max(2, ...numbers.map((line) => String(line).length)));
  const gutter = (line = ""): string => paint("1;34", `${line.padStart(margin.length)} |`);
  const lines = [paint(loud, `${severity}[${code}]`) + paint("1", `: ${printable(message)}`)];

  const show = (label: Label, before: Label | undefined): void => {
    const { text, column, cut } = label.excerpt;
    const lead = column > 1 ? "…" : "";
    if (before?.start.line !== label.start.line || before.excerpt.column !== column) {
      if (before && label.start.line > before.start.line + 1) lines.push(paint("1;34", "..."));
      lines.push(`${gutter(String(label.start.line))} ${lead}${shown(text)}${cut ? "…" : ""}`.trimEnd());
    }
    const indent = width(lead + shown(text.slice(0, label.start.column - column)));
    const length = Math.max(1, width(shown(text.slice(label.start.column - column, label.end.column - column))));
    const marks = `${(label === labels[0] ? "^" : "-").repeat(length)} ${printable(label.message ?? "")}`.trimEnd();
    lines.push(`${gutter()} ${" ".repeat(indent)}${paint(label === labels[0] ? loud : "1;34", marks)}`);
  };

  if (labels.length > 0) {
    const { line, column } = labels[0].start;
    lines.push(`${margin}${paint("1;34", "-->")} ${printable(file ?? "<input>")}:${line}:${column}`, gutter());
    const ordered = [...labels].sort((a, b) => a.start.offset - b.start.offset);
    for (const [k, label] of ordered.entries()) show(label, ordered[k - 1]);
  }
  const remark = (kind: string, text: string | undefined): void => {
    if (text) lines.push(`${margin} ${paint("1;34", "=")} ${paint("1", kind)}: ${printable(text)}`);
  };
  remark("path", path);
  remark("help", help);
  remark("fix", fixes[0]?.title);
  for (const { line, text } of corrected) lines.push(`${gutter(String(line))} ${paint("32", shown(text).trimEnd())}`);
  for (const { title } of fixes.slice(1)) remark("or", title);
  return lines.join("\n");
}
