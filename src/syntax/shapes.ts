// A large file is a few sequences of kinds of token, over and over. A rule builds the same tree for each such shape, so
// that tree is kept, and its tokens are moved to wherever the shape stands next.

import type { CstChildrenDictionary, CstNode, IToken } from "chevrotain";
import { END, type Loop, type Parser, type RuleFunction } from "./compiler/compiled.js";
import type { Passing } from "./consumer.js";
import { LazyToken, type TokenColumns } from "./token.js";
import type { Tokens } from "./tokens.js";
import { isNode } from "./tree.js";

const LONGEST_SHAPE = 24;
const MOST_SHAPES = 250;
const MOST_STATES = 2000;

/** The number of what has no tree to reuse: it is faulty, too long or one too many. */
export const SHAPELESS = 0;

/** The tree of one shape. */
export class Shape {
  constructor(
    readonly node: CstNode,
    private readonly tokens: readonly LazyToken[],
    readonly length: number,
    /** For a round of a repetition, whether no other follows. */
    readonly isLast: boolean,
  ) {}

  /** The tree as that of the tokens from `start` on, until it is asked for again. */
  at(columns: TokenColumns, start: number): CstNode {
    const { tokens } = this;
    if (tokens[0].columns !== columns) for (const token of tokens) token.columns = columns;
    for (let k = 0; k < tokens.length; k++) tokens[k].index = start + k;
    return this.node;
  }
}

/** Runs a rule, and notes how far it has looked. */
class Learner implements Parser {
  readonly kinds: Uint16Array;
  readonly taken: LazyToken[] = [];
  block: string | undefined;
  owner: CstChildrenDictionary | undefined;
  furthest: number;
  isGivenUp = false;

  /** Unless it `takesLists`, it gives up at a repetition of nodes, which has shapes of its own. */
  constructor(
    private readonly tokens: Tokens,
    public at: number,
    private readonly takesLists: boolean,
    private readonly passing: Passing,
  ) {
    const limit = at + LONGEST_SHAPE;
    this.furthest = at;
    this.kinds = new Proxy(tokens.kinds, {
      get: (kinds, key) => {
        this.isGivenUp ||= Number(key) > limit;
        if (this.isGivenUp) return END;
        this.furthest = Math.max(this.furthest, Number(key));
        return kinds[Number(key)];
      },
    });
  }

  enter(rule: string): void {
    this.isGivenUp ||= !this.passing.knows(rule);
  }

  take(): IToken {
    this.taken.push(new LazyToken(this.tokens, this.at++));
    return this.taken[this.taken.length - 1];
  }

  repeat(children: CstChildrenDictionary, loop: Loop): boolean {
    const nodes = (): number => Object.values(children).flat().filter(isNode).length;
    const before = nodes();
    for (let outcome = loop(this, children, 0); ; outcome = loop(this, children, 0)) {
      this.isGivenUp ||= !this.takesLists && nodes() > before;
      if (outcome !== "more") return outcome;
    }
  }
}

/** The shapes that one rule or one repetition has met, by their numbers. */
export class Shapes {
  readonly list: (Shape | undefined)[] = [undefined];
  /** For a repetition, the label that its rounds are stored under. */
  label = "";
  /** A tree of kinds: an entry is the row of the next state, one less than a shape's negated number, or 0 if unknown. */
  private table: Int32Array;
  private states = 1;

  private constructor(
    private readonly width: number,
    private readonly takesLists: boolean,
    private readonly parse: (parser: Parser, shapes: Shapes) => [node: CstNode | undefined, isLast: boolean],
    private readonly passing: Passing,
  ) {
    this.table = new Int32Array(16 * width);
  }

  static ofRule(rule: RuleFunction, width: number, passing: Passing): Shapes {
    return new Shapes(width, false, (parser) => [rule(parser), true], passing);
  }

  /** A round has a shape if it is one node. */
  static ofLoop(loop: Loop, width: number, passing: Passing): Shapes {
    const round: Shapes["parse"] = (parser, shapes) => {
      const children: CstChildrenDictionary = {};
      const outcome = loop(parser, children, 0);
      const [[label, [node, second]] = ["", []], other] = Object.entries(children);
      shapes.label ||= label;
      return [
        outcome && node && isNode(node) && !second && !other && label === shapes.label ? node : undefined,
        outcome === true,
      ];
    };
    return new Shapes(width, true, round, passing);
  }

  /** The number of the shape at `start`. The tokens must end in `END`. */
  find(tokens: Tokens, start: number): number {
    const { table } = this;
    const { kinds } = tokens;
    let entry = table[kinds[start]];
    for (let at = start + 1; entry > 0; at++) entry = table[entry + kinds[at]];
    return entry < 0 ? ~entry : this.learn(tokens, start);
  }

  private learn(tokens: Tokens, start: number): number {
    if (this.list.length === MOST_SHAPES || this.states > MOST_STATES) return SHAPELESS;
    const learner = new Learner(tokens, start, this.takesLists, this.passing);
    const [node, isLast] = this.parse(learner, this);
    const { taken, isGivenUp, block, furthest } = learner;
    const isKept =
      node !== undefined && taken.length > 0 && !isGivenUp && block === undefined && this.passing.rules.has(node.name);
    const number = isKept ? this.list.push(new Shape(node, taken, taken.length, isLast)) - 1 : SHAPELESS;
    let row = 0;
    for (let at = start; at < furthest; at++)
      row = this.table[row + tokens.kinds[at]] || this.addState(row + tokens.kinds[at]);
    this.table[row + tokens.kinds[furthest]] = ~number;
    return number;
  }

  private addState(from: number): number {
    const row = this.states++ * this.width;
    if (row === this.table.length) {
      const table = new Int32Array(4 * row);
      table.set(this.table);
      this.table = table;
    }
    this.table[from] = row;
    return row;
  }
}

/** The shapes of one reading. Only the trees of `passing` rules are reused. */
export class ShapeStore {
  private readonly byFunction: Map<Loop | RuleFunction, Shapes> = new Map();

  constructor(
    private readonly width: number,
    readonly passing: Passing,
  ) {}

  ofRule(rule: RuleFunction): Shapes {
    return this.byFunction.get(rule) ?? this.add(rule, Shapes.ofRule(rule, this.width, this.passing));
  }

  ofLoop(loop: Loop): Shapes {
    return this.byFunction.get(loop) ?? this.add(loop, Shapes.ofLoop(loop, this.width, this.passing));
  }

  private add(key: Loop | RuleFunction, shapes: Shapes): Shapes {
    this.byFunction.set(key, shapes);
    return shapes;
  }
}
