import type { CstChildrenDictionary, CstElement } from "chevrotain";
import type { Loop } from "../compiler/compiled.js";
import type { Passing } from "../consumer.js";
import { SLICED } from "../lazy-list.js";
import type { Tokens } from "../tokens.js";
import { isNode } from "../tree.js";
import { Learner } from "./learner.js";
import { Shape } from "./shape.js";
import { Trie, UNKNOWN_PATH } from "./trie.js";

/** A shape's number fits a byte. */
const MOST_SHAPES = 256;
const SHAPELESS = 0;

/** The shapes of one repetition's rounds. A round has one if it is a single node of a passing rule. */
export class RoundShapes {
  readonly list: (Shape | undefined)[] = [undefined];
  /** What the rounds are stored under. */
  label = "";
  /** Of the rounds that were passed last: how many they were, where the last of them starts, and where they end. */
  count = 0;
  last = 0;
  end = 0;
  private readonly trie: Trie;

  constructor(
    private readonly loop: Loop,
    width: number,
    private readonly passing: Passing,
  ) {
    this.trie = new Trie(width);
  }

  /** Passes over the rounds from `start` on while they have shapes, and says whether all had. */
  pass(tokens: Tokens, start: number): boolean {
    const { list, trie } = this;
    const { kinds, shapes: numbers } = tokens;
    let [at, last, count] = [start, start, 0];
    let shape: Shape | undefined;
    do {
      const known = trie.find(0, kinds, at);
      numbers[at] = known === UNKNOWN_PATH ? this.learn(tokens, at) : known;
      shape = list[numbers[at]];
      if (shape === undefined) break;
      last = at;
      at += shape.length;
      count++;
    } while (!shape.isComplete);
    this.count = count;
    this.last = last;
    this.end = at;
    return shape !== undefined;
  }

  private learn(tokens: Tokens, start: number): number {
    if (this.loop.sharesLists || this.list.length === MOST_SHAPES || this.trie.isFull) return SHAPELESS;
    const learner = new Learner(tokens, start, this.passing);
    const children: CstChildrenDictionary = {};
    const outcome = this.loop(learner, children, 0);
    const [node, ...others] = Object.values(children).flat();
    const isKept = outcome && node && others.length === 0 && isNode(node) && learner.mayKeep(node.name);
    if (isKept) this.label ||= Object.keys(children)[0];
    const number =
      isKept && this.label in children
        ? this.list.push(new Shape(node, learner.taken, outcome === true)) - 1
        : SHAPELESS;
    this.trie.set(0, tokens.kinds, start, learner.furthest, number);
    return number;
  }
}

/**
 * The list of a repetition whose rounds all have shapes. It is no array: it has a `length`, and `each` goes through it,
 * where each item holds only until the next.
 */
export class Rounds {
  length = 0;
  private start = 0;
  private end = 0;

  /** `head` has the items that were stored under the label before the repetition began. */
  private constructor(
    private readonly head: readonly CstElement[],
    private readonly shapes: RoundShapes,
    private tokens: Tokens,
  ) {}

  /** Puts one into `children`, unless its label has one already. */
  static storedIn(children: CstChildrenDictionary, shapes: RoundShapes, tokens: Tokens): Rounds | undefined {
    const head = children[shapes.label] ?? [];
    if (!Array.isArray(head)) return undefined;
    const rounds = new Rounds(head, shapes, tokens);
    // A visitor that has passing rules has promised to use no more of an array than this has.
    children[shapes.label] = rounds as unknown as CstElement[];
    return rounds;
  }

  park(tokens: Tokens): void {
    this.tokens = tokens;
  }

  /** Makes it the rounds that have just been passed. A list of one item must be an array, as a visitor may ask for that. */
  moveTo(start: number): boolean {
    this.start = start;
    this.end = this.shapes.end;
    this.length = this.head.length + this.shapes.count;
    return this.length > 1;
  }

  get [SLICED](): this {
    return this;
  }

  each(action: (item: CstElement) => void): void {
    const { head, tokens, end } = this;
    const { list } = this.shapes;
    const numbers = tokens.shapes;
    for (let k = 0; k < head.length; k++) action(head[k]);
    for (let at = this.start; at < end; ) {
      const shape = list[numbers[at]];
      if (shape === undefined) return;
      at = shape.moveTo(tokens, at, at);
      action(shape.node);
    }
  }
}
