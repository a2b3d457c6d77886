import type { Reading, Source } from "./source.js";

/** Cuts the input into pieces of whole lines. */
export class LineCutter {
  hasEnded = false;
  /** The start of a line whose end has not come yet. */
  private rest = "";

  /** `tooLong` is called once a line has more than `longest` characters, and must throw. */
  constructor(
    private readonly source: Source,
    private readonly longest: number,
    private readonly tooLong: () => never,
  ) {}

  /** The next whole lines. The last line of a file gets a line end if it has none. */
  *next(): Reading<string> {
    for (;;) {
      const { rest } = this;
      const text = yield* this.source.next();
      if (text === undefined) {
        this.hasEnded = true;
        return rest && `${rest}\n`;
      }
      const end = text.lastIndexOf("\n") + 1 || text.lastIndexOf("\r") + 1;
      this.rest = end > 0 ? text.slice(end) : rest + text;
      // Joining gives a flat string, which is read without a further copy.
      if (end > 0) return [rest, text.slice(0, end)].join("");
      if (this.rest.length > this.longest) this.tooLong();
    }
  }
}
