// Lowers run tokens. A statement that needs a message is left to its rule: the cursor's `accepted` stops before it.

import { UNNAMED } from "../../model/names.js";
import type { Problem } from "../../model/problem.js";
import type { ConstraintSet } from "../../model/set-types.js";
import { type Cursor, startsNumber } from "../../syntax/cursor.js";
import { NameQueue } from "../../syntax/name-queue.js";
import { areOrdinary, plus } from "../../syntax/visitor.js";
import { PLAIN, STARTS_NAME } from "./names.js";
import type { PtfScope } from "./scope.js";

const [HASH, OPEN, PLUS, MINUS, COLON, SEMICOLON, ANGLE, AT, BRACKET, CLOSE_BRACKET] = [..."#(+-:;<@[]"].map((text) =>
  text.charCodeAt(0),
);

const endsLine = (code: number): boolean => code === 10 || code === 13 || code === HASH;

export class PtfRuns {
  private readonly problem: Problem;
  private readonly queue: NameQueue;
  private lower = 0;
  private upper = 0;

  constructor(
    private readonly scope: PtfScope,
    private readonly cursor: Cursor,
  ) {
    this.problem = scope.problem;
    this.queue = new NameQueue(cursor, scope.variables, scope.problem.expressions.linear.first);
  }

  /** Pushes the terms of a run within a statement, and adds their constants to `constant`. */
  termRun(constant: number): number {
    const sum = this.terms(constant, -1);
    this.queue.flush();
    return sum;
  }

