import { PARSERS } from "../../generated/parsers.js";
import { STANDARD_BRIDGES } from "../bridges/all.js";
import type { Bridge } from "../bridges/bridge.js";
import { Planner } from "../conversion/planner.js";
import type { Format, GrammarFormat } from "../formats/format.js";
import type { SetTable } from "../model/sets.js";
import { type Engine, Language } from "../syntax/language.js";
import { listed, quote } from "../text/phrases.js";
import { BUILT_IN_SETS, DIALECTS, PLAIN_FORMATS, RESERVED_NAMES, withDialects } from "./built-in.js";
import type { Plugin } from "./plugin.js";

const PACKED_ENDING = /\.(?:gz|zst)$/i;

/** The formats, sets and bridges that one call knows. It never changes: a plug-in makes another. */
export class Catalog {
  private readonly languages: Map<string, Language> = new Map();
  private readonly planners: Map<Format, Planner> = new Map();
  private readonly extended: WeakMap<Plugin, Catalog> = new WeakMap();

  constructor(
    readonly formats: readonly Format[],
    readonly sets: SetTable,
    readonly bridges: readonly Bridge[],
  ) {}

  with(plugin: Plugin): Catalog {
    if (typeof plugin?.apply !== "function" || !Array.isArray(plugin.sets)) {
      throw new TypeError("a plug-in must come from defineFormat, or from extendPtf or one of its siblings");
    }
    let catalog = this.extended.get(plugin);
    if (!catalog) {
      const sets = this.sets.with(plugin.sets);
      catalog = new Catalog(this.formatsWith(plugin, sets), sets, [...this.bridges, ...plugin.bridges]);
      this.extended.set(plugin, catalog);
    }
    return catalog;
  }

  private formatsWith(plugin: Plugin, sets: SetTable): Format[] {
    const yields = (format: Format): boolean => BUILT_IN.includes(format) && !RESERVED_NAMES.includes(format.name);
    const formats = this.formats.filter(
      (format) => !(plugin.defines && format.name === plugin.format && yields(format)),
    );
    const base = formats.find(({ name }) => name === plugin.format);
    const format = plugin.apply(base, sets);
    if (base) return formats.map((each) => (each === base ? format : each));
    return [...formats.filter((each) => !yields(each)), format, ...formats.filter(yields)];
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
    const name = file.toLowerCase().replace(PACKED_ENDING, "");
    const match = ({ extensions }: Format): number =>
      Math.max(0, ...extensions.map((ending) => (name.endsWith(ending) ? ending.length : 0)));
    return this.formats.filter(match).sort((a, b) => match(b) - match(a))[0];
  }

  /** A file's name in two, without `.gz` or `.zst`: `a.mof.json.gz` is `a` and `.mof.json`. An unknown ending stays in the stem. */
  splitName(file: string): [stem: string, ending: string] {
    const name = file.replace(PACKED_ENDING, "");
    const ending = this.formatOfFile(name)?.extensions.find((each) => name.toLowerCase().endsWith(each)) ?? "";
    return [name.slice(0, name.length - ending.length), ending];
  }

  /** A format's parser is set up when it is first used, and compiled then if a plug-in has touched the format. */
  language(format: GrammarFormat, reference = false): Language {
    const key = `${format.name} ${reference}`;
    let language = this.languages.get(key);
    if (!language) {
      const engine: Engine = reference ? "chevrotain" : BUILT_IN.includes(format) ? PARSERS[format.name]() : "compiler";
      language = new Language(format.syntax, engine);
      const missing = Object.entries(language.rules).flatMap(([rule, { isChoice }]) =>
        isChoice || typeof format.visitor.prototype[rule] === "function" ? [] : quote(rule),
      );
      if (missing.length > 0)
        throw new TypeError(`the visitor of ${format.name} needs a method for ${listed(missing, "and")}`);
      this.languages.set(key, language);
    }
    return language;
  }

  planner(format: Format): Planner {
    const planner = this.planners.get(format) ?? new Planner(format.holds, this.bridges);
    this.planners.set(format, planner);
    return planner;
  }
}

const BUILT_IN: readonly Format[] = PLAIN_FORMATS.map(withDialects);

const STANDARD: Catalog = new Catalog(BUILT_IN, BUILT_IN_SETS, [
  ...STANDARD_BRIDGES,
  ...DIALECTS.flatMap(({ bridges }) => bridges),
]);

export function catalogOf({ plugins = [] }: { readonly plugins?: readonly Plugin[] } = {}): Catalog {
  return [...new Set(plugins)].reduce((catalog, plugin) => catalog.with(plugin), STANDARD);
}
