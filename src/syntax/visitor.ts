import type { CstNode, IToken } from "chevrotain";
import { reportTooLarge } from "../diagnostics/common.js";
import type { Details, DiagnosticCode, Reporter, Span } from "../diagnostics/reporter.js";
import type { Expression } from "../model/expressions.js";
import type { Memo } from "../model/memo.js";
import type { Problem } from "../model/problem.js";
import { RecentSets } from "../model/recent-sets.js";
import type { ConstraintSet } from "../model/set-types.js";
import { counted, quote } from "../text/phrases.js";
import type { Consumer, Passing, Progress } from "./consumer.js";
import type { NameList } from "./declarations.js";
import type { Language } from "./language.js";
import { recounting, resizings } from "./resizing.js";
import { numberOf } from "./token.js";
import { type Children, chosenAmong, spanOf } from "./tree.js";

/** What a visitor is created with. A subclass only passes it on. */
export class VisitorContext {
  /** @internal */
  constructor(
    /** @internal */ readonly problem: Problem,
    /** @internal */ readonly reporter: Reporter,
    /** @internal */ readonly language: Language,
  ) {}
}

/** Where a fault is: a token, a node, a node's children, or offsets. */
export type Place = IToken | CstNode | Children | Span;

/** @internal What a file states about a whole matrix, of which it lists no members. */
export interface Condition {
  readonly title: string;
  readonly inequality: string;
}

type Method = (children: Children) => unknown;

export function toSpan(place: Place): Span {
  return isSpan(place) ? place : spanOf(place);
}

function isSpan(place: Place): place is Span {
  return "start" in place && typeof place.start === "number";
}

function overridesNothing(visitor: object, prototype: object): boolean {
  for (let owner = visitor; owner !== prototype; owner = Object.getPrototypeOf(owner)) {
    const isOverride = (name: string): boolean =>
      name in prototype && !["constructor", "file", "finish"].includes(name);
    if (Object.getOwnPropertyNames(owner).some(isOverride)) return false;
  }
  return true;
}

/**
 * The base of all visitors. It has a method for each rule of its grammar, named after the rule, which gets the node's
 * children. A statement is visited as soon as it is parsed, before those of its block; a faulty one is never visited.
 * Plug-ins choose their members' names freely, so those of its own subclasses are `#private` where they can be.
 */
export abstract class Visitor {
  /** @internal */
  protected readonly problem: Problem;
  /** @internal */
  protected readonly reporter: Reporter;
  /** @internal */
  protected readonly language: Language;
  /** @internal Whether the input has ended, so that open blocks are being closed. */
  protected atEnd = false;
  #closers: ((damaged: boolean) => void)[] = [];
  readonly #methods: Map<string, Method> = new Map();
  /** Statements of one rule mostly follow each other. */
  #lastRule = "";
  #lastMethod: Method = () => undefined;
  readonly #progress: Progress = { stopped: false, onRest: undefined };
  /** @internal The tables by spelling that are asked most. */
  protected readonly spellingMemos: Memo[] = [];
  readonly #recentSets: RecentSets = new RecentSets();

  /** @internal Gets each set that the file states, for an editor. */
  onSet: ((set: ConstraintSet | Condition, span: Span) => void) | undefined;

  constructor(context: VisitorContext) {
    this.problem = context.problem;
    this.reporter = context.reporter;
    this.language = context.language;
  }

  /** Called once, before the first statement. */
  file(): void {}

  /** Called once, after the last statement. `length` is that of the input. */
  finish(_length: number): void {}

  /** Called for a faulty statement of `rule`, so that errors that only follow from it can be held back. */
  protected skipped(_rule: string, _tokens: readonly IToken[]): void {}

  /** Calls the method of the node's rule, or of the rule that a choice chose. The caller knows what that returns. */
  protected visit<Result = void>(node: CstNode): Result {
    if (node.name !== this.#lastRule) {
      this.#lastMethod = this.#methods.get(node.name) ?? this.#methodOf(node.name);
      this.#lastRule = node.name;
    }
    // The caller knows what the rule's method returns.
    return this.#lastMethod(node.children) as Result;
  }

