// Follows a grammar's rules through a list of tokens, to learn exactly where they stop fitting and what could have
// stood there. It builds nothing, and runs only when the parser has failed.

import {
  Alternation,
  Alternative,
  type IProduction,
  type IToken,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  type Rule,
  Terminal,
  type TokenType,
  tokenMatcher,
} from "chevrotain";

/** A rule that has been entered, and the number of tokens before it. */
export interface Scope {
  readonly rule: string;
  readonly start: number;
  readonly outer: Scope | undefined;
}

/** What remains to be matched. */
interface Rest {
  readonly items: readonly IProduction[];
  readonly at: number;
  readonly after: Rest | undefined;
  readonly scope: Scope;
}

export interface Expected {
  readonly type: TokenType;
  readonly scope: Scope;
  /** What the rule stores the token under. */
  readonly label: string;
}

interface Waiting extends Expected {
  readonly rest: Rest;
}

/** An ambiguous grammar could multiply the readings without end. */
const MOST_READINGS = 2000;

/** All that can follow the tokens read so far. */
export class Expectation {
  readonly options: Waiting[] = [];
  /** Whether the statement could end here. */
  complete = false;

  /** The repetitions that have been begun here. One whose round can be empty would be begun without end. */
  private readonly begun: Set<Rest> = new Set();

  private constructor(readonly position: number) {}

  static atStartOf(rule: Rule): Expectation {
    const start = new Expectation(0);
    const scope = { rule: rule.name, start: 0, outer: undefined };
    start.settle({ items: rule.definition, at: 0, after: undefined, scope });
    return start;
  }

  accepts(token: IToken): boolean {
    return this.options.some(({ type }) => tokenMatcher(token, type));
  }

  after(token: IToken): Expectation {
    const next = new Expectation(this.position + 1);
    for (const { type, rest } of this.options) if (tokenMatcher(token, type)) next.settle(rest);
    return next;
  }

  private settle(rest: Rest | undefined): void {
    while (rest && rest.at === rest.items.length) rest = rest.after;
    if (!rest) this.complete = true;
    if (!rest || this.options.length > MOST_READINGS) return;
    const { scope } = rest;
    const item = rest.items[rest.at];
    const next: Rest = { items: rest.items, at: rest.at + 1, after: rest.after, scope };
    const enter = (items: readonly IProduction[], after: Rest, inner: Scope = scope): void =>
      this.settle({ items, at: 0, after, scope: inner });
    const thenRepeat = (items: IProduction[], repeated: IProduction[]): void =>
      enter([...items, new Repetition({ definition: repeated })], next);

    if (item instanceof Terminal) {
      const { terminalType: type, label = type.name } = item;
      this.options.push({ type, label, scope, rest: next });
    } else if (item instanceof NonTerminal) {
      enter(item.referencedRule.definition, next, { rule: item.nonTerminalName, start: this.position, outer: scope });
    } else if (item instanceof Alternation) {
      for (const option of item.definition) if (option instanceof Alternative) enter(option.definition, next);
    } else if (item instanceof RepetitionMandatory) thenRepeat(item.definition, item.definition);
    else if (item instanceof RepetitionMandatoryWithSeparator || item instanceof RepetitionWithSeparator) {
      thenRepeat(item.definition, [new Terminal({ terminalType: item.separator }), ...item.definition]);
      if (item instanceof RepetitionWithSeparator) this.settle(next);
    } else if (item instanceof Option || (item instanceof Repetition && !this.begun.has(rest))) {
      this.begun.add(rest);
      enter(item.definition, item instanceof Option ? next : rest);
      this.settle(next);
    }
  }
}
