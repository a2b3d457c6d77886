import {
  type CstNode,
  CstParser,
  type IOrAlt,
  type IProduction,
  type IRuleConfig,
  NonTerminal,
  Option,
  type ParserMethod,
  Repetition,
  type TokenType,
} from "chevrotain";
import type { Corrections, Habit } from "./habits.js";
import { LazyLookahead, LOOKAHEAD } from "./lookahead.js";
import { BlockEnd, BlockStart, LineEnd, Unknown } from "./tokens.js";

export type Rule = ParserMethod<[], CstNode>;

/** Occurrence numbers that rules written by hand, which go up to 9, do not use. */
const OWN = 100;

/** @internal The name of the rule whose statements a recorded `BLOCK` or `STATEMENTS` stands for. */
export function blockRuleOf(item: IProduction): string | undefined {
  if (!(item instanceof Option || item instanceof Repetition) || item.idx !== OWN) return undefined;
  const [first, second] = item.definition;
  return first instanceof NonTerminal ? first.nonTerminalName : blockRuleOf(second);
}

const silent = (): string => "";

/**
 * The base of all grammars. A file is a tree of statements. `BLOCK` says that a statement has others under it, and the
 * format's layout finds where each begins and ends, so that statements are parsed and lowered one at a time.
 */
export abstract class Grammar extends CstParser {
  /** @internal */
  readonly labels: Map<string, string> = new Map();
  /** @internal The rules that only choose among others. */
  readonly choices: Map<string, IOrAlt<unknown>[]> = new Map();
  /** @internal The function that each rule was defined by. */
  readonly ruleDefinitions: Map<string, () => void> = new Map();
  /** @internal */
  readonly declaredHabits: Habit[] = [];
  /** @internal The rule for the block of the statement that was parsed last. */
  block: Rule | undefined;
  /** @internal The node of the rule that asked for that block. */
  blockOwner: CstNode | undefined;

  /** The whole file: `STATEMENTS` of some rule. */
  abstract readonly file: Rule;

  constructor(tokens: readonly TokenType[], validate = true) {
    super([...tokens, BlockStart, BlockEnd, LineEnd, Unknown], {
      maxLookahead: LOOKAHEAD,
      lookaheadStrategy: new LazyLookahead(),
      skipValidations: !validate,
      // Messages are worded from the rules, after the fact.
      errorMessageProvider: {
        buildMismatchTokenMessage: silent,
        buildNotAllInputParsedMessage: silent,
        buildNoViableAltMessage: silent,
        buildEarlyExitMessage: silent,
      },
    });
  }

  /** @internal Only the most derived class may analyse itself, so no constructor does. */
  analyse(): this {
    this.performSelfAnalysis();
    return this;
  }

  /** @internal */
  forgetBlock(): void {
    this.block = this.blockOwner = undefined;
  }

  /** A rule that messages speak of by `label`, such as "a constraint". */
  protected CONSTRUCT(name: string, label: string, definition: () => void): Rule {
    this.labels.set(name, label);
    return this.RULE(name, definition);
  }

  /** @internal */
  protected override RULE<F extends () => void>(
    name: string,
    definition: F,
    config?: IRuleConfig<CstNode>,
  ): ParserMethod<Parameters<F>, CstNode> {
    this.ruleDefinitions.set(name, definition);
    return super.RULE(name, definition, config);
  }

  protected override OVERRIDE_RULE<F extends () => void>(
    name: string,
    definition: F,
    config?: IRuleConfig<CstNode>,
  ): ParserMethod<Parameters<F>, CstNode> {
    this.choices.delete(name);
    this.ruleDefinitions.set(name, definition);
    return super.OVERRIDE_RULE(name, definition, config);
  }

  /** A rule that is one of `rules`, and needs no visitor method. A list that is a method is open to subclasses. */
  protected CHOICE(name: string, rules: () => readonly Rule[], label?: string): Rule {
    const alternatives: IOrAlt<unknown>[] = [];
    this.choices.set(name, alternatives);
    const definition = (): void => {
      if (alternatives.length === 0) {
        alternatives.push(...rules().map((rule) => ({ ALT: (): unknown => this.SUBRULE(rule) })));
      }
      this.OR(alternatives);
    };
    return label ? this.CONSTRUCT(name, label, definition) : this.RULE(name, definition);
  }

  /** Forms that people write in the place of the rule of this name. They stay errors, and get their correction as a fix. */
  protected HABIT(rule: string, title: string, corrections: Corrections): Habit {
    const habit = { rule, title, corrections };
    this.declaredHabits.push(habit);
    return habit;
  }

  /** Any number of statements of `rule`. */
  protected STATEMENTS(rule: Rule): void {
    if (this.RECORDING_PHASE) this.many(OWN, () => this.subrule(OWN, rule));
    else this.block = rule;
  }

  /** Ends a statement that has statements of `rule` under it. */
  protected BLOCK(rule: Rule): void {
    if (!this.RECORDING_PHASE) {
      this.block = rule;
      // Chevrotain's types leave out the stack of nodes under construction.
      this.blockOwner = (this as unknown as { CST_STACK: CstNode[] }).CST_STACK.at(-1);
    } else {
      this.option(OWN, () => {
        this.consume(OWN, BlockStart);
        this.STATEMENTS(rule);
        this.consume(OWN, BlockEnd);
      });
    }
  }
}
