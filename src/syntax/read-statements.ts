import type { CstNode, IToken } from "chevrotain";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Language } from "./language.js";
import { IndentationReader } from "./layouts/indentation.js";
import { LineReader } from "./layouts/lines.js";
import { TagReader } from "./layouts/tags.js";
import type { Reading, Source } from "./source.js";
import { type Consumer, Statements } from "./statements.js";
import { Window } from "./window.js";

/** Parses the input one statement at a time, and hands each to `consumer`. */
export function readStatements(
  language: Language,
  source: Source,
  reporter: Reporter,
  consumer: Consumer,
  runs: boolean,
): Reading<void> {
  const statements = <Mark>(): Statements<Mark> =>
    new Statements(language, new Window(source, reporter), reporter, consumer, runs);
  const { layout } = language;
  if (layout.kind === "indentation") return new IndentationReader(statements(), layout).read();
  return layout.kind === "lines" ? new LineReader(statements()).read() : new TagReader(statements()).read();
}

/** Puts the statements together into the CST of the whole file. */
export class TreeBuilder implements Consumer {
  readonly stopped = false;
  readonly root: CstNode = { name: "file", children: {} };
  private readonly open: CstNode[] = [];

  statement(node: CstNode, owner: CstNode | undefined): () => void {
    const parent = this.open.at(-1);
    if (parent) {
      parent.children[node.name] ??= [];
      parent.children[node.name].push(node);
    }
    this.open.push(parent ? (owner ?? node) : this.root);
    return () => this.open.pop();
  }

  run(): number {
    throw new TypeError("a whole CST is built without run tokens");
  }

  skipped(_rule: string, _tokens: readonly IToken[]): void {}
}
