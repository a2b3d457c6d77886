import { range } from "../model/columns.js";
import type { Problem } from "../model/problem.js";
import { triangleEntry, triangleLength } from "../model/triangle.js";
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
}

/** Where each item of a problem went in the written file. */
export interface ConversionMap {
  readonly format: string;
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
  })[];
  readonly constraints: readonly (MappedItem & { readonly to: readonly MappedPart[] })[];
}

export function conversionMap(
  original: Problem,
  written: Problem,
  format: string,
  trace: Trace,
  places: readonly Place[],
): ConversionMap {
  const isNegated = original.objective.sense === "maximize" && written.objective.sense === "minimize";
  const part = ({ kind, index, links }: Successor): MappedPart => {
    const size =
      kind === "constraint"
        ? written.constraints.size(index)
        : kind === "bounds"
          ? 1
          : triangleLength(written.matrixVariables.side(index));
    const members = range(size).map((k): MappedMember | null => {
      const link = links ? links[k] : { member: k };
      const { factor = 1, shift = 0, dual = 1 / factor } = link ?? {};
      return link ? { member: link.member, factor, shift, dual: isNegated ? -dual : dual } : null;
    });
    if (kind !== "constraint")
      return { kind, ...written[kind === "bounds" ? "variables" : "matrixVariables"].names.item(index), members };
    const place = places[index];
    return {
      kind: place.kind,
      ...written.constraints.names.item(index),
      index: place.index,
      members: place.reversed ? members.reverse() : members,
    };
  };
  return {
    format,
    ...(isNegated ? { objectiveFactor: -1 } : {}),
    variables: range(original.variables.count).map((variable) => {
      const own = original.variables.names.item(variable);
      const entry = trace.matrixEntries.get(variable);
      if (entry) {
        const [row, column] = triangleEntry(entry.place);
        return {
          ...own,
          to: { kind: "matrix-entry", ...written.matrixVariables.names.item(entry.matrix), row, column },
        };
      }
      const index = trace.variablePlaces?.[variable] ?? variable;
      const bounds = trace.bounds.get(index)?.map(part);
      return {
        ...own,
        to: { kind: "variable", ...written.variables.names.item(index) },
        ...(bounds ? { bounds } : {}),
      };
    }),
    matrixVariables: range(original.matrixVariables.count).map((matrix) => ({
      ...original.matrixVariables.names.item(matrix),
      to:
        trace.matrixStarts.length === 0
          ? { kind: "matrix-variable", ...written.matrixVariables.names.item(matrix) }
          : {
              kind: "variables",
              index: trace.matrixStarts[matrix],
              size: triangleLength(original.matrixVariables.side(matrix)),
            },
    })),
    constraints: range(original.constraints.count).map((constraint) => ({
      ...original.constraints.names.item(constraint),
      to: trace.constraints[constraint].map(part),
    })),
  };
}
