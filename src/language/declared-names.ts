import { range } from "../model/columns.js";
import type { NameList, Slot } from "../syntax/declarations.js";
import type { Declared } from "./answers.js";

interface Group extends Pick<NameList, "kind" | "slots"> {
  readonly declared: readonly Declared[];
}

const inTextOrder = (groups: readonly Group[]): Declared[] =>
  groups.flatMap(({ declared }) => declared).sort((a, b) => a.start - b.start);

export function groupOf({ kind, names, needsDeclaring, slots }: NameList): Group {
  const declared = range(names.symbols.count)
    .filter((symbol) => names.span(symbol).end > 0 && (names.isDeclared(symbol) || !needsDeclaring))
    .map((symbol) => ({
      name: names.symbols.text(symbol),
      kind,
      ...names.span(symbol),
      isImplied: !names.isDeclared(symbol),
    }));
  return { kind, slots, declared };
}

/** A text's names, in its order. */
export class DeclaredNames {
  readonly all: readonly Declared[];

  constructor(private readonly groups: readonly Group[]) {
    this.all = inTextOrder(groups);
  }

  /** Those that can stand in any of the slots. */
  in(slots: readonly Slot[]): Declared[] {
    return inTextOrder([...new Set(slots.flatMap((slot) => this.groupsIn(slot)))]);
  }

  private groupsIn(slot: Slot): Group[] {
    const own = this.groups.filter(({ slots }) => slots?.includes(slot));
    return own.length > 0 ? own : this.groups.filter(({ kind, slots }) => kind === "variable" && !slots);
  }
}
