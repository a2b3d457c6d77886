// Serves the language service over the Language Server Protocol.

import {
  CodeActionKind,
  type Connection,
  createConnection,
  DiagnosticSeverity,
  TextDocumentSyncKind,
  TextDocuments,
} from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { ReadOptions } from "../api/options.js";
import { analyse, type TextAnalysis } from "../language/index.js";
import { formatCount } from "../text/phrases.js";
import { TOKEN_TYPES, Translator } from "./translator.js";

/** A longer document is not read, so that typing never waits. */
const LARGEST_DOCUMENT = 1_000_000;
/** A document is checked once it has not changed for this long. */
const PAUSE_MS = 150;

const TOO_LARGE: string = `this file has more than ${formatCount(LARGEST_DOCUMENT)} characters, so it is not read here; run \`optformat check\` on it`;

class Server {
  private readonly documents: TextDocuments<TextDocument> = new TextDocuments(TextDocument);
  private readonly analyses: Map<string, TextAnalysis> = new Map();
  private readonly timers: Map<string, NodeJS.Timeout> = new Map();

  constructor(
    private readonly connection: Connection,
    private readonly options: ReadOptions,
  ) {}

  listen(version: string): void {
    const { connection, documents } = this;
    connection.onInitialize(() => ({
      serverInfo: { name: "optformat", version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
        completionProvider: { triggerCharacters: ["[", '"'] },
        hoverProvider: true,
        definitionProvider: true,
        documentSymbolProvider: true,
        semanticTokensProvider: { full: true, legend: { tokenTypes: Object.values(TOKEN_TYPES), tokenModifiers: [] } },
      },
    }));
    documents.onDidChangeContent(({ document: { uri } }) => {
      this.forget(uri);
      this.timers.set(
        uri,
        setTimeout(() => this.publish(uri), PAUSE_MS),
      );
    });
    documents.onDidClose(({ document: { uri } }) => {
      this.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.onCodeAction(({ textDocument, range }) => this.ask(textDocument)?.codeActions(range));
    connection.onCompletion(({ textDocument, position }) => this.ask(textDocument)?.completions(position));
    connection.onHover(({ textDocument, position }) => this.ask(textDocument)?.hover(position));
    connection.onDefinition(({ textDocument, position }) => this.ask(textDocument)?.definition(position));
    connection.onDocumentSymbol(({ textDocument }) => this.ask(textDocument)?.symbols());
    connection.languages.semanticTokens.on(({ textDocument }) => this.ask(textDocument)?.tokens() ?? { data: [] });
    documents.listen(connection);
    connection.listen();
  }

  private forget(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    this.analyses.delete(uri);
  }

  /** Nothing for a document that is not open, or too large. */
  private ask({ uri }: { uri: string }): Translator | undefined {
    const document = this.documents.get(uri);
    if (!document || document.getText().length > LARGEST_DOCUMENT) return undefined;
    const analysis = this.analyses.get(uri) ?? analyse(document.getText(), { ...this.options, file: uri });
    this.analyses.set(uri, analysis);
    return new Translator(document, analysis);
  }

  private publish(uri: string): void {
    const start = { line: 0, character: 0 };
    const notice = (message: string): ReturnType<Translator["diagnostics"]> => [
      { range: { start, end: start }, severity: DiagnosticSeverity.Information, source: "optformat", message },
    ];
    let diagnostics: ReturnType<Translator["diagnostics"]>;
    try {
      diagnostics = this.ask({ uri })?.diagnostics() ?? notice(TOO_LARGE);
    } catch (error) {
      // A plug-in's fault must not end the server.
      diagnostics = notice(`this file could not be read: ${error instanceof Error ? error.message : error}`);
    }
    void this.connection.sendDiagnostics({ uri, version: this.documents.get(uri)?.version, diagnostics });
  }
}

/** Answers on standard input and output. The process ends when the editor says so, or goes away. */
export function serve(options: ReadOptions, version: string): void {
  new Server(createConnection(process.stdin, process.stdout), options).listen(version);
}
