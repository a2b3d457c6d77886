import type { TokenType } from "chevrotain";
import type { CbfGrammar } from "../../grammars/cbf/grammar.js";
import type { LpGrammar } from "../../grammars/lp/grammar.js";
import type { MpsGrammar } from "../../grammars/mps/grammar.js";
import type { OpfGrammar } from "../../grammars/opf/grammar.js";
import type { PtfGrammar } from "../../grammars/ptf/grammar.js";
import type { SdpaGrammar } from "../../grammars/sdpa/grammar.js";
import type { Grammar } from "../../grammars/shared/grammar.js";
import type { GrammarClass } from "../../grammars/shared/syntax.js";
import type { Bridge } from "../bridges/bridge.js";
import type { HeldSets } from "../conversion/capabilities.js";
import type { CbfVisitor } from "../formats/cbf/visitor.js";
import type { CbfWriter } from "../formats/cbf/writer.js";
import type { Format, GrammarFormat, VisitorClass, WriterClass } from "../formats/format.js";
import type { LpVisitor } from "../formats/lp/visitor.js";
import type { LpWriter } from "../formats/lp/writer.js";
import type { MofAdditions } from "../formats/mof/additions.js";
import type { MofFormat } from "../formats/mof/format.js";
import type { MpsVisitor } from "../formats/mps/visitor.js";
import type { MpsWriter } from "../formats/mps/writer.js";
import type { OpfVisitor } from "../formats/opf/visitor.js";
import type { OpfWriter } from "../formats/opf/writer.js";
import type { PtfVisitor } from "../formats/ptf/visitor.js";
import type { PtfWriter } from "../formats/ptf/writer.js";
import type { SdpaVisitor } from "../formats/sdpa/visitor.js";
import type { SdpaWriter } from "../formats/sdpa/writer.js";
import type { Writer } from "../formats/writer.js";
import { checkOptions } from "../model/arguments.js";
import type { SetDefinition } from "../model/set-types.js";
import type { SetTable } from "../model/sets.js";
import type { Visitor } from "../syntax/visitor.js";

/** A dialect or a format, for the option `plugins`. It changes nothing outside the calls that are given it. */
export interface Plugin {
  readonly sets: readonly SetDefinition[];
  readonly bridges: readonly Bridge[];
  /** @internal The name of the format that it extends or defines. */
  readonly format: string;
  /** @internal Whether it makes a whole format, and so needs no base. */
  readonly defines?: boolean;
  /** @internal `sets` has this plug-in's sets, and those of the ones before it. */
  apply(base: Format | undefined, sets: SetTable): Format;
}

/** What any plug-in may add to the model. */
export interface Additions {
  /** New types of set. Declare each in the interface `Sets` too. */
  readonly sets?: readonly SetDefinition[];
  /** Ways to write sets in formats that do not hold them. */
  readonly bridges?: readonly Bridge[];
}

/** An addition to a format. Each function subclasses the class that it is given, so that dialects combine. */
export interface Extension<G extends Grammar, V extends Visitor, W extends Writer> extends Additions {
  /** The lexer tries these before the format's own. */
  readonly tokens?: readonly TokenType[];
  readonly grammar?: (base: GrammarClass<G>) => GrammarClass<G>;
  readonly visitor?: (base: VisitorClass<V>) => VisitorClass<V>;
  readonly writer?: (base: WriterClass<W>) => WriterClass<W>;
  /** The sets that the extended writer prints. */
  readonly holds?: HeldSets;
}

function extend<G extends Grammar, V extends Visitor, W extends Writer>(
  format: string,
  extension: Extension<G, V, W>,
): Plugin {
  const { sets = [], bridges = [], tokens = [], grammar, visitor, writer, holds } = extension;
  const apply = (given: Format | undefined): GrammarFormat => {
    // The format of this name has these classes, or subclasses of them.
    const base = given as GrammarFormat<G, V, W>;
    const { syntax } = base;
    return {
      ...base,
      syntax: {
        ...syntax,
        tokens: [...new Set([...tokens, ...syntax.tokens])],
        grammar: grammar?.(syntax.grammar) ?? syntax.grammar,
      },
      visitor: visitor?.(base.visitor) ?? base.visitor,
      writer: writer?.(base.writer) ?? base.writer,
      holds: { ...base.holds, sets: { ...base.holds.sets, ...holds } },
    };
  };
  return { sets, bridges, format, apply };
}

/** Makes a dialect of PTF. */
export function extendPtf(extension: Extension<PtfGrammar, PtfVisitor, PtfWriter>): Plugin {
  return extend("ptf", extension);
}

/** Makes a dialect of OPF. */
export function extendOpf(extension: Extension<OpfGrammar, OpfVisitor, OpfWriter>): Plugin {
  return extend("opf", extension);
}

/** Makes a dialect of CBF. */
export function extendCbf(extension: Extension<CbfGrammar, CbfVisitor, CbfWriter>): Plugin {
  return extend("cbf", extension);
}

/** An addition to MathOptFormat, whose syntax is tables and not a grammar. */
export interface MofExtension extends Additions, MofAdditions {}

const MOF_EXTENSION_KEYS: readonly (keyof MofExtension)[] = ["sets", "bridges", "fields", "holds", "operators"];

/** Makes a dialect of MathOptFormat. */
export function extendMof(extension: MofExtension): Plugin {
  checkOptions(extension, MOF_EXTENSION_KEYS);
  const { sets = [], bridges = [] } = extension;
  // No plug-in can put another format in the place of this one.
  const apply = (base: Format | undefined, table: SetTable): Format => (base as MofFormat).with(extension, table);
  return { sets, bridges, format: "mof", apply };
}

/** Makes a dialect of LP. */
export function extendLp(extension: Extension<LpGrammar, LpVisitor, LpWriter>): Plugin {
  return extend("lp", extension);
}

/** Makes a dialect of MPS. */
export function extendMps(extension: Extension<MpsGrammar, MpsVisitor, MpsWriter>): Plugin {
  return extend("mps", extension);
}

/** Makes a dialect of SDPA. */
export function extendSdpa(extension: Extension<SdpaGrammar, SdpaVisitor, SdpaWriter>): Plugin {
  return extend("sdpa", extension);
}

/** Makes a whole new format. */
export function defineFormat(definition: GrammarFormat & Additions): Plugin {
  const { sets = [], bridges = [], name } = definition;
  const apply = (base: Format | undefined): GrammarFormat => {
    if (base) throw new TypeError(`there is already a format called ${name}`);
    return definition;
  };
  return { sets, bridges, format: name, defines: true, apply };
}
