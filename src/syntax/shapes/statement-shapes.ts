import type { CstChildrenDictionary } from "chevrotain";
import { LINE_END, type Loop, type RuleFunction } from "../compiler/compiled.js";
import type { Passing } from "../consumer.js";
import type { Tokens } from "../tokens.js";
import { Learner } from "./learner.js";
import { RoundShapes, Rounds } from "./rounds.js";
import { Shape } from "./shape.js";
import { Trie, UNKNOWN_PATH } from "./trie.js";

const MOST_SHAPES = 1000;
const SHAPELESS = 0;

/** A repetition that begins `offset` tokens into a statement. What follows it is found from `root`. */
class Gap {
  constructor(
    readonly offset: number,
    readonly shapes: RoundShapes,
    readonly root: number,
  ) {}
}

interface FoundGap {
  readonly start: number;
  readonly end: number;
  /** How far the rule had looked, and how many tokens it had taken, when the repetition began. */
  readonly furthest: number;
  readonly before: number;
  readonly shapes: RoundShapes;
}

/** Leaves a gap for the first repetition whose rounds have shapes. */
class StatementLearner extends Learner {
  gap: FoundGap | undefined;
  rounds: Rounds | undefined;

  constructor(
    tokens: Tokens,
    at: number,
    private readonly store: ShapeStore,
  ) {
    super(tokens, at, store.passing);
  }

  override repeat(children: CstChildrenDictionary, loop: Loop): boolean {
    const { tokens, at: start, furthest } = this;
    const shapes = this.store.ofLoop(loop);
    const isWhole = !this.isGivenUp && !this.gap && shapes.pass(tokens, start);
    if (!isWhole) return super.repeat(children, loop);
    this.rounds = Rounds.storedIn(children, shapes, tokens);
    this.gap = { start, end: shapes.end, furthest, shapes, before: this.taken.length };
    this.resume(shapes.end);
    return this.rounds !== undefined;
  }
}

/** The shapes of one rule's statements. */
export class StatementShapes {
  /** The token after the statement that was found last. */
  end = 0;
  readonly steps: (Shape | Gap | undefined)[] = [undefined];
  private readonly trie: Trie;

  constructor(
    private readonly rule: RuleFunction,
    private readonly store: ShapeStore,
  ) {
    this.trie = new Trie(store.width);
  }

  /** The shape of the statement at `start`, moved there. The tokens must end in `END`. */
  find(tokens: Tokens, start: number): Shape | undefined {
    const { steps, trie } = this;
    let number = trie.find(0, tokens.kinds, start);
    let step = number === UNKNOWN_PATH ? undefined : steps[number];
    let resumed = start;
    const gap = step instanceof Gap ? step : undefined;
    if (gap) {
      if (!gap.shapes.pass(tokens, start + gap.offset)) return undefined;
      resumed = gap.shapes.end;
      number = trie.find(gap.root, tokens.kinds, resumed);
      step = number === UNKNOWN_PATH ? undefined : steps[number];
    }
    if (number === UNKNOWN_PATH) this.learn(tokens, start);
    if (!(step instanceof Shape) || (gap && !step.rounds?.moveTo(start + gap.offset))) return undefined;
    this.end = step.moveTo(tokens, start, resumed);
    return step;
  }

  private learn(tokens: Tokens, start: number): void {
    const { steps, trie } = this;
    const { kinds } = tokens;
    if (steps.length >= MOST_SHAPES || trie.isFull) return;
    const learner = new StatementLearner(tokens, start, this.store);
    const node = this.rule(learner);
    const { gap, rounds, taken, furthest, at } = learner;
    const root = gap ? this.rootAfter(gap, kinds, start) : 0;
    const isLine = !gap && furthest < at && kinds.indexOf(LINE_END, start) === at - 1;
    const shape = node && learner.mayKeep(node.name) && new Shape(node, taken, isLine, rounds, gap?.before);
    trie.set(root, kinds, gap?.end ?? start, furthest, shape ? steps.push(shape) - 1 : SHAPELESS);
  }

  private rootAfter(gap: FoundGap, kinds: Uint16Array, start: number): number {
    const { steps, trie } = this;
    const known = steps[trie.find(0, kinds, start)];
    if (known instanceof Gap) return known.root;
    const added = new Gap(gap.start - start, gap.shapes, trie.addRoot());
    trie.set(0, kinds, start, gap.furthest, steps.push(added) - 1);
    return added.root;
  }
}

/** The shapes of one reading. */
export class ShapeStore {
  private readonly statements: Map<RuleFunction, StatementShapes> = new Map();
  private readonly loops: Map<Loop, RoundShapes> = new Map();
  private parkedAt: Tokens | undefined;

  /** `width` is the number of kinds. */
  constructor(
    readonly width: number,
    readonly passing: Passing,
  ) {}

  /** A shape that is seldom used would keep old columns and their text alive. */
  parkAll(tokens: Tokens): void {
    if (tokens === this.parkedAt) return;
    this.parkedAt = tokens;
    for (const { steps } of this.statements.values())
      for (const step of steps) if (step instanceof Shape) step.park(tokens);
    for (const { list } of this.loops.values()) for (const shape of list) shape?.park(tokens);
  }

  ofRule(rule: RuleFunction): StatementShapes {
    const shapes = this.statements.get(rule) ?? new StatementShapes(rule, this);
    this.statements.set(rule, shapes);
    return shapes;
  }

  ofLoop(loop: Loop): RoundShapes {
    const known = this.loops.get(loop);
    const shapes = known ?? new RoundShapes(loop, this.width, this.passing);
    if (!known) this.loops.set(loop, shapes);
    return shapes;
  }
}
