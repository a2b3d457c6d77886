import type { Change, Proposal } from "../../../diagnostics/proposal.js";
import { counted } from "../../../text/phrases.js";
import type { Path } from "../paths.js";

const MOST_PLACES = 5000;

/** A fix that grows after it has been offered. */
class GrowingFix implements Proposal {
  title: string;
  readonly changes: Change[];
  places = 1;

  constructor(readonly first: Proposal) {
    this.title = first.title;
    this.changes = [...first.changes];
  }

  add(other: Proposal): void {
    if (other === this.first) return;
    this.changes.push(...other.changes);
    this.title = `${this.first.title}, here and in ${counted(this.places++, "other place")}`;
  }
}

/** Makes one error of a slip that is repeated within one constraint, the objective, or the list of variables. */
export class SameSlips {
  private readonly offered: Map<string, GrowingFix[]> = new Map();

  /** Returns the fixes for a new error, or nothing if those of an earlier one now mend this place too. */
  add(fixes: readonly Proposal[], itemPath: Path): readonly Proposal[] | undefined {
    if (fixes.length === 0) return fixes;
    const slip = `${itemPath[0] === "variables" ? itemPath[0] : itemPath} ${fixes[0].title}`;
    const earlier = this.offered.get(slip);
    if (!earlier) {
      const growing = fixes.map((fix) => new GrowingFix(fix));
      this.offered.set(slip, growing);
      return growing;
    }
    if (earlier[0].places >= MOST_PLACES) return fixes;
    for (const fix of [...earlier]) {
      const same = fixes.find(({ title }) => title === fix.first.title);
      if (same) fix.add(same);
      else earlier.splice(earlier.indexOf(fix), 1);
    }
    return undefined;
  }
}
