import { createToken, type IToken, Lexer, type TokenType } from "chevrotain";

/** Where alone a token is tried: in the first column, or before all other tokens of its line. */
export type TokenPlace = "margin" | "first";

/** What the reading machinery needs to know about a token besides its pattern. */
export interface Traits {
  /** A keyword's spelling, for suggestions. */
  readonly word?: string;
  /** 1 if it opens a nested construct, -1 if it closes one. */
  readonly nesting?: 1 | -1;
  readonly place?: TokenPlace;
  /** Whether it spells the name of an item, which a file may do many times. */
  readonly isName?: boolean;
  /** The pattern of text that is taken as it stands. It is tried only where a statement that allows it begins. */
  readonly text?: RegExp;
}

const TRAITS: WeakMap<TokenType, Traits> = new WeakMap();

export function traitsOf(type: TokenType): Traits {
  return TRAITS.get(type) ?? {};
}

export interface TokenOptions {
  /** How messages call it, such as "a number". */
  readonly label: string;
  /** Without one, the token is a category that others can belong to. */
  readonly pattern?: RegExp | string;
  readonly categories?: readonly TokenType[];
  /** The characters that a match can start with. Needed where the pattern starts with a negated class. */
  readonly startsWith?: string;
  /** Whether the lexer drops it, like white space. */
  readonly skipped?: boolean;
  /** For a token with a regular expression, in a layout that goes by lines. */
  readonly place?: TokenPlace;
}

/** Tells each category of a new member. Chevrotain would list all members anew for each, which slows every start. */
function enrol(member: TokenType, categories: readonly TokenType[]): void {
  const { tokenTypeIdx: index = 0 } = member;
  for (const category of categories) {
    const { categoryMatches = [], categoryMatchesMap = {}, CATEGORIES = [] } = category;
    if (categoryMatchesMap[index]) continue;
    categoryMatchesMap[index] = category.isParent = true;
    categoryMatches.push(index);
    enrol(member, CATEGORIES);
  }
}

function create(name: string, options: TokenOptions, traits: Traits): TokenType {
  const { label, pattern, categories = [], startsWith, skipped, place } = options;
  const type = createToken({
    name,
    label,
    pattern: pattern ?? Lexer.NA,
    line_breaks: false,
    ...(startsWith ? { start_chars_hint: [...startsWith] } : {}),
    ...(skipped ? { group: Lexer.SKIPPED } : {}),
  });
  type.CATEGORIES = [...categories];
  enrol(type, categories);
  TRAITS.set(type, { ...traits, place });
  return type;
}

/** Defines a token. */
export function token(name: string, options: TokenOptions): TokenType {
  return create(name, options, {});
}

/** A token that spells the name of an item. */
export function nameToken(name: string, options: TokenOptions): TokenType {
  return create(name, options, { isName: true });
}

export function punctuation(name: string, text: string, category?: TokenType, nesting?: 1 | -1): TokenType {
  return create(name, { label: `\`${text}\``, pattern: text, categories: category ? [category] : [] }, { nesting });
}

export interface KeywordStyle {
  /** What must not follow, for the keyword to be a whole word. */
  readonly wordCharacter: RegExp;
  /** Categories of all keywords, such as the names of a format that reserves no word. */
  readonly categories?: readonly TokenType[];
  /** Whether the keyword may also stand in quotes. */
  readonly quotable?: boolean;
  readonly place?: TokenPlace;
}

/** Defines a keyword that belongs to the given categories. Its token is named after its letters and digits. */
export type KeywordMaker = (word: string, ...categories: TokenType[]) => TokenType;

const SPELT_OUT: Readonly<Record<string, string>> = {
  "+": "Plus",
  "-": "Minus",
  "=": "Equal",
  "*": "Dual",
  "[": "Tag_",
};

/** A word as messages show it: the start of a tag gets its closing bracket. */
export function shownWord(word: string): string {
  return /^\[\w+$/.test(word) ? `${word}]` : word;
}

/** How a format defines keywords. They match in any case, and a space in one stands for any blanks. */
export function keywords(style: KeywordStyle): KeywordMaker {
  return (word, ...categories) => {
    const literal = word.replace(/\W/g, (mark) => (mark === " " ? "[ \\t]+" : `\\${mark}`));
    const bare = `${literal}(?!${style.wordCharacter.source})`;
    const options: TokenOptions = {
      label: `\`${shownWord(word)}\``,
      pattern: new RegExp(style.quotable ? `${bare}|'${literal}'|"${literal}"` : bare, "i"),
      place: style.place,
      categories: [...categories, ...(style.categories ?? [])],
      startsWith: word[0].toLowerCase() + word[0].toUpperCase() + (style.quotable ? `'"` : ""),
    };
    const name = word.replace(/\W/g, (character) => SPELT_OUT[character] ?? "_");
    // Rules have the names that start in lower case.
    return create(/^[a-z_]/.test(name) ? `Word_${name}` : name, options, { word });
  };
}

/** A format's own keywords, collected in the order of their definition. */
export class KeywordList {
  readonly tokens: TokenType[] = [];

  constructor(private readonly keyword: KeywordMaker) {}

  add(word: string, maker: KeywordMaker = this.keyword): TokenType {
    const type = maker(word);
    this.tokens.push(type);
    return type;
  }

  /** Defines a category with its keywords. */
  oneOf(name: string, label: string, words: readonly string[], maker: KeywordMaker = this.keyword): TokenType {
    const category = token(name, { label });
    this.tokens.push(category, ...words.map((word) => maker(word, category)));
    return category;
  }
}

/** The keyword that a token is, as the grammar spells it. */
export function wordOf(found: IToken): string {
  return traitsOf(found.tokenType).word ?? found.image;
}

/** A token for text that has no syntax. */
export function rawText(name: string, source: string): TokenType {
  return create(name, { label: "text" }, { text: new RegExp(source, "y") });
}

// The layout supplies these, not a lexer.
export const BlockStart: TokenType = token("BlockStart", { label: "a block" });
export const BlockEnd: TokenType = token("BlockEnd", { label: "the end of the block" });
export const LineEnd: TokenType = token("LineEnd", { label: "the end of the line" });
export const Unknown: TokenType = token("Unknown", { label: "an unknown character" });

export const DIGITS = "0123456789";
export const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** An unsigned decimal number, as C prints and reads it. */
export const DECIMAL: string = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?`;
