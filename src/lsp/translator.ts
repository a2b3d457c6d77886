import * as lsp from "vscode-languageserver/node.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic, Label } from "../diagnostics/diagnostic.js";
import { withFlags } from "../diagnostics/flag-words.js";
import type { Completion, Highlight, OutlineItem, TextAnalysis, TextRange } from "../language/index.js";

export const TOKEN_TYPES: Readonly<Record<Highlight["style"], string>> = {
  keyword: "keyword",
  cone: "type",
  number: "number",
  name: "variable",
  string: "string",
  mark: "operator",
  comment: "comment",
};

const COMPLETION_KINDS: Readonly<Record<Completion["kind"], lsp.CompletionItemKind>> = {
  keyword: lsp.CompletionItemKind.Keyword,
  variable: lsp.CompletionItemKind.Variable,
  constraint: lsp.CompletionItemKind.Function,
  matrix: lsp.CompletionItemKind.Constant,
};

const SYMBOL_KINDS: Readonly<Record<OutlineItem["kind"], lsp.SymbolKind>> = {
  section: lsp.SymbolKind.Namespace,
  variable: lsp.SymbolKind.Variable,
  constraint: lsp.SymbolKind.Function,
  matrix: lsp.SymbolKind.Constant,
};

/** Puts the answers about one document into the protocol's terms. */
export class Translator {
  constructor(
    private readonly document: TextDocument,
    private readonly analysis: TextAnalysis,
  ) {}

  diagnostics(): lsp.Diagnostic[] {
    return this.analysis.diagnostics.map((diagnostic) => this.diagnostic(diagnostic));
  }

  /** The fixes of the diagnostics on the lines of a range. */
  codeActions({ start, end }: lsp.Range): lsp.CodeAction[] {
    return this.analysis.diagnostics.flatMap((found) => {
      const diagnostic = this.diagnostic(found);
      if (diagnostic.range.end.line < start.line || diagnostic.range.start.line > end.line) return [];
      return (found.fixes ?? []).map(({ title, edits }, k) => ({
        title,
        kind: lsp.CodeActionKind.QuickFix,
        diagnostics: [diagnostic],
        isPreferred: k === 0,
        edit: {
          changes: { [this.document.uri]: edits.map((edit) => ({ range: this.between(edit), newText: edit.text })) },
        },
      }));
    });
  }

  /** The list is cut to what has been typed, so the editor must ask again as that changes. */
  completions(position: lsp.Position): lsp.CompletionList {
    const items = this.analysis.completions(this.document.offsetAt(position)).map((completion) => ({
      label: completion.text,
      kind: COMPLETION_KINDS[completion.kind],
      textEdit: { range: this.range(completion), newText: completion.text },
    }));
    return { isIncomplete: true, items };
  }

  hover(position: lsp.Position): lsp.Hover | undefined {
    const hover = this.analysis.hover(this.document.offsetAt(position));
    return hover && { range: this.range(hover), contents: { kind: lsp.MarkupKind.PlainText, value: hover.text } };
  }

  definition(position: lsp.Position): lsp.Location | undefined {
    const declaration = this.analysis.declaration(this.document.offsetAt(position));
    return declaration && { uri: this.document.uri, range: this.range(declaration) };
  }

  symbols(items: readonly OutlineItem[] = this.analysis.outline()): lsp.DocumentSymbol[] {
    return items.map((item) => ({
      name: item.name.trim() || "''",
      kind: SYMBOL_KINDS[item.kind],
      range: this.range(item),
      selectionRange: this.range(item.kind === "section" ? { start: item.start, end: item.start } : item),
      children: this.symbols(item.children),
    }));
  }

  tokens(): lsp.SemanticTokens {
    const builder = new lsp.SemanticTokensBuilder();
    const styles = Object.keys(TOKEN_TYPES);
    for (const { start, end, style } of this.analysis.highlights()) {
      const { line, character } = this.document.positionAt(start);
      builder.push(line, character, end - start, styles.indexOf(style), 0);
    }
    return { data: builder.build().data };
  }

  private diagnostic({ code, severity, message, help, labels: [place, ...related] }: Diagnostic): lsp.Diagnostic {
    const { uri } = this.document;
    return {
      range: this.between(place),
      severity: severity === "error" ? lsp.DiagnosticSeverity.Error : lsp.DiagnosticSeverity.Warning,
      code,
      source: "optformat",
      message: help ? `${message}\n${withFlags(help)}` : message,
      relatedInformation: related.map((label) => ({
        location: { uri, range: this.between(label) },
        message: label.message ?? "",
      })),
    };
  }

  private between({ start, end }: Pick<Label, "start" | "end">): lsp.Range {
    return this.range({ start: start.offset, end: end.offset });
  }

  private range({ start, end }: TextRange): lsp.Range {
    return { start: this.document.positionAt(start), end: this.document.positionAt(end) };
  }
}
