// Turns the tokens' patterns into one graph, whose choices are in the order in which the engine would try them.

import { type Assertion, type Atom, type Disjunction, RegExpParser, type Term } from "@chevrotain/regexp-to-ast";
import { Lexer, type TokenType } from "chevrotain";
import { type TokenPlace, traitsOf } from "../../../grammars/shared/tokens.js";

/** Thrown for what a finite automaton cannot do, such as a back reference, or could do only at a great size. */
export class Exotic extends Error {}

/** A `set` is a place in the graph's list of patterns for one character. */
export type Node =
  | { readonly type: "character"; readonly set: number; readonly next: number }
  | { readonly type: "choice"; readonly options: number[] }
  /** Goes on if the next character is in one of the sets or, unless `wanted`, in none. */
  | { readonly type: "ahead"; readonly sets: readonly number[]; readonly wanted: boolean; readonly next: number }
  | { readonly type: "boundary"; readonly wanted: boolean; readonly next: number }
  | { readonly type: "accept"; readonly kind: number };

const MOST_NODES = 20_000;

export function hasPattern({ PATTERN }: TokenType): boolean {
  return PATTERN !== undefined && PATTERN !== Lexer.NA;
}

function escaped(text: string): string {
  return text.replace(/\W/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function isAtom(term: Term): term is Atom {
  return ["Character", "Set", "Group", "GroupBackReference"].includes(term.type);
}

/** The graph is built backwards: each method takes the node that follows its part, and returns the part's first. */
export class PatternGraph {
  readonly nodes: Node[] = [];
  readonly sets: RegExp[] = [];
  /** The set of the characters that `\b` takes for those of a word. */
  readonly wordSet: number;
  /** The choice among the tokens within a line, among those that may come first on it, and among all. */
  readonly starts: readonly [within: number, first: number, margin: number];
  private readonly setNumbers: Map<string, number> = new Map();
  private text = "";
  private flags = "";

  constructor(vocabulary: readonly TokenType[]) {
    this.wordSet = this.set(String.raw`\w`);
    const tokens = vocabulary.flatMap((type, kind) =>
      hasPattern(type) ? { node: this.token(type, kind), place: traitsOf(type).place } : [],
    );
    const choice = (...places: TokenPlace[]): number => {
      const options = tokens.filter(({ place }) => !place || places.includes(place)).map(({ node }) => node);
      return this.add({ type: "choice", options });
    };
    this.starts = [choice(), choice("first"), choice("first", "margin")];
  }

  private token({ PATTERN, START_CHARS_HINT, LONGER_ALT, PUSH_MODE, POP_MODE }: TokenType, kind: number): number {
    const pattern = typeof PATTERN === "string" ? new RegExp(escaped(PATTERN)) : PATTERN;
    if (!(pattern instanceof RegExp) || LONGER_ALT || PUSH_MODE || POP_MODE) throw new Exotic();
    // Chevrotain heeds no other flag.
    this.flags = pattern.ignoreCase ? "i" : "";
    const accept = this.add({ type: "accept", kind });
    const first = this.disjunction(this.parsed(pattern.source), accept);
    if (this.reachesAtOnce(first, (node) => node === accept || this.nodes[node].type === "boundary"))
      throw new Exotic();
    if (!START_CHARS_HINT || typeof PATTERN === "string") return first;
    this.flags = "";
    const hint = START_CHARS_HINT.map((start) => (typeof start === "number" ? String.fromCharCode(start) : start[0]));
    return this.add({ type: "ahead", sets: [this.set(`[${escaped(hint.join(""))}]`)], wanted: true, next: first });
  }

  private parsed(source: string): Disjunction {
    this.text = `/${source}/`;
    try {
      return new RegExpParser().pattern(this.text).value;
    } catch {
      throw new Exotic();
    }
  }

  private disjunction({ value }: Disjunction, next: number): number {
    const options = value.map((option) => option.value.reduceRight((after, term) => this.term(term, after), next));
    return options.length === 1 ? options[0] : this.add({ type: "choice", options });
  }

  private term(term: Term, next: number): number {
    if (!isAtom(term)) return this.assertion(term, next);
    if (!term.quantifier) return this.atom(term, next);
    const { atLeast, atMost, greedy } = term.quantifier;
    const optional = (after: (choice: number) => number): number => {
      const options: number[] = [];
      const choice = this.add({ type: "choice", options });
      const end = after(choice);
      const body = this.atom(term, end);
      // The engine has a rule of its own for a round that takes no character.
      if (this.reachesAtOnce(body, (node) => node === end)) throw new Exotic();
      options.push(...(greedy ? [body, next] : [next, body]));
      return choice;
    };
    let first = next;
    if (atMost === Infinity) first = optional((choice) => choice);
    else for (let round = atLeast; round < atMost; round++) first = optional(() => first);
    for (let round = 0; round < atLeast; round++) first = this.atom(term, first);
    return first;
  }

  private atom(atom: Atom, next: number): number {
    if (atom.type === "Group") return this.disjunction(atom.value, next);
    return this.add({ type: "character", set: this.setOf(atom), next });
  }

  /** A lookahead may look at one character. */
  private assertion({ type, value }: Assertion, next: number): number {
    if (type.endsWith("WordBoundary")) return this.add({ type: "boundary", wanted: type === "WordBoundary", next });
    if (!value || !type.endsWith("Lookahead")) throw new Exotic();
    const sets = value.value.map(({ value: [term, ...others] }) => {
      if (!term || others.length > 0 || !isAtom(term) || term.quantifier) throw new Exotic();
      return this.setOf(term);
    });
    return this.add({ type: "ahead", sets, wanted: type === "Lookahead", next });
  }

  private setOf({ type, loc }: Atom): number {
    if (type !== "Character" && type !== "Set") throw new Exotic();
    return this.set(this.text.slice(loc.begin, loc.end));
  }

  /** The engine itself will say which characters are in a set. */
  private set(source: string): number {
    const key = `${this.flags}/${source}`;
    const number = this.setNumbers.get(key) ?? this.sets.push(new RegExp(`(?:${source})+`, `g${this.flags}`)) - 1;
    this.setNumbers.set(key, number);
    return number;
  }

  /** Whether a way leads from `first` to a goal without taking a character. */
  private reachesAtOnce(first: number, isGoal: (node: number) => boolean): boolean {
    const reached = new Set([first]);
    for (const number of reached) {
      const node = this.nodes[number];
      if (isGoal(number)) return true;
      if (node.type === "choice") for (const option of node.options) reached.add(option);
      else if (node.type === "ahead" || node.type === "boundary") reached.add(node.next);
    }
    return false;
  }

  private add(node: Node): number {
    if (this.nodes.length > MOST_NODES) throw new Exotic();
    return this.nodes.push(node) - 1;
  }
}
