// A map comes from a file, so nothing in it is trusted until it has been looked at.

import { fingerprintOf } from "../conversion/fingerprint.js";
import type { ConversionMap, MappedItem, MappedPart } from "../conversion/map.js";
import type { Names } from "../model/names.js";
import type { Problem } from "../model/problem.js";
import { triangleLength } from "../model/triangle.js";
import { counted, quote } from "../text/phrases.js";
import { Misfit } from "./reported.js";

/** Gives the path of the first part of a value that is not as it must be. */
type Shape = (value: unknown) => string | undefined;

const LARGEST_INDEX: number = 2 ** 31 - 1;

function where(isRight: (value: unknown) => boolean): Shape {
  return (value) => (isRight(value) ? undefined : "");
}

function optional(shape: Shape, absent: null | undefined = undefined): Shape {
  return (value) => (value === absent ? undefined : shape(value));
}

function listOf(shape: Shape): Shape {
  return (value) => {
    if (!Array.isArray(value)) return "";
    const wrong = value.findIndex((item) => shape(item) !== undefined);
    return wrong < 0 ? undefined : `[${wrong}]${shape(value[wrong])}`;
  };
}

function objectWith(fields: Readonly<Record<string, Shape>>): Shape {
  const keys = Object.keys(fields);
  return (value) => {
    if (typeof value !== "object" || value === null) return "";
    for (const key of keys) {
      const path = fields[key](Reflect.get(value, key));
      if (path !== undefined) return `.${key}${path}`;
    }
    return undefined;
  };
}

function byKind(shapes: Readonly<Record<string, Shape>>): Shape {
  return (value) => {
    const kind = String(Reflect.get(Object(value), "kind"));
    return Object.hasOwn(shapes, kind) ? shapes[kind](value) : ".kind";
  };
}

function mapShape(): Shape {
  const oneOf = (...choices: unknown[]): Shape => where((value) => choices.includes(value));
  const text = where((value) => typeof value === "string");
  const number = where(Number.isFinite);
  const place = where((value) => Number.isSafeInteger(value) && Number(value) >= 0);
  const index = where((value) => place(value) === undefined && Number(value) <= LARGEST_INDEX);
  const item = { index, name: optional(text) };
  const parts = listOf(
    objectWith({
      ...item,
      kind: oneOf("constraint", "rows", "variables", "matrix-inequality", "bounds", "matrix-variable"),
      members: listOf(optional(objectWith({ member: index, factor: number, shift: number, dual: number }), null)),
      shares: optional(listOf(objectWith({ from: index, member: index, weight: number }))),
      side: optional(index),
      places: optional(listOf(place)),
    }),
  );
  const ofVariable = { variable: objectWith(item), "matrix-entry": objectWith({ ...item, row: index, column: index }) };
  const ofMatrix = { "matrix-variable": objectWith(item), variables: objectWith({ index, size: index }) };
  return objectWith({
    format: text,
    fingerprint: optional(text),
    objectiveFactor: optional(oneOf(1, -1)),
    variables: listOf(objectWith({ ...item, to: byKind(ofVariable), bounds: optional(parts) })),
    matrixVariables: listOf(objectWith({ ...item, to: byKind(ofMatrix), cone: optional(parts) })),
    constraints: listOf(objectWith({ ...item, to: parts })),
    addedVariables: optional(listOf(objectWith(item))),
    addedConstraints: optional(parts),
  });
}

function refuse(difference: string): never {
  const help = "give the problem that was converted, as it was then, and the map of that conversion";
  throw new Misfit(`this map is of another problem: ${difference}`, help);
}

function checkItems(
  noun: string,
  items: readonly MappedItem[],
  { count, names }: { count: number; names: Names },
): void {
  if (items.length !== count) refuse(`it has ${counted(items.length, noun)}, and the problem has ${count}`);
  const shown = (name: string | undefined): string => (name === undefined ? "unnamed" : quote(name));
  for (const [k, { index, name }] of items.entries()) {
    if (index !== k) throw new Misfit(`this map is damaged: its ${noun}s are out of order`);
    if (name !== names.get(k))
      refuse(`its ${noun} #${k} is ${shown(name)}, and the problem's is ${shown(names.get(k))}`);
  }
}

function staysWithin(size: number, parts: readonly MappedPart[] = []): boolean {
  const isWithin = (link: { readonly member: number } | null): boolean => link === null || link.member < size;
  return parts.every(({ members, shares = [] }) => members.every(isWithin) && shares.every(isWithin));
}

function checkFit(map: ConversionMap, problem: Problem): void {
  const { variables, matrixVariables, constraints } = problem;
  checkItems("variable", map.variables, variables);
  checkItems("matrix variable", map.matrixVariables, matrixVariables);
  checkItems("constraint", map.constraints, constraints);
  for (const { index, to } of map.constraints)
    if (!staysWithin(constraints.size(index), to)) refuse(`${problem.describeConstraint(index)} has another size`);
  for (const { index, to, cone } of map.matrixVariables) {
    const size = triangleLength(matrixVariables.side(index));
    const isOfSize = staysWithin(size, cone) && (to.kind !== "variables" || to.size === size);
    if (!isOfSize) refuse(`${problem.describeMatrixVariable(index)} has another side`);
  }
  if (map.fingerprint !== undefined && map.fingerprint !== fingerprintOf(problem))
    refuse("the names are the same, but a number, a set or the objective is not");
}

/** @throws Misfit if `value` is no map, or that of another problem. */
export function checkedMap(value: unknown, problem: Problem): ConversionMap {
  const path = mapShape()(value);
  if (path !== undefined) {
    const fault = path === "" ? "it is no object" : `${quote(path.slice(1))} is missing or wrong`;
    throw new Misfit(
      `this is not the map of a conversion: ${fault}`,
      "a map is what `--map` or the option `map` gives",
    );
  }
  // Its shape has just been checked.
  const map = value as ConversionMap;
  checkFit(map, problem);
  return map;
}
