import { NO_MEMBER } from "../bridges/bridge.js";
import { range } from "../model/columns.js";
import type { Problem } from "../model/problem.js";
import type { ConstraintSet } from "../model/set-types.js";
import { triangleEntry, triangleLength } from "../model/triangle.js";
import { fingerprintOf } from "./fingerprint.js";
import { follow, type Links } from "./links.js";
import type { Place } from "./places.js";
import type { Successor, Trace } from "./trace.js";

/** An item of the original problem. Indices count from 0. */
export interface MappedItem {
  readonly index: number;
  readonly name?: string;
}

/** A written member is `factor` times the original's `member`, plus `shift`. Its dual is `dual` times the original's. */
export interface MappedMember {
  readonly member: number;
  /** 0 where only the dual corresponds. */
  readonly factor: number;
  readonly shift: number;
  readonly dual: number;
}

/** Something in the written file that stands for a constraint, or for a part of it. */
export interface MappedPart extends MappedItem {
  /** The `bounds` of the variable at `index`, a `matrix-variable`, or a place among the constraints. */
  readonly kind: Place["kind"] | "bounds" | "matrix-variable";
  /** In the file's order, but a matrix's lower triangle by rows. One that is no multiple of an original member is null. */
  readonly members: readonly (MappedMember | null)[];
  /** Further summands of the original's duals: `weight` times the dual of this part's member `from` adds to `member`'s. */
  readonly shares?: readonly { readonly from: number; readonly member: number; readonly weight: number }[];
  /** For a sparse `matrix-inequality`: its side, and where each member stands in its lower triangle by rows. */
  readonly side?: number;
  readonly places?: readonly number[];
}

/** Where each item of a problem went in the written file. */
export interface ConversionMap {
  readonly format: string;
  /** Tells the original from other problems. The maps of 0.1.0 have none, and do not list what was added. */
  readonly fingerprint?: string;
  /** -1 if the written objective is the original's negated. The members' `dual` takes that into account. */
  readonly objectiveFactor?: number;
  readonly variables: readonly (MappedItem & {
    readonly to:
      | (MappedItem & { readonly kind: "variable" })
      | (MappedItem & { readonly kind: "matrix-entry"; readonly row: number; readonly column: number });
    /** The constraints that its bounds or its integrality became. */
    readonly bounds?: readonly MappedPart[];
  })[];
  readonly matrixVariables: readonly (MappedItem & {
    /** As `variables`, it is the `size` variables from `index` on: its lower triangle by rows. */
    readonly to:
      | (MappedItem & { readonly kind: "matrix-variable" })
      | { readonly kind: "variables"; readonly index: number; readonly size: number };
    /** As `variables`, the constraints that keep them semidefinite. */
    readonly cone?: readonly MappedPart[];
  })[];
  readonly constraints: readonly (MappedItem & { readonly to: readonly MappedPart[] })[];
  /** The written variables that are no scalar variable of the original, if there are any. */
  readonly addedVariables?: readonly MappedItem[];
  /** The written constraints that are no part of any item above, if there are any. */
  readonly addedConstraints?: readonly MappedPart[];
}

export type MappedVariable = ConversionMap["variables"][number];
export type MappedMatrix = ConversionMap["matrixVariables"][number];

/** Describes what stands in the written file. */
class Parts {
  /** The written constraints that have been described. */
  private readonly seen: Set<number> = new Set();

  constructor(
    private readonly written: Problem,
    private readonly places: readonly (Place | undefined)[],
    private readonly objectiveFactor: number,
  ) {}

  of(successors: readonly Successor[]): MappedPart[] {
    return successors.flatMap((successor) => this.part(successor) ?? []);
  }

  /** The written constraints that `of` has not been asked about. */
  others(): MappedPart[] {
    const others = range(this.written.constraints.count).filter((index) => !this.seen.has(index));
    return this.of(others.map((index) => ({ kind: "constraint", index, links: [] })));
  }

