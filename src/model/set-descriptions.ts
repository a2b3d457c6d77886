// What each set means, for people. Reading and writing need none of this, so nothing that they import may import it.

import { range } from "./columns.js";
import { plainSum } from "./exact-sum.js";
import { isStandard } from "./set-input.js";
import type { ConstraintSet, SetDescription, SetOf, StandardSets } from "./set-types.js";
import type { SetTable } from "./sets.js";
import { triangle, triangleEntry } from "./triangle.js";
import { largest } from "./violations/cones.js";
import { countsTwice } from "./violations/matrices.js";

/** A type of set in general. One symbol may stand for a list or a matrix, and a field stands for its value. */
export interface TypeDescription extends SetDescription {
  /** How the symbols that stand for several members are listed, in the model's order. */
  readonly layout?: string;
}

/** For each place in a format's file, the model's member that stands there. Nothing if the orders agree. */
export type MemberOrder = (set: ConstraintSet) => readonly number[] | undefined;

interface Entry<T extends keyof StandardSets> extends TypeDescription {
  /** A symbol for each member, where `members` has one for several. */
  eachMember?(set: SetOf<T>, table: SetTable): readonly string[];
  /** The inequality with the set's own numbers, where it has any. */
  filled?(set: SetOf<T>, table: SetTable, order?: MemberOrder): string;
}

/** A larger set is described as its type is. */
const MOST_LISTED_MEMBERS = 10_000;
/** A longer list of numbers or clauses is cut. */
const MOST_SHOWN = 8;

const subscript = (index: number): string => String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
const vector = (symbol: string, length: number): string[] => range(length, 1).map((k) => symbol + subscript(k));
const entry = (symbol: string, row: number, column: number): string =>
  symbol + subscript(row + 1) + (Math.max(row, column) < 9 ? "" : ",") + subscript(column + 1);
const lowerTriangle = (symbol: string, side: number): string[] => triangle(side, (i, j) => entry(symbol, i, j));
const byColumns = (rows: number, columns: number): string[] =>
  range(columns).flatMap((column) => range(rows).map((row) => entry("X", row, column)));

const number = (value: number): string => String(value).replace("Infinity", "∞").replace(/^-/, "−");
const joined = (items: readonly string[], separator = ", "): string =>
  (items.length > MOST_SHOWN ? [...items.slice(0, MOST_SHOWN), "…"] : items).join(separator);
const tuple = (values: readonly number[]): string => `(${joined(values.map(number))})`;
const choice = (values: readonly number[]): string => `{${joined(values.map(number))}}`;
const between = (set: { lower: number; upper: number }): string => `${number(set.lower)} ≤ x ≤ ${number(set.upper)}`;
/** 1 − a, without the digits that only rounding has made. */
const rest = (exponent: number): string => number(Number((1 - exponent).toPrecision(15)));

const TRIANGLE = "X is its lower triangle by rows";
const SQUARE = "X is all its entries, by columns";

/** Some single members, and then a list that has the others. */
function withList(
  members: readonly string[],
  inequality: string,
): TypeDescription & { eachMember(set: { dimension: number }): string[] } {
  const [singles, list] = [members.slice(0, -1), members[members.length - 1]];
  return {
    members,
    inequality,
    eachMember: ({ dimension }) => [...singles, ...vector(list, dimension - singles.length)],
  };
}

/** Some single members, and then a symmetric matrix. */
function withMatrix(
  singles: readonly string[],
  layout: string,
  inequality: string,
): TypeDescription & { eachMember(set: { side: number }): string[] } {
  return {
    members: [...singles, "X"],
    inequality,
    layout,
    eachMember: ({ side }) => [...singles, ...(layout === SQUARE ? byColumns(side, side) : lowerTriangle("X", side))],
  };
}

function entropy(inequality: string): Entry<"RelativeEntropyCone" | "DualRelativeEntropyCone"> {
  return {
    members: ["u", "v", "w"],
    inequality,
    layout: "v and w are equally long",
    eachMember: ({ dimension }) => ["u", ...["v", "w"].flatMap((symbol) => vector(symbol, (dimension - 1) / 2))],
  };
}

