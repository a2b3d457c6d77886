import type { IToken, TokenType } from "chevrotain";
import type { Layout, Syntax } from "../../grammars/shared/syntax.js";
import { traitsOf } from "../../grammars/shared/tokens.js";
import type { Recipe } from "./ahead/scan-ahead.js";
import { compile } from "./compiler/compile.js";
import { type Compiled, LINE_END, type RuleFunction, UNKNOWN } from "./compiler/compiled.js";
import { vocabularyOf } from "./compiler/vocabulary.js";
import { Expectation } from "./expectation.js";
import { Parse, WHOLE } from "./parse.js";
import { type Alphabet, Piece, wideCodesOf } from "./piece.js";
import { Reference } from "./reference.js";
import type { Scanner } from "./scanner.js";
import type { StatementShapes } from "./shapes/statement-shapes.js";
import { TableScanner } from "./table-scanner.js";
import { FullToken } from "./token.js";
import { Tokens } from "./tokens.js";

/** A token for text without syntax, which is tried where a statement begins. */
export interface TextToken {
  readonly kind: number;
  readonly pattern: RegExp;
}

/** A rule whose statements make up a block. */
export interface StatementRule {
  readonly name: string;
  /** 1 for each kind of token that it can begin with. */
  readonly first: Uint8Array;
  readonly beforeBlock: readonly number[];
  readonly text: TextToken | undefined;
  /** Absent where Chevrotain must parse it. */
  readonly compiled: RuleFunction | undefined;
}

/** What reads a language: what `npm run generate` has written, the same compiled now, or Chevrotain alone. */
export type Engine = Compiled | "compiler" | "chevrotain";

/** A syntax with its scanner and its parser. */
export class Language implements Alphabet {
  readonly tokens: readonly TokenType[];
  readonly vocabulary: readonly TokenType[];
  /** By kind, 1 for a token that spells the name of an item. */
  readonly isName: Uint8Array;
  readonly layout: Layout;
  readonly rules: Compiled["rules"];
  /** The rules that only choose among others. */
  readonly choices: ReadonlySet<string>;
  readonly scanner: Scanner;
  /** Whether it is one of the project's own, which no code from outside visits. */
  readonly isBuiltIn: boolean;
  private readonly compiled: Compiled;
  private readonly statementRules: Map<string, StatementRule> = new Map();
  private readonly expectations: Map<string, Expectation> = new Map();
  private analysed: Reference | undefined;
  private codes: Uint8Array | undefined;

  constructor(
    private readonly syntax: Syntax,
    engine: Engine,
  ) {
    this.tokens = syntax.tokens;
    this.vocabulary = vocabularyOf(syntax.tokens);
    this.isName = Uint8Array.from(this.vocabulary, (type) => (traitsOf(type).isName ? 1 : 0));
    this.layout = syntax.layout;
    this.isBuiltIn = typeof engine !== "string";
    this.compiled = typeof engine === "string" ? compile(syntax, this.reference) : engine;
    if (engine === "chevrotain") this.compiled = { ...this.compiled, automaton: undefined, functions: {} };
    const { tokens, rules, automaton } = this.compiled;
    if (tokens.join() !== this.vocabulary.map(({ name }) => name).join()) {
      throw new TypeError("a grammar's tokens have changed: run `npm run generate`");
    }
    this.rules = rules;
    this.choices = new Set(Object.keys(rules).filter((name) => rules[name].isChoice));
    this.scanner = automaton ? new TableScanner(automaton, this.skippedKinds(), this.layout) : this.reference;
  }

  /** A built-in grammar is analysed only when a message needs it. */
  get reference(): Reference {
    this.analysed ??= new Reference(this.syntax, !this.isBuiltIn);
    return this.analysed;
  }

  wideCodes(): Uint8Array {
    this.codes ??= wideCodesOf(this.compiled.automaton);
    return this.codes;
  }

