import type { FixedColumns } from "../../grammars/shared/syntax.js";
import { traitsOf } from "../../grammars/shared/tokens.js";
import { isBlank } from "../text/characters.js";
import { LINE_END, UNKNOWN } from "./compiler/compiled.js";
import { kindsOf } from "./compiler/vocabulary.js";
import type { Language } from "./language.js";
import type { Piece } from "./piece.js";
import { Scanner } from "./scanner.js";
import { Tokens } from "./tokens.js";

/** Reads lines by fixed columns: it scans their words, and makes one token of those that share a field. */
export class ColumnScanner extends Scanner {
  private readonly remarks: ReadonlySet<number>;

  constructor(
    private readonly language: Language,
    private readonly columns: FixedColumns,
  ) {
    super(language.layout);
    this.remarks = new Set(columns.remark ? kindsOf(columns.remark, language.vocabulary) : []);
  }

  scan(piece: Piece, from: number, until: number, tokens: Tokens): number {
    const words = new Tokens(tokens.Token, tokens.isName);
    const end = piece.lineEnd(until - 1) + 1;
    let at = from;
    while (at < end) at = this.language.scanner.scan(piece, at, end, words);
    tokens.expect(piece, 2 * words.count);
    for (let word = 0; word < words.count; word++) {
      const lineStart = piece.lineStart(words.starts[word]);
      if (isBlank(piece.codes[lineStart])) word = this.fields(words, word, lineStart, tokens);
      for (; words.kinds[word] !== LINE_END; word++)
        tokens.push(words.kinds[word], words.starts[word], words.ends[word]);
      tokens.push(LINE_END, words.starts[word], words.ends[word]);
      tokens.opensLine[tokens.count] = 1;
    }
    return at;
  }

  /** Appends the fields of the line whose first word is `word`, and returns the first word that is in none. */
  private fields({ kinds, starts, ends }: Tokens, word: number, lineStart: number, tokens: Tokens): number {
    const { fields, joined, blank } = this.columns;
    const { vocabulary } = this.language;
    const isOver = (): boolean => kinds[word] === LINE_END;
    for (const [field, [first, last]] of fields.entries()) {
      const start = word;
      if (isOver() || (this.remarks.has(kinds[word]) && field > (blank?.field ?? 0))) return word;
      while (!isOver() && starts[word] >= lineStart + first - 1 && ends[word] <= lineStart + last) word++;
      // A keyword counts only as the first token, and a blank field may have come before it.
      const isMoved = traitsOf(vocabulary[kinds[start]]).place !== undefined && tokens.opensLine[tokens.count] === 0;
      const kind = word > start + 1 || isMoved ? vocabulary.indexOf(joined) : kinds[start];
      if (word > start) tokens.push(kind, starts[start], ends[word - 1]);
      else if (starts[word] < lineStart + last) break;
      else if (blank?.field === field) tokens.push(vocabulary.indexOf(blank.token), starts[word], starts[word]);
    }
    if (isOver() || this.remarks.has(kinds[word])) return word;
    tokens.push(UNKNOWN, starts[word], ends[word]);
    return word + 1;
  }
}
