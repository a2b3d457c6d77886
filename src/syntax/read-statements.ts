import type { CstChildrenDictionary, CstNode } from "chevrotain";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Language } from "./language.js";
import { IndentationReader } from "./layouts/indentation.js";
import type { LayoutReader } from "./layouts/layout-reader.js";
import { LineReader } from "./layouts/lines.js";
import { TagReader } from "./layouts/tags.js";
import type { Reading, Source } from "./source.js";
import { type Consumer, Statements } from "./statements.js";
import { FullToken, LazyToken } from "./token.js";
import { STARVED, Window } from "./window.js";

/** Reads what the window has, and says whether that was all. */
function readWindow(reader: LayoutReader, { progress }: Consumer): boolean {
  try {
    while (!progress.stopped && reader.step());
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
): Reading<void> {
  const { layout } = language;
  const window = new Window(
    source,
    language,
    reporter,
    language.isBuiltIn && !consumer.keepsTrees ? LazyToken : FullToken,
  );
  const statements = <Mark>(): Statements<Mark> => new Statements(language, window, reporter, consumer);
  const reader: LayoutReader =
    layout.kind === "indentation"
      ? new IndentationReader(statements(), layout)
      : layout.kind === "lines"
        ? new LineReader(statements())
        : new TagReader(statements());
  do yield* window.refill();
  while (!readWindow(reader, consumer));
  consumer.ended?.();
  reader.statements.closeTo(-1);
}

/** Puts the statements together into the CST of the whole file. */
export class TreeBuilder implements Consumer {
  readonly progress: Consumer["progress"] = { stopped: false };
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
