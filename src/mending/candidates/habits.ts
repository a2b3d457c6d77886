// Recognises the forms that a grammar declares with `HABIT`.

import { type IToken, tokenMatcher } from "chevrotain";
import { changed } from "../../diagnostics/proposal.js";
import type { Expectation, Scope } from "../../syntax/expectation.js";
import { negation } from "../../syntax/negation.js";
import { spanOf } from "../../syntax/tree.js";
import { COST } from "../costs.js";
import { lineAt, linesFrom, pastBlanks } from "../lines.js";
import type { Candidate, Scene, Word } from "../scene.js";
import { LOOKALIKES } from "./marks.js";

/** A hole, a word, a comparison, or any other mark. */
const PARTS: RegExp = /\{[\w:]+\}|\w+|[<>]?=|\S/g;
const HOLE: RegExp = /^\{(?:(\w+):)?(\w+)\}$/;
/** What ends the text of a loose hole. */
const PAST_LOOSE_HOLE: RegExp = /[<>=≤≥#;:]/;
/** What may follow the form of a whole statement: separators, and then a comment, a tag or the end of the line. */
const REST_OF_LINE: RegExp = /^[\s;,]*(?:[#\\[]|$)/;
const LONGEST_MATCH = 2000;
/** A form is sought from the start of the statement, and from this many tokens before the fault. */
const LOOK_BACK = 8;

interface Match {
  readonly end: number;
  readonly holes: Readonly<Record<string, Word>>;
}

/** How far the faulty statement can reach, where the layout tells. */
function statementEnd({ text, line, firstLine, language }: Scene): number {
  const { kind } = language.layout;
  if (kind !== "indentation") return kind === "lines" ? line.end : text.length;
  const { indent } = firstLine;
  return [...linesFrom(text, line, "down")].find((each) => each.indent.length <= indent.length)?.start ?? text.length;
}

class Matcher {
  private readonly lexed: Map<number, IToken[]> = new Map();

  private readonly end: number;

  /** If `isLoose`, the hole of a rule takes any text up to the next mark, and further edits must mend that. */
  constructor(
    private readonly scene: Scene,
    private readonly isLoose: boolean,
  ) {
    this.end = statementEnd(scene);
  }

  *matches(parts: readonly string[], from: number): Generator<Match> {
    if (parts.length === 0) {
      yield { end: from, holes: {} };
      return;
    }
    const { text } = this.scene;
    const start = pastBlanks(text, from);
    const [, own, kind] = HOLE.exec(parts[0]) ?? [];
    for (const end of kind ? this.holeEnds(kind, start) : this.literalEnds(parts[0], start)) {
      const hole = kind ? { [own ?? kind]: { start, end, text: text.slice(start, end) } } : {};
      for (const rest of this.matches(parts.slice(1), end)) yield { end: rest.end, holes: { ...hole, ...rest.holes } };
    }
  }

  tokensFrom(start: number): IToken[] {
    const { text, language } = this.scene;
    const line = lineAt(text, start);
    const from = start === line.start + line.indent.length ? line.start : start;
    const tokens =
      this.lexed.get(start) ??
      language.lex(text.slice(from, Math.min(this.end, from + LONGEST_MATCH)), from, from > line.start);
    this.lexed.set(start, tokens);
    return tokens;
  }

  private literalEnds(literal: string, start: number): number[] {
    const { text } = this.scene;
    const isComparison = literal.endsWith("=");
    const goesOn = isComparison ? /[<>=]/ : /\w/.test(literal) ? /\w/ : undefined;
    const isThere = (spelling: string): boolean =>
      text.slice(start, start + spelling.length).toLowerCase() === spelling.toLowerCase() &&
      !goesOn?.test(text.charAt(start + spelling.length));
    const spellings = [literal, ...(isComparison ? LOOKALIKES[literal] : [])];
    return spellings.filter(isThere).map(({ length }) => start + length);
  }

  /** The longest first. */
  private holeEnds(kind: string, start: number): number[] {
    const { language, text } = this.scene;
    const tokens = this.tokensFrom(start);
    if (!Object.hasOwn(language.rules, kind)) {
      const type = language.vocabulary.find(({ name }) => name === kind);
      if (!type) throw new TypeError(`a habit has {${kind}}, which is no rule and no token`);
      return tokens[0]?.startOffset === start && tokenMatcher(tokens[0], type) ? [spanOf(tokens[0]).end] : [];
    }
    const ends: number[] = [];
    let expectation = language.expectationAt(kind);
    for (const token of tokens) {
      if (!expectation.accepts(token)) break;
      expectation = expectation.after(token);
      if (expectation.complete) ends.unshift(spanOf(token).end);
    }
    const loose = text.slice(start, lineAt(text, start).end).split(PAST_LOOSE_HOLE, 1)[0].trimEnd();
    return this.isLoose && ends.length > 0 ? [start + loose.length, ...ends] : ends;
  }
}

function begins(rule: string, { options, position }: Expectation): boolean {
  const isBegun = (scope: Scope | undefined): boolean =>
    scope !== undefined && scope.start === position && (scope.rule === rule || isBegun(scope.outer));
  return options.some(({ scope }) => isBegun(scope));
}

/** The offsets up to the fault at which a form may start, with what could begin there. */
function startsOf({ fault: { site }, language }: Scene): [number, Expectation][] {
  if (!site?.mismatch) return [];
  const { tokens, index } = site.mismatch;
  const starts: [number, Expectation][] = [];
  let expectation = language.expectationAt(site.rule);
  for (const [k, token] of tokens.slice(0, index + 1).entries()) {
    if (k === 0 || k >= index - LOOK_BACK) starts.push([token.startOffset, expectation]);
    expectation = expectation.after(token);
  }
  return starts;
}

/** A side that is only a number is where it belongs. */
function negatesOnlyVariables(correction: string, { holes }: Match): boolean {
  return [...correction.matchAll(/\{-(\w+)\}/g)].every(([, name]) =>
    /\p{L}/u.test(holes[name]?.text.replace(/\de/gi, "")),
  );
}

function filledIn(correction: string, { holes }: Match, matcher: Matcher, indent: string): string {
  return correction.replaceAll("\n", `\n${indent}`).replace(/\{(-?)(\w+)\}/g, (_, minus: string, name: string) => {
    const hole = holes[name];
    if (!hole) throw new TypeError(`a habit's correction has {${name}}, which its form lacks`);
    const tokens = matcher.tokensFrom(hole.start).filter(({ startOffset }) => startOffset < hole.end);
    return minus ? changed(hole.text, negation(tokens), hole.start) : hole.text;
  });
}

function* recognised(scene: Scene, isLoose: boolean): Generator<Candidate> {
  const { text, language, at } = scene;
  const matcher = new Matcher(scene, isLoose);
  for (const [start, expectation] of startsOf(scene)) {
    const isWhole = ({ end }: Match): boolean => REST_OF_LINE.test(text.slice(end, lineAt(text, end).end));
    const fits = (match: Match): boolean =>
      match.end >= at && (expectation.position > 0 || language.layout.kind === "tags" || isWhole(match));
    for (const { rule, title, corrections } of language.reference.grammar.declaredHabits) {
      for (const [form, readings] of begins(rule, expectation) ? Object.entries(corrections) : []) {
        const match = [...matcher.matches(form.match(PARTS) ?? [], start)].find(
          (each) => fits(each) && negatesOnlyVariables([readings].flat().join(), each),
        );
        if (!match) continue;
        yield* [readings].flat().map((reading, k): Candidate => {
          const corrected = filledIn(reading, match, matcher, scene.line.indent);
          const changes = [{ span: { start, end: match.end }, text: corrected }];
          const cost = (isLoose ? COST.looseHabit : COST.habit) + k * COST.nudge;
          return { title: k === 0 ? title : `write \`${corrected}\``, changes, cost, isSure: true };
        });
        break;
      }
    }
  }
}

export function* habitSlips(scene: Scene): Generator<Candidate> {
  const exact = [...recognised(scene, false)];
  yield* exact.length > 0 ? exact : recognised(scene, true);
}
