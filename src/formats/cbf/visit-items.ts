import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/cbf/cst.js";
import { wordOf } from "../../../grammars/shared/tokens.js";
import { reportGivenTwice } from "../../diagnostics/common.js";
import { inserting, replacing } from "../../diagnostics/proposal.js";
import type { Span } from "../../diagnostics/reporter.js";
import { spanOf } from "../../syntax/tree.js";
import { Visitor } from "../../syntax/visitor.js";
import { CUT_OFF } from "../../syntax/wording.js";
import { counted, formatCount, quote } from "../../text/phrases.js";
import { NEWEST_VERSION } from "./cones.js";
import { Coordinates } from "./coordinates.js";
import { CbfData, type Counted } from "./data.js";
import { LATER_ITEMS } from "./order.js";

/** The children of a rule that calls `ITEM`. */
export interface ItemChildren {
  readonly keyword: IToken[];
  readonly counts: IToken[];
}

/** If the last item lacks more lines than this, the count is right and the file is not whole. */
const MOST_MISCOUNTED = 2;

type LineChildren = Pick<cst.PairCstChildren, "Natural" | "Real">;

/** Lowers what CBF's items have in common, and those that are lists of numbers. */
export abstract class CbfItemVisitor extends Visitor {
  /** @internal */
  protected readonly data: CbfData = new CbfData(this.reporter);
  /** @internal Where each keyword stands. */
  protected readonly given: Map<string, Span> = new Map();
  /** @internal The items that had a fault, so that nothing can be checked against them. */
  protected readonly damaged: Set<string> = new Set();
  /** @internal Whether a line that may have been any keyword was skipped. */
  protected lostItem = false;
  #table: Coordinates = new Coordinates(1);

  /** Call this at each item's keyword. It says whether the item is the first of its kind, as it must be. */
  protected beginItem(keyword: IToken): boolean {
    const word = wordOf(keyword);
    const earlier = this.given.get(word);
    if (this.given.size === 0 && word !== "VER" && !this.lostItem) {
      this.error("missing-item", "a CBF file starts with `VER`", keyword, {
        help: "put `VER` and the version first",
        fixes: [inserting(keyword.startOffset, `VER\n${NEWEST_VERSION}\n\n`, "VER")],
      });
    }
    if (!earlier) {
      this.#checkOrder(word, keyword);
      this.given.set(word, spanOf(keyword));
    } else {
      reportGivenTwice(this.reporter, word, spanOf(keyword), earlier);
      this.damaged.add(word);
    }
    return !earlier;
  }

  #checkOrder(word: string, keyword: IToken): void {
    const [other, span] = [...this.given].find(([given]) => LATER_ITEMS.get(word)?.includes(given)) ?? [];
    if (!other || !span) return;
    this.warning("item-order", `${quote(word)} should come before ${quote(other)}`, keyword, {
      related: { span, label: "comes first here" },
      help: "the specification fixes the order, and other readers may refuse the file; converting it to CBF sorts the items",
    });
  }

  /** Says whether a count in a header is what the item's body `has`. If not, that is an error, unless it is `excused`. */
  protected checkCount(count: IToken, has: number, noun: string, excused = false): boolean {
    const stated = Number(count.image);
    if (stated === has || excused) return stated === has;
    const message = `the header counts ${counted(stated, noun)}, but the item has ${formatCount(has)}`;
    const mayBeCutOff = has < stated && this.atEnd;
    const recount = { ...replacing(spanOf(count), count.image, String(has)), isProvisional: mayBeCutOff };
    const fixes = mayBeCutOff && stated - has > MOST_MISCOUNTED ? [] : [recount];
    // Without its header, a list of single numbers has its first taken for the count.
    const [first] = this.#table.valued || noun !== "line" ? [] : this.#table.column(0);
    const header = { ...inserting(count.startOffset, `${has + 1}\n`), isProvisional: true };
    if (stated < first) fixes.unshift(header);
    else if (noun === "line" && this.#listsSides && !mayBeCutOff) fixes.push(header);
    this.error("count-mismatch", message, count, { help: mayBeCutOff ? CUT_OFF : undefined, fixes });
    return false;
  }

  /** Begins an item whose `single` lines are distinct indices. The result gives them once the file has been read. */
  protected indexList(children: ItemChildren, of: Counted): () => number[] {
    const table = new Coordinates(1, false);
    this.data.lists.push([table, of]);
    this.#coordinates(children, table);
    return () => Array.from(table.column(0));
  }

  #coordinates({ keyword, counts }: ItemChildren, into: Coordinates): void {
    const table = this.beginItem(keyword[0]) ? into : new Coordinates(into.indices.length, into.valued);
    table.announced = Number(counts[0].image);
    this.#table = table;
    this.afterBlock((damaged) => {
      if (!this.checkCount(counts[0], table.length, "line", damaged)) this.damaged.add(wordOf(keyword[0]));
    });
  }

  psdVar(children: cst.PsdVarCstChildren): void {
    this.#coordinates(children, this.data.psdVar);
  }

  psdCon(children: cst.PsdConCstChildren): void {
    this.#coordinates(children, this.data.psdCon);
  }

  objFCoord(children: cst.ObjFCoordCstChildren): void {
    this.#coordinates(children, this.data.objF);
  }

  objACoord(children: cst.ObjACoordCstChildren): void {
    this.#coordinates(children, this.data.objA);
  }

  objBCoord({ keyword, Real }: cst.ObjBCoordCstChildren): void {
    this.beginItem(keyword[0]);
    this.data.objectiveConstant = this.finite(Real[0]);
  }

  fCoord(children: cst.FCoordCstChildren): void {
    this.#coordinates(children, this.data.f);
  }

  aCoord(children: cst.ACoordCstChildren): void {
    this.#coordinates(children, this.data.a);
  }

  bCoord(children: cst.BCoordCstChildren): void {
    this.#coordinates(children, this.data.b);
  }

  hCoord(children: cst.HCoordCstChildren): void {
    this.#coordinates(children, this.data.h);
  }

  dCoord(children: cst.DCoordCstChildren): void {
    this.#coordinates(children, this.data.d);
  }

  single(children: cst.SingleCstChildren): void {
    this.#line(children);
    if (this.onSet && children.Natural && this.#listsSides) this.#showMatrix(children.Natural[0]);
  }

  get #listsSides(): boolean {
    return this.#table === this.data.psdVar || this.#table === this.data.psdCon;
  }

  #showMatrix(side: IToken): void {
    const [noun, inequality] =
      this.#table === this.data.psdVar ? ["matrix variable", "X ⪰ 0"] : ["matrix inequality", "Σⱼ xⱼ·Hⱼ + D ⪰ 0"];
    this.onSet?.({ title: `${noun} of side ${side.image}`, inequality }, spanOf(side));
  }

  pair(children: cst.PairCstChildren): void {
    this.#line(children);
  }

  triplet(children: cst.TripletCstChildren): void {
    this.#line(children);
  }

  quadruplet(children: cst.QuadrupletCstChildren): void {
    this.#line(children);
  }

  quintuplet(children: cst.QuintupletCstChildren): void {
    this.#line(children);
  }

  #line({ Natural, Real }: LineChildren): void {
    if (Natural) this.#table.push(Natural, Real ? this.finite(Real[0]) : 0);
  }

  protected override skipped(rule: string, [first]: readonly IToken[]): void {
    if (rule !== "item") return;
    const word = wordOf(first);
    this.damaged.add(word);
    if (this.language.keywordsAt("item").includes(word)) this.given.set(word, spanOf(first));
    else this.lostItem = true;
  }
}
