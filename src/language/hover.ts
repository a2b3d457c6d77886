import { describeSet } from "../model/set-descriptions.js";
import type { ConstraintSet } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import type { Hover, TextRange } from "./answers.js";

/** Of a longer list of members, the start and the last are shown. */
const MOST_SHOWN = 12;

/** `order` gives, for each place in the file, the model's member that stands there. */
export function hoverOf(
  { start, end }: TextRange,
  set: ConstraintSet,
  table: SetTable,
  order?: (set: ConstraintSet) => readonly number[] | undefined,
): Hover {
  const title = table.title(set.type);
  const described = describeSet(set, table);
  if (!described) return { start, end, title, members: [], text: title };
  const { inequality } = described;
  const listsEach = !table.fault(set) && described.members.length === table.dimension(set);
  const members =
    (listsEach ? order?.(set)?.map((member) => described.members[member]) : undefined) ?? described.members;
  const shown =
    members.length > MOST_SHOWN ? [...members.slice(0, MOST_SHOWN - 2), "…", ...members.slice(-1)] : members;
  return { start, end, title, members, inequality, text: `${title}\nmembers: ${shown.join(", ")}\n${inequality}` };
}