  #methodOf(rule: string): Method {
    const choose: Method = (children) => this.visit(chosenAmong(children));
    // That every rule has its method is checked when the format is put together.
    const method = this.language.choices.has(rule) ? choose : (this as unknown as Record<string, Method>)[rule];
    this.#methods.set(rule, method);
    return method;
  }

  /** Runs `action` after the block of the statement being visited. `damaged` says that the block had a fault. */
  protected afterBlock(action: (damaged: boolean) => void): void {
    this.#closers.push(action);
  }

  /** Leaves the rest of the input unread. */
  protected stop(): void {
    this.#progress.stopped = true;
  }

  /** @internal Leaves the rest unread, since `keyword` ends the file. If it may be a name instead, a rest is an error. */
  protected stopAtKeyword(keyword: IToken, isName = false): void {
    this.stop();
    this.#progress.onRest = (span, opensLine) => {
      const message = `what follows ${quote(keyword.image)} is not read`;
      const related = { span: spanOf(keyword), label: "the problem ends here" };
      const help = "if it is meant as a variable, give that another name";
      if (isName || !opensLine) this.error("wrong-heading", message, span, { related, help });
      else this.warning("skipped-section", message, span, { related });
    };
  }

  protected error(code: DiagnosticCode, message: string, place: Place, details?: Details): void {
    this.reporter.error(code, message, toSpan(place), details);
  }

  protected warning(code: DiagnosticCode, message: string, place: Place, details?: Details): void {
    this.reporter.warning(code, message, toSpan(place), details);
  }

  /** The value of a number token, which must be finite. */
  protected finite(token: IToken): number {
    const value = numberOf(token);
    if (Number.isFinite(value)) return value;
    reportTooLarge(this.reporter, spanOf(token));
    return 1;
  }

  /** Adds a constraint, after checking the set and the number of members. */
  protected addConstraint(set: ConstraintSet, members: readonly Expression[], place: Place, name?: string): void {
    if (!this.checkSet(set, place) || !this.checkSize(set, members.length, place)) return;
    const { constraints } = this.problem;
    for (const member of members) constraints.members.push(member);
    constraints.names.set(constraints.add(set), name);
  }

  /** @internal */
  protected overflow(place: Place): void {
    this.error("not-finite", "these numbers together are too large for a double", place);
  }

  /** @internal */
  protected replacedObjective(place: Place, earlier: Span): void {
    this.warning("replaced-objective", "this objective replaces an earlier one", place, {
      related: { span: earlier, label: "ignored" },
    });
  }

  /** @internal Reports the second of two values for one thing. `seen` has the places of those so far. */
  protected reportIfGivenBefore<Key>(seen: Map<Key, Span>, key: Key, what: string, span: Span): void {
    const earlier = seen.get(key);
    if (earlier) {
      this.warning("replaced-value", `this replaces an earlier ${what}`, span, {
        related: { span: earlier, label: "ignored" },
      });
    }
    seen.set(key, span);
  }

  /** @internal Refuses a file whose solution has no problem beside it. */
  protected onlySolution(span: Span): never {
    const help = "give the file that has the problem; a solution is read where it stands in that file";
    this.reporter.clear();
    this.reporter.fatal("wrong-format", "this file holds only a solution, not a problem", span, { help });
  }

  /** @internal An equal set that has been seen lately, or this one. Many cones then share a few objects. */
  protected recentEqualSet(set: ConstraintSet): ConstraintSet {
    return this.#recentSets.share(set);
  }

  /** @internal */
  protected checkSet(set: ConstraintSet, place: Place): boolean {
    this.onSet?.(set, toSpan(place));
    const fault = this.problem.sets.fault(set);
    if (fault) this.error("invalid-cone", `this is no ${this.problem.sets.title(set.type)}: ${fault}`, place);
    return !fault;
  }

  /** @internal In a format that does not list the members, the place `endsInSize`. */
  protected checkSize(set: ConstraintSet, size: number, place: Place, endsInSize = false): boolean {
    const { sets } = this.problem;
    const wanted = sets.dimension(set);
    if (wanted === size) return true;
    const message = `this ${sets.title(set.type)} needs ${counted(wanted, "member")}, but has ${size}`;
    const fixes = endsInSize ? [recounting(toSpan(place), size, wanted)] : resizings(sets, set, size, place);
    this.error("cone-size", message, place, { fixes });
    return false;
  }

  /** @internal Reports bounds that no number meets; only finite ones are kept. */
  protected checkBounds(lower: number, upper: number, place: Place): void {
    if (lower === Infinity || upper === -Infinity) {
      const which = lower === Infinity ? "a lower bound cannot be +inf" : "an upper bound cannot be -inf";
      this.error("not-finite", which, place);
    } else if (lower > upper) this.warning("crossed-bounds", crossedBounds(lower, upper), place, CROSSED);
  }

  /** @internal */
  protected unconfirmed(what: string, assumption: string, place: Place): void {
    const help = "no specification or file by the format's owner shows this syntax";
    this.warning("unconfirmed-syntax", `${what} is taken as ${assumption}`, place, { help });
  }

  /** @internal The names that it has met, for an editor. */
  nameLists(): NameList[] {
    return [];
  }

  /** @internal A built-in visitor's own prototype, and its rules that are `Passing`. */
  protected passingRules(): [prototype: object, rules: readonly string[]] | undefined {
    return undefined;
  }

  /** A plug-in that overrides a method may keep what that is given. */
  #passing(): Passing | undefined {
    const [prototype, rules] = this.passingRules() ?? [];
    const { isBuiltIn, choices } = this.language;
    if (!prototype || !(isBuiltIn || overridesNothing(this, prototype))) return undefined;
    const known = new Set(Object.keys(this.language.rules).filter((rule) => rule in prototype || choices.has(rule)));
    return { rules: new Set(rules), knows: (rule) => known.has(rule) };
  }

  /** @internal The visitor as the reading machinery sees it. */
  consumer(): Consumer {
    return {
      progress: this.#progress,
      memos: this.spellingMemos,
      passing: this.#passing(),
      statement: (node) => {
        this.visit(node);
        const closers = this.#closers;
        if (closers.length === 0) return undefined;
        this.#closers = [];
        return (damaged) => {
          for (const closer of closers) closer(damaged);
        };
      },
      ended: () => {
        this.atEnd = true;
      },
      skipped: (rule, tokens) => this.skipped(rule, tokens),
    };
  }
}

export const CROSSED: Details = { help: "no point satisfies this, so the problem is infeasible" };

export function crossedBounds(lower: number, upper: number): string {
  return `the lower bound ${lower} is above the upper bound ${upper}`;
}
