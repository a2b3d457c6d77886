import { STANDARD_TABLES } from "../../../grammars/mof/schema.js";
import { rowConstants } from "../../bridges/detours.js";
import { type HeldSets, type Holding, holdAll } from "../../conversion/capabilities.js";
import type { SetTable } from "../../model/sets.js";
import { quote } from "../../text/phrases.js";
import type { JsonFormat } from "../format.js";
import type { WriterContext } from "../writer.js";
import type { MofAdditions } from "./additions.js";
import { fits } from "./checker.js";
import { choicesAt } from "./choices.js";
import { MofDialect } from "./dialect.js";
import { isObject } from "./document.js";
import { legaliseNames } from "./names.js";
import { modernise } from "./old-spellings.js";
import { refuseUnknownOperators } from "./operators.js";
import { resolve } from "./paths.js";
import { MofReader } from "./reader.js";
import { MofWriter } from "./writer.js";

/** @internal */
export interface MofFormat extends JsonFormat {
  readonly dialect: MofDialect;
  /** The format with a plug-in's additions. */
  with(additions: MofAdditions, sets: SetTable): MofFormat;
}

/** Each set of the dialect that JSON can say, on the `terms` that a plug-in has set for it. */
function heldSets(dialect: MofDialect, terms: HeldSets): HeldSets {
  const always: Holding = { upTo: "nonlinear", when: dialect.canSay };
  const narrowed = Object.entries<Holding>(terms).map(([type, holding]): [string, Holding] => {
    if (!dialect.sets.has(type)) throw new TypeError(`MOF cannot hold the set ${quote(type)} without its \`fields\``);
    return [type, { ...holding, when: (set) => dialect.canSay(set) && (holding.when?.(set) ?? true) }];
  });
  return {
    ...Object.fromEntries(dialect.sets.types().map((type) => [type, always])),
    ...holdAll(["LessThan", "GreaterThan", "EqualTo"], { upTo: "nonlinear" }),
    ...Object.fromEntries(narrowed),
  };
}

function formatOf(dialect: MofDialect, terms: HeldSets): MofFormat {
  return {
    name: "mof",
    dialect,
    extensions: [".mof.json", ".mof", ".json"],
    recognises: (head) => head.startsWith("{"),
    read: (source, problem, reporter) => new MofReader(source, problem, reporter, dialect).read(),
    resolve,
    writer: class extends MofWriter {
      constructor(context: WriterContext) {
        super(context, dialect.sets);
      }
    },
    holds: {
      sets: heldSets(dialect, terms),
      objective: "nonlinear",
      severalObjectives: true,
      solutions: "start",
      keeps: ["problem-name", "author", "description", "variable-names", "constraint-names", "unknown-keys"],
      // MathOptInterface throws at a variable's second bound on one side, and its solvers may at a constant in a row.
      courtesies: { detours: [rowConstants], singleBounds: true },
    },
    legalise(problem, notes) {
      refuseUnknownOperators(problem, dialect.tables, notes);
      legaliseNames(problem, dialect.sets, notes);
    },
    choicesAt: (path, types) => choicesAt(dialect.shapes.document, path, types),
    setOf(json) {
      const set = structuredClone(json);
      modernise(set);
      return isObject(set) && fits(dialect.shapes.set, set) ? dialect.sets.fromJson(set) : undefined;
    },
    with: (additions, sets) => formatOf(dialect.with(additions, sets), { ...terms, ...additions.holds }),
  };
}

/** @internal */
export const MOF: MofFormat = formatOf(new MofDialect(STANDARD_TABLES), {});