function weightedPower(product: string): Entry<"WeightedPowerCone" | "DualWeightedPowerCone"> {
  const inequality = `${product} ≥ ‖x‖₂, p ≥ 0`;
  return {
    members: ["p", "x"],
    inequality: `${inequality}, where a = weights / Σ weights`,
    layout: "p has one member for each weight",
    eachMember: ({ weights, dimension }) => [
      ...vector("p", weights.length),
      ...vector("x", dimension - weights.length),
    ],
    filled: ({ weights }) => {
      const sum = plainSum(weights);
      return `${inequality}, where a = ${tuple(weights)}${sum === 1 ? "" : ` / ${number(sum)}`}`;
    },
  };
}

function singular(inequality: string): Entry<"NormSpectralCone" | "NormNuclearCone"> {
  return {
    members: ["t", "X"],
    inequality,
    layout: SQUARE,
    eachMember: ({ rows, columns }) => ["t", ...byColumns(rows, columns)],
  };
}

/** A set within another, which needs some text even if its plug-in has none. */
function inner(set: ConstraintSet, table: SetTable, order?: MemberOrder): SetDescription {
  const unknown = { members: vector("x", table.dimension(set)), inequality: `x ∈ ${table.title(set.type)}` };
  return describeSet(set, table, order) ?? unknown;
}

const scaled = (set: ConstraintSet, table: SetTable): string[] =>
  inner(set, table).members.map((member, k) => (countsTwice(set, k) ? `√2·${member}` : member));
const flagged = ({ set }: { set: ConstraintSet }, table: SetTable): string[] => ["δ", ...inner(set, table).members];

/** The parts of a disjunction would all use the same symbols, so its members have their own. */
function clausesText(set: SetOf<"Disjunction">, table: SetTable, order?: MemberOrder): string {
  const partText = (part: ConstraintSet, own: readonly string[]): string => {
    const { members, inequality } = inner(part, table, order);
    if (table.isScalar(part.type) && isStandard(part.type)) {
      const text = inequality.replaceAll("x", own[0]);
      return text.includes(" or ") ? `(${text})` : text;
    }
    return `(${joined(own)}) ∈ {(${joined(members)}): ${inequality}}`;
  };
  const clauses = table
    .splitClauses(set.clauses, vector("y", table.dimension(set)))
    .map((clause) => clause.map((part) => partText(part.set, part.members)))
    .map((parts) => (parts.length > 1 ? `(${joined(parts, " and ")})` : (parts[0] ?? "true")));
  return joined(clauses, " or ");
}

const X: readonly string[] = ["x"];
const oneForEachWeight = ({ weights }: { weights: readonly number[] }): string[] => vector("x", weights.length);

