import type { Note, Obstacle } from "../diagnostics/errors.js";
import { counted } from "../text/phrases.js";

const LISTED_ITEMS = 5;

/** Words a note once its count is known. */
type Wording = (count: number) => string;

function withExample(wording: Wording, example: string | undefined): Wording {
  if (example === undefined) return wording;
  return (count) => `${wording(count)}, ${count === 1 ? "which" : "the first of which"} ${example}`;
}

/** Counts what a conversion does, and what stands in its way. */
export class Notes {
  private readonly tallies: Map<string, { kind: Note["kind"]; count: number; wording: Wording }> = new Map();
  private readonly refusals: Map<string, { code: string; count: number; wording: Wording; items: string[] }> =
    new Map();

  add(kind: Note["kind"], code: string, count: number, wording: Wording): void {
    const tally = this.tallies.get(code);
    if (tally) tally.count += count;
    else if (count > 0) this.tallies.set(code, { kind, count, wording });
  }

  /** Takes one count back. */
  retract(code: string): void {
    const tally = this.tallies.get(code);
    if (tally && --tally.count === 0) this.tallies.delete(code);
  }

  /** Notes that `count` of `noun` are left out. */
  drop(code: string, count: number, noun: string, plural?: string): void {
    this.add("loss", code, count, (total) => `dropped ${counted(total, noun, plural)}`);
  }

  /** Obstacles with the same wording are counted as one kind. `example` says what the first of them does. */
  refuse(code: string, wording: Wording, item?: () => string, example?: () => string): void {
    const key = wording(1);
    const refusal = this.refusals.get(key) ?? { code, count: 0, wording: withExample(wording, example?.()), items: [] };
    this.refusals.set(key, refusal);
    refusal.count++;
    if (item && refusal.items.length < LISTED_ITEMS) refusal.items.push(item());
  }

  get refused(): boolean {
    return this.refusals.size > 0;
  }

  list(): Note[] {
    return [...this.tallies].map(([code, { kind, count, wording }]) => ({
      kind,
      code,
      count,
      message: wording(count),
    }));
  }

  obstacles(): Obstacle[] {
    return [...this.refusals.values()].map(({ code, count, wording, items }) => ({
      code,
      count,
      message: wording(count),
      items,
    }));
  }
}
