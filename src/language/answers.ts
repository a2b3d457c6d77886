// What the language service tells about a text. All places are offsets in UTF-16 units, as in a diagnostic's positions.

export interface TextRange {
  readonly start: number;
  /** Just past the last character. */
  readonly end: number;
}

/** A token or a comment. It lies within one line. */
export interface Highlight extends TextRange {
  readonly style: "keyword" | "cone" | "number" | "name" | "string" | "mark" | "comment";
}

export type NameKind = "variable" | "constraint" | "matrix";

/** A word that can stand in the place of the range, which is what has been typed of it. */
export interface Completion extends TextRange {
  readonly text: string;
  readonly kind: "keyword" | NameKind;
}

/** A section with all its lines, or the declaration of a name. */
export interface OutlineItem extends TextRange {
  readonly name: string;
  readonly kind: "section" | NameKind;
  readonly children: readonly OutlineItem[];
}

/** What the cone or other set in the range means. */
export interface Hover extends TextRange {
  /** Such as "second-order cone". */
  readonly title: string;
  /** A symbol for each member, in the format's order. A whole matrix has none, nor has a set without a description. */
  readonly members: readonly string[];
  readonly inequality?: string;
  /** All of it as a few lines of plain text. */
  readonly text: string;
}

/** @internal A name as its declaration spells it. One that needs none `isImplied` by its first use. */
export interface Declared extends TextRange {
  readonly name: string;
  readonly kind: NameKind;
  readonly isImplied?: boolean;
}

/** What can be asked about a text, at an offset or of the whole. */
export interface Answers {
  highlights(): Highlight[];
  outline(): OutlineItem[];
  /** The keywords that the grammar allows there, and the declared names if it allows a name. */
  completions(offset: number): Completion[];
  hover(offset: number): Hover | undefined;
  /** Where the name at the offset is declared or, if the format declares none, first used. */
  declaration(offset: number): TextRange | undefined;
}

/** @internal */
export const holds = ({ start, end }: TextRange, offset: number): boolean => start <= offset && offset <= end;

/** @internal How far from the cursor the ends of a word are sought. */
export const LONGEST_WORD = 256;

const MOST_COMPLETIONS = 200;

/** @internal Those of the words that start like what is typed in the range. */
export function completing(
  text: string,
  { start, end }: TextRange,
  words: readonly Pick<Completion, "text" | "kind">[],
): Completion[] {
  const typed = text.slice(start, end).toLowerCase();
  // The quote or the bracket that a word starts with need not be typed.
  const fits = (word: string): boolean => word.startsWith(typed) || (/^['"[]/.test(word) && word.startsWith(typed, 1));
  const fitting = new Map(words.filter((word) => fits(word.text.toLowerCase())).map((word) => [word.text, word]));
  return [...fitting.values()]
    .slice(0, MOST_COMPLETIONS)
    .map((word) => ({ start, end, text: word.text, kind: word.kind }));
}
