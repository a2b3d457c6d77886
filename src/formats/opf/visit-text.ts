import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/opf/cst.js";
import { CommentTag, QuotedName } from "../../../grammars/opf/tokens.js";
import { shownWord, traitsOf } from "../../../grammars/shared/tokens.js";
import type { Span } from "../../diagnostics/reporter.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";
import { unescapeText, unquote } from "./names.js";
import { OpfSolutionVisitor } from "./visit-solutions.js";

const CLOSING_TAG: RegExp = /^\[\/(\w+)[ \t]*\]/;
/** The rules that take the tags of the problem itself. */
const PROBLEM_RULES: readonly string[] = ["section", "constraintTag", "boundTag"];

/** Lowers the parts of an OPF file that are text, and sees to it that no part of the problem is lost in them. */
export abstract class OpfTextVisitor extends OpfSolutionVisitor {
  #chunks: IToken[] | undefined;
  readonly #comments: string[] = [];
  #inSection = false;
  readonly #problemNames: Map<"name", Span> = new Map();

  /** Passes the text of the current statement's block to `take`. */
  protected collectText(take: (text: string) => void): void {
    this.#collectChunks((chunks) => take(textOf(chunks)));
  }

  text(children: cst.TextCstChildren): void {
    this.#chunks?.push(children.Text[0]);
  }

  comment(): void {
    this.#ownText("comment", (text) => {
      const lines = unescapeText(text).split(/\r\n?|\n/);
      if (text !== "" && !this.#inSection) this.#comments.push(lines.map((line) => line.trim()).join("\n"));
    });
  }

  problemName(): void {
    this.#ownText("problemname", (text, span) => {
      const [first] = this.language.lex(text, 0);
      const isQuoted = first?.image === text && first.tokenType === QuotedName;
      const name = isQuoted ? unquote(text) : unescapeText(text).replace(/\r\n?/g, "\n");
      if (name === "" || name === this.problem.name) return;
      this.reportIfGivenBefore(this.#problemNames, "name", "name of the problem", span);
      this.problem.name = name;
    });
  }

  hints(): void {}

  hint(children?: cst.HintCstChildren): void {
    const tag = children?.Tag[0];
    const name = tag?.image.slice(1).toLowerCase() ?? "hint";
    if (!tag || name === "hint" || name === "comment") this.#ownText(name, () => {});
    else if (this.#isOfProblem(name)) {
      const help = "close the hints before it, with `[/hints]`";
      this.error(
        "wrong-heading",
        `${quote(shownWord(tag.image))} stands among the hints, where it would be lost`,
        tag,
        { help },
      );
    } else this.warning("skipped-section", `the unknown hint ${quote(shownWord(tag.image))} is skipped`, tag);
  }

  vendor({ otherVendor }: cst.VendorCstChildren): void {
    if (otherVendor) this.otherVendor(otherVendor[0].children);
  }

  otherVendor({ Name }: cst.OtherVendorCstChildren): void {
    const message = `the section of the unknown vendor ${quote(this.name(Name[0]))} is skipped`;
    this.warning("skipped-section", message, Name[0]);
  }

  parameters(): void {}

  parameter({ Name }: cst.ParameterCstChildren): void {
    this.#ownText("p", (text) => {
      this.problem.parameters.push({ format: "opf", name: this.name(Name[0]), value: text.replace(/\r\n?/g, "\n") });
    });
  }

  /** @internal A comment within a section is no part of the description. */
  protected enterSection(): void {
    this.#inSection = true;
    this.afterBlock(() => {
      this.#inSection = false;
    });
  }

  /** @internal */
  protected finishFreeText(): void {
    if (this.#comments.length > 0) this.problem.description = this.#comments.join("\n");
  }

  #collectChunks(take: (chunks: readonly IToken[]) => void): void {
    const chunks: IToken[] = [];
    this.#chunks = chunks;
    this.afterBlock(() => {
      this.#chunks = undefined;
      take(chunks);
    });
  }

  /** Passes on the text under the tag `own`. A closing tag starts a chunk, and may show that a section has slipped in. */
  #ownText(own: string, take: (text: string, span: Span) => void): void {
    this.#collectChunks((chunks) => {
      const text = textOf(chunks);
      const slipped = chunks.find(({ image }) => this.#isOfProblem(CLOSING_TAG.exec(image)?.[1]));
      if (slipped && !this.atEnd) this.#reportSlipped(own, slipped, text);
      take(text, spanOf({ chunks: [...chunks] }));
    });
  }

  #reportSlipped(own: string, { image, startOffset }: IToken, text: string): void {
    const [tag] = CLOSING_TAG.exec(image) ?? [image];
    const span = { start: startOffset, end: startOffset + tag.length };
    const message = `${quote(tag)} is read as the text of ${quote(`[${own}]`)}`;
    const isOpenedAgain = new RegExp(`\\[${own}\\b`, "i").test(text);
    if (isOpenedAgain)
      this.error("mismatched-tag", message, span, { help: `a ${quote(`[/${own}]`)} is missing above` });
    else this.warning("doubtful-text", message, span, { help: "if it is meant as text, put `\\` before each bracket" });
  }

  #isOfProblem(tagName: string | undefined): boolean {
    const word = `[${tagName?.toLowerCase()}`;
    const { language } = this;
    const kind = language.vocabulary.findIndex((type) => traitsOf(type).word === word && type !== CommentTag);
    return PROBLEM_RULES.some((rule) => language.rule(rule).first[kind] === 1);
  }
}

function textOf(chunks: readonly IToken[]): string {
  return chunks
    .map(({ image }) => image)
    .join("")
    .trim();
}
