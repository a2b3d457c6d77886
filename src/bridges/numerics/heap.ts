/** A binary heap of whole numbers by priority, lowest first. Equal priorities come in the order of the numbers. */
export class Heap {
  private readonly items: number[] = [];
  private readonly priorities: number[] = [];

  push(item: number, priority: number): void {
    let at = this.items.length;
    for (let parent = (at - 1) >> 1; at > 0 && this.follows(parent, item, priority); parent = (at - 1) >> 1) {
      this.put(at, this.items[parent], this.priorities[parent]);
      at = parent;
    }
    this.put(at, item, priority);
  }

  /** Infinite for an empty heap. */
  get lowestPriority(): number {
    return this.priorities[0] ?? Infinity;
  }

  /** The heap must not be empty. */
  pop(): number {
    const { items, priorities } = this;
    const top = items[0];
    const item = items.pop() ?? top;
    const priority = priorities.pop() ?? 0;
    if (items.length === 0) return top;
    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && this.follows(child, items[child + 1], priorities[child + 1])) child++;
      if (this.follows(child, item, priority)) break;
      this.put(at, items[child], priorities[child]);
      at = child;
    }
    this.put(at, item, priority);
    return top;
  }

  private follows(at: number, item: number, priority: number): boolean {
    return (this.priorities[at] - priority || this.items[at] - item) > 0;
  }

  private put(at: number, item: number, priority: number): void {
    this.items[at] = item;
    this.priorities[at] = priority;
  }
}
