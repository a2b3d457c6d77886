// Syntax errors are worded from the labels of the grammar's rules and tokens.

import { type IToken, tokenMatcher } from "chevrotain";
import { BlockStart, LineEnd, shownWord, traitsOf } from "../../grammars/shared/tokens.js";
import type { Details, DiagnosticCode, Span } from "../diagnostics/reporter.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { listed, quote } from "../text/phrases.js";
import { kindsOf } from "./compiler/vocabulary.js";
import type { Expectation, Expected, Scope } from "./expectation.js";
import { tokenHint } from "./hints.js";
import type { Language } from "./language.js";
import { spanOf } from "./tree.js";

/** Where a statement stops fitting its rule. */
export interface Mismatch {
  /** The statement's tokens up to a few after the misfit. The middle of a long repetition is left out. */
  readonly tokens: readonly IToken[];
  /** The first token that does not fit, or the number of tokens if the statement ends too early. */
  readonly index: number;
  readonly expectation: Expectation;
}

export interface Surroundings {
  /** The label of the block that the statement is in. */
  readonly within?: string;
  /** What else could have begun here, had the block ended. */
  readonly otherwise?: readonly Expectation[];
  /** Whether the input ends with this statement. */
  readonly last?: boolean;
  /** Advice for when nothing better is known. */
  readonly help?: string;
}

export interface Wording extends Details {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly span: Span;
}

export const CUT_OFF = "the file ends here; it may have been cut off";

function chain(scope: Scope | undefined): Scope[] {
  const scopes: Scope[] = [];
  for (let inner = scope; inner; inner = inner.outer) scopes.push(inner);
  return scopes;
}

/** The outermost labelled rule that the option would begin, or else its token. */
function optionLabel({ type, scope }: Expected, position: number, { rules }: Language): string {
  const begun = chain(scope).findLast(({ rule, start }) => start === position && rules[rule].label);
  return (begun && rules[begun.rule].label) ?? type.LABEL ?? type.name;
}

/** The innermost labelled rule that is under way whichever option is taken. */
function construct(options: readonly Expected[], position: number, { rules }: Language): string | undefined {
  const others = options.map(({ scope }) => new Set(chain(scope)));
  const shared = chain(options[0]?.scope).find(
    (scope) => scope.start < position && rules[scope.rule].label && others.every((other) => other.has(scope)),
  );
  return shared && rules[shared.rule].label;
}

/** `npm run generate` refuses such a grammar, but a plug-in may have one. */
function lackingHint(options: readonly Expected[], { vocabulary }: Language): string | undefined {
  const lacking = options.find(({ type }) => kindsOf(type, vocabulary).length === 0);
  return lacking && `a rule uses the token ${quote(lacking.type.name)}, which is not among the plug-in's \`tokens\``;
}

export function word(mismatch: Mismatch, language: Language, surroundings: Surroundings): Wording {
  const { tokens, index, expectation } = mismatch;
  const { position } = expectation;
  const options = [expectation, ...(surroundings.otherwise ?? [])]
    .flatMap((each) => each.options)
    .filter(({ type }) => type !== BlockStart && !traitsOf(type).text);
  const end = "the end of the line";
  const labels = options.map((option) => optionLabel(option, position, language));
  const expected = listed(
    [
      ...new Set([
        ...labels,
        ...(expectation.complete ? [language.layout.kind === "flow" ? "the next statement" : end] : []),
      ]),
    ],
    "or",
  );
  const within = construct(options, position, language) ?? surroundings.within;

  const found: IToken | undefined = tokens[index];
  const atEnd = !found || tokenMatcher(found, LineEnd);
  const cutOff = surroundings.last === true && index >= tokens.length - (atEnd ? 1 : 0);
  const before = tokens.slice(Math.max(0, index - 2), index).findLast((token) => token.image !== "");
  const after = before ? spanOf(before).end : (found?.startOffset ?? 0);
  const seen = atEnd ? (cutOff ? "the end of the file" : end) : quote(shownWord(found.image));

  const keywords = language.keywordsAmong(options.map(({ type }) => type)).map(shownWord);
  const isWord = !atEnd && /^\[?[A-Za-z]/.test(found.image);
  const choices = isWord && keywords.length > 2 ? `the choices are ${listed(keywords.map(quote), "and")}` : undefined;
  const advice = atEnd
    ? undefined
    : (tokenHint(found) ?? (isWord ? didYouMean(shownWord(found.image), keywords) : undefined));
  const certain = cutOff ? CUT_OFF : lackingHint(options, language);
  return {
    code: cutOff ? "unexpected-end" : "unexpected-token",
    message: `expected ${expected}${within ? ` in ${within}` : ""}, found ${seen}`,
    span: atEnd ? { start: after, end: after } : spanOf(found),
    help: certain ?? advice ?? surroundings.help ?? choices,
    isGuess: certain === undefined && (advice !== undefined || surroundings.help === undefined),
  };
}
