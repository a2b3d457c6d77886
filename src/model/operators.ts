/** Computes an operator of a nonlinear function. Comparisons and logic give 1 or 0. */
export type Operation = (operands: readonly number[]) => number;

export type Operations = ReadonlyMap<string, Operation>;

type Unary = (x: number) => number;

const DEGREE: number = Math.PI / 180;

export function unaries(functions: Readonly<Record<string, Unary>>): [string, Operation][] {
  return Object.entries(functions).map(([name, compute]) => [name, ([x]) => compute(x)]);
}

/** Each function with its reciprocal, such as `sec` for `cos`, and the inverses of both. */
function family(name: string, reciprocal: string, direct: Unary, inverse: Unary): Record<string, Unary> {
  return {
    [name]: direct,
    [reciprocal]: (x) => 1 / direct(x),
    [`a${name}`]: inverse,
    [`a${reciprocal}`]: (x) => inverse(1 / x),
  };
}

function inBothUnits(name: string, reciprocal: string, direct: Unary, inverse: Unary): Record<string, Unary> {
  const degrees = family(
    `${name}d`,
    `${reciprocal}d`,
    (x) => direct(x * DEGREE),
    (x) => inverse(x) / DEGREE,
  );
  return { ...family(name, reciprocal, direct, inverse), ...degrees };
}

const test =
  (holds: (x: number, y: number) => boolean): Operation =>
  ([x, y]) =>
    Number.isNaN(x) || Number.isNaN(y) ? Number.NaN : Number(holds(x, y));

/** The operators that need no special function. */
export const ELEMENTARY: Operations = new Map<string, Operation>([
  ...unaries({
    ...inBothUnits("sin", "csc", Math.sin, Math.asin),
    ...inBothUnits("cos", "sec", Math.cos, Math.acos),
    ...inBothUnits("tan", "cot", Math.tan, Math.atan),
    ...family("sinh", "csch", Math.sinh, Math.asinh),
    ...family("cosh", "sech", Math.cosh, Math.acosh),
    ...family("tanh", "coth", Math.tanh, Math.atanh),
    ...{ abs: Math.abs, sqrt: Math.sqrt, cbrt: Math.cbrt, floor: Math.floor, ceil: Math.ceil },
    ...{ exp: Math.exp, expm1: Math.expm1, log: Math.log, log2: Math.log2, log10: Math.log10, log1p: Math.log1p },
    abs2: (x) => x * x,
    inv: (x) => 1 / x,
    exp2: (x) => 2 ** x,
    deg2rad: (x) => x * DEGREE,
    rad2deg: (x) => x / DEGREE,
  }),
  ["+", (operands) => operands.reduce((sum, x) => sum + x)],
  ["-", (operands) => (operands.length === 1 ? -operands[0] : operands.reduce((rest, x) => rest - x))],
  ["*", (operands) => operands.reduce((product, x) => product * x)],
  ["min", (operands) => operands.reduce((least, x) => Math.min(least, x))],
  ["max", (operands) => operands.reduce((most, x) => Math.max(most, x))],
  ["/", ([x, y]) => x / y],
  ["^", ([x, y]) => x ** y],
  ["atan", ([y, x]) => (x === undefined ? Math.atan(y) : Math.atan2(y, x))],
  ["ifelse", ([condition, yes, no]) => (Number.isNaN(condition) ? condition : ((condition ? yes : no) ?? Number.NaN))],
  ["&&", test((x, y) => x !== 0 && y !== 0)],
  ["||", test((x, y) => x !== 0 || y !== 0)],
  ["<=", test((x, y) => x <= y)],
  ["<", test((x, y) => x < y)],
  [">=", test((x, y) => x >= y)],
  [">", test((x, y) => x > y)],
  ["==", test((x, y) => x === y)],
]);

const SPECIAL: readonly string[] = [
  ...[
    "erf",
    "erfinv",
    "erfc",
    "erfcinv",
    "erfi",
    "erfcx",
    "dawson",
    "gamma",
    "lgamma",
    "digamma",
    "invdigamma",
    "trigamma",
  ],
  ...["airyai", "airybi", "airyaiprime", "airybiprime", "besselj0", "besselj1", "bessely0", "bessely1"],
];

/** The fewest and the most operands of an operator, or nothing if there is no such operator. */
export function operandRange(operator: string): [fewest: number, most: number] | undefined {
  if (!ELEMENTARY.has(operator) && !SPECIAL.includes(operator)) return undefined;
  if (["+", "-", "*", "min", "max", "ifelse"].includes(operator)) return [1, Infinity];
  return operator === "atan" ? [1, 2] : /^\w/.test(operator) ? [1, 1] : [2, 2];
}
