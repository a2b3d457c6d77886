// QICS's additions to CBF: cones of entropies and matrices, and three tables of their parameters.

import {
  type ConeLine,
  type ConstraintSet,
  cbfTokens,
  extendCbf,
  type IToken,
  type ItemChildren,
  LineEnd,
  type Plugin,
  type Printing,
  type Rule,
  type TokenType,
  token,
  wordOf,
} from "../../grammars.js";
import { QICS_BRIDGES } from "./bridges.js";
import { FAMILIES, QICS_SETS, type TableEntry, tableOf } from "./sets.js";
import { entriesOf, Misfit, TABLES } from "./tables.js";

const { keyword, Natural, Real, TableIndex } = cbfTokens;

const QicsTable: TokenType = token("QicsTable", { label: "a table" });
const QicsCone: TokenType = token("QicsCone", { label: "a cone" });
const QicsTableCone: TokenType = token("QicsTableCone", { label: "a cone with parameters" });

const CONES: readonly string[] = [
  "CE",
  "CRE",
  ...Object.keys(FAMILIES).flatMap((family) => [`SVEC${family}`, `HVEC${family}`]),
];
/** The version that QICS itself writes. */
const VERSION = 4;
/** QICS fails on a file that lacks one of these, even where it would be empty. */
const NEEDED_ITEMS: readonly string[] = ["CON", "OBJACOORD", "ACOORD", "BCOORD"];

const lineText = (line: readonly number[]): string =>
  line.map((value) => (Object.is(value, -0) ? "-0" : value)).join(" ");

export const QICS: Plugin = extendCbf({
  tokens: [
    ...[QicsTable, QicsCone, QicsTableCone],
    ...TABLES.map((table) => keyword(table, QicsTable)),
    ...CONES.map((cone) => keyword(cone, tableOf(cone) ? QicsTableCone : QicsCone)),
  ],
  sets: QICS_SETS,
  bridges: QICS_BRIDGES,
  holds: {
    QicsSemidefiniteCone: { upTo: "matrix" },
    QicsEntropyCone: { upTo: "matrix" },
    QicsQuantumCone: { upTo: "matrix" },
  },

  grammar: (Base) =>
    class extends Base {
      protected override items(): Rule[] {
        return [...super.items(), this.qicsTable];
      }

      protected override cones(): Rule[] {
        return [...super.cones(), this.qicsCone, this.qicsTableCone];
      }

      readonly qicsTable: Rule = this.CONSTRUCT("qicsTable", "a table of QICS", () =>
        this.ITEM(QicsTable, 2, this.qicsLine),
      );

      readonly qicsLine: Rule = this.RULE("qicsLine", () => {
        this.AT_LEAST_ONE(() => this.CONSUME(Real));
        this.CONSUME(LineEnd);
      });

      /** `SVECQRE 21`. */
      readonly qicsCone: Rule = this.RULE("qicsCone", () => {
        this.CONSUME(QicsCone, { LABEL: "cone" });
        this.CONSUME(Natural);
      });

      /** `@0:HVECQCE 17`. */
      readonly qicsTableCone: Rule = this.RULE("qicsTableCone", () => {
        this.CONSUME(TableIndex);
        this.CONSUME(QicsTableCone, { LABEL: "cone" });
        this.CONSUME(Natural);
      });
    },

  visitor: (Base) =>
    class extends Base {
      private readonly qicsTables: Map<string, TableEntry[]> = new Map();
      private qicsLines: IToken[][] = [];

      qicsTable({ keyword: [head], counts }: ItemChildren): void {
        this.beginItem(head);
        const lines: IToken[][] = [];
        this.qicsLines = lines;
        this.afterBlock((damaged) => {
          if (damaged) return;
          try {
            const entries = entriesOf(
              wordOf(head),
              lines.map((line) => line.map((value) => this.finite(value))),
            );
            const total = entries.reduce((sum, { size }) => sum + size, 0);
            if (!this.checkCount(counts[0], entries.length, "cone") || !this.checkCount(counts[1], total, "value"))
              return;
            this.qicsTables.set(
              wordOf(head),
              entries.map(({ entry }) => entry),
            );
          } catch (error) {
            if (!(error instanceof Misfit)) throw error;
            const line = lines[error.line];
            this.error("count-mismatch", `${error.message} ${line ? "on this line" : "after this line"}`, {
              line: line ?? lines.at(-1),
            });
          }
        });
      }

      qicsLine(children: { Real: IToken[] }): void {
        this.qicsLines.push(children.Real);
      }

      qicsCone(children: Record<"cone" | "Natural", IToken[]>): ConeLine {
        const [cone, dimension] = [wordOf(children.cone[0]), Number(children.Natural[0].image)];
        const set = (): ConstraintSet => {
          if (cone === "SVECPSD" || cone === "HVECPSD") return { type: "QicsSemidefiniteCone", cone, dimension };
          return cone === "CE" || cone === "CRE"
            ? { type: "QicsEntropyCone", cone, dimension }
            : { type: "QicsQuantumCone", cone, dimension };
        };
        return { size: dimension, set };
      }

      qicsTableCone(children: Record<"TableIndex" | "cone" | "Natural", IToken[]>): ConeLine {
        const [cone, dimension] = [wordOf(children.cone[0]), Number(children.Natural[0].image)];
        const table = tableOf(cone) ?? "";
        const set = (): ConstraintSet | undefined => {
          const parameters = this.tableEntry(table, this.qicsTables.get(table), children.TableIndex[0]);
          return parameters && { type: "QicsQuantumCone", cone, dimension, parameters };
        };
        return { size: dimension, set };
      }
    },

  writer: (Base) =>
    class extends Base {
      private readonly qicsTables: Map<string, Map<TableEntry, number>> = new Map(
        TABLES.map((table) => [table, new Map()]),
      );

      protected override coneName(set: ConstraintSet): string {
        if (set.type !== "QicsSemidefiniteCone" && set.type !== "QicsEntropyCone" && set.type !== "QicsQuantumCone")
          return super.coneName(set);
        this.needVersion(VERSION);
        for (const item of NEEDED_ITEMS) this.needItem(item);
        const table = this.qicsTables.get(tableOf(set.cone) ?? "");
        if (!table || !("parameters" in set) || !set.parameters) return set.cone;
        if (!table.has(set.parameters)) table.set(set.parameters, table.size);
        return `@${table.get(set.parameters)}:${set.cone}`;
      }

      protected override *tables(): Printing {
        yield* super.tables();
        for (const [name, table] of this.qicsTables) {
          const lines = [...table.keys()].flat();
          const total = entriesOf(name, lines).reduce((sum, { size }) => sum + size, 0);
          if (table.size > 0) this.item(name, `${table.size} ${total}`);
          for (const line of lines) if (this.out.newline().text(lineText(line)).isFull) yield;
        }
      }
    },
});
