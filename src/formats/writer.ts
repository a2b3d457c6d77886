import type { Capabilities } from "../conversion/capabilities.js";
import type { Notes } from "../conversion/notes.js";
import type { Place } from "../conversion/places.js";
import { range } from "../model/columns.js";
import { Model } from "../model/model.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet, SetOf, SetType } from "../model/set-types.js";
import type { Output } from "../text/output.js";

/** What a writer is created with. A subclass only passes it on. */
export class WriterContext {
  /** @internal */
  constructor(
    /** @internal */ readonly problem: Problem,
    /** @internal */ readonly out: Output,
  ) {}
}

/** Printing that can pause. Yield whenever `out.isFull`, so that large files are written in bounded memory. */
export type Printing = Generator<void, void, void>;

/** What a format declares for writing. */
export interface Writing<W extends Writer> {
  readonly holds: Capabilities;
  readonly writer: new (context: WriterContext) => W;
  legalise(problem: Problem, notes: Notes): void;
}

/** The base of all writers. A writer only prints: the problem has nothing that its format does not hold. */
export abstract class Writer {
  protected readonly out: Output;
  /** The problem as it is to be written. */
  protected readonly model: Model;
  /** @internal */
  protected readonly problem: Problem;

  constructor(context: WriterContext) {
    this.out = context.out;
    this.problem = context.problem;
    this.model = new Model(context.problem);
  }

  /** Prints the whole file to `out`. */
  abstract file(): Printing;

  /** The sets of one type, in the order of their constraints. */
  protected setsOfType<T extends SetType>(type: T): SetOf<T>[] {
    const { constraints } = this.problem;
    const sets: ConstraintSet[] = [];
    for (let index = 0; index < constraints.count; index++)
      if (constraints.type(index) === type) sets.push(constraints.set(index));
    // Each has just been compared with the type.
    return sets as SetOf<T>[];
  }

  /** @internal Where each constraint stands in the file. */
  places(): Place[] {
    return range(this.problem.constraints.count).map((index) => ({ kind: "constraint", index }));
  }
}
