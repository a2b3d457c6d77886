// Models that LP, MPS or SDPA hold as they are.

import fc from "fast-check";
import { type ConstraintSet, ModelBuilder } from "../../src/index.js";
import { anyNumber, type Draw, showing } from "./arbitraries.js";

const LEGAL = ["x0", "x1", "c0", "obj", "RHS", "BND", "MARKER", "N", "UP", "IF", "e", "E_1", "a.b", "x(1,a)"];
const MARKS = ["#c", "it's", '"', "@x0", "a;b", "{}", "__proto__", "a".repeat(255), "abcdefgh", "abcdefghi"];
const LP_NAMES = [...LEGAL, ...MARKS, "$a", "ROWS", "minimal", "ending", "st1"];
const MPS_NAMES = [...LEGAL, ...MARKS, "1e5", "2", "1D3", "inf", "-x", "x[0]", "a*b", "a\\b", "ROWS", "ENDATA", "変数"];

/** From 1e20, a bound or a side would be read as infinite. */
const anyLimit = anyNumber.filter((value) => Math.abs(value) < 1e20);
const anyCoefficient = anyNumber.filter((value) => value !== 0);
/** These formats double or halve an entry of Q. */
const anyEntry = anyCoefficient.filter((value) => Math.abs(value) > 1e-300);

const someOf = (any: Draw, count: number, least = 0) =>
  any(fc.subarray([...Array(count).keys()], { minLength: Math.min(least, count) }));
const termsOn = (any: Draw, variables: number[]) =>
  variables.map((variable) => ({ variable, coefficient: any(anyCoefficient) }));

function oneSide(any: Draw): ConstraintSet {
  const value = any(anyLimit);
  return any(
    fc.constantFrom<ConstraintSet>(
      { type: "LessThan", upper: value },
      { type: "GreaterThan", lower: value },
      { type: "EqualTo", value },
    ),
  );
}

function rowModel(format: "lp" | "mps", any: Draw) {
  const anyName = fc.oneof(
    fc.constantFrom(...(format === "lp" ? LP_NAMES : MPS_NAMES)),
    fc.stringMatching(/^[a-df-hj-m]_\w{0,6}$/),
  );
  const used = new Set<string>();
  const fresh = () => {
    const name = any(anyName);
    const unique = used.has(name) ? `v${used.size}` : name;
    used.add(unique);
    return unique;
  };
  const builder = new ModelBuilder().setName(format === "mps" ? fresh() : undefined);
  const count = any(fc.integer({ min: 2, max: 12 }));
  for (let k = 0; k < count; k++) {
    const integer = any(fc.nat(3)) === 0;
    const end = fc.option(integer ? fc.integer({ min: -3, max: 3 }) : anyLimit);
    const [lower, upper] = [any(end) ?? -Infinity, any(end) ?? Infinity].sort((a, b) => a - b);
    builder.addVariable(fresh(), { lower, upper: lower === upper ? lower : upper, integer });
  }
  const flag = builder.addVariable(fresh(), { lower: 0, upper: 1, integer: true });
  const squares = () =>
    someOf(any, any(fc.nat(2))).flatMap((first) =>
      someOf(any, count)
        .filter((second) => second >= first)
        .map((second) => ({ first, second, coefficient: any(anyEntry) })),
    );
  // An objective with every variable keeps their order without terms of 0.
  const objective = { terms: termsOn(any, someOf(any, count + 1, count + 1)), quadraticTerms: squares() };
  builder[any(fc.constantFrom("minimize", "maximize"))](objective, fresh());
  for (let rows = any(fc.integer({ min: 1, max: 6 })); rows > 0; rows--) {
    const terms = termsOn(any, someOf(any, count, 1));
    if (any(fc.nat(3)) > 0) builder.addConstraint({ terms, quadraticTerms: squares() }, oneSide(any), fresh());
    else {
      const activateOn = any(fc.constantFrom("one", "zero"));
      builder.addConstraint([flag, { terms }], { type: "Indicator", activateOn, set: oneSide(any) }, fresh());
    }
  }
  for (let sets = any(fc.nat(2)); sets > 0; sets--) {
    const members = someOf(any, count, 2).map((index) => ({ index }));
    const weights = members.map((_, k) => (k + 1) / 3);
    builder.addConstraint(members, { type: any(fc.constantFrom("SOS1", "SOS2")), weights }, fresh());
  }
  return builder.build();
}

function blockModel(any: Draw) {
  const builder = new ModelBuilder();
  const count = any(fc.integer({ min: 1, max: 8 }));
  for (let k = 0; k < count; k++) builder.addVariable(undefined, { integer: any(fc.nat(3)) === 0 });
  builder.minimize({ terms: termsOn(any, someOf(any, count)) });
  const entry = (least: number) => ({ terms: termsOn(any, someOf(any, count, least)), constant: any(anyCoefficient) });
  for (const side of any(fc.array(fc.integer({ min: 2, max: 4 }), { maxLength: 3 }))) {
    const places = someOf(any, (side * (side + 1)) / 2, 1);
    builder.addConstraint(
      places.map(() => entry(0)),
      { type: "MatrixInequality", side, places },
    );
  }
  // No variable may be without an entry.
  const rows = [entry(count), ...Array.from({ length: any(fc.nat(3)) }, () => entry(0))];
  builder.addConstraint(rows, { type: "Nonnegatives", dimension: rows.length });
  return builder.build();
}

export function anySolverModel(format: "lp" | "mps" | "sdpa") {
  return fc.gen().map((pick) => {
    const any: Draw = (arbitrary) => pick(() => arbitrary);
    return showing(format === "sdpa" ? blockModel(any) : rowModel(format, any));
  });
}
