// The rows of the table of sets in docs/library.md.

import { describeType } from "../../src/model/set-descriptions.js";
import { fieldsOf, isStandard } from "../../src/model/set-input.js";
import { STANDARD_SETS } from "../../src/model/sets.js";

const code = (text: string): string => `\`${text}\``;

/** For each standard set: its type, its fields, its members and its inequality. */
export function setRows(): string[][] {
  return STANDARD_SETS.types()
    .filter(isStandard)
    .map((type) => {
      const { members, inequality, layout } = describeType(type);
      const order = STANDARD_SETS.isScalar(type) ? members[0] : `(${members.join(", ")})`;
      return [
        code(type),
        fieldsOf(type).map(code).join(", "),
        layout ? `${order}; ${layout}` : order,
        inequality.replaceAll("|", "\\|"),
      ];
    });
}
