import { Namer } from "../../conversion/naming.js";
import type { Notes } from "../../conversion/notes.js";
import { foldGraph } from "../../model/graph.js";
import { UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import type { Terms } from "../../model/terms.js";
import { counted } from "../../text/phrases.js";
import { remembering } from "../remembering.js";
import type { NameStyle } from "../spelling.js";
import type { MofSets } from "./sets.js";

const NONE: Uint8Array = new Uint8Array(256);

export const NAME_STYLE: NameStyle = {
  start: NONE,
  rest: NONE,
  reserved: NONE,
  quote: '"',
  spell: (name) => JSON.stringify(name),
};

const double: Float64Array = new Float64Array(1);
const halves: Int32Array = new Int32Array(double.buffer);

/** 64 bits of a constraint's content. Two that agree are taken as identical, which at worst costs a name. */
class Fingerprint {
  low = 0;
  high = 0;

  word(value: number): void {
    const low = Math.imul(this.low ^ value, 0x9e3779b1);
    const high = Math.imul(this.high + value + 1, 0x85ebca6b);
    this.low = low ^ (low >>> 15);
    this.high = high ^ (high >>> 13);
  }

  /** 0 and -0 are equal in JSON. */
  number(value: number): void {
    double[0] = value + 0;
    this.word(halves[0]);
    this.word(halves[1]);
  }

  text(text: string): this {
    for (let at = 0; at < text.length; at++) this.word(text.charCodeAt(at));
    return this;
  }

  terms(terms: Terms, row: number): void {
    for (let at = terms.start(row); at < terms.end(row); at++) {
      this.word(terms.first.data[at]);
      this.word(terms.second.get(at));
      this.number(terms.coefficients.data[at]);
    }
  }

  get key(): number {
    return (this.high >>> 11) * 2 ** 32 + (this.low >>> 0);
  }
}

function fingerprints(problem: Problem, sets: MofSets): (constraint: number) => number {
  const { constraints, expressions } = problem;
  const print = new Fingerprint();
  const nodeKeys = new Map<number, number>();
  const setKey = remembering(
    (set: ConstraintSet) => new Fingerprint().text(sets.members(set).replaceAll("-0.0", "0")).key,
  );
  return (constraint) => {
    print.low = print.high = problem.rank(constraint);
    if (constraints.isInterval(constraint)) {
      print.word(constraints.shape(constraint));
      print.number(constraints.lower(constraint));
      print.number(constraints.upper(constraint));
    } else print.number(setKey(constraints.set(constraint)));
    for (let at = constraints.start(constraint); at < constraints.end(constraint); at++) {
      const member = constraints.members.data[at];
      const variable = expressions.soleVariable(member);
      print.word(variable);
      if (variable >= 0) continue;
      print.terms(expressions.linear, member);
      print.terms(expressions.quadratic, member);
      print.number(expressions.constant(member));
      if (expressions.root(member) < 0) continue;
      const key = foldGraph<number>(
        expressions.nodes,
        expressions.root(member),
        (node, operands) =>
          new Fingerprint().text(node.type === "operator" ? `${node.operator} ${operands}` : JSON.stringify(node)).key,
        nodeKeys,
      );
      print.number(key);
    }
    return print.key;
  };
}

/** The schema forbids two identical constraints, so the later one gets a name. */
function nameTwins(problem: Problem, sets: MofSets, namer: Namer, notes: Notes): void {
  const { constraints } = problem;
  const fingerprint = fingerprints(problem, sets);
  const keys = new Float64Array(constraints.count);
  for (let k = 0; k < keys.length; k++) keys[k] = constraints.names.symbol(k) === UNNAMED ? fingerprint(k) : -1 - k;
  const sorted = keys.slice().sort();
  const repeated = new Map([...sorted.filter((key, k) => key === sorted[k - 1])].map((key) => [key, false]));
  for (let k = 0; k < keys.length && repeated.size > 0; k++) {
    if (repeated.get(keys[k])) {
      namer.give(k, `c${k}`);
      notes.add(
        "reformulation",
        "named-twins",
        1,
        (count) => `named ${counted(count, "constraint")} that repeated another`,
      );
    } else if (repeated.has(keys[k])) repeated.set(keys[k], true);
  }
}

export function legaliseNames(problem: Problem, sets: MofSets, notes: Notes): void {
  const { variables, constraints } = problem;
  new Namer(variables.names, notes).renameRepeats().nameAll(variables.count, "x");
  nameTwins(problem, sets, new Namer(constraints.names, notes).renameRepeats(), notes);
}
