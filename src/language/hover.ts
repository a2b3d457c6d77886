import { describeSet, type MemberOrder } from "../model/set-descriptions.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import type { Condition } from "../syntax/visitor.js";
import type { Hover, TextRange } from "./answers.js";

/** Of a longer list of members, the start and the last are shown. */
const MOST_SHOWN = 12;

export function hoverOf(
  { start, end }: TextRange,
  set: ConstraintSet | Condition,
  table: SetTable,
  order?: MemberOrder,
): Hover {
  if (!("type" in set)) return { start, end, ...set, members: [], text: `${set.title}\n${set.inequality}` };
  const title = table.title(set.type);
  const described = describeSet(set, table, order);
  if (!described) return { start, end, title, members: [], text: title };
  const { members, inequality } = described;
  const shown =
    members.length > MOST_SHOWN ? [...members.slice(0, MOST_SHOWN - 2), "…", ...members.slice(-1)] : members;
  return { start, end, title, members, inequality, text: `${title}\nmembers: ${shown.join(", ")}\n${inequality}` };
}
