import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/sdpa/cst.js";
import { inserting, insertion, type Proposal, replacing } from "../../diagnostics/proposal.js";
import type { Span } from "../../diagnostics/reporter.js";
import { LARGEST_SIDE } from "../../model/triangle.js";
import { each } from "../../syntax/lazy-list.js";
import { numberOf, withImage } from "../../syntax/token.js";
import { spanOf } from "../../syntax/tree.js";
import { type Condition, Visitor } from "../../syntax/visitor.js";
import { CUT_OFF } from "../../syntax/wording.js";
import { counted, formatCount, quote } from "../../text/phrases.js";
import { CONSTANT_MATRIX, SdpaEntries } from "./entries.js";

/** The parts before the entries, in their order. */
const HEADER = ["the number of variables", "the number of blocks", "the blocks' sizes", "the costs"] as const;
const [VARIABLES, BLOCKS, SIZES, COSTS] = HEADER.keys();
const ENTRY_LENGTH = 5;

function newLineAt({ image, startOffset }: IToken): Proposal {
  return { title: `start a new line at ${quote(image)}`, changes: [insertion(startOffset, "\n")], isProvisional: true };
}

function blockCondition(size: number): Condition {
  return size > 0
    ? { title: `matrix inequality of side ${size}`, inequality: "Σᵢ xᵢ·Fᵢ − F₀ ⪰ 0" }
    : { title: `diagonal block of ${counted(-size, "row")}`, inequality: "diag(Σᵢ xᵢ·Fᵢ − F₀) ≥ 0" };
}

/** Lowers an SDPA file. */
export class SdpaVisitor extends Visitor implements cst.SdpaMethods {
  /** The part of the header that comes next, and how many of its numbers have come. */
  #part: number = VARIABLES;
  #taken = 0;
  /** How many numbers each part of the header has. */
  readonly #counts: number[] = [1, 1, 0, 0];
  /** The first line of each part, which usually has all its numbers. */
  readonly #firstLines: { readonly first: IToken; readonly length: number }[] = [];
  readonly #sizes: number[] = [];
  /** The size that takes the most rows, which the file's length must vouch for. */
  #largest: { readonly size: number; readonly span: Span } | undefined;
  #diagonalRows = 0;
  readonly #entries: SdpaEntries = new SdpaEntries(this.problem, this.reporter);
  readonly #rankOnes: Set<number> = new Set();
  /** Absent before the first list. */
  #takeIndex: ((index: number, token: IToken) => void) | undefined;

