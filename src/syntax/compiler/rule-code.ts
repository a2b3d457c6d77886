// Writes a JavaScript function for each rule. It decides by Chevrotain's own lookahead, builds the node that Chevrotain
// builds, and at a misfit returns nothing.

import {
  Alternation,
  Alternative,
  getLookaheadPaths,
  type IProduction,
  NonTerminal,
  Option,
  type OptionalProductionType,
  Repetition,
  RepetitionMandatory,
  RepetitionMandatoryWithSeparator,
  RepetitionWithSeparator,
  type Rule,
  Terminal,
  type TokenType,
} from "chevrotain";
import { blockRuleOf } from "../../../grammars/shared/grammar.js";
import { LOOKAHEAD } from "../../../grammars/shared/lookahead.js";
import { kindsOf } from "./vocabulary.js";

type Lines = string[];
type Optional = Option | Repetition | RepetitionMandatory | RepetitionWithSeparator | RepetitionMandatoryWithSeparator;

const indented = (lines: Lines): Lines => lines.map((line) => `  ${line}`);
const braced = (head: string, body: Lines): Lines => [`${head} {`, ...indented(body), "}"];
const demand = (test: string): string => `if (!(${test})) return;`;
const member = (key: string): string => (/^[A-Za-z]\w*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`);
const isPart = (item: IProduction): item is Terminal | NonTerminal =>
  item instanceof Terminal || item instanceof NonTerminal;

/** The identifiers and the tests of tokens that the functions of one grammar share. */
export class Declared {
  readonly lines: Lines = [];
  private readonly identifiers: Map<unknown, string> = new Map();
  private readonly taken: Set<string> = new Set();

  constructor(private readonly vocabulary: readonly TokenType[]) {}

  /** A legal and unique identifier for `thing`, near to `wish`. */
  identifier(thing: unknown, wish: string): string {
    let name = this.identifiers.get(thing);
    if (name !== undefined) return name;
    for (name = wish.replace(/\W/g, "_"); this.taken.has(name); ) name += "_";
    this.taken.add(name);
    this.identifiers.set(thing, name);
    return name;
  }

  rule(name: string): string {
    return this.identifier(name, `rule_${name}`);
  }

  /** The code that says whether the token `ahead` of the next is of this type. */
  test(type: TokenType, ahead: number): string {
    const kinds = kindsOf(type, this.vocabulary);
    const isNew = !this.identifiers.has(type);
    const name = this.identifier(type, `${kinds.length === 1 ? "T" : "ANY"}_${type.name}`);
    if (isNew) this.lines.push(`const ${name} = ${kinds.length === 1 ? kinds[0] : `anyOf(${kinds.join(", ")})`};`);
    const kind = ahead === 0 ? "kinds[p.at]" : `kinds[p.at + ${ahead}]`;
    return kinds.length === 1 ? `${kind} === ${name}` : `${name}[${kind}] === 1`;
  }
}

/** The function of one rule, and one for each of its repetitions. */
export class RuleCode {
  readonly lines: Lines = [];
  /** The rules that it calls. */
  readonly calls: Set<string> = new Set();
  /** The labels that may have children by now. */
  private filled: Set<string> | "any" = new Set();
  private readonly labels: Set<string> = new Set();
  private locals = 0;
  /** For each repetition, the labels that it is the last to store under. Nothing once a later part shares one. */
  private readonly loops: Map<string, Set<string> | undefined> = new Map();
  /** The repetitions that are being written, the outermost first. */
  private readonly openLoops: string[] = [];

  constructor(
    private readonly rule: Rule,
    private readonly declared: Declared,
    announces: boolean,
  ) {
    const entry = announces ? [`p.enter(${JSON.stringify(rule.name)});`] : [];
    const node = `return { name: ${JSON.stringify(rule.name)}, children };`;
    const body = ["const { kinds } = p;", "const children = {};", ...entry, ...this.sequence(rule.definition), node];
    this.lines.unshift(...braced(`function ${declared.rule(rule.name)}(p)`, body));
    for (const [loop, own] of this.loops) if (!own) this.lines.push(`${loop}.sharesLists = true;`);
  }

  /** `known` is a test that has just passed, and need not be made again. */
  private sequence(items: readonly IProduction[], known?: string): Lines {
    const lines: Lines = [];
    let parts: (Terminal | NonTerminal)[] = [];
    for (const item of items) {
      if (isPart(item)) parts.push(item);
      else {
        lines.push(...this.parts(parts), ...this.group(item));
        parts = [];
      }
    }
    lines.push(...this.parts(parts));
    return known !== undefined && lines[0] === demand(known) ? lines.slice(1) : lines;
  }

  /** Tokens and rules in a row. They are stored together, so that each list is made at its full length. */
  private parts(parts: readonly (Terminal | NonTerminal)[]): Lines {
    const lines: Lines = [];
    const lists = new Map<string, string[]>();
    for (const part of parts) {
      const local = `v${this.locals++}`;
      const label = part.label ?? (part instanceof Terminal ? part.terminalType.name : part.nonTerminalName);
      lists.set(label, [...(lists.get(label) ?? []), local]);
      if (part instanceof Terminal) {
        lines.push(demand(this.declared.test(part.terminalType, 0)), `const ${local} = p.take();`);
      } else {
        this.calls.add(part.nonTerminalName);
        lines.push(`const ${local} = ${this.declared.rule(part.nonTerminalName)}(p);`);
        lines.push(`if (${local} === undefined) return;`);
      }
    }
    for (const [label, locals] of lists) {
      const [list, items] = [`children${member(label)}`, locals.join(", ")];
      const mayExist = this.filled === "any" || this.filled.has(label);
      lines.push(mayExist ? `(${list} ??= []).push(${items});` : `${list} = [${items}];`);
      if (this.filled !== "any") this.filled.add(label);
      this.labels.add(label);
      for (const [loop, own] of this.loops) {
        if (this.openLoops.includes(loop)) own?.add(label);
        else if (own?.has(label)) this.loops.set(loop, undefined);
      }
    }
    return lines;
  }

  private group(item: IProduction): Lines {
    const block = blockRuleOf(item);
    if (block !== undefined) return [`p.block = ${JSON.stringify(block)};`, "p.owner = children;"];
    if (item instanceof Alternation) return this.alternation(item);
    if (item instanceof Option) {
      const begins = this.begins(item, "Option");
      return braced(`if (${begins})`, this.sequence(item.definition, begins));
    }
    if (item instanceof Repetition) return this.loop(this.begins(item, "Repetition"), item.definition);
    if (item instanceof RepetitionMandatory) {
      const begins = this.begins(item, "RepetitionMandatory");
      return [demand(begins), ...this.loop(begins, item.definition)];
    }
    if (item instanceof RepetitionWithSeparator) {
      return braced(`if (${this.begins(item, "RepetitionWithSeparator")})`, this.separated(item));
    }
    if (item instanceof RepetitionMandatoryWithSeparator) {
      return [demand(this.begins(item, "RepetitionMandatoryWithSeparator")), ...this.separated(item)];
    }
    throw new TypeError(`the rule ${this.rule.name} has a part that cannot be compiled`);
  }

  private alternation(item: Alternation): Lines {
    const conditions = this.conditions(item, "Alternation");
    const before = this.filled;
    const branches = item.definition.flatMap((option, k) => {
      this.filled = before === "any" ? before : new Set(before);
      const body = option instanceof Alternative ? this.sequence(option.definition, conditions[k]) : [];
      return [`${k === 0 ? "" : "} else "}if (${conditions[k]}) {`, ...indented(body)];
    });
    this.filled = before === "any" ? before : new Set(this.labels);
    return [...branches, "} else return;"];
  }

  private separated({ definition, separator }: RepetitionWithSeparator | RepetitionMandatoryWithSeparator): Lines {
    const first = this.sequence(definition);
    const next = [new Terminal({ terminalType: separator }), ...definition];
    return [...first, ...this.loop(this.declared.test(separator, 0), next)];
  }

  /** A repetition is a function of its own, so that a long one can be parsed in slices. */
  private loop(begins: string, items: readonly IProduction[]): Lines {
    const name = this.declared.identifier(Symbol(), `loop_${this.rule.name}`);
    const before = this.filled;
    this.filled = "any";
    this.loops.set(name, this.openLoops.length === 0 ? new Set() : undefined);
    this.openLoops.push(name);
    const round = [
      'if (p.at > stop) return "more";',
      "const from = p.at;",
      ...this.sequence(items, begins),
      "if (p.at === from) break;",
    ];
    this.openLoops.pop();
    const body = ["const { kinds } = p;", "const stop = p.at + most;", ...braced(`while (${begins})`, round)];
    this.lines.push("", ...braced(`function ${name}(p, children, most)`, [...body, "return true;"]));
    this.filled = before === "any" ? before : new Set(this.labels);
    return [`if ((${begins}) && !p.repeat(children, ${name})) return;`];
  }

  private begins(item: Optional, type: OptionalProductionType): string {
    return this.conditions(item, type)[0];
  }

  /** For each way that a decision can go, the test of the tokens ahead. */
  private conditions(item: Alternation | Optional, prodType: OptionalProductionType | "Alternation"): string[] {
    const maxLookahead = ("maxLookahead" in item && Number(item.maxLookahead)) || LOOKAHEAD;
    const test = (path: TokenType[]): string => path.map((type, k) => this.declared.test(type, k)).join(" && ");
    return getLookaheadPaths({ occurrence: item.idx, rule: this.rule, prodType, maxLookahead })
      .slice(0, prodType === "Alternation" ? undefined : 1)
      .map((paths) => paths.map((path) => test(path) || "true").join(" || ") || "false");
  }
}