  /** Pushes terms up to a `;` or a line indented by at most `indent`, and adds their constants to `constant`. */
  private terms(constant: number, indent: number): number {
    const { cursor } = this;
    for (;;) {
      let code = cursor.skipBlanks();
      if (endsLine(code)) {
        code = cursor.skipSpace();
        if (indent >= 0 && cursor.column() <= indent) return constant;
      }
      if (code === SEMICOLON || cursor.done) return constant;
      let coefficient = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) {
        cursor.at++;
        code = cursor.skipBlanks();
      }
      if (startsNumber(code)) {
        coefficient *= cursor.unsigned();
        code = cursor.skipBlanks();
      }
      if (STARTS_NAME[code] !== 0) {
        cursor.skipName(PLAIN);
        this.queue.push(cursor.at);
        this.problem.expressions.linear.coefficients.push(coefficient);
      } else if (code === ANGLE) this.product(coefficient);
      else constant = plus(constant, coefficient);
    }
  }

  constraints(): void {
    this.statements((indent) => this.constraint(indent));
  }

  rows(): void {
    this.statements((indent) => this.row(indent));
  }

  /** Pushes rows that each follow a `;`, or none if one needs a message. */
  rowList(): boolean {
    const { cursor } = this;
    const { expressions, constraints } = this.problem;
    const [rows, members] = [expressions.count, constraints.members.length];
    let plain = true;
    while (plain && !cursor.done) {
      cursor.at++;
      plain = this.row(-1);
    }
    if (plain) this.queue.flush();
    else this.takeBack(rows, members);
    return plain;
  }

  /** Declares members that each follow a `;`. Returns the position of the first that needs a message, or -1. */
  memberList(): number {
    const { cursor } = this;
    for (let position = 0; !cursor.done; position++) {
      cursor.at++;
      cursor.skipBlanks();
      if (!this.member()) return position;
    }
    return -1;
  }

  variables(): void {
    this.statements((indent) => this.variable(indent));
  }

  members(): void {
    this.statements(() => this.member());
  }

  integers(): void {
    const { cursor } = this;
    for (cursor.skipSpace(); !cursor.done; cursor.skipSpace()) {
      this.problem.variables.setInteger(this.scope.variables.read(cursor, PLAIN), true);
    }
    cursor.accepted = cursor.end;
  }

  matrices(): void {
    this.statements(() => this.matrix());
  }

  /** Pushes matrix entries, and says whether they were all finite and within `side`. */
  entries(side: number): boolean {
    const { cursor } = this;
    let fits = true;
    while (cursor.skipSpace() === OPEN) {
      cursor.at++;
      const row = cursor.natural();
      cursor.at++;
      cursor.skipBlanks();
      const column = cursor.natural();
      cursor.at++;
      cursor.skipBlanks();
      this.problem.matrices.pushEntry(row, column, cursor.signed());
      cursor.at++;
      fits &&= row < side && column < side;
    }
    return fits && cursor.overflows.length === 0;
  }

  /** Reads statements until one is given back. Each leaves the cursor at the first character of the next. */
  private statements(read: (indent: number) => boolean): void {
    const { cursor } = this;
    const { expressions, constraints } = this.problem;
    cursor.skipBlanks();
    const indent = cursor.at;
    while (!cursor.done) {
      const rows = expressions.count;
      const members = constraints.members.length;
      if (!read(indent)) {
        this.takeBack(rows, members);
        return;
      }
      cursor.accepted = cursor.done ? cursor.end : cursor.at - indent;
    }
    this.queue.flush();
  }

  /** Forgets what has been pushed since there were this many rows and members. */
  private takeBack(rows: number, members: number): void {
    this.queue.flush();
    this.problem.expressions.truncate(rows);
    this.problem.constraints.members.length = members;
  }

  private product(weight: number): void {
    const { cursor, scope } = this;
    const start = cursor.offset(cursor.at++);
    if (cursor.skipBlanks() === PLUS) cursor.at++;
    cursor.skipBlanks();
    const matrix = scope.matrices.read(cursor, PLAIN);
    cursor.skipPast(SEMICOLON);
    cursor.skipBlanks();
    const variable = scope.matrixVariables.read(cursor, PLAIN);
    cursor.skipBlanks();
    scope.pushProduct(variable, matrix, weight, start, cursor.offset(++cursor.at));
  }

  /** Reads bounds, after their bracket, and says whether they need no message. */
  private bounds(): boolean {
    const { cursor } = this;
    this.lower = -Infinity;
    this.upper = Infinity;
    if (cursor.next !== CLOSE_BRACKET) {
      this.lower = this.upper = cursor.signed();
      if (cursor.skipBlanks() === SEMICOLON) {
        cursor.at++;
        cursor.skipBlanks();
        this.upper = cursor.signed();
      }
    }
    cursor.skipPast(CLOSE_BRACKET);
    return areOrdinary(this.lower, this.upper) && cursor.overflows.length === 0;
  }

  /** Whether the bracket before the cursor holds a domain. */
  private atDomain(): boolean {
    const { next, bytes, at } = this.cursor;
    return next >= 65 && next <= 90 && bytes[at + 1] < 97;
  }

  private domain(): ConstraintSet | undefined {
    const { cursor } = this;
    const start = cursor.at;
    cursor.skipPast(CLOSE_BRACKET);
    return this.scope.domains.get(cursor.text(start, cursor.at - 1));
  }

  private expression(indent: number): number {
    const constant = this.terms(Number.NaN, indent);
    if (Math.abs(constant) === Infinity || this.cursor.overflows.length > 0) return -1;
    return this.problem.expressions.finish(Number.isNaN(constant) ? 0 : constant);
  }

  private constraint(indent: number): boolean {
    const { cursor, scope } = this;
    const { constraints } = this.problem;
    const start = cursor.at;
    const symbol = cursor.next === BRACKET ? UNNAMED : cursor.name(scope.constraints.symbols, PLAIN);
    const end = cursor.at;
    if (symbol !== UNNAMED && scope.constraints.isDeclared(symbol)) return false;
    const offset = cursor.offset(start);
    const endOffset = cursor.offset(end);
    cursor.skipPast(BRACKET);
    if (this.atDomain()) {
      const set = this.domain();
      if (!set || !this.cone(set, indent, endsLine(cursor.skipBlanks()) ? "rows" : "inline")) return false;
    } else {
      const row = this.bounds() ? this.expression(indent) : -1;
      if (row < 0) return false;
      constraints.addInterval(row, this.lower, this.upper);
    }
    if (symbol !== UNNAMED) this.nameLast(symbol, offset, endOffset);
    return true;
  }

  private nameLast(symbol: number, start: number, end: number): void {
    const { constraints } = this.problem;
    this.scope.constraints.declare(symbol, start, end);
    constraints.names.setSymbol(constraints.count - 1, symbol);
  }

  private cone(set: ConstraintSet, indent: number, shape: "rows" | "inline" | "members"): boolean {
    const { cursor } = this;
    const { constraints, sets } = this.problem;
    const start = constraints.members.length;
    if (set.type === "PositiveSemidefiniteConeTriangle") return false;
    if (shape === "inline") {
      for (; this.row(indent); cursor.at++) {
        if (cursor.next !== SEMICOLON) return this.endCone(set, start, sets.dimension(set));
      }
      return false;
    }
    cursor.skipSpace();
    while (!cursor.done && cursor.column() > indent) {
      if (!(shape === "rows" ? this.row(cursor.column()) : this.member())) return false;
    }
    return this.endCone(set, start, sets.dimension(set));
  }

  private endCone(set: ConstraintSet, start: number, size: number): boolean {
    const { constraints } = this.problem;
    if (constraints.members.length - start !== size) return false;
    this.scope.reorder(set, start);
    constraints.add(set);
    return true;
  }

  private row(indent: number): boolean {
    const { cursor } = this;
    const { constraints, labels } = this.problem;
    const first = cursor.skipBlanks();
    const start = cursor.at;
    if (STARTS_NAME[first] !== 0) {
      cursor.skipName(PLAIN);
      const labelled = cursor.next === COLON;
      const end = cursor.at;
      cursor.at = start;
      if (labelled && !(cursor.next === AT && isRowPlaceholder(cursor.text(start, end)))) {
        labels.setSymbol(constraints.members.length, cursor.name(labels.symbols, PLAIN));
      }
      if (labelled) cursor.at = end + 1;
    }
    const row = this.expression(indent);
    constraints.members.push(row);
    return row >= 0;
  }

  private variable(indent: number): boolean {
    const { cursor, scope } = this;
    const start = cursor.at;
    cursor.skipName(PLAIN);
    const end = cursor.at;
    const bracketed = cursor.skipBlanks() === BRACKET;
    cursor.at++;
    if (!bracketed || !this.atDomain()) {
      cursor.at = start;
      return this.scalar() >= 0;
    }
    const set = this.domain();
    const after = cursor.at;
    cursor.at = start;
    if (set?.type === "PositiveSemidefiniteConeTriangle") return this.matrixVariable(set.side, after, indent);
    const symbol = cursor.name(scope.constraints.symbols, PLAIN);
    if (!set || scope.constraints.isDeclared(symbol)) return false;
    cursor.at = after;
    const { members } = this.problem.constraints;
    const first = members.length;
    if (!this.cone(set, indent, "members")) {
      for (let at = first; at < members.length; at++) scope.variables.undeclare(~members.data[at]);
      return false;
    }
    this.nameLast(symbol, cursor.offset(start), cursor.offset(end));
    return true;
  }

  private matrixVariable(side: number, after: number, indent: number): boolean {
    const { cursor } = this;
    const { matrixVariables } = this.scope;
    const start = cursor.at;
    cursor.at = after;
    cursor.skipSpace();
    if (!cursor.done && cursor.column() > indent) return false;
    const next = cursor.at;
    cursor.at = start;
    const symbol = matrixVariables.read(cursor, PLAIN);
    if (matrixVariables.isDeclared(symbol)) return false;
    matrixVariables.declare(symbol, cursor.offset(start), cursor.offset(cursor.at));
    this.problem.matrixVariables.sides.set(symbol, side);
    cursor.at = next;
    return true;
  }

  private member(): boolean {
    const variable = this.scalar();
    if (variable >= 0) this.problem.constraints.members.push(~variable);
    return variable >= 0;
  }

  /** Declares a variable with its bounds, or returns -1. */
  private scalar(): number {
    const { cursor } = this;
    const { variables } = this.scope;
    const start = cursor.at;
    const variable = variables.read(cursor, PLAIN);
    const end = cursor.at;
    if (variables.isDeclared(variable)) return -1;
    if (cursor.skipBlanks() === BRACKET) {
      cursor.at++;
      if (!this.bounds()) return -1;
      this.problem.variables.setBounds(variable, this.lower, this.upper);
    }
    variables.declare(variable, cursor.offset(start), cursor.offset(end));
    cursor.skipSpace();
    return variable;
  }

  private matrix(): boolean {
    const { cursor, scope } = this;
    const start = cursor.offset(cursor.at);
    const matrix = scope.matrices.read(cursor, PLAIN);
    const end = cursor.offset(cursor.at);
    cursor.skipPast(OPEN);
    const side = cursor.natural();
    cursor.at++;
    if (scope.matrices.isDeclared(matrix) || !this.entries(side)) {
      this.problem.matrices.entries.discard();
      return false;
    }
    scope.matrices.declare(matrix, start, end);
    scope.addMatrix(matrix, side);
    return true;
  }
}

export function isRowPlaceholder(label: string): boolean {
  return /^@ac\d+$/.test(label);
}
