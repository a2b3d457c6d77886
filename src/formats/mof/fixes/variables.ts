// Fixes for a variable that is declared twice, or not at all.

import { MOST_FIXES, type Proposal, unlessMany } from "../../../diagnostics/proposal.js";
import { counted, quote } from "../../../text/phrases.js";
import { jsonText } from "../json-text.js";
import { exactly, type Path } from "../paths.js";
import { after, newValue, proposal, withoutEntry } from "./edits.js";

interface Declaration {
  readonly name: string;
  /** Its index in `variables`. */
  readonly site: number;
}

/** A declared name that is near an undeclared one. */
export interface Candidate extends Declaration {
  readonly isUsed: boolean;
}

export function removingDeclaration(name: string, site: number): Proposal {
  return proposal(`remove the second ${quote(name)}`, withoutEntry(["variables", site]));
}

export function renamingDeclaration({ name, site }: Declaration, meant: string): Proposal {
  return proposal(`declare ${quote(meant)} instead of ${quote(name)}`, newValue(["variables", site, "name"], meant));
}

function respelling(name: string, uses: readonly Path[], meant: string): Proposal {
  const counts = new Map<string, number>();
  const changes = uses.map((path) => {
    const earlier = counts.get(String(path)) ?? 0;
    counts.set(String(path), earlier + 1);
    return { span: exactly(path, "value", name, earlier), text: jsonText(meant) };
  });
  const places = uses.length > 1 ? `, in ${counted(uses.length, "place")}` : "";
  return { title: `replace ${quote(name)} with ${quote(meant)}${places}`, changes };
}

/** Whether two names are of one family, as `x3` and `x4` are, so that neither looks like a slip for the other. */
const areNumbered = (a: string, b: string): boolean => a.replace(/\d/g, "0") === b.replace(/\d/g, "0");

/** `uses` has the path of a function for each time that it uses the name. `lastSite` is -1 if nothing is declared. */
export function undeclaredFixes(name: string, uses: readonly Path[], near: Candidate[], lastSite: number): Proposal[] {
  const declaring =
    lastSite < 0 ? [] : [proposal(`declare ${quote(name)}`, after(["variables", lastSite], `, ${jsonText({ name })}`))];
  const unused = near.filter(({ isUsed }) => !isUsed);
  const likely = unused.length === 1 ? unused : unlessMany(near);
  const respellings = likely.flatMap((candidate) => {
    const atUses = respelling(name, uses, candidate.name);
    if (candidate.isUsed || likely.length > 1) return [atUses];
    // The spelling that stands more often is likelier to be the right one.
    const both = [atUses, renamingDeclaration(candidate, name)];
    return uses.length > 1 ? both.reverse() : both;
  });
  const isNew = likely.every((candidate) => candidate.isUsed && areNumbered(name, candidate.name));
  return (isNew ? [...declaring, ...respellings] : [...respellings, ...declaring]).slice(0, MOST_FIXES);
}
