import { reportDeclaredTwice } from "../../diagnostics/common.js";
import type { Proposal } from "../../diagnostics/proposal.js";
import { FILE_START, type Reporter } from "../../diagnostics/reporter.js";
import { allNearest } from "../../diagnostics/suggest.js";
import { IntColumn } from "../../model/columns.js";
import { asVariable } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import type { Symbols } from "../../model/symbols.js";
import { Declarations } from "../../syntax/declarations.js";
import { FIRST_NON_ASCII } from "../../text/characters.js";
import { quote } from "../../text/phrases.js";
import { type Candidate, removingDeclaration, renamingDeclaration, undeclaredFixes } from "./fixes/variables.js";
import { at, type Path } from "./paths.js";

/** Makes the items, which count from -1, count from 1. */
const MARK = 2;
/** So many uses of undeclared names are kept for fixes. */
const MOST_USES = 5000;
/** Near names are sought among this many, so that many errors in a huge file stay quick. */
const POOL = 200_000;

const nameAt = (site: number): Path => ["variables", site, "name"];

/** Numbers the variables by their names, which may be used before they are declared. An item is a constraint's index, or -1. */
export class VariableTable {
  private readonly symbols: Symbols;
  private readonly declarations: Declarations;
  /** For each name, the index of its declaration. */
  private readonly sites: IntColumn = new IntColumn();
  /** For each name, the mark of the item that first used it. */
  private readonly firstUses: IntColumn = new IntColumn();
  /** Each use of a name that the list of variables has turned out not to have. */
  private readonly strayUses: { symbol: number; item: number }[] = [];
  /** The second declarations. Their fixes are known only at the end. */
  private readonly twins: { name: string; site: number; fixes: Proposal[] }[] = [];
  private lastSite = -1;
  private lastUsed = -1;

  constructor(
    private readonly problem: Problem,
    private readonly reporter: Reporter,
    private readonly functionPath: (item: number) => Path,
  ) {
    this.symbols = problem.variables.names.symbols;
    this.declarations = new Declarations(this.symbols);
  }

  get count(): number {
    return this.declarations.count;
  }

  /** The number of the name, unless it has been declared before. */
  declare(name: string, site: number): number | undefined {
    const symbol = this.symbols.intern(name);
    this.lastSite = site;
    if (this.declarations.isDeclared(symbol)) {
      const fixes: Proposal[] = [];
      reportDeclaredTwice(this.reporter, "variable", name, at(nameAt(site)), at(nameAt(this.sites.get(symbol))), fixes);
      this.twins.push({ name, site, fixes });
      return undefined;
    }
    this.declarations.declare(symbol, FILE_START);
    this.sites.set(symbol, site);
    this.problem.variables.names.setSymbol(symbol, symbol);
    return symbol;
  }

  /** Bounds and cones mostly take the variables in turn, and then no look-up has to wait for memory. */
  use(name: string, item: number): number {
    if (this.isCalled(this.lastUsed + 1, name)) this.lastUsed++;
    else if (!this.isCalled(this.lastUsed, name)) this.lastUsed = this.symbols.intern(name);
    if (this.count < this.symbols.count) this.note(this.lastUsed, item);
    return this.lastUsed;
  }

  useAll(symbols: IntColumn, item: number): void {
    if (this.count < this.symbols.count) for (let k = 0; k < symbols.length; k++) this.note(symbols.data[k], item);
  }

  /** Each name's final place, or nothing if all are in place. */
  order(): Int32Array | undefined {
    return this.declarations.order();
  }

  /** Reports the names that were never declared. With that it is known what a second declaration was meant to be. */
  reportUndeclared(): void {
    const { twins } = this;
    const undeclared = [...this.declarations.undeclared()].filter((symbol) => this.firstUses.get(symbol) > 0);
    if (undeclared.length === 0) for (const { name, site, fixes } of twins) fixes.push(removingDeclaration(name, site));
    for (const symbol of undeclared) {
      const name = this.symbols.text(symbol);
      const near = allNearest(name, this.declaredNames()).map((each) => this.candidate(each));
      const first = this.firstUses.get(symbol) - MARK;
      const kept = this.strayUses.filter((use) => use.symbol === symbol).map(({ item }) => item);
      const uses = (kept.length > 0 ? kept : [first]).map(this.functionPath);
      const isTwin = undeclared.length === 1 && twins.length === 1;
      if (isTwin) twins[0].fixes.push(renamingDeclaration(twins[0], name));
      this.reporter.error(
        "undeclared-variable",
        `variable ${quote(name)} is not declared`,
        at(this.functionPath(first), name),
        {
          label: "not in `variables`",
          help: near.length > 0 ? `did you mean ${quote(near[0].name)}?` : undefined,
          fixes: isTwin ? [] : undeclaredFixes(name, uses, near, this.lastSite),
        },
      );
    }
  }

  /** Knows only names in ASCII. */
  private isCalled(symbol: number, name: string): boolean {
    const { symbols } = this;
    if (symbol < 0 || symbol >= symbols.count) return false;
    const start = symbols.start(symbol);
    if (symbols.end(symbol) - start !== name.length) return false;
    for (let k = name.length - 1; k >= 0; k--) {
      const code = name.charCodeAt(k);
      if (code !== symbols.bytes[start + k] || code >= FIRST_NON_ASCII) return false;
    }
    return true;
  }

  private note(symbol: number, item: number): void {
    if (item + MARK < (this.firstUses.get(symbol) || Infinity)) this.firstUses.set(symbol, item + MARK);
    const isStray = this.count > 0 && !this.declarations.isDeclared(symbol);
    if (isStray && this.strayUses.length < MOST_USES) this.strayUses.push({ symbol, item });
  }

  private *declaredNames(): Generator<string> {
    for (let symbol = 0; symbol < Math.min(this.symbols.count, POOL); symbol++) {
      if (this.declarations.isDeclared(symbol)) yield this.symbols.text(symbol);
    }
  }

  private candidate(name: string): Candidate {
    const symbol = this.symbols.find(name);
    const { objective, constraints, expressions } = this.problem;
    const { linear, quadratic, nodes } = expressions;
    const isUsed =
      [objective.members, constraints.members.view()].some((members) => members.includes(asVariable(symbol))) ||
      [linear.first, quadratic.first, quadratic.second].some((column) => column.view().includes(symbol)) ||
      nodes.some((node) => node.type === "variable" && node.variable === symbol);
    return { name, site: this.sites.get(symbol), isUsed };
  }
}
