import fc from "fast-check";
import { type ConstraintSet, type FunctionInput, type Model, ModelBuilder } from "../../src/index.js";
import { dump } from "./models.js";

const AWKWARD = [
  ...["inf", "Infinity", "free", "min", "Task", "Variables", "OR", "QUAD", "e5", "1e5", "2", "-x", "x-1", "a b", " a"],
  ...["x[0]", "[con]", "[/b]", "it's", '"', "\\", "\\x27", "#c", "a:b", "a;b", "<M;X>", "*", "x^2", "a,b", "__proto__"],
  ...[
    "@x0",
    "@x1",
    "@c0",
    "@C0",
    "@ac0",
    "@X0",
    "M0",
    "x0",
    "x1",
    "c0",
    "c0_2",
    "Größe",
    "変数",
    "😀",
    "a\tb",
    "\x1b[31m",
  ],
  ...[
    "a\nb",
    "a\rb",
    "\ud800",
    "\ufeffa",
    "\u2028",
    "\0",
    "a".repeat(300),
    "abcdefgh",
    "abcdefghi",
    "sixteen_bytes_16",
  ],
];

const anyName = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.stringMatching(/^[a-z]\w{0,6}$/),
  fc.string({ minLength: 1, unit: "binary" }),
);

export const anyNumber = fc.oneof(
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.1,
    5e-324,
    -1.5e-323,
    2.2250738585072014e-308,
    1e21,
    1e-7,
    123456789.125,
    2 ** 53,
    1 / 3,
  ),
  fc.integer({ min: -20, max: 20 }),
  fc.double({ noNaN: true, min: -1e300, max: 1e300 }),
  fc.double({ noNaN: true, min: -100, max: 100 }),
);

const tame = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.integer({ min: -999, max: 999 }).map((n) => n / 100),
);

const bounds = (number: fc.Arbitrary<number>) =>
  fc.tuple(fc.option(number), fc.option(number)).map(([a, b]) => {
    const [lower, upper] = a !== null && b !== null && a > b ? [b, a] : [a ?? -Infinity, b ?? Infinity];
    return { lower, upper: lower === upper ? lower : upper };
  });

const intervalOf = ({ lower, upper }: { lower: number; upper: number }): ConstraintSet =>
  Object.is(lower, upper) ? { type: "EqualTo", value: lower } : { type: "Interval", lower, upper };

const CONES: [ConstraintSet, number][] = [
  [{ type: "SecondOrderCone", dimension: 3 }, 3],
  [{ type: "RotatedSecondOrderCone", dimension: 4 }, 4],
  [{ type: "ExponentialCone" }, 3],
  [{ type: "DualExponentialCone" }, 3],
];
const LINEAR: [ConstraintSet, number][] = [
  [{ type: "Zeros", dimension: 2 }, 2],
  [{ type: "Nonnegatives", dimension: 1 }, 1],
  [{ type: "Nonpositives", dimension: 3 }, 3],
];
const WEIGHTED: [ConstraintSet, number][] = [
  [{ type: "WeightedPowerCone", dimension: 4, weights: [0.1, 3, 7] }, 4],
  [{ type: "DualWeightedPowerCone", dimension: 3, weights: [1, 2] }, 3],
];
const POWER: [ConstraintSet, number][] = [
  [{ type: "PowerCone", exponent: 1 / 3 }, 3],
  [{ type: "DualPowerCone", exponent: 0.7 }, 3],
];
const NORMS: [ConstraintSet, number][] = [
  [{ type: "NormOneCone", dimension: 3 }, 3],
  [{ type: "NormInfinityCone", dimension: 2 }, 2],
];
const DISJUNCTION: [ConstraintSet, number] = [
  { type: "Disjunction", clauses: [[LINEAR[0][0]], [{ type: "LessThan", upper: 2 }, CONES[2][0]], []] },
  6,
];

