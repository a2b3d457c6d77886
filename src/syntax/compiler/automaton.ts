// Makes the graph of the patterns deterministic. A state is the list of the nodes that could be reached, the preferred
// first. A token that is accepted drops all nodes after it, so the automaton matches what Chevrotain's lexer does: the
// first token that fits, as far as the engine would take it.

import type { TokenType } from "chevrotain";
import { range } from "../../model/columns.js";
import { type Automaton, END_CODE, FIRST_WIDE_CODE, type Move, NONE } from "./compiled.js";
import { Exotic, PatternGraph } from "./patterns.js";

const MOST_STATES = 8000;
const CHARACTERS = 1 << 16;
const DASH: number = "-".charCodeAt(0);

/** Codes that no set tells apart, and the sets that they are in. */
interface CodeClass {
  readonly codes: number[];
  readonly sets: ReadonlySet<number>;
}

interface State {
  readonly nodes: readonly number[];
  readonly afterWord: boolean;
  /** A shortest text that leads here. */
  readonly example: string;
}

/** Divides all characters into classes, and gives each class outside ASCII a code. */
function alphabetOf({ sets }: PatternGraph): Pick<Automaton, "wide"> & { classes: CodeClass[] } {
  const all = range(CHARACTERS).reduce((text, character) => text + String.fromCharCode(character), "");
  const spans = sets.map((set) => [...all.matchAll(set)].map(({ index, 0: { length } }) => [index, index + length]));
  const edges = new Set([...range(FIRST_WIDE_CODE + 1), ...spans.flat(2).filter((edge) => edge < CHARACTERS)]);
  const classes = new Map<string, CodeClass>([["", { codes: [END_CODE], sets: new Set() }]]);
  const wideCodes = new Map<string, number>();
  const wide: [number, number][] = [];
  for (const character of [...edges].sort((a, b) => a - b)) {
    const within = range(sets.length).filter((set) => spans[set].some(([a, b]) => a <= character && character < b));
    const key = within.join();
    const codes = classes.get(key)?.codes ?? [];
    classes.set(key, { codes, sets: new Set(within) });
    const code = character < FIRST_WIDE_CODE ? character : (wideCodes.get(key) ?? FIRST_WIDE_CODE + wideCodes.size);
    if (code >= END_CODE) throw new Exotic();
    if (!codes.includes(code)) codes.push(code);
    if (code < FIRST_WIDE_CODE) continue;
    wideCodes.set(key, code);
    wide.push([character, code]);
  }
  return { wide, classes: [...classes.values()] };
}

/** The nodes that follow a character of these `sets`, and the token that could end before it. */
function step(graph: PatternGraph, state: State, sets: ReadonlySet<number>): [nodes: number[], accepted: number] {
  const following = new Set<number>();
  const seen = new Set<number>();
  const pending = [...state.nodes].reverse();
  for (let number = pending.pop(); number !== undefined; number = pending.pop()) {
    if (seen.has(number)) continue;
    seen.add(number);
    const node = graph.nodes[number];
    if (node.type === "accept") return [[...following], node.kind];
    if (node.type === "choice") pending.push(...[...node.options].reverse());
    else if (node.type === "character") {
      if (sets.has(node.set)) following.add(node.next);
    } else {
      const holds =
        node.type === "ahead" ? node.sets.some((set) => sets.has(set)) : state.afterWord !== sets.has(graph.wordSet);
      if (holds === node.wanted) pending.push(node.next);
    }
  }
  return [[...following], NONE];
}

/** `-0-9a-f`: a dash that means itself comes first. */
function codesText(codes: readonly number[]): string {
  const others = new Set(codes.filter((code) => code !== DASH).sort((a, b) => a - b));
  let text = codes.includes(DASH) ? "-" : "";
  for (const code of others) {
    const isInner = others.has(code - 1) && others.has(code + 1);
    if (!isInner) text += String.fromCharCode(code);
    else if (!others.has(code - 2)) text += "-";
  }
  return text;
}

/** The automaton of the tokens, and for each state a text that leads to it. Nothing if a pattern is exotic. */
export function compileTokens(vocabulary: readonly TokenType[]): (Automaton & { examples: string[] }) | undefined {
  try {
    return determinise(new PatternGraph(vocabulary));
  } catch (error) {
    if (error instanceof Exotic) return undefined;
    throw error;
  }
}

function determinise(graph: PatternGraph): Automaton & { examples: string[] } {
  const { wide, classes } = alphabetOf(graph);
  const hasBoundary = graph.nodes.some(({ type }) => type === "boundary");
  const found: State[] = graph.starts.map((start) => ({ nodes: [start], afterWord: false, example: "" }));
  const numbers = new Map<string, number>();
  const numberOf = (state: State): number => {
    const key = `${state.afterWord} ${state.nodes}`;
    const number = numbers.get(key) ?? found.push(state) - 1;
    if (number > MOST_STATES) throw new Exotic();
    numbers.set(key, number);
    return number;
  };
  const states: Move[][] = [];
  for (const state of found) {
    const moves = new Map<string, { codes: number[]; next: number; accepted: number }>();
    for (const { codes, sets } of classes) {
      const [nodes, accepted] = step(graph, state, sets);
      const example = state.example + String.fromCharCode(codes[codes.length - 1]);
      const afterWord = hasBoundary && sets.has(graph.wordSet);
      const next = nodes.length === 0 ? NONE : numberOf({ nodes, afterWord, example });
      const key = `${next} ${accepted}`;
      moves.set(key, { codes: [...(moves.get(key)?.codes ?? []), ...codes], next, accepted });
    }
    const mostFirst = [...moves.values()].sort((a, b) => b.codes.length - a.codes.length);
    states.push(mostFirst.map(({ codes, next, accepted }, k) => [k === 0 ? "" : codesText(codes), next, accepted]));
  }
  return { wide, states, examples: found.map(({ example }) => example) };
}
