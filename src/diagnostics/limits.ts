/** Bounds that keep a faulty or hostile file from using up time and memory. */
export interface Limits {
  /** How many more variables or rows a file may declare than it has characters. */
  readonly declaredSize: number;
  /** How deep parentheses may nest. */
  readonly parentheses: number;
  /** How deep JSON values, or indented blocks, may nest. */
  readonly nesting: number;
  /** The characters in one line, or in one JSON string. */
  readonly lineLength: number;
  /** The tokens of one statement whose tree is held at once. A compiled grammar reads long lists in slices. */
  readonly statementTokens: number;
  /** How many times its own size a gzip or zstd file may unpack to, past the first 64 MB. */
  readonly unpackRatio: number;
  /** How many variables, rows and terms a conversion may add, beyond 20 for each that the problem has. */
  readonly growth: number;
  /** After how many errors reading stops. */
  readonly errors: number;
}

export const DEFAULT_LIMITS: Limits = {
  declaredSize: 10_000_000,
  parentheses: 200,
  nesting: 1000,
  lineLength: 150_000_000,
  statementTokens: 2_000_000,
  unpackRatio: 300,
  growth: 20_000_000,
  errors: 50,
};

export function limitsFrom(given: Partial<Limits> = {}): Limits {
  const stated = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of stated) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new TypeError(`there is no limit called ${name}; the limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}`);
    }
    if (!(value >= 1)) throw new TypeError(`the limit ${name} must be a number of at least 1`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(stated) };
}

export function limitHelp(name: keyof Limits): string {
  return `if this is intended, raise the limit \`${name}\`, as in \`limits: { ${name}: N }\``;
}