  numbers({ Real }: cst.NumbersCstChildren): void {
    if (this.#part === HEADER.length) this.#entry(Real);
    else {
      const part = this.#part;
      this.#firstLines[part] ??= { first: withImage(Real[0], Real[0].image), length: Real.length };
      each(Real, (token) => this.#headerNumber(part, token));
      this.#passFullParts();
    }
  }

  integers({ keyword }: cst.IntegersCstChildren): void {
    this.beginList(keyword[0], (variable, token) => {
      if (this.#isWithin(variable, 1, this.#counts[COSTS], "variable", token))
        this.problem.variables.setInteger(variable - 1, true);
    });
  }

  rankOnes({ keyword }: cst.RankOnesCstChildren): void {
    this.beginList(keyword[0], (block, token) => {
      if (!this.#isWithin(block, 1, this.#sizes.length, "block", token)) return;
      if (this.#sizes[block - 1] < 0)
        this.error("invalid-value", `block ${block} is diagonal, and cannot have rank one`, token);
      this.#rankOnes.add(block - 1);
    });
  }

  index({ Index: [token], Remark }: cst.IndexCstChildren): void {
    if (!this.#takeIndex) this.#fail(`expected ${HEADER[this.#part]}, found ${quote(token.image)}`, token);
    if (Remark && /^\*\d/.test(Remark[0].image))
      this.error("unexpected-token", "each item needs its own line", Remark[0], { fixes: [newLineAt(Remark[0])] });
    this.#takeIndex(Number(token.image.slice(1)), token);
  }

  nearItem({ NearItem: [token] }: cst.NearItemCstChildren): void {
    const isKeyword = /INTEGER|RANK/i.test(token.image);
    if (this.#part < HEADER.length || !(isKeyword || this.#takeIndex)) return;
    const help = `write it as ${isKeyword ? "`*INTEGER` or `*RANK1`" : "`*3`"}, or start a comment with \`"\``;
    const fixes = [replacing(spanOf(token), token.image, token.image.replace(isKeyword ? /\s/g : /[\sa-z+]/gi, ""))];
    this.error("wrong-heading", `${quote(token.image.trimEnd())} would be skipped as a comment`, token, {
      help,
      fixes,
    });
  }

  strayIndex({ Index: [token] }: cst.StrayIndexCstChildren): void {
    if (this.#part < HEADER.length) return;
    const help = "to make it an item of a list, put `*INTEGER` or `*RANK1` before it";
    this.warning("doubtful-text", `${quote(token.image)} is read as a comment`, token, { help });
  }

  /** Passes the number in each `index` line of the current list to `take`. */
  protected beginList(keyword: IToken, take: (index: number, token: IToken) => void): void {
    // Before the header, as in `*Integer program`, it begins a comment.
    if (this.#part === VARIABLES) return;
    if (this.#part < HEADER.length)
      this.#fail(`expected ${HEADER[this.#part]}, found ${quote(keyword.image)}`, keyword);
    this.#takeIndex = take;
  }

  /** After a fault in the header, no further number has a known meaning. */
  protected override skipped(): void {
    if (this.#part < HEADER.length) this.stop();
  }

  /** @internal */
  protected override passingRules(): [object, string[]] {
    return [SdpaVisitor.prototype, ["line"]];
  }

  override finish(length: number): void {
    const { problem, reporter } = this;
    if (reporter.errorCount > 0) return;
    if (this.#part < HEADER.length) {
      const message = `expected ${HEADER[this.#part]}, found the end of the file`;
      reporter.fatal("unexpected-end", message, { start: length, end: length }, { help: CUT_OFF });
    }
    const largest = this.#largest;
    if (
      largest &&
      Math.max(largest.size, this.#diagonalRows) > Math.min(reporter.limits.declaredSize + length, LARGEST_SIDE)
    ) {
      reporter.pastLimit("declaredSize", "the file declares far more than it uses", largest.span);
    }
    problem.variables.count = this.#counts[COSTS];
    problem.objective = { sense: "minimize", members: [problem.expressions.finish(0)] };
    this.#entries.addBlocks(this.#sizes, this.#rankOnes);
  }

  #headerNumber(part: number, token: IToken): void {
    if (this.#taken === this.#counts[part]) {
      const count = `${this.#taken === 1 ? "is" : "are"} ${formatCount(this.#taken)}`;
      this.#fail(`this number is one too many for ${HEADER[part]}: there ${count}`, token, [newLineAt(token)]);
    }
    const value = part === COSTS ? this.finite(token) : numberOf(token);
    if (part === COSTS) {
      if (value !== 0) this.problem.expressions.linear.push(this.#taken, value);
    } else if (!Number.isInteger(value) || (part === SIZES ? value === 0 : value < 0)) {
      const wanted =
        part === SIZES ? "a block's size is a whole number other than 0" : `${HEADER[part]} is a whole number`;
      this.reporter.fatal("invalid-value", wanted, spanOf(token), { fixes: this.#recounts() });
    } else if (part === SIZES) this.#size(value, token);
    else this.#counts[part === BLOCKS ? SIZES : COSTS] = value;
    this.#taken++;
  }

  #size(size: number, token: IToken): void {
    this.#sizes.push(size);
    this.onSet?.(blockCondition(size), spanOf(token));
    this.#diagonalRows += Math.max(0, -size);
    if (Math.abs(size) > (this.#largest?.size ?? 0)) this.#largest = { size: Math.abs(size), span: spanOf(token) };
  }

  #passFullParts(): void {
    while (this.#part < HEADER.length && this.#taken === this.#counts[this.#part])
      [this.#part, this.#taken] = [this.#part + 1, 0];
  }

  #entry(numbers: IToken[]): void {
    if (numbers.length !== ENTRY_LENGTH) {
      const message = `an entry is \`matrix block i j value\`, but this line has ${counted(numbers.length, "number")}`;
      const isIndex = numbers.length === 1 && this.#takeIndex !== undefined;
      const fixes = [
        ...this.#recounts(),
        ...(isIndex ? [inserting(numbers[0].startOffset, "*")] : []),
        ...(numbers.length === 2 * ENTRY_LENGTH ? [newLineAt(numbers[ENTRY_LENGTH])] : []),
      ];
      this.error("count-mismatch", message, { numbers }, { fixes });
      return;
    }
    const matrix = numberOf(numbers[0]);
    const block = numberOf(numbers[1]);
    const variables = this.#counts[COSTS];
    if (!this.#isWithin(Math.abs(matrix), CONSTANT_MATRIX, variables, "matrix", numbers[0])) return;
    if (!this.#isWithin(block, 1, this.#sizes.length, "block", numbers[1])) return;
    const size = this.#sizes[block - 1];
    const i = numberOf(numbers[2]);
    const j = numberOf(numbers[3]);
    if (
      !this.#isWithin(i, 1, Math.abs(size), "row", numbers[2]) ||
      !this.#isWithin(j, 1, Math.abs(size), "column", numbers[3])
    )
      return;
    if (size < 0 && i !== j) {
      this.error("index-out-of-range", `block ${block} is diagonal, but this entry is not`, {
        place: numbers.slice(2, 4),
      });
    } else if (size > 0 && matrix < CONSTANT_MATRIX) {
      this.error(
        "index-out-of-range",
        "a negative matrix is an indicator, which only a diagonal block can have",
        numbers[0],
      );
    } else this.#entries.push(matrix, block - 1, i - 1, j - 1, this.finite(numbers[4]), numbers[0].startOffset);
  }

  #isWithin(index: number, first: number, last: number, noun: string, token: IToken): boolean {
    if (Number.isInteger(index) && index >= first && index <= last) return true;
    const range = last < first ? "there is none" : `it must be a whole number from ${first} to ${formatCount(last)}`;
    this.error("index-out-of-range", `${noun} ${quote(token.image)} is out of range: ${range}`, token);
    return false;
  }

  #fail(message: string, token: IToken, others: readonly Proposal[] = []): never {
    this.reporter.fatal("count-mismatch", message, spanOf(token), { fixes: [...this.#recounts(), ...others] });
  }

  /** The fix for the first count that its list's line does not agree with. */
  #recounts(): Proposal[] {
    const lines = this.#firstLines;
    return [
      [BLOCKS, SIZES],
      [VARIABLES, COSTS],
    ]
      .filter(([count, list]) => lines[count] && lines[list] && lines[list].length !== this.#counts[list])
      .slice(0, 1)
      .map(([count, list]) => {
        const { first } = lines[count];
        return { ...replacing(spanOf(first), first.image, String(lines[list].length)), isProvisional: true };
      });
  }
}