const SETS: Record<string, [ConstraintSet, number][]> = {
  ptf: [...CONES, ...LINEAR, ...WEIGHTED, DISJUNCTION],
  opf: [...CONES, ...POWER],
  cbf: [...CONES, ...LINEAR, ...WEIGHTED],
  mof: [
    ...[...CONES, ...LINEAR, ...POWER],
    [{ type: "PositiveSemidefiniteConeTriangle", side: 2 }, 3],
    [{ type: "Indicator", activateOn: "zero", set: { type: "LessThan", upper: 0.1 } }, 2],
    [{ type: "SOS2", weights: [3, -0, 1e-9] }, 3],
    [{ type: "CountBelongs", dimension: 2, values: [1, 5] }, 2],
  ],
  conic: [...CONES, ...LINEAR, ...WEIGHTED, ...POWER, ...NORMS],
  // What every format can take, perhaps after reformulation.
  "second-order": [...CONES.slice(0, 2), ...LINEAR, ...NORMS],
};

/** Takes one value from an arbitrary. */
export type Draw = <T>(arbitrary: fc.Arbitrary<T>) => T;

/** The model, which a failing property then prints whole. */
export const showing = (model: Model) =>
  Object.assign(model, { [fc.toStringMethod]: () => JSON.stringify(dump(model)) });

/**
 * Models that a format holds as they are, with awkward names and numbers. Those for "conic" and "second-order" are for
 * any format, and have tame numbers.
 */
export function anyModel(format: string) {
  const isGeneral = format === "conic" || format === "second-order";
  const number = isGeneral ? tame : anyNumber;
  const named = format !== "cbf";
  const hasMatrices = format === "ptf" || format === "cbf";
  const hasSquares = format === "opf" || format === "mof";
  const name = format === "opf" ? anyName.filter((text) => !/[\r\n\p{Cs}]/u.test(text)) : anyName;
  return fc.gen().map((pick) => {
    const any: Draw = (arbitrary) => pick(() => arbitrary);
    const upTo = (most: number) => any(fc.nat(most));
    const list = <T>(most: number, make: () => T) => Array.from({ length: upTo(most) }, make);
    const used = new Set<string>();
    const fresh = (optional: boolean) => {
      const text = any(name);
      if (!named || (optional && upTo(3) === 0)) return undefined;
      const unique = used.has(text) ? `${text}${used.size}` : text;
      used.add(unique);
      return unique;
    };
    const builder = new ModelBuilder();
    const count = 1 + upTo(11);
    for (let k = 0; k < count; k++) {
      const own = format === "cbf" ? { lower: any(fc.constantFrom(0, -Infinity)) } : any(bounds(number));
      const plain = format === "mof";
      builder.addVariable(fresh(isGeneral), plain ? {} : { ...own, integer: upTo(3) === 0 });
    }
    const matrix = hasMatrices && upTo(1) === 0 ? builder.addMatrixVariable(fresh(false), 3) : undefined;
    const index = () => upTo(count - 1);
    const distinct = <T>(items: T[], key: (item: T) => number) =>
      format === "cbf" ? [...new Map(items.map((item) => [key(item), item])).values()] : items;
    const anyFunction = (): FunctionInput => ({
      constant: any(number),
      terms: distinct(
        list(9, () => ({ variable: index(), coefficient: any(number) })),
        (term) => term.variable,
      ),
      quadraticTerms: hasSquares ? list(2, () => ({ first: index(), second: index(), coefficient: any(number) })) : [],
      matrixTerms:
        matrix && upTo(1) === 0
          ? [
              {
                matrixVariable: matrix,
                entries: [0, 1, 2, 2, 2]
                  .slice(upTo(4))
                  .map((row, k) => ({ row, column: row < 2 ? 0 : k % 3, value: any(number) })),
              },
            ]
          : [],
    });
    builder[upTo(1) === 0 ? "minimize" : "maximize"](
      anyFunction(),
      format === "ptf" || format === "opf" ? fresh(true) : undefined,
    );
    for (let k = format === "cbf" ? 0 : upTo(6); k > 0; k--) {
      const ends = any(bounds(number));
      const free = format === "mof" && ends.lower === -Infinity && ends.upper === Infinity;
      builder.addConstraint(anyFunction(), free ? { type: "LessThan", upper: 1 } : intervalOf(ends), fresh(isGeneral));
    }
    let next = 0;
    for (let k = upTo(4); k > 0; k--) {
      const [set, size] = any(fc.constantFrom(...SETS[format]));
      const plain = format === "opf" || (isGeneral && upTo(1) === 0);
      if (plain && next + size > count) continue;
      const members = Array.from({ length: size }, () => (plain ? { index: next++ } : anyFunction()));
      builder.addConstraint(members, set, fresh(isGeneral));
    }
    return showing(builder.build());
  });
}
