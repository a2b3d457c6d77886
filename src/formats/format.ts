import type { TokenType } from "chevrotain";
import type { Grammar } from "../../grammars/shared/grammar.js";
import type { Syntax } from "../../grammars/shared/syntax.js";
import type { Capabilities } from "../conversion/capabilities.js";
import type { Notes } from "../conversion/notes.js";
import type { Reporter, Span } from "../diagnostics/reporter.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { Slot } from "../syntax/declarations.js";
import type { Reading, Source } from "../syntax/source.js";
import type { Visitor, VisitorContext } from "../syntax/visitor.js";
import type { Writer, WriterContext } from "./writer.js";

export type VisitorClass<V extends Visitor = Visitor> = new (context: VisitorContext) => V;
export type WriterClass<W extends Writer = Writer> = new (context: WriterContext) => W;

/** What all formats declare. */
export interface FormatBasics<W extends Writer = Writer> {
  /** In lower case, as `--to` takes it. */
  readonly name: string;
  /** In lower case, with the dot. The first is used for new files. */
  readonly extensions: readonly string[];
  /** Whether a file that starts with `head` is in this format. Blank lines and `#` comments have been taken off. */
  recognises(head: string): boolean;
  readonly holds: Capabilities;
  readonly writer: WriterClass<W>;
  /** For each member of a set in a file, which of the model's it is, if the orders differ. An editor shows it. */
  memberOrder?(set: ConstraintSet): readonly number[] | undefined;
  /** @internal Makes names and other text legal and unique. */
  legalise?(problem: Problem, notes: Notes, tokens: readonly TokenType[]): void;
}

/** A format that is read through a grammar. */
export interface GrammarFormat<G extends Grammar = Grammar, V extends Visitor = Visitor, W extends Writer = Writer>
  extends FormatBasics<W> {
  readonly syntax: Syntax<G>;
  readonly visitor: VisitorClass<V>;
  /** @internal The words that an editor offers where the grammar takes a name, but none that is declared. */
  readonly wordsIn?: Readonly<Record<Slot, readonly string[]>>;
}

/** @internal What may stand at a place in a JSON document. */
export interface Choices {
  /** The keys of an object there. */
  readonly keys: readonly { readonly key: string; readonly isNeeded: boolean }[];
  /** The strings that may stand there, if the format lists them. */
  readonly words: readonly string[];
}

/** @internal A format that is read as JSON. */
export interface JsonFormat extends FormatBasics {
  read(source: Source, problem: Problem, reporter: Reporter): Reading<void>;
  /** Finds the offsets of spans that are only paths. */
  resolve(spans: readonly Span[], source: Source): Reading<Map<Span, Span>>;
  /** `types[k]` is the `type` of the object at the first k steps of `path`, where that is known. */
  choicesAt(path: readonly (string | number)[], types: readonly (string | undefined)[]): Choices;
  /** The model's set for a parsed set object, unless that does not fit the schema. */
  setOf(json: unknown): ConstraintSet | undefined;
}

/** @internal */
export type Format = GrammarFormat | JsonFormat;
