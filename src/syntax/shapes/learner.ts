import type { CstChildrenDictionary, IToken } from "chevrotain";
import { END, type Loop, type Parser } from "../compiler/compiled.js";
import type { Passing } from "../consumer.js";
import { LazyToken } from "../token.js";
import type { Tokens } from "../tokens.js";

const LONGEST_SHAPE = 32;

/** Runs a rule to learn a shape, and notes how far it has looked: any tokens of the same kinds give the same tree. */
export class Learner implements Parser {
  readonly kinds: Uint16Array;
  readonly taken: LazyToken[] = [];
  block: string | undefined;
  owner: CstChildrenDictionary | undefined;
  furthest: number;
  protected isGivenUp = false;
  private limit: number;

  constructor(
    protected readonly tokens: Tokens,
    public at: number,
    private readonly passing: Passing,
  ) {
    this.furthest = at;
    this.limit = at + LONGEST_SHAPE;
    this.kinds = new Proxy(tokens.kinds, {
      get: (kinds, key) => {
        this.isGivenUp ||= Number(key) > this.limit;
        if (this.isGivenUp) return END;
        this.furthest = Math.max(this.furthest, Number(key));
        return kinds[Number(key)];
      },
    });
  }

  /** Whether the tree that the rule has built may be reused. */
  mayKeep(rule: string): boolean {
    return !this.isGivenUp && this.taken.length > 0 && this.block === undefined && this.passing.rules.has(rule);
  }

  enter(rule: string): void {
    this.isGivenUp ||= !this.passing.knows(rule);
  }

  take(): IToken {
    this.taken.push(new LazyToken(this.tokens, this.at++));
    return this.taken[this.taken.length - 1];
  }

  repeat(children: CstChildrenDictionary, loop: Loop): boolean {
    return loop(this, children, Infinity) === true;
  }

  /** Goes on at a later token, as if it began there. */
  protected resume(at: number): void {
    this.at = this.furthest = at;
    this.limit = at + LONGEST_SHAPE;
  }
}
