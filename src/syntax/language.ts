import { type CstNode, createTokenInstance, type IToken, Lexer, type TokenType } from "chevrotain";
import type { Grammar, Rule } from "../../grammars/shared/grammar.js";
import type { Layout, Syntax } from "../../grammars/shared/syntax.js";
import { traitsOf, Unknown } from "../../grammars/shared/tokens.js";
import { Expectation } from "./expectation.js";
import type { Segment } from "./window.js";

/** A token that is tried where a statement begins. */
export interface Opener {
  readonly type: TokenType;
  readonly pattern: RegExp;
}

/** How the statements of a rule can begin. */
export interface Beginning {
  readonly expectation: Expectation;
  readonly runs: readonly Opener[];
  readonly text: Opener | undefined;
}

/** A parsed statement, and the rule of the block under it if it has one. */
export interface Parsed {
  readonly node: CstNode;
  readonly block: Rule | undefined;
  /** The node that the block's statements belong under. */
  readonly owner: CstNode | undefined;
}

export function ruleName(rule: Rule): string {
  return "ruleName" in rule ? String(rule.ruleName) : "";
}

export function makeToken(type: TokenType, { text, offset }: Segment): IToken {
  return createTokenInstance(type, text, offset, Number.NaN, Number.NaN, Number.NaN, Number.NaN, Number.NaN);
}

/** A syntax with its lexers and its parser built. */
export class Language {
  readonly tokens: readonly TokenType[];
  readonly layout: Layout;
  readonly grammar: Grammar;
  private readonly lexers: Map<boolean, Lexer> = new Map();
  private readonly beginnings: Map<Rule, Beginning> = new Map();

  /** `validate` has Chevrotain check the grammar, which the built-in ones need only when they are generated from. */
  constructor(
    syntax: Syntax,
    private readonly validate: boolean,
  ) {
    this.tokens = syntax.tokens;
    this.layout = syntax.layout;
    this.grammar = new syntax.grammar(syntax.tokens, validate).analyse();
  }

  /** Appends the tokens of `segment`, up to and with the first character that starts none. */
  lex(segment: Segment, runs: boolean, into: IToken[] = []): IToken[] {
    const { tokens, errors } = this.lexer(runs).tokenize(segment.text);
    for (const token of tokens) {
      token.startOffset += segment.offset;
      into.push(token);
    }
    if (errors.length > 0) {
      const [character] = segment.text.slice(errors[0].offset, errors[0].offset + 2);
      into.push(makeToken(Unknown, { text: character, offset: segment.offset + errors[0].offset }));
    }
    return into;
  }

  parse(rule: Rule, tokens: IToken[]): Parsed | undefined {
    const { grammar } = this;
    grammar.input = tokens;
    grammar.block = grammar.blockOwner = undefined;
    const node = rule.call(grammar);
    const parsed = grammar.errors.length === 0 ? { node, block: grammar.block, owner: grammar.blockOwner } : undefined;
    // The parser would keep the tokens, and with them the text, alive.
    if (tokens.length > 100) grammar.input = [];
    return parsed;
  }

  /** Parses tokens that are known to be repetitions of a rule. */
  parseRepeated(name: string, tokens: readonly IToken[]): CstNode[] {
    const start = Expectation.atStartOf(this.grammar.getGAstProductions()[name]);
    // A grammar has each rule as a property of its name.
    const rule = (this.grammar as unknown as Record<string, Rule>)[name];
    const nodes: CstNode[] = [];
    let [first, expectation] = [0, start];
    tokens.forEach((token, k) => {
      expectation = expectation.after(token);
      if (k + 1 < tokens.length && expectation.accepts(tokens[k + 1])) return;
      const parsed = this.parse(rule, tokens.slice(first, k + 1));
      if (parsed) nodes.push(parsed.node);
      [first, expectation] = [k + 1, start];
    });
    return nodes;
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
    const { options } = Expectation.atStartOf(this.grammar.getGAstProductions()[rule]);
    return this.keywordsAmong(options.map(({ type }) => type));
  }

  beginning(rule: Rule): Beginning {
    let beginning = this.beginnings.get(rule);
    if (!beginning) {
      const expectation = Expectation.atStartOf(this.grammar.getGAstProductions()[ruleName(rule)]);
      const openers = (role: string): Opener[] =>
        expectation.options.flatMap(({ type }) => {
          const traits = traitsOf(type);
          return traits.role === role && traits.pattern ? [{ type, pattern: traits.pattern }] : [];
        });
      beginning = { expectation, runs: openers("statements"), text: openers("text")[0] };
      this.beginnings.set(rule, beginning);
    }
    return beginning;
  }

  private lexer(runs: boolean): Lexer {
    let lexer = this.lexers.get(runs);
    if (!lexer) {
      const tokens = this.tokens.filter((type) => runs || traitsOf(type).role !== "run");
      lexer = new Lexer(tokens, {
        positionTracking: "onlyOffset",
        recoveryEnabled: false,
        skipValidations: !this.validate,
      });
      this.lexers.set(runs, lexer);
    }
    return lexer;
  }
}
