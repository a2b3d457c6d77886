// The answers for a format that has a grammar. Its visitor tells the names and the sets.

import type { FixedColumns } from "../../grammars/shared/syntax.js";
import { traitsOf } from "../../grammars/shared/tokens.js";
import type { Catalog } from "../api/catalog.js";
import type { GrammarFormat } from "../formats/format.js";
import { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { Language } from "../syntax/language.js";
import { spanOf } from "../syntax/tree.js";
import { type Condition, type Visitor, VisitorContext } from "../syntax/visitor.js";
import {
  type Answers,
  type Completion,
  type Declared,
  type Highlight,
  type Hover,
  holds,
  type OutlineItem,
  type TextRange,
} from "./answers.js";
import { grammarCompletions } from "./completions.js";
import { DeclaredNames, groupOf } from "./declared-names.js";
import { grammarHighlights } from "./highlights.js";
import { hoverOf } from "./hover.js";
import { readLeniently, type Statement, Survey } from "./survey.js";

interface Meaning {
  readonly names: DeclaredNames;
  readonly sets: readonly (TextRange & { readonly set: ConstraintSet | Condition })[];
  readonly firstErrorAt: number;
  /** Those that the text has been read by, if any. */
  readonly columns: FixedColumns | undefined;
}

const LONGEST_HEADING = 60;

/** A name without its quotes or its colon. */
const bare = (spelling: string): string => spelling.replace(/^(['"])(.*)\1$/, "$2").replace(/(?<=.)\s*::?$/, "");

function endOf({ tokens, block }: Statement): number {
  const last = block.findLast(({ isSound }) => isSound);
  return last ? endOf(last) : spanOf(tokens[tokens.length - 1]).end;
}

export class GrammarAnswers implements Answers {
  private readonly language: Language;
  private surveyed: Survey | undefined;
  private meant: Meaning | undefined;

  constructor(
    private readonly text: string,
    private readonly format: GrammarFormat,
    private readonly catalog: Catalog,
  ) {
    this.language = catalog.language(format);
  }

  highlights(): Highlight[] {
    return grammarHighlights(this.text, this.language, this.survey);
  }

  /** A section is a statement at the top that starts with no number. */
  outline(): OutlineItem[] {
    const declared = this.meaning.names.all;
    let next = 0;
    return (this.survey.statements[0]?.block ?? []).flatMap((statement) => {
      const [first] = statement.tokens;
      if (!statement.isSound || /^[-+.\d]/.test(first.image)) return [];
      // The reader gives the last line an end, which free text takes in.
      const [start, end] = [first.startOffset, Math.min(endOf(statement), this.text.length)];
      const children: OutlineItem[] = [];
      for (; declared[next]?.start < end; next++) {
        const { isImplied, ...item } = declared[next];
        if (item.start >= start && !isImplied) children.push({ ...item, children: [] });
      }
      const [heading] = this.text.slice(start, Math.min(end, start + LONGEST_HEADING)).split(/[\r\n]|(?<=^\[[^\]]*\])/);
      return { name: heading.trim(), kind: "section", start, end, children };
    });
  }

  completions(offset: number): Completion[] {
    return grammarCompletions(this.text, offset, this.language, this.meaning.names, this.format.wordsIn);
  }

  hover(offset: number): Hover | undefined {
    const { text, format, catalog } = this;
    const { sets } = this.meaning;
    const own = sets.find((each) => holds(each, offset));
    if (own) return hoverOf(own, own.set, catalog.sets, format.memberOrder);
    // A visitor may check only the first of several statements that are just a cone and spelt alike.
    const statement = this.survey.statements.findLast(({ tokens }) => tokens[0]?.startOffset <= offset);
    const whole = spanOf({ tokens: [...(statement?.tokens ?? [])] });
    const alike = sets.find(({ start, end }) => text.slice(start, end) === text.slice(whole.start, whole.end));
    return alike && holds(whole, offset) ? hoverOf(whole, alike.set, catalog.sets, format.memberOrder) : undefined;
  }

  declaration(offset: number): TextRange | undefined {
    const use = [...this.survey.names.values()].find(({ token }) => holds(spanOf(token), offset));
    if (!use) return undefined;
    const { names } = this.meaning;
    const isSpeltSo = ({ name, start, end }: Declared): boolean =>
      [name, bare(this.text.slice(start, end))].includes(bare(use.token.image));
    const spelt = names.all.filter(isSpeltSo);
    // Names of different kinds may be the same.
    const found = spelt.find((each) => holds(each, offset)) ?? names.in([use.slot]).find(isSpeltSo) ?? spelt.at(0);
    return found && { start: found.start, end: found.end };
  }

  private get survey(): Survey {
    this.surveyed ??= new Survey(this.text, this.language, { columns: this.possibleColumns && this.meaning.columns });
    return this.surveyed;
  }

  private get meaning(): Meaning {
    this.meant ??= this.bestReading();
    return this.meant;
  }

  private get possibleColumns(): FixedColumns | undefined {
    const { layout } = this.language;
    return layout.kind === "lines" ? layout.columns : undefined;
  }

  private bestReading(): Meaning {
    const free = this.read(undefined);
    const fixed = free.firstErrorAt < Infinity && this.possibleColumns ? this.read(this.possibleColumns) : free;
    return fixed.firstErrorAt > free.firstErrorAt ? fixed : free;
  }

  private read(columns: FixedColumns | undefined): Meaning {
    const { text, format, language, catalog } = this;
    const sets: Meaning["sets"][number][] = [];
    let visitor: Visitor | undefined;
    const firstErrorAt = readLeniently(
      text,
      language,
      columns,
      (reporter) => {
        visitor = new format.visitor(new VisitorContext(new Problem(catalog.sets), reporter, language));
        visitor.onSet = (set, { start, end }) => sets.push({ set, start, end });
        return visitor.consumer();
      },
      () => visitor?.finish(text.length),
    );
    const kept = visitor?.nameLists() ?? [];
    const names = new DeclaredNames(
      kept.length > 0 ? kept.map(groupOf) : [{ kind: "variable", declared: this.firstUses(columns) }],
    );
    return { sets, firstErrorAt, columns, names };
  }

  /** Where the visitor keeps no account of names, as in a plug-in's own format. */
  private firstUses(columns: FixedColumns | undefined): Declared[] {
    // Where there may be columns, the kept survey waits for this reading to choose them.
    const { names } = this.possibleColumns ? new Survey(this.text, this.language, { columns }) : this.survey;
    const uses = [...names.values()].map(({ token }) => token).sort((a, b) => b.startOffset - a.startOffset);
    const firsts = new Map(
      uses.filter(({ tokenType }) => !traitsOf(tokenType).word).map((token) => [bare(token.image), token]),
    );
    return [...firsts].map(([name, token]) => ({ name, kind: "variable", ...spanOf(token), isImplied: true }));
  }
}
