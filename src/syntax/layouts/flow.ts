import { type TokenType, tokenMatcher } from "chevrotain";
import type { FlowLayout } from "../../../grammars/shared/syntax.js";
import { quote } from "../../text/phrases.js";
import { kindsOf } from "../compiler/vocabulary.js";
import type { Parse } from "../parse.js";
import type { Statements } from "../statements.js";
import { spanOf } from "../tree.js";
import type { LayoutReader } from "./layout-reader.js";

/** A parse counts once this many tokens lie past its end, so that no decision has looked beyond those at hand. */
const MARGIN = 16;
const LEAST_REACH = 128;

/** Divides a file into statements by their rules alone. A block ends at a token that only an outer one can start. */
export class FlowReader implements LayoutReader {
  /** How many tokens the parser is given at least. It doubles until the statement fits. */
  private reach: number = LEAST_REACH;

  private readonly finalKinds: readonly number[];
  private readonly lineEnds: FlowLayout["lineEnds"];

  constructor(
    readonly statements: Statements<undefined>,
    { final = [], lineEnds }: FlowLayout,
  ) {
    this.finalKinds = final.flatMap((type) => kindsOf(type, statements.language.vocabulary));
    this.lineEnds = lineEnds;
    statements.begin(undefined);
  }

  step(): boolean {
    const { statements } = this;
    const { window } = statements;
    const start = window.at;
    if (!window.has(start)) return false;
    const depth = statements.homeOf(window.tokens.kinds[start]);
    if (depth >= 0) statements.closeTo(depth);
    const parse = this.parse(start);
    const isOverrun = parse.node !== undefined && this.lacksLineEnd(parse);
    if (parse.node && parse.at > start && !isOverrun && this.isFollowedWell(parse)) {
      window.at = parse.at;
      statements.accept(parse, undefined);
    } else {
      const last = !window.has(parse.end);
      window.at = this.nextStatement(Math.max(parse.at, start + 1));
      if (isOverrun) this.overrun(parse);
      else statements.reject(parse, { last });
    }
    this.reach = LEAST_REACH;
    return true;
  }

  private parse(start: number): Parse {
    const { statements } = this;
    const { window } = statements;
    for (;;) {
      const isLast = !window.has(start + this.reach);
      // A compiled rule touches only the tokens that it takes, so it may as well have all that there are.
      const parse = statements.parseOpen(start, isLast || statements.isLazy ? window.tokens.count : start + this.reach);
      if (isLast || parse.at + MARGIN < parse.end) return parse;
      this.reach = 2 * (parse.end - start);
    }
  }

  private lacksLineEnd({ tokens, at, end }: Parse): boolean {
    const { lineEnds } = this;
    if (at === end || tokens.opensLine[at] === 1 || lineEnds?.rule !== this.statements.top.rule.name) return false;
    const isAhead = (type: TokenType, k: number): boolean => at + k < end && tokenMatcher(tokens.token(at + k), type);
    return !lineEnds.unless.some((types) => types.every(isAhead));
  }

  private overrun(parse: Parse): void {
    const { statements } = this;
    const found = parse.tokens.token(parse.at);
    const { label = "a statement" } = statements.language.rules[statements.top.rule.name];
    statements.skip(parse);
    const message = `expected the end of the line after ${label}, found ${quote(found.image)}`;
    statements.reporter.error("unexpected-token", message, spanOf(found), {
      site: statements.site(spanOf(found), statements.trace(parse)),
    });
  }

  /** A token that starts no statement is taken for a slip within the one before it. */
  private isFollowedWell({ kinds, at, end, block }: Parse): boolean {
    const { statements } = this;
    if (at === end || statements.homeOf(kinds[at]) >= 0 || this.finalKinds.includes(kinds[at - 1])) return true;
    return block !== undefined && statements.language.rule(block).first[kinds[at]] === 1;
  }

  /** After a fault, reading goes on at a line that can start a statement. */
  private nextStatement(from: number): number {
    const { statements } = this;
    const { window } = statements;
    let at = from;
    while (window.has(at) && (window.tokens.opensLine[at] === 0 || statements.homeOf(window.tokens.kinds[at]) < 0))
      at++;
    return at;
  }
}
