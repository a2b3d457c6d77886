import { type Change, changed, inOrder } from "../diagnostics/proposal.js";
import type { Span } from "../diagnostics/reporter.js";

/** A change, and where its text stands in the draft. */
interface Placed extends Span {
  readonly change: Change;
}

const growth = ({ span, text }: Change): number => text.length - (span.end - span.start);

/** A text after some changes, which are kept in the offsets of the original. */
export class Draft {
  readonly text: string;
  readonly placed: readonly Placed[];

  constructor(
    readonly original: string,
    readonly changes: readonly Change[] = [],
  ) {
    this.text = changed(original, changes);
    let shift = 0;
    this.placed = inOrder(changes).map((change) => {
      const start = change.span.start + shift;
      shift += growth(change);
      return { change, start, end: start + change.text.length };
    });
  }

  /** The draft after further changes, which are in its own offsets. */
  with(changes: readonly Change[]): Draft {
    return inOrder(changes).reduceRight<Draft>((draft, change) => draft.withOne(change), this);
  }

  /** Where an offset was in the original, or nothing if it lies in new text. */
  origin(offset: number): number | undefined {
    return this.placed.some(({ start, end }) => start <= offset && offset < end) ? undefined : this.unshifted(offset);
  }

  overlaps(span: Span): boolean {
    return this.placed.some(({ start, end }) => start < span.end && span.start < end);
  }

  touches(span: Span): boolean {
    return this.overlaps({ start: span.start - 1, end: span.end + 1 });
  }

  private unshifted(offset: number): number {
    return this.placed.reduce((at, { end, change }) => (end <= offset ? at - growth(change) : at), offset);
  }

  /** A change becomes one with those that it touches. */
  private withOne({ span, text }: Change): Draft {
    const touched = this.placed.filter(({ start, end }) => start <= span.end && end >= span.start);
    const [first, last] = [touched.at(0), touched.at(-1)];
    const left = first && first.start <= span.start ? first : undefined;
    const right = last && last.end >= span.end ? last : undefined;
    const merged: Change = {
      span: {
        start: left?.change.span.start ?? this.unshifted(span.start),
        end: right?.change.span.end ?? this.unshifted(span.end),
      },
      text: this.text.slice(left?.start ?? span.start, span.start) + text + this.text.slice(span.end, right?.end ?? 0),
    };
    const others = this.placed.filter((each) => !touched.includes(each)).map(({ change }) => change);
    return new Draft(this.original, inOrder([...others, merged]));
  }
}
