import type { Bridge, Leaving } from "../bridges/bridge.js";
import { AFFINE_RANK, FUNCTION_KINDS, type FunctionKind, MATRIX_RANK, VARIABLE_RANK } from "../model/expressions.js";
import { type ConstraintSet, INTERVAL_TYPES, type SetType } from "../model/set-types.js";
import type { Capabilities, Holding } from "./capabilities.js";

export const rankOf = (kind: FunctionKind): number => FUNCTION_KINDS.indexOf(kind);

const DEFAULT_FUNCTIONS = ["variable", "quadratic"] as const;

/** Finds, from the declarations alone, the cheapest bridges from each set and kind of function to what a format holds. */
export class Planner {
  private readonly holdings: ReadonlyMap<string, Holding & { readonly rank: number }>;
  /** For each type of set, the cost of each rank of function. */
  private costs: Map<string, number[]> | undefined;
  private readonly routes: Map<string, Bridge[][]> = new Map();

  constructor(
    readonly holds: Capabilities,
    private readonly bridges: readonly Bridge[],
  ) {
    const held: [string, Holding][] = Object.entries(holds.sets);
    this.holdings = new Map(held.map(([type, holding]) => [type, { ...holding, rank: rankOf(holding.upTo) }]));
  }

  /** The terms on which the format holds the set with this rank of function, if it does. */
  holding(set: ConstraintSet, rank: number): Holding | undefined {
    const holding = this.holdings.get(set.type);
    return holding && rank <= holding.rank && (holding.when?.(set) ?? true) ? holding : undefined;
  }

  /** Whether the set over a plain variable is a property of that variable in this format. */
  absorbs(type: string): boolean {
    const { bounds, integers } = this.holds;
    return type === "Integer" || type === "ZeroOne"
      ? integers === true
      : bounds !== undefined && INTERVAL_TYPES.some((each) => each === type);
  }

  /** Whether the format holds some sets of the type as they are. */
  mayHold(type: string, rank: number): boolean {
    const holding = this.holdings.get(type);
    if (rank === MATRIX_RANK && !this.holds.matrixVariables) return false;
    return (rank === VARIABLE_RANK && this.absorbs(type)) || (holding !== undefined && rank <= holding.rank);
  }

  mayReach(type: string, rank: number): boolean {
    return this.cost(type, rank) < Infinity;
  }

  /** The bridges that may lead to what the format holds, cheapest first. */
  candidates(type: SetType, rank: number): readonly Bridge[] {
    let routes = this.routes.get(type);
    if (!routes) {
      routes = FUNCTION_KINDS.map((_, each) => {
        const cost = (bridge: Bridge): number => this.costThrough(bridge, type, each);
        return this.takers(type)
          .filter((bridge) => cost(bridge) < Infinity)
          .sort((a, b) => cost(a) - cost(b));
      });
      this.routes.set(type, routes);
    }
    return routes[rank];
  }

  private cost(type: string, rank: number): number {
    return (this.costs ?? this.findCosts()).get(type)?.[rank] ?? Infinity;
  }

  private takers(type: string): Bridge[] {
    return this.bridges.filter(({ takes }) => takes === "any" || takes.some((each) => each === type));
  }

  /** Lowers all costs until no bridge improves one. */
  private findCosts(): Map<string, number[]> {
    const taken = this.bridges.flatMap(({ takes }) => (takes === "any" ? [] : takes));
    const types = [...new Set([...this.holdings.keys(), "Integer", "ZeroOne", ...taken])];
    const table = types.map((type) => FUNCTION_KINDS.map((_, rank) => (this.mayHold(type, rank) ? 0 : Infinity)));
    const takers = types.map((type) => this.takers(type));
    this.costs = new Map(types.map((type, k) => [type, table[k]]));
    for (let improved = true; improved; ) {
      improved = false;
      table.forEach((costs, k) => {
        costs.forEach((before, rank) => {
          for (const bridge of before > 0 ? takers[k] : [])
            costs[rank] = Math.min(costs[rank], this.costThrough(bridge, types[k], rank));
          improved ||= costs[rank] < before;
        });
      });
    }
    return this.costs;
  }

  private costThrough(bridge: Bridge, type: string, rank: number): number {
    const functions = bridge.functions ?? DEFAULT_FUNCTIONS;
    if (rank < rankOf(functions[0]) || rank > rankOf(functions[1])) return Infinity;
    const costOf = (leaving: Leaving): number => {
      const left = typeof leaving === "string" ? leaving : leaving[0];
      const kind = typeof leaving === "string" ? undefined : leaving[1];
      // New variables are of use only in a set that the format holds over variables.
      if (left === "same" && kind === "variable") return this.mayHold(type, VARIABLE_RANK) ? 0 : Infinity;
      return this.cost(left === "same" ? type : left, kind ? rankOf(kind) : Math.max(rank, AFFINE_RANK));
    };
    return bridge.leaves.reduce((sum, leaving) => sum + costOf(leaving), bridge.cost ?? 1);
  }
}
