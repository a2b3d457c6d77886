import type { Problem } from "../../model/problem.js";

/** For each variable in a cone, its first place among all constraints' members. OPF keeps that dual with the variable. */
export function conePlaces({ constraints }: Problem): Map<number, number> {
  const places = new Map<number, number>();
  for (let cone = constraints.count - 1; cone >= 0; cone--) {
    if (constraints.isInterval(cone)) continue;
    for (let at = constraints.start(cone); at < constraints.end(cone); at++) {
      places.set(~constraints.members.data[at], at);
    }
  }
  return places;
}
