import type { CstChildrenDictionary, CstNode } from "chevrotain";
import type { FixedColumns } from "../../grammars/shared/syntax.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { StartScanning } from "./ahead/scan-ahead.js";
import { ColumnScanner } from "./column-scanner.js";
import type { Consumer } from "./consumer.js";
import type { Language } from "./language.js";
import { FlowReader } from "./layouts/flow.js";
import { IndentationReader } from "./layouts/indentation.js";
import type { LayoutReader } from "./layouts/layout-reader.js";
import { LineReader } from "./layouts/lines.js";
import { TagReader } from "./layouts/tags.js";
import type { Reading, Source } from "./source.js";
import { Statements } from "./statements.js";
import { spanOf } from "./tree.js";
import { STARVED, Window } from "./window.js";

function readerOf(language: Language, window: Window, reporter: Reporter, consumer: Consumer): LayoutReader {
  const { layout } = language;
  const statements = <Mark>(): Statements<Mark> => new Statements(language, window, reporter, consumer);
  switch (layout.kind) {
    case "indentation":
      return new IndentationReader(statements(), layout);
    case "lines":
      return new LineReader(statements());
    case "flow":
      return new FlowReader(statements(), layout);
    case "tags":
      return new TagReader(statements());
  }
}

/** Reads what the window has, and says whether that was all. */
function readWindow(reader: LayoutReader, window: Window, { progress }: Consumer): boolean {
  try {
    while (!progress.stopped && reader.step());
    if (progress.onRest && window.has(window.at)) {
      const { tokens, at } = window;
      progress.onRest(spanOf(tokens.token(at)), tokens.opensLine[at] === 1);
    }
    return true;
  } catch (error) {
    if (error === STARVED) return false;
    throw error;
  }
}

/** Parses the input one statement at a time, and hands each to `consumer`. */
export function* readStatements(
  language: Language,
  source: Source,
  reporter: Reporter,
  consumer: Consumer,
  columns: FixedColumns | undefined,
  startScanning?: StartScanning,
): Reading<void> {
  const scanner = columns ? new ColumnScanner(language, columns) : language.scanner;
  const recipe = startScanning && !columns ? language.recipe(source.pieceSize, reporter.limits.lineLength) : undefined;
  const window = new Window(source, language, reporter, scanner, consumer, recipe && startScanning?.(recipe));
  const reader = readerOf(language, window, reporter, consumer);
  do {
    yield* window.refill();
    reader.statements.store?.parkAll(window.tokens);
  } while (!readWindow(reader, window, consumer));
  consumer.ended?.();
  reader.statements.closeTo(-1);
}

/** Puts the statements together into the CST of the whole file. */
export class TreeBuilder implements Consumer {
  readonly progress: Consumer["progress"] = { stopped: false, onRest: undefined };
  readonly memos: Consumer["memos"] = [];
  readonly keepsTrees = true;
  readonly root: CstNode = { name: "file", children: {} };
  private readonly open: CstChildrenDictionary[] = [];

  statement(node: CstNode, owner: CstChildrenDictionary | undefined): () => void {
    const parent = this.open.at(-1);
    if (parent) {
      parent[node.name] ??= [];
      parent[node.name].push(node);
    }
    this.open.push(parent ? (owner ?? node.children) : this.root.children);
    return () => this.open.pop();
  }

  skipped(): void {}
}
