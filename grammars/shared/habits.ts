/**
 * What people write where a rule is due, and what they should write. In both, `{expression}` stands for a rule or a
 * token of that name, `{low:number}` gives one a name of its own, and all else is literal. In a correction,
 * `{-right}` is a sum with its signs changed. Several corrections are several readings, the likeliest first.
 */
export type Corrections = Readonly<Record<string, string | readonly string[]>>;

/** Forms that are no part of the format. They are recognised only to be corrected, and the first that fits counts. */
export interface Habit {
  readonly rule: string;
  /** What the fix says, such as "put the bounds in brackets". */
  readonly title: string;
  readonly corrections: Corrections;
}

/** The same forms and corrections, each after one of the `leads`. */
export function after(leads: Readonly<Record<string, string>>, rest: Readonly<Record<string, string>>): Corrections {
  const pairs = Object.entries(leads).flatMap(([lead, correctLead]) =>
    Object.entries(rest).map(([form, correction]) => [lead + form, correctLead + correction]),
  );
  return Object.fromEntries(pairs);
}

export const COEFFICIENT_FIRST: readonly [string, Corrections] = [
  "put the coefficient first",
  { "{Name} * {Real}": "{Real} {Name}" },
];
