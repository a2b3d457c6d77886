import { FloatColumn, IntColumn } from "./columns.js";
import type { Expression } from "./expressions.js";
import { Names } from "./names.js";
import {
  type ConstraintSet,
  INTERVAL_TYPES,
  interval,
  intervalShape,
  isInterval,
  lowerEnd,
  type SetType,
  upperEnd,
} from "./set-types.js";

/** Set numbers below this are the shapes of an interval, whose ends are in columns. */
const FIRST_STORED_SET = 4;
/** A set that is among this many latest ones is not stored again. */
const RECENT_SETS = 8;

/** The constraints: each is a list of members in a set. Members are pushed, then `add` ends the constraint. */
export class Constraints {
  members: IntColumn = new IntColumn();
  private starts: IntColumn = IntColumn.of(Int32Array.of(0));
  private setNumbers: IntColumn = new IntColumn();
  private sets: ConstraintSet[] = [];
  private lowers: FloatColumn = new FloatColumn();
  private uppers: FloatColumn = new FloatColumn();

  constructor(public names: Names = new Names()) {}

  get count(): number {
    return this.setNumbers.length;
  }

  /** The place of the constraint's first member. */
  start(constraint: number): number {
    return this.starts.data[constraint];
  }

  end(constraint: number): number {
    return this.starts.data[constraint + 1];
  }

  size(constraint: number): number {
    return this.end(constraint) - this.start(constraint);
  }

  firstMember(constraint: number): Expression {
    return this.members.data[this.start(constraint)];
  }

  membersOf(constraint: number): Expression[] {
    const members: Expression[] = [];
    for (let at = this.start(constraint); at < this.end(constraint); at++) members.push(this.members.data[at]);
    return members;
  }

  isInterval(constraint: number): boolean {
    return this.setNumbers.data[constraint] < FIRST_STORED_SET;
  }

  /** An interval's place in INTERVAL_TYPES. */
  shape(constraint: number): number {
    return this.setNumbers.data[constraint];
  }

  lower(constraint: number): number {
    return this.lowers.data[constraint];
  }

  upper(constraint: number): number {
    return this.uppers.data[constraint];
  }

  type(constraint: number): SetType {
    const number = this.setNumbers.data[constraint];
    return number < FIRST_STORED_SET ? INTERVAL_TYPES[number] : this.sets[number - FIRST_STORED_SET].type;
  }

  set(constraint: number): ConstraintSet {
    const number = this.setNumbers.data[constraint];
    if (number >= FIRST_STORED_SET) return this.sets[number - FIRST_STORED_SET];
    return interval(this.lower(constraint), this.upper(constraint), number);
  }

  add(set: ConstraintSet): number {
    this.starts.push(this.members.length);
    this.replaceSet(this.count, set);
    return this.count - 1;
  }

  addInterval(member: Expression, lower: number, upper: number, shape: number = intervalShape(lower, upper)): number {
    this.members.push(member);
    this.starts.push(this.members.length);
    this.setInterval(this.count, lower, upper, shape);
    return this.count - 1;
  }

  /** Adds a constraint of another list, with its name. Both lists must share their symbols. */
  addFrom(other: Constraints, constraint: number): number {
    if (other.isInterval(constraint)) {
      const member = other.firstMember(constraint);
      this.addInterval(member, other.lower(constraint), other.upper(constraint), other.shape(constraint));
    } else {
      for (let at = other.start(constraint); at < other.end(constraint); at++)
        this.members.push(other.members.data[at]);
      this.add(other.set(constraint));
    }
    this.names.setSymbol(this.count - 1, other.names.symbol(constraint));
    return this.count - 1;
  }

  /** Swaps the first and the last member, which reverses a cone of three. */
  swapEnds(constraint: number): void {
    const { data } = this.members;
    const first = data[this.start(constraint)];
    data[this.start(constraint)] = data[this.end(constraint) - 1];
    data[this.end(constraint) - 1] = first;
  }

  /** Forgets the members that no constraint has yet. */
  discard(): void {
    this.members.length = this.start(this.count);
  }

  replaceSet(constraint: number, set: ConstraintSet): void {
    if (isInterval(set)) this.setInterval(constraint, lowerEnd(set), upperEnd(set), INTERVAL_TYPES.indexOf(set.type));
    else {
      const { sets } = this;
      let stored = sets.length - 1;
      while (stored >= 0 && sets[stored] !== set) stored = stored > sets.length - RECENT_SETS ? stored - 1 : -1;
      this.setNumbers.set(constraint, FIRST_STORED_SET + (stored < 0 ? sets.push(set) - 1 : stored));
    }
  }

  copy(): Constraints {
    const copy = new Constraints(this.names.copy());
    copy.members = this.members.copy();
    copy.starts = this.starts.copy();
    copy.setNumbers = this.setNumbers.copy();
    copy.sets = this.sets.slice();
    copy.lowers = this.lowers.copy();
    copy.uppers = this.uppers.copy();
    return copy;
  }

  private setInterval(constraint: number, lower: number, upper: number, shape: number): void {
    this.setNumbers.set(constraint, shape);
    this.lowers.set(constraint, lower);
    this.uppers.set(constraint, upper);
  }
}