const ENTRIES: { readonly [T in keyof StandardSets]: Entry<T> } = {
  LessThan: { members: X, inequality: "x ≤ upper", filled: (set) => `x ≤ ${number(set.upper)}` },
  GreaterThan: { members: X, inequality: "x ≥ lower", filled: (set) => `x ≥ ${number(set.lower)}` },
  EqualTo: { members: X, inequality: "x = value", filled: (set) => `x = ${number(set.value)}` },
  Interval: { members: X, inequality: "lower ≤ x ≤ upper", filled: between },
  Parameter: { members: X, inequality: "x = value", filled: (set) => `x = ${number(set.value)}` },
  Integer: { members: X, inequality: "x ∈ ℤ" },
  ZeroOne: { members: X, inequality: "x ∈ {0, 1}" },
  Semicontinuous: { members: X, inequality: "x = 0 or lower ≤ x ≤ upper", filled: (set) => `x = 0 or ${between(set)}` },
  Semiinteger: {
    members: X,
    inequality: "x = 0 or lower ≤ x ≤ upper, x ∈ ℤ",
    filled: (set) => `x = 0 or ${between(set)}, x ∈ ℤ`,
  },

  Reals: withList(X, "x is free"),
  Zeros: withList(X, "x = 0"),
  Nonnegatives: withList(X, "x ≥ 0"),
  Nonpositives: withList(X, "x ≤ 0"),
  HyperRectangle: {
    members: X,
    inequality: "lowerᵢ ≤ xᵢ ≤ upperᵢ",
    eachMember: ({ lower }) => vector("x", lower.length),
    filled: ({ lower, upper }) => `${tuple(lower)} ≤ x ≤ ${tuple(upper)}`,
  },

  SecondOrderCone: withList(["t", "x"], "t ≥ ‖x‖₂"),
  RotatedSecondOrderCone: withList(["t", "u", "x"], "2·t·u ≥ ‖x‖₂², t ≥ 0, u ≥ 0"),
  ExponentialCone: { members: ["x", "y", "z"], inequality: "z ≥ y·exp(x/y), y ≥ 0" },
  DualExponentialCone: { members: ["u", "v", "w"], inequality: "w ≥ −u·exp(v/u − 1), u ≤ 0" },
  PowerCone: {
    members: ["x", "y", "z"],
    inequality: "x^a·y^(1 − a) ≥ |z|, x ≥ 0, y ≥ 0, where a = exponent",
    filled: ({ exponent }) => `x^${number(exponent)}·y^${rest(exponent)} ≥ |z|, x ≥ 0, y ≥ 0`,
  },
  DualPowerCone: {
    members: ["u", "v", "w"],
    inequality: "(u/a)^a·(v/(1 − a))^(1 − a) ≥ |w|, u ≥ 0, v ≥ 0, where a = exponent",
    filled: ({ exponent }) => {
      const [a, b] = [number(exponent), rest(exponent)];
      return `(u/${a})^${a}·(v/${b})^${b} ≥ |w|, u ≥ 0, v ≥ 0`;
    },
  },
  WeightedPowerCone: weightedPower("∏ pᵢ^aᵢ"),
  DualWeightedPowerCone: weightedPower("∏ (pᵢ/aᵢ)^aᵢ"),
  GeometricMeanCone: {
    ...withList(["t", "x"], "t ≤ (∏ xᵢ)^(1/n), x ≥ 0"),
    layout: "x has n members",
    filled: ({ dimension }) => `t ≤ (∏ xᵢ)^(1/${dimension - 1}), x ≥ 0`,
  },
  DualGeometricMeanCone: {
    ...withList(["u", "v"], "0 ≥ u ≥ −n·(∏ vᵢ)^(1/n), v ≥ 0"),
    layout: "v has n members",
    filled: ({ dimension }) => `0 ≥ u ≥ −${dimension - 1}·(∏ vᵢ)^(1/${dimension - 1}), v ≥ 0`,
  },
  NormOneCone: withList(["t", "x"], "t ≥ Σ |xᵢ|"),
  NormInfinityCone: withList(["t", "x"], "t ≥ max |xᵢ|"),
  NormCone: {
    ...withList(["t", "x"], "t ≥ (Σ |xᵢ|^p)^(1/p)"),
    filled: ({ p }) => (p === Infinity ? "t ≥ max |xᵢ|" : `t ≥ (Σ |xᵢ|^${p})^(1/${p})`),
  },
  RelativeEntropyCone: entropy("u ≥ Σ wᵢ·log(wᵢ/vᵢ), v ≥ 0, w ≥ 0"),
  DualRelativeEntropyCone: entropy("wᵢ ≥ u·(log(u/vᵢ) − 1), u ≥ 0, v ≥ 0"),
  NormSpectralCone: singular("t ≥ the largest singular value of X"),
  NormNuclearCone: singular("t ≥ the sum of the singular values of X"),

  PositiveSemidefiniteConeTriangle: withMatrix([], TRIANGLE, "X ⪰ 0"),
  PositiveSemidefiniteConeSquare: withMatrix([], SQUARE, "X ⪰ 0, X = Xᵀ"),
  ScaledPositiveSemidefiniteConeTriangle: {
    members: ["X"],
    inequality: "X ⪰ 0",
    layout: `${TRIANGLE}, times √2 off the diagonal`,
    eachMember: ({ side }, table) => scaled({ type: "PositiveSemidefiniteConeTriangle", side }, table),
  },
  HermitianPositiveSemidefiniteConeTriangle: {
    members: ["A", "B"],
    inequality: "A + i·B ⪰ 0, A = Aᵀ, B = −Bᵀ",
    layout: "A is its lower triangle by rows, and B its entries above the diagonal by columns",
    eachMember: ({ side }) => [...lowerTriangle("A", side), ...triangle(side - 1, (j, i) => entry("B", i, j + 1))],
  },
  MatrixInequality: {
    members: ["X"],
    inequality: "X ⪰ 0, where all other entries are 0",
    layout: "X is the entries at `places` of its lower triangle by rows",
    eachMember: ({ places }) => places.map((place) => entry("X", ...triangleEntry(place))),
  },
  RootDetConeTriangle: {
    ...withMatrix(["t"], TRIANGLE, "t ≤ det(X)^(1/side), X ⪰ 0"),
    filled: ({ side }) => `t ≤ det(X)^(1/${side}), X ⪰ 0`,
  },
  RootDetConeSquare: {
    ...withMatrix(["t"], SQUARE, "t ≤ det(X)^(1/side), X ⪰ 0, X = Xᵀ"),
    filled: ({ side }) => `t ≤ det(X)^(1/${side}), X ⪰ 0, X = Xᵀ`,
  },
  LogDetConeTriangle: withMatrix(["t", "u"], TRIANGLE, "t ≤ u·log det(X/u), u ≥ 0, X ⪰ 0"),
  LogDetConeSquare: withMatrix(["t", "u"], SQUARE, "t ≤ u·log det(X/u), u ≥ 0, X ⪰ 0, X = Xᵀ"),
  Scaled: {
    members: X,
    inequality: "x ∈ set",
    layout: "a member that stands for two entries of a matrix is listed times √2",
    eachMember: ({ set }, table) => scaled(set, table),
    filled: ({ set }, table) => inner(set, table).inequality,
  },

  Disjunction: {
    members: ["y"],
    inequality: "all sets of at least one clause hold",
    layout: "y is the members of each set of each clause in turn",
    eachMember: (set, table) => vector("y", table.dimension(set)),
    filled: clausesText,
  },
  Indicator: {
    members: ["δ", "x"],
    inequality: "δ ∈ {0, 1}, and if δ = activateOn then x ∈ set",
    eachMember: flagged,
    filled: ({ set, activateOn }, table) =>
      `δ ∈ {0, 1}, and if δ = ${activateOn === "one" ? 1 : 0} then ${inner(set, table).inequality}`,
  },
  Reified: {
    members: ["δ", "x"],
    inequality: "δ ∈ {0, 1}, and δ = 1 exactly when x ∈ set",
    eachMember: flagged,
    filled: ({ set }, table) => `δ ∈ {0, 1}, and δ = 1 exactly when ${inner(set, table).inequality}`,
  },
  SOS1: { members: X, inequality: "at most one xᵢ ≠ 0", eachMember: oneForEachWeight },
  SOS2: {
    members: X,
    inequality: "at most two xᵢ ≠ 0, and those are neighbours in the order of the weights",
    eachMember: oneForEachWeight,
    filled: ({ weights }) =>
      `at most two xᵢ ≠ 0, and those are neighbours in the order of the weights ${tuple(weights)}`,
  },
  Table: {
    members: X,
    inequality: "x is a row of table",
    eachMember: ({ table }) => vector("x", table[0].length),
    filled: ({ table }) => `x ∈ {${joined(table.map(tuple))}}`,
  },
  Complements: {
    members: ["f", "x"],
    inequality: "fᵢ > 0 only if xᵢ is at its lower bound, and fᵢ < 0 only if it is at its upper bound",
    layout: "f and the variables x are equally long",
    eachMember: ({ dimension }) => ["f", "x"].flatMap((symbol) => vector(symbol, dimension / 2)),
  },
  AllDifferent: withList(X, "xᵢ ≠ xⱼ for i ≠ j, x integer"),
  BinPacking: {
    members: X,
    inequality: "item i goes to bin xᵢ ∈ ℤ, and in each bin Σ weightsᵢ ≤ capacity",
    eachMember: oneForEachWeight,
    filled: ({ weights, capacity }) =>
      `item i goes to bin xᵢ ∈ ℤ, and in each bin Σ wᵢ ≤ ${number(capacity)}, where w = ${tuple(weights)}`,
  },
  Circuit: withList(X, "the steps i → xᵢ are one cycle through all nodes, which count from 1"),
  CountAtLeast: {
    members: X,
    inequality: "in each part of x, at least n members are in values, x integer",
    layout: "the parts follow each other, and `partitions` has their sizes",
    eachMember: (set, table) => vector("x", table.dimension(set)),
    filled: ({ n, partitions, values }) =>
      `in each part of x, of the sizes ${tuple(partitions)}, at least ${n} members are in ${choice(values)}, x integer`,
  },
  CountBelongs: {
    ...withList(["n", "x"], "n = the number of xᵢ in values, x integer"),
    filled: ({ values }) => `n = the number of xᵢ in ${choice(values)}, x integer`,
  },
  CountDistinct: withList(["n", "x"], "n = the number of distinct xᵢ, x integer"),
  CountGreaterThan: withList(["c", "y", "x"], "c > the number of xᵢ = y, all integer"),
  Cumulative: {
    members: ["s", "d", "r", "b"],
    inequality: "at each time τ, Σ rᵢ ≤ b over the tasks with sᵢ ≤ τ < sᵢ + dᵢ, all integer",
    layout: "s, d and r have one member for each task",
    eachMember: ({ dimension }) => [...["s", "d", "r"].flatMap((symbol) => vector(symbol, (dimension - 1) / 3)), "b"],
  },
  Path: {
    members: ["s", "t", "n", "e"],
    inequality: "the nodes with nᵢ = 1 and the edges fromⱼ → toⱼ with eⱼ = 1 are a path from node s to node t",
    layout: "n has a 0 or 1 for each node, counted from 1, and e for each edge",
    eachMember: ({ from, to }) => ["s", "t", ...vector("n", largest([...from, ...to])), ...vector("e", from.length)],
    filled: ({ from, to }) => {
      const edges = joined(from.map((node, k) => `${node} → ${to[k]}`));
      return `the nodes with nᵢ = 1 and those of the edges ${edges} with eⱼ = 1 are a path from node s to node t`;
    },
  },
};

