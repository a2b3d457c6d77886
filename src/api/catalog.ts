import { STANDARD_BRIDGES } from "../bridges/all.js";
import type { Bridge } from "../bridges/bridge.js";
import { Planner } from "../conversion/planner.js";
import { QICS } from "../dialects/qics/dialect.js";
import { RANK_ONE } from "../dialects/rank-one.js";
import { CBF } from "../formats/cbf/format.js";
import type { Format, GrammarFormat } from "../formats/format.js";
import { MOF } from "../formats/mof/format.js";
import { OPF } from "../formats/opf/format.js";
import { PTF } from "../formats/ptf/format.js";
import { type SetTable, STANDARD_SETS } from "../model/sets.js";
import { Language } from "../syntax/language.js";
import { listed, quote } from "../text/phrases.js";
import type { Plugin } from "./plugin.js";

/** The formats, sets and bridges that one call knows. It never changes: a plug-in makes another. */
export class Catalog {
  private readonly languages: Map<GrammarFormat, Language> = new Map();
  private readonly planners: Map<Format, Planner> = new Map();
  private readonly extended: WeakMap<Plugin, Catalog> = new WeakMap();

  constructor(
    readonly formats: readonly Format[],
    readonly sets: SetTable,
    readonly bridges: readonly Bridge[],
    /** The formats that a user's plug-in has touched. The others' grammars are checked when they are generated from. */
    private readonly unchecked: ReadonlySet<string> = new Set(),
  ) {}

  with(plugin: Plugin, trusted = false): Catalog {
    if (typeof plugin?.apply !== "function" || !Array.isArray(plugin.sets)) {
      throw new TypeError("a plug-in must come from extendPtf, extendOpf, extendCbf or defineFormat");
    }
    let catalog = this.extended.get(plugin);
    if (!catalog) {
      const base = this.formats.find(({ name }) => name === plugin.format);
      if (base && !("syntax" in base)) throw new TypeError(`there is already a format called ${base.name}`);
      const format = plugin.apply(base);
      catalog = new Catalog(
        base ? this.formats.map((each) => (each === base ? format : each)) : [...this.formats, format],
        this.sets.with(plugin.sets),
        [...this.bridges, ...plugin.bridges],
        trusted ? this.unchecked : new Set([...this.unchecked, format.name]),
      );
      this.extended.set(plugin, catalog);
    }
    return catalog;
  }

  format(name: string): Format {
    const format = this.formats.find((each) => each.name === String(name).toLowerCase());
    if (format) return format;
    throw new RangeError(
      `there is no format ${quote(String(name))}; the formats are ${listed(
        this.formats.map((each) => each.name),
        "and",
      )}`,
    );
  }

  /** The format that a file's name stands for. The longest ending wins. */
  formatOfFile(file: string): Format | undefined {
    const name = file.toLowerCase().replace(/\.gz$/, "");
    const match = ({ extensions }: Format): number =>
      Math.max(0, ...extensions.map((ending) => (name.endsWith(ending) ? ending.length : 0)));
    return this.formats.filter(match).sort((a, b) => match(b) - match(a))[0];
  }

  /** A file's name in two, without `.gz`: `a.mof.json.gz` is `a` and `.mof.json`. An unknown ending stays in the stem. */
  splitName(file: string): [stem: string, ending: string] {
    const name = file.replace(/\.gz$/i, "");
    const ending = this.formatOfFile(name)?.extensions.find((each) => name.toLowerCase().endsWith(each)) ?? "";
    return [name.slice(0, name.length - ending.length), ending];
  }

  /** A format's parser is built when it is first used. */
  language(format: GrammarFormat): Language {
    let language = this.languages.get(format);
    if (!language) {
      language = new Language(format.syntax, this.unchecked.has(format.name));
      const { grammar } = language;
      const missing = Object.keys(grammar.getGAstProductions()).filter(
        (rule) => !grammar.choices.has(rule) && typeof format.visitor.prototype[rule] !== "function",
      );
      if (missing.length > 0)
        throw new TypeError(`the visitor of ${format.name} needs a method for ${listed(missing.map(quote), "and")}`);
      this.languages.set(format, language);
    }
    return language;
  }

  planner(format: Format): Planner {
    const planner = this.planners.get(format) ?? new Planner(format.holds, this.bridges);
    this.planners.set(format, planner);
    return planner;
  }
}

const STANDARD: Catalog = new Catalog([PTF, OPF, CBF, MOF], STANDARD_SETS, STANDARD_BRIDGES)
  .with(RANK_ONE, true)
  .with(QICS, true);

export function catalogOf({ plugins = [] }: { readonly plugins?: readonly Plugin[] } = {}): Catalog {
  return [...new Set(plugins)].reduce((catalog, plugin) => catalog.with(plugin), STANDARD);
}
