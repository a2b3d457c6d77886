// x is a row of the table  ⟺  x = Σ zᵢ·rᵢ and Σ zᵢ = 1 for binary zᵢ

import { table } from "../model/violations/discrete.js";
import type { Bridge } from "./bridge.js";
import { chooseOne } from "./choices.js";

export const tableToBinaries: Bridge<"Table"> = {
  name: "table-to-binaries",
  summary: "table constraints as binaries and rows",
  takes: ["Table"],
  leaves: ["EqualTo", ["ZeroOne", "variable"]],
  cost: 3,
  rewrite(rewrite) {
    const { set, members } = rewrite;
    const flags = chooseOne(rewrite, set.table.length, (at, row) => table([set.table[row]], members.map(at)));
    members.forEach((member, k) => {
      const chosen = flags
        .map((flag, row): [number, number] => [-set.table[row][k], flag])
        .filter(([entry]) => entry !== 0);
      rewrite.row(rewrite.sum([[1, member], ...chosen]), 0, 0);
    });
  },
};
