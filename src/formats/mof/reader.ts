import { COUNTERS } from "../../../generated/mof/count.js";
import type { TERMS } from "../../../grammars/mof/functions.js";
import { NEWEST_MINOR, OLD_MINORS } from "../../../grammars/mof/schema.js";
import { FILE_START, type Reporter } from "../../diagnostics/reporter.js";
import type { Problem } from "../../model/problem.js";
import type { Reading, Source } from "../../syntax/source.js";
import { quote } from "../../text/phrases.js";
import { Checker } from "./checker.js";
import type { MofDialect } from "./dialect.js";
import { isObject, type Term } from "./document.js";
import { syntaxFixes } from "./fixes/syntax.js";
import { raisingMinor, versionFixes } from "./fixes/version.js";
import { foreignJson, PROBLEM_KEYS } from "./foreign.js";
import { JsonStream, type LargeArrayReader } from "./json-stream.js";
import { keepOthers, otherKeys, skipKeys } from "./keys.js";
import { at } from "./paths.js";
import { ElementReader, OBJECTIVE } from "./read-elements.js";
import { PACKED, TERM_KEYS, TermList } from "./terms.js";
import { Validation } from "./validation.js";
import { isReadable } from "./version.js";

const TEXT_KEYS = ["name", "author", "description"] as const;
const ROOT_KEYS: readonly string[] = [...TEXT_KEYS, "version", ...PROBLEM_KEYS];

function termKind({ vector, quadratic }: TermList): keyof typeof TERMS {
  if (vector) return quadratic ? "vectorQuadraticTerm" : "vectorAffineTerm";
  return quadratic ? "quadraticTerm" : "affineTerm";
}

/** Reads a MathOptFormat document, whose keys may come in any order. */
export class MofReader {
  private readonly stream: JsonStream;
  private readonly validation: Validation;
  private readonly elements: ElementReader;
  /** The root's members, with stand-ins for those that are lowered as they come. */
  private readonly root: Map<string, unknown> = new Map();
  private minor: number = NEWEST_MINOR;
  private version = "";

  constructor(
    source: Source,
    private readonly problem: Problem,
    private readonly reporter: Reporter,
    private readonly dialect: MofDialect,
  ) {
    this.stream = new JsonStream(source, reporter, (offset) => syntaxFixes(source, offset, dialect.shapes.document));
    this.validation = new Validation(reporter, dialect.shapes);
    this.elements = new ElementReader(problem, reporter, this.validation, dialect.sets);
    problem.operations = dialect.operations;
  }

  *read(): Reading<void> {
    const { stream, elements, problem, reporter } = this;
    const isDocument = (yield* stream.peek()) === "{";
    if (isDocument) yield* stream.members((key) => this.member(key));
    const root = isDocument ? Object.fromEntries(this.root) : yield* stream.value();
    yield* stream.end();
    const foreign = foreignJson([...this.root.keys()], ROOT_KEYS);
    if (foreign) {
      reporter.clear();
      reporter.fatal("wrong-format", foreign.message, FILE_START, { help: foreign.help });
    }
    this.checkVersion();
    type Head = Partial<Record<(typeof TEXT_KEYS)[number], string>> & { version: object };
    if (this.validation.passes<Head>(this.dialect.shapes.document, root, () => [])) {
      for (const key of TEXT_KEYS) problem[key] = root[key] || undefined;
      skipKeys(reporter, otherKeys(root.version, ["major", "minor"]), ["version"]);
      const own = keepOthers(reporter, root, ROOT_KEYS, []);
      if (own) problem.unknownKeys.set("root", { own });
    }
    elements.lostVariables ||= !Array.isArray(this.root.get("variables")) || stream.repeats.length > 0;
    this.checkFeatures();
    elements.close();
  }

  private checkFeatures(): void {
    const newer = [...this.elements.features].filter(([, { since }]) => since > this.minor);
    const [newest] = newer.toSorted(([, a], [, b]) => b.since - a.since);
    for (const feature of newer) {
      const [name, { since, path }] = feature;
      const message = `${quote(name)} needs version 1.${since}, but the file declares version ${this.version}`;
      const fixes = feature === newest ? raisingMinor(this.root.get("version"), since) : [];
      this.reporter.warning("newer-than-version", message, at(path), { fixes });
    }
  }

  private *member(key: string): Reading<void> {
    const { stream, elements, root } = this;
    if (root.has(key)) {
      yield* stream.value();
      return;
    }
    // Only now is it certain that the version is MathOptFormat's.
    if (PROBLEM_KEYS.includes(key)) this.checkVersion();
    const isList = (yield* stream.peek()) === "[";
    const large: LargeArrayReader = (path) =>
      path.length === 2 && path[0] === "function" && TERM_KEYS.some((terms) => terms === path[1])
        ? this.terms(path[1])
        : undefined;
    root.set(key, []);
    if (key === "variables" && isList) {
      yield* stream.each((element, members) => elements.declare(element, members));
    } else if (key === "constraints" && isList) {
      elements.current = 0;
      yield* stream.each((element, members) => {
        elements.constraint(element, members);
        elements.current++;
      }, large);
    } else if (key === "objective") {
      elements.current = OBJECTIVE;
      elements.objective(yield* stream.value(large));
      root.set(key, { sense: "feasibility" });
    } else root.set(key, yield* stream.value());
    if (key === "version" && PROBLEM_KEYS.some((each) => root.has(each))) this.checkVersion();
  }

  /** Packs a long list of terms into columns. From a faulty term on, the elements stay for the schema to report. */
  private *terms(key: string): Reading<unknown[]> {
    const rest: unknown[] = [];
    const { symbols } = this.problem.variables.names;
    let list: TermList | undefined;
    let sound = true;
    const checker = new Checker();
    const { shapes } = this.dialect;
    yield* this.stream.each((term, members) => {
      list ??= new TermList(isObject(term) && "scalar_term" in term, key === "quadratic_terms", symbols);
      const kind = termKind(list);
      const isExact = COUNTERS[kind](term) === members;
      sound &&= isExact || checker.fits(shapes[kind], term);
      if (!sound || rest.length === 0) rest.push(term);
      // It has just been checked.
      if (sound) list.push(term as Term, !isExact);
    });
    if (list && list.length > 0) PACKED.set(rest, list);
    return rest;
  }

  /** A version that cannot be read explains every other error. */
  private checkVersion(): void {
    if (!this.root.has("version")) return;
    const version = this.root.get("version");
    const { major, minor } = isObject(version) ? version : { major: undefined, minor: undefined };
    if (isObject(version) && !(Number.isInteger(major) && Number.isInteger(minor))) return;
    this.version = isObject(version) ? `${major}.${minor}` : typeof version === "object" ? "?" : String(version);
    this.minor = major === 0 ? 0 : Number(minor);
    if (isReadable(Number(major), Number(minor))) return;
    const help = `versions 0.${OLD_MINORS[0]} to 0.${OLD_MINORS.at(-1)} and 1.0 to 1.${NEWEST_MINOR} can be read, given as {"major": 1, "minor": 0}`;
    this.reporter.clear();
    this.reporter.fatal(
      "unsupported-version",
      `MathOptFormat version ${quote(this.version)} is not supported`,
      at(["version"]),
      { help, fixes: versionFixes(version) },
    );
  }
}
