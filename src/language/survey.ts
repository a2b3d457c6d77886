// Goes through a text's statements, sound or not, and notes where they are and what their tokens stand for.

import type { CstNode, IToken, TokenType } from "chevrotain";
import type { FixedColumns } from "../../grammars/shared/syntax.js";
import { traitsOf } from "../../grammars/shared/tokens.js";
import { DEFAULT_LIMITS } from "../diagnostics/limits.js";
import { Reporter, StopReading } from "../diagnostics/reporter.js";
import { kindsOf } from "../syntax/compiler/vocabulary.js";
import type { Consumer } from "../syntax/consumer.js";
import type { Slot } from "../syntax/declarations.js";
import type { Language } from "../syntax/language.js";
import { readStatements } from "../syntax/read-statements.js";
import { drive, Source } from "../syntax/source.js";
import { isNode, tokensOf } from "../syntax/tree.js";

export interface Statement {
  readonly rule: string;
  /** Those of a faulty statement may go on past its end. */
  readonly tokens: readonly IToken[];
  readonly isSound: boolean;
  readonly outer: Statement | undefined;
  readonly block: Statement[];
}

/** Past this many errors, the rest of a text is left unread. */
const MOST_ERRORS = 1000;
const MOST_SKIPPED_TOKENS = 2000;

interface SurveyOptions {
  /** Finding the names takes a good part of the time, so a caller that needs none can leave them out. */
  readonly withNames?: boolean;
  readonly columns?: FixedColumns;
}

/** Has a consumer read as much of a text as can be read. Returns the offset of the first error. */
export function readLeniently(
  text: string,
  language: Language,
  columns: FixedColumns | undefined,
  read: (reporter: Reporter) => Consumer,
  finish?: () => void,
): number {
  const reporter = new Reporter({ ...DEFAULT_LIMITS, errors: MOST_ERRORS });
  try {
    drive(readStatements(language, new Source(undefined), reporter, read(reporter), columns), text);
    finish?.();
  } catch (error) {
    // A pattern can use up the stack on one huge token.
    if (!(error instanceof StopReading || error instanceof RangeError)) throw error;
  }
  return reporter.firstErrorAt;
}

/** Whether a rule that asks for this type of token asks for a name. */
export function isNameType(type: TokenType, { vocabulary }: Language): boolean {
  return (
    /\bname\b/.test(type.LABEL ?? "") || kindsOf(type, vocabulary).some((kind) => traitsOf(vocabulary[kind]).isName)
  );
}

export class Survey {
  /** In the order of the text. The first is the file's own, whose block has those at the top. */
  readonly statements: Statement[] = [];
  /** The tokens that stand as names, by their offsets. */
  readonly names: Map<number, { readonly token: IToken; readonly slot: Slot }> = new Map();
  private readonly nameLabels: ReadonlySet<string>;

  constructor(text: string, language: Language, { withNames = true, columns }: SurveyOptions = {}) {
    this.nameLabels = new Set(language.vocabulary.filter((type) => isNameType(type, language)).map(({ name }) => name));
    let open: Statement | undefined;
    const add = (rule: string, tokens: readonly IToken[], isSound: boolean): Statement => {
      const statement = { rule, tokens, isSound, outer: open, block: [] };
      open?.block.push(statement);
      this.statements.push(statement);
      return statement;
    };
    readLeniently(text, language, columns, () => ({
      progress: { stopped: false, onRest: undefined },
      memos: [],
      statement: (node) => {
        if (withNames) this.noteNames(node);
        const statement = add(node.name, tokensOf(node), true);
        open = statement;
        return () => {
          open = statement.outer;
        };
      },
      skipped: (rule, tokens) => add(rule, tokens.slice(0, MOST_SKIPPED_TOKENS), false),
    }));
  }

  /** A keyword is a name where its rule has asked for one. */
  private noteNames({ name: rule, children }: CstNode): void {
    for (const label in children) {
      for (const element of children[label]) {
        if (isNode(element)) this.noteNames(element);
        else if (this.nameLabels.has(label) || /^(?:row|column)/.test(label) || traitsOf(element.tokenType).isName) {
          this.names.set(element.startOffset, { token: element, slot: `${rule}.${label}` });
        }
      }
    }
  }
}
