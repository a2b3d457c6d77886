import type { IToken } from "chevrotain";
import type { Reporter, Span } from "../diagnostics/reporter.js";
import type { Expression } from "../model/expressions.js";
import type { Problem } from "../model/problem.js";
import { spanOf } from "../syntax/tree.js";
import type { Visitor } from "../syntax/visitor.js";

/** A special ordered set as a file has it. */
interface OrderedSet {
  readonly type: "SOS1" | "SOS2";
  readonly name: string | undefined;
  readonly members: Expression[];
  readonly weights: number[];
  readonly span: Span;
}

/** Gathers special ordered sets from a head and the members after it. */
export class OrderedSets {
  readonly names: Set<string> = new Set();
  private readonly sets: OrderedSet[] = [];
  private open: OrderedSet | undefined;
  /** Where each weight of the open set stands. */
  private readonly weights: Map<number, Span> = new Map();

  constructor(
    private readonly problem: Problem,
    private readonly reporter: Reporter,
  ) {}

  get openName(): string | undefined {
    return this.open?.name;
  }

  /** `head` starts with `S1` or `S2`. */
  begin(head: IToken, name: string | undefined): void {
    this.open = { type: head.image[1] === "1" ? "SOS1" : "SOS2", name, members: [], weights: [], span: spanOf(head) };
    this.sets.push(this.open);
    if (name !== undefined) this.names.add(name);
    this.weights.clear();
  }

  add(member: Expression, weight: number, name: IToken): void {
    const { open, reporter } = this;
    const twin = this.weights.get(weight);
    if (!open)
      reporter.error("missing-item", "this member belongs to no set", spanOf(name), {
        help: "start one with `S1` or `S2`",
      });
    else if (twin && open.type === "SOS2") {
      const related = { span: twin, label: "has it too" };
      const details = { related, help: "the weights order the members, so solvers may differ or refuse the set" };
      reporter.warning(
        "readers-differ",
        "two members with one weight keep their order",
        spanOf(name),
        details,
        "weights",
      );
    }
    this.weights.set(weight, spanOf(name));
    open?.members.push(member);
    open?.weights.push(weight);
  }

  /** Ends a section, after which a member needs a new head. */
  endSection(): void {
    this.open = undefined;
  }

  /** Makes the sets constraints. One without members says nothing. */
  addToProblem(onSet: Visitor["onSet"]): void {
    const { constraints } = this.problem;
    for (const { type, name, members, weights, span } of this.sets) {
      if (members.length === 0)
        this.reporter.warning("skipped-section", "this set has no members, and is left out", span);
      else {
        for (const member of members) constraints.members.push(member);
        constraints.names.set(constraints.add({ type, weights }), name);
        onSet?.({ type, weights }, span);
      }
    }
  }
}