const isStandardSet = (set: ConstraintSet): set is SetOf<keyof StandardSets> => isStandard(set.type);

/** A cone is the closure of what its inequality says, which settles the points where that divides by 0. */
export function describeType(type: keyof StandardSets): TypeDescription {
  const { members, inequality, layout } = ENTRIES[type];
  return layout ? { members, inequality, layout } : { members, inequality };
}

function inModelOrder(set: ConstraintSet, table: SetTable, order?: MemberOrder): SetDescription | undefined {
  if (!isStandardSet(set)) return table.ownDescription(set);
  const { members, inequality, eachMember, filled }: Entry<keyof StandardSets> = ENTRIES[set.type];
  if (table.fault(set) || table.dimension(set) > MOST_LISTED_MEMBERS) return { members, inequality };
  return { members: eachMember?.(set, table) ?? members, inequality: filled?.(set, table, order) ?? inequality };
}

/** Letters suggest an order of their own, so "z, y, x" would mislead. */
function numbered({ members, inequality }: SetDescription): SetDescription {
  const symbols = vector("x", members.length);
  const renamed = inequality.replace(/\b[a-z]\b/g, (letter) => symbols[members.indexOf(letter)] ?? letter);
  return { members: symbols, inequality: renamed };
}

/**
 * One set with its numbers filled in, or nothing if its plug-in does not describe it. There is one symbol for each
 * member, in the model's order or a format's, unless the set is faulty or has more than MOST_LISTED_MEMBERS. Then the
 * symbols are those of its type.
 */
export function describeSet(set: ConstraintSet, table: SetTable, order?: MemberOrder): SetDescription | undefined {
  const described = inModelOrder(set, table, order);
  const listsEach = described && !table.fault(set) && described.members.length === table.dimension(set);
  // A disjunction's own symbols are in the file's order already.
  const places = listsEach && set.type !== "Disjunction" ? order?.(set) : undefined;
  if (!described || !places) return described;
  const moved = { ...described, members: places.map((member) => described.members[member]) };
  return set.type === "ExponentialCone" || set.type === "DualExponentialCone" ? numbered(moved) : moved;
}
