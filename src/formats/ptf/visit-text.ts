import type { IToken } from "chevrotain";
import type * as cst from "../../../generated/ptf/cst.js";
import { inserting, type Proposal } from "../../diagnostics/proposal.js";
import { FILE_START, type Span } from "../../diagnostics/reporter.js";
import { keywordFixes } from "../../syntax/keyword-guesses.js";
import { spanOf } from "../../syntax/tree.js";
import { quote } from "../../text/phrases.js";
import { headingFixes, meantHeading } from "./headings.js";
import { PtfDeclarationVisitor } from "./visit-declarations.js";

/** A line of free text. */
interface Line {
  readonly text: string;
  readonly indent: number;
  readonly span: Span;
}

/** The rules whose statements would hardly be prose. */
const PROBLEM_RULES: readonly string[] = ["goal", "constraint", "symmetricMatrix"];
const FIRST_WORD: RegExp = /^[\w.-]{0,40}/;

/** Lowers the parts of a PTF file that are text, and sees to it that no part of the problem is lost in them. */
export abstract class PtfTextVisitor extends PtfDeclarationVisitor {
  #begun = false;
  #lines: Line[] | undefined;
  readonly #description: string[] = [];
  readonly #problemNames: Map<"name", Span> = new Map();
  /** The heads of the sections under `Task`, which are doubtful if other sections stand at the margin. */
  readonly #nested: Span[] = [];
  #inTask = false;
  #hasOuterSection = false;
  readonly #skippedHeadings: Map<string, Span> = new Map();
  /** @internal Whether a whole section is missing through a fault, so that any name may have been declared there. */
  protected lostSection = false;

  protected override beginSection(head: IToken): void {
    if (!this.#begun) this.#missingTask(spanOf(head), undefined);
    this.#begun = true;
    if (this.#inTask) this.#nested.push(spanOf(head));
    else this.#hasOuterSection = true;
  }

  otherSection({ Heading: [head], Name = [] }: cst.OtherSectionCstChildren): void {
    const headings = this.language.keywordsAt("section");
    const help = meantHeading(head.image, headings);
    const fixes = headingFixes([head, ...Name.slice(0, 1)], headings);
    if (!this.#begun) this.#missingTask(spanOf(head), help, fixes);
    else if (help) this.#wrongHeading(head.image, spanOf(head), help, fixes);
    else this.#skippedHeadings.set(head.image, this.#skipSection(head));
    this.#begun = true;
  }

  text({ Text: [{ image, startOffset }] }: cst.TextCstChildren): void {
    const text = image.trim();
    const indent = image.length - image.trimStart().length;
    this.#lines?.push({ text, indent, span: { start: startOffset + indent, end: startOffset + indent + text.length } });
  }

  task({ Name }: cst.TaskCstChildren): void {
    const name = Name && this.name(Name[0]);
    if (Name && name) {
      if (name !== this.problem.name)
        this.reportIfGivenBefore(this.#problemNames, "name", "name of the problem", spanOf(Name[0]));
      this.problem.name = name;
    }
    this.#begun = this.#inTask = true;
    this.#collectText((lines) => {
      this.#inTask = false;
      for (const { text } of lines) this.#description.push(text);
      this.#doubtText(lines, this.#nested.length > 0);
    });
  }

  parameters(children: cst.ParametersCstChildren): void {
    this.beginSection(children.Parameters[0]);
    this.#collectText((lines) => {
      let margin = Infinity;
      for (const { text, indent } of lines) {
        margin = Math.min(margin, indent);
        this.problem.parameters.push({ format: "ptf", value: " ".repeat(indent - margin) + text });
      }
      this.#doubtText(lines, false);
    });
  }

  protected override skipped(rule: string, _tokens: readonly IToken[]): void {
    this.#begun = true;
    this.lostSection ||= rule === "section" || rule === "taskLine";
  }

  /** @internal Reports what shows only once the whole file is known. */
  protected finishFreeText(): void {
    if (!this.#begun) this.#missingTask(FILE_START, undefined);
    for (const [word, span] of this.#skippedHeadings) {
      if (this.scope.variables.symbols.find(word) < 0) continue;
      this.reporter.withdraw(span);
      this.#wrongHeading(word, span, "this is a variable; indent the line, so that it stays in the section above");
    }
    for (const span of this.#hasOuterSection ? this.#nested : []) {
      const help = "if it is a section, move it to the left margin; if it is a remark, put `#` before it";
      this.warning("doubtful-text", "this line under `Task` is read as a section, not as free text", span, { help });
    }
    if (this.#description.length > 0) this.problem.description = this.#description.join("\n");
  }

  #skipSection(head: IToken): Span {
    const span = spanOf(head);
    const message = `the unknown section ${quote(head.image)} is skipped`;
    this.warning("skipped-section", message, span, { label: "its lines are not read" });
    return span;
  }

  #collectText(take: (lines: readonly Line[]) => void): void {
    const outer = this.#lines;
    const lines: Line[] = [];
    this.#lines = lines;
    this.afterBlock(() => {
      this.#lines = outer;
      take(lines);
    });
  }

  /** Goes through the lines of text that are not under another, each with the lines under it. */
  #doubtText(lines: readonly Line[], amongSections: boolean): void {
    for (let start = 0, end = 1; start < lines.length; start = end++) {
      while (end < lines.length && lines[end].indent > lines[start].indent) end++;
      const statements = lines
        .slice(start, end)
        .filter(({ text }) => PROBLEM_RULES.some((rule) => this.language.fits(rule, text)));
      if (end > start + 1 && this.#doubtHeading(lines[start], amongSections, statements.length > 0)) continue;
      if (end === start + 1 && amongSections && this.#doubtHeading(lines[start], false, false)) continue;
      for (const { span } of statements) {
        const help = "if it is part of the problem, put it in its section; if it is a remark, put `#` before it";
        this.warning("doubtful-text", "this line is read as free text, not as part of the problem", span, { help });
      }
    }
  }

  /** Reports a line of text that may have been meant as a heading, and says whether it has. */
  #doubtHeading({ text, span: { start } }: Line, amongSections: boolean, hasStatements: boolean): boolean {
    const [word] = FIRST_WORD.exec(text) ?? [""];
    const span = { start, end: start + word.length };
    const headings = this.language.keywordsAt("taskLine");
    const isHeading = headings.some((heading) => heading.toLowerCase() === word.toLowerCase());
    const help = isHeading ? "a heading has at most a name after it" : meantHeading(word, headings);
    if (help && (amongSections || hasStatements))
      this.#wrongHeading(word, span, help, keywordFixes(word, span, headings));
    else if (help || amongSections) {
      this.warning("doubtful-text", `${quote(word)} is read as free text, not as a section`, span, { help });
    }
    return help !== undefined || amongSections;
  }

  #wrongHeading(word: string, span: Span, help: string, fixes?: Proposal[]): void {
    this.lostSection = true;
    this.error("wrong-heading", `${quote(word)} starts no section here`, span, {
      label: "its lines would be lost",
      help,
      fixes,
    });
  }

  #missingTask(span: Span, help: string | undefined, fixes: readonly Proposal[] = []): void {
    this.error("missing-item", "a PTF file starts with a `Task` section", span, {
      help: help ?? "put a line with `Task` before this one",
      fixes: fixes.length > 0 ? fixes : [inserting(0, "Task\n")],
    });
  }
}
