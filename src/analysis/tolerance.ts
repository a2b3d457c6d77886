/** No number exceeds NaN, so such a tolerance would pass everything. */
export function checkTolerance(tolerance: number): void {
  if (typeof tolerance !== "number" || !(tolerance >= 0))
    throw new RangeError(`the tolerance must be a number from 0 up, not ${String(tolerance)}`);
}

/** How far a number may be off: by the tolerance, times its own size if that exceeds 1. */
export class Slack {
  constructor(private readonly tolerance: number) {}

  readonly of = (value: number): number => this.tolerance * (Number.isFinite(value) ? Math.max(1, Math.abs(value)) : 1);
  readonly up = (value: number): number => value + this.of(value);
  readonly down = (value: number): number => value - this.of(value);
  readonly shrunk = (value: number): number => this.towards(0, value);

  towards(goal: number, value: number): number {
    return Math.min(this.up(value), Math.max(this.down(value), goal));
  }

  allows(a: number, b: number): boolean {
    return a === b || (Number.isFinite(a - b) && Math.abs(a - b) <= Math.max(this.of(a), this.of(b)));
  }
}
