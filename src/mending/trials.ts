import type { FixedColumns } from "../../grammars/shared/syntax.js";
import type { Limits } from "../diagnostics/limits.js";
import { type Finding, Reporter, StopReading } from "../diagnostics/reporter.js";
import type { Consumer } from "../syntax/consumer.js";
import type { Language } from "../syntax/language.js";
import { readStatements } from "../syntax/read-statements.js";
import { drive, Source } from "../syntax/source.js";
import { tokensOf } from "../syntax/tree.js";
import type { Draft } from "./draft.js";

/** A file of up to this many characters is read again, whole, with each fix. */
export const LARGEST_REREAD = 200_000;
/** How many characters the trials of one file may read, in passages and in the whole. Each also counts for its set-up. */
const BUDGETS = { passages: 4_000_000, whole: 2_000_000 } as const;
const SET_UP = 3000;

/** How a faulty input was read. */
export interface Reader {
  readonly limits: Limits;
  /** Absent for a format that has no grammar. */
  readonly language: Language | undefined;
  readonly columns: FixedColumns | undefined;
  /** Reads another text in the same way, for its meaning too. */
  readonly reread: ((text: string) => Finding[]) | undefined;
}

export interface SyntaxTrial {
  readonly errors: readonly Finding[];
  /** How many statements were free text. */
  readonly texts: number;
  /** How many tokens the sound statements had. */
  readonly tokens: number;
}

/** Reads changed texts, as long as the budget lasts. */
export class Trials {
  private readonly left: Record<keyof typeof BUDGETS, number> = { ...BUDGETS };

  constructor(
    private readonly reader: Reader,
    /** The start of the file. */
    readonly context: string,
  ) {}

  /** Parses a passage. If it `isCut`, it may end anywhere. */
  syntax(text: string, isCut: boolean): SyntaxTrial | undefined {
    const { limits, language, columns } = this.reader;
    if (!language || !this.spend("passages", text)) return undefined;
    const reporter = new Reporter(limits);
    let [texts, tokens] = [0, 0];
    const consumer: Consumer = {
      progress: { stopped: false, onRest: undefined },
      memos: [],
      statement: (node) => {
        tokens += tokensOf(node).length;
        return undefined;
      },
      skipped: () => {},
      freeText: () => texts++,
    };
    try {
      drive(readStatements(language, new Source(reporter), reporter, consumer, columns), text);
    } catch (error) {
      if (!(error instanceof StopReading)) throw error;
    }
    return { errors: reporter.findings.filter(({ code }) => !isCut || code !== "unexpected-end"), texts, tokens };
  }

  whole(text: string): Finding[] | undefined {
    try {
      return this.spend("whole", text) ? this.reader.reread?.(text) : undefined;
    } catch (error) {
      // A plug-in's visitor may fail on a text that the user has not written. That must not hide the real errors.
      if (this.reader.language?.isBuiltIn === false) return undefined;
      throw error;
    }
  }

  private spend(budget: keyof typeof BUDGETS, { length }: string): boolean {
    this.left[budget] -= length + SET_UP;
    return this.left[budget] >= 0;
  }
}

/** The findings that a draft has and its original had not, and those that it has lost. */
export function compared(
  before: readonly Finding[],
  after: readonly Finding[],
  draft: Draft,
): { fresh: Finding[]; gone: Finding[] } {
  const isSame = (old: Finding, now: Finding): boolean =>
    old.code === now.code && old.message === now.message && old.span.start === draft.origin(now.span.start);
  return {
    fresh: after.filter((now) => !before.some((old) => isSame(old, now))),
    gone: before.filter((old) => !after.some((now) => isSame(old, now))),
  };
}