  /** What another thread needs to scan it. Nothing if only Chevrotain can. */
  recipe(pieceSize: number, longestLine: number): Recipe | undefined {
    const { automaton } = this.compiled;
    const layout = { kind: this.layout.kind, hashComments: this.scanner.hashComments };
    return (
      automaton && { automaton, isSkipped: this.skippedKinds(), isName: this.isName, layout, pieceSize, longestLine }
    );
  }

  rule(name: string): StatementRule {
    let rule = this.statementRules.get(name);
    if (!rule) {
      const first = new Uint8Array(this.vocabulary.length);
      let text: TextToken | undefined;
      for (const kind of this.rules[name].first) {
        const pattern = traitsOf(this.vocabulary[kind]).text;
        first[kind] = 1;
        text ??= pattern && { kind, pattern };
      }
      const { beforeBlock = [] } = this.rules[name];
      rule = { name, first, beforeBlock, text, compiled: this.compiled.functions[name] };
      this.statementRules.set(name, rule);
    }
    return rule;
  }

  /** The tokens of a short text at `offset`, up to and with the first character that starts none. */
  lex(line: string, offset: number, isRestOfLine = false): IToken[] {
    const tokens = this.scanLine(line, offset, isRestOfLine);
    return tokens.list(0, tokens.count).filter((_, index) => tokens.kinds[index] !== LINE_END);
  }

  /** Fills in `parse` by the rule's compiled function, or else by Chevrotain. */
  parse({ name, compiled }: StatementRule, parse: Parse, shapes?: StatementShapes): void {
    if (compiled) parse.run(compiled, shapes);
    else {
      const { node, taken, block, owner } = this.reference.parse(name, parse.tokens.list(parse.start, parse.end));
      [parse.node, parse.at, parse.block, parse.owner] = [node, parse.start + taken, block, owner];
    }
  }

  /** Whether one line, taken alone, is a whole statement of `rule`. */
  fits(rule: string, line: string): boolean {
    return this.parseLine(rule, line) !== undefined;
  }

  /** The rule of the statements under a line at the top of a file, if that line is a heading. */
  blockUnder(heading: string): string | undefined {
    const top = this.parseLine("file", "")?.block;
    return top && this.parseLine(top, heading)?.block;
  }

  expectationAt(rule: string): Expectation {
    const known = this.expectations.get(rule);
    const expectation = known ?? Expectation.atStartOf(this.reference.grammar.getGAstProductions()[rule]);
    this.expectations.set(rule, expectation);
    return expectation;
  }

  /** The keywords among the `types`, leaving out those that would only do as a name. */
  keywordsAmong(types: readonly TokenType[]): string[] {
    return [...new Set(types)].flatMap((type) => {
      const members = traitsOf(type).word ? [type] : this.tokens.filter((each) => each.CATEGORIES?.includes(type));
      const words = members.flatMap((member) => traitsOf(member).word ?? []);
      return words.length === members.length ? words : [];
    });
  }

  keywordsAt(rule: string): string[] {
    return this.keywordsAmong(this.expectationAt(rule).options.map(({ type }) => type));
  }

  private skippedKinds(): Uint8Array {
    return Uint8Array.from(this.vocabulary, ({ GROUP }) => (GROUP ? 1 : 0));
  }

  private parseLine(rule: string, line: string): Parse | undefined {
    const tokens = this.scanLine(line, 0);
    const parse = new Parse(tokens, 0, tokens.count, WHOLE);
    this.parse(this.rule(rule), parse);
    return parse.node !== undefined && parse.at === parse.end ? parse : undefined;
  }

  private scanLine(line: string, offset: number, isRestOfLine = false): Tokens {
    const piece = new Piece(`${line}\n`, offset, this);
    const tokens = new Tokens(FullToken, this.isName);
    if (isRestOfLine) tokens.opensLine[0] = 0;
    const { length } = piece.text;
    let at = isRestOfLine ? 0 : this.scanner.pastBlankLines(piece, 0);
    while (at < length && tokens.kinds[tokens.count - 1] !== UNKNOWN) at = this.scanner.scan(piece, at, length, tokens);
    return tokens;
  }
}