  private part({ kind, index, links }: Successor): MappedPart | undefined {
    const { constraints, variables, matrixVariables } = this.written;
    const inOrder = (size: number): Links => range(size).map((member) => (links ? links[member] : { member }));
    if (kind === "bounds") return { kind, ...variables.names.item(index), ...this.members(inOrder(1)) };
    if (kind === "matrix-variable") {
      const entries = inOrder(triangleLength(matrixVariables.side(index)));
      return { kind, ...matrixVariables.names.item(index), ...this.members(entries) };
    }
    this.seen.add(index);
    const place = this.places[index];
    if (!place) return undefined;
    const own = inOrder(constraints.size(index));
    const listed = place.links?.map((link) => follow(own, link)) ?? (place.reversed ? own.toReversed() : own);
    return {
      kind: place.kind,
      ...constraints.names.item(index),
      index: place.index,
      ...this.members(listed),
      ...(place.kind === "matrix-inequality" ? sparsityOf(constraints.set(index)) : {}),
    };
  }

  private members(links: Links): Pick<MappedPart, "members" | "shares"> {
    const members = links.map((link): MappedMember | null => {
      if (!link || link.member === NO_MEMBER) return null;
      const { member, factor = 1, shift = 0, dual = 1 / factor } = link;
      return { member, factor, shift, dual: this.objectiveFactor * dual };
    });
    const shares = links.flatMap(
      (link, from) =>
        link?.shares?.map(([member, weight]) => ({ from, member, weight: this.objectiveFactor * weight })) ?? [],
    );
    return shares.length > 0 ? { members, shares } : { members };
  }
}

function sparsityOf(set: ConstraintSet): Pick<MappedPart, "side" | "places"> {
  return "places" in set ? { side: set.side, places: set.places.slice() } : {};
}

function mappedVariable(
  original: Problem,
  written: Problem,
  trace: Trace,
  parts: Parts,
  variable: number,
): MappedVariable {
  const own = original.variables.names.item(variable);
  const entry = trace.matrixEntries.get(variable);
  if (entry) {
    const [row, column] = triangleEntry(entry.place);
    return { ...own, to: { kind: "matrix-entry", ...written.matrixVariables.names.item(entry.matrix), row, column } };
  }
  const index = trace.variablePlaces?.[variable] ?? variable;
  const bounds = trace.bounds.get(index);
  return {
    ...own,
    to: { kind: "variable", ...written.variables.names.item(index) },
    ...(bounds ? { bounds: parts.of(bounds) } : {}),
  };
}

function mappedMatrix(original: Problem, written: Problem, trace: Trace, parts: Parts, matrix: number): MappedMatrix {
  const own = original.matrixVariables.names.item(matrix);
  if (trace.matrixStarts.length === 0)
    return { ...own, to: { kind: "matrix-variable", ...written.matrixVariables.names.item(matrix) } };
  const size = triangleLength(original.matrixVariables.side(matrix));
  // The cones of matrix variables follow the original's constraints.
  const cone = parts.of(trace.constraints[original.constraints.count + matrix]);
  return { ...own, to: { kind: "variables", index: trace.matrixStarts[matrix], size }, cone };
}

export function conversionMap(
  original: Problem,
  written: Problem,
  format: string,
  trace: Trace,
  places: readonly (Place | undefined)[],
): ConversionMap {
  const isNegated = original.objective.sense === "maximize" && written.objective.sense === "minimize";
  const parts = new Parts(written, places, isNegated ? -1 : 1);
  const variables = range(original.variables.count).map((k) => mappedVariable(original, written, trace, parts, k));
  const matrixVariables = range(original.matrixVariables.count).map((k) =>
    mappedMatrix(original, written, trace, parts, k),
  );
  const constraints = range(original.constraints.count).map((constraint) => ({
    ...original.constraints.names.item(constraint),
    to: parts.of(trace.constraints[constraint]),
  }));
  const kept = original.variables.count - trace.matrixEntries.size;
  const addedVariables = range(written.variables.count - kept, kept).map((k) => written.variables.names.item(k));
  const addedConstraints = parts.others();
  return {
    format,
    fingerprint: fingerprintOf(original),
    ...(isNegated ? { objectiveFactor: -1 } : {}),
    variables,
    matrixVariables,
    constraints,
    ...(addedVariables.length > 0 ? { addedVariables } : {}),
    ...(addedConstraints.length > 0 ? { addedConstraints } : {}),
  };
}
