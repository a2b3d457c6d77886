import { LEAVES, operatorSince, VECTOR_FUNCTIONS } from "../../../grammars/mof/functions.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import type { IntColumn } from "../../model/columns.js";
import { asVariable, type Expression, type Expressions } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import type { Symbols } from "../../model/symbols.js";
import { counted } from "../../text/phrases.js";
import { countKeys, type FunctionJson, type NodeJson, type NodeObject } from "./document.js";
import { keysByType, otherKeys, skipKeys } from "./keys.js";
import { at, type Path } from "./paths.js";
import { PACKED, type TermKey, TermList } from "./terms.js";
import type { Validation } from "./validation.js";
import { VECTOR_NONLINEAR } from "./version.js";

/** What lowering a function needs from the reader of the document. */
export interface FunctionScope {
  readonly symbols: Symbols;
  variable(name: string): number;
  /** Notes that the item being read uses the names with these numbers. */
  useAll(symbols: IntColumn): void;
  /** The path of the function being read. */
  path(): Path;
  /** Notes the use of something that the minor version `since` brought. */
  feature(name: string, since: number, path: () => Path): void;
}

const NODE_KEYS: ReadonlyMap<string, readonly string[]> = keysByType(LEAVES);
const OPERATOR_KEYS: readonly string[] = ["type", "args"];
const UNDER_WAY = -1;
const VECTOR_TYPES: ReadonlySet<string> = new Set(Object.keys(VECTOR_FUNCTIONS));

export const isVector = (json: FunctionJson): boolean => VECTOR_TYPES.has(json.type);

/** A node whose operands are being lowered. */
interface Pending {
  readonly node: NodeObject;
  readonly operands: number[];
  readonly parent: Pending | undefined;
  /** The steps from the parent's node, or from the function, to this one. */
  readonly steps: Path;
}

/** Lowers functions. Each pushes its members to a list. */
export class FunctionReader {
  private readonly expressions: Expressions;
  /** One for each kind of term, used again for every function. */
  private readonly lists: TermList[];

  constructor(
    problem: Problem,
    private readonly reporter: Reporter,
    private readonly validation: Validation,
    private readonly scope: FunctionScope,
  ) {
    this.expressions = problem.expressions;
    this.lists = [false, true].flatMap((vector) =>
      [false, true].map((quadratic) => new TermList(vector, quadratic, scope.symbols)),
    );
  }

  read(json: FunctionJson, members: { push(member: Expression): unknown }): void {
    const { expressions, scope } = this;
    switch (json.type) {
      case "Variable":
        members.push(asVariable(scope.variable(json.name)));
        return;
      case "VectorOfVariables":
        for (const name of json.variables) members.push(asVariable(scope.variable(name)));
        return;
      case "ScalarNonlinearFunction":
      case "VectorNonlinearFunction":
        for (const root of this.graph(json)) members.push(expressions.finish(0, root));
        return;
    }
    const vector = isVector(json);
    const rows = vector ? json.constants.length : 1;
    const isQuadratic = json.type === "ScalarQuadraticFunction" || json.type === "VectorQuadraticFunction";
    const linear = this.terms(json, isQuadratic ? "affine_terms" : "terms", vector, rows);
    const quadratic = isQuadratic ? this.terms(json, "quadratic_terms", vector, rows) : undefined;
    for (let row = 0; row < rows; row++) {
      linear?.moveRow(row, expressions.linear);
      quadratic?.moveRow(row, expressions.quadratic);
      members.push(expressions.finish(vector ? json.constants[row] : json.constant));
    }
  }

  /** The terms under a key of a function of `count` rows, unless they are faulty. */
  private terms(json: FunctionJson, key: TermKey, vector: boolean, count: number): TermList | undefined {
    const terms = json[key];
    const packed = PACKED.get(terms);
    const list = packed ?? this.lists[2 * Number(vector) + Number(key === "quadratic_terms")].clear();
    if (list.vector !== vector) {
      const message = `the terms of a ${vector ? "vector function need" : "scalar function cannot have"} \`output_index\``;
      this.reporter.error("invalid-value", message, at([...this.scope.path(), key, 0]));
      return undefined;
    }
    const { hasOtherKeys } = this.validation;
    if (!packed) for (const term of terms) list.push(term, hasOtherKeys);
    this.scope.useAll(list.variables.numbers());
    if (list.unknownKeys.size > 0) {
      for (const [unknown, term] of list.unknownKeys)
        skipKeys(this.reporter, [unknown], [...this.scope.path(), key, term]);
    }
    return vector ? this.withinRows(list, key, count) : list;
  }

  private withinRows(list: TermList, key: TermKey, count: number): TermList | undefined {
    const outside = list.rows.view().findIndex((row) => row >= count);
    if (outside < 0) return list;
    const message = `this row is out of range: the function has ${counted(count, "constant")}`;
    const path = [...this.scope.path(), key, outside, "output_index"];
    this.reporter.error("index-out-of-range", message, at(path), { help: "`output_index` counts from 1" });
    return undefined;
  }

  /** The roots of a nonlinear function's rows. */
  private graph(json: FunctionJson): number[] {
    const vector = isVector(json);
    if (vector) this.scope.feature(json.type, VECTOR_NONLINEAR, () => this.scope.path());
    const lowered = new Map<number, number>();
    const { errorCount } = this.reporter;
    const lower = (node: NodeJson, steps: Path): number => this.node(node, steps, json.node_list, lowered);
    const roots = vector ? json.rows.map((row, k) => lower(row, ["rows", k])) : [lower(json.root, ["root"])];
    const unused = [...json.node_list.keys()].filter((entry) => !lowered.has(entry));
    // They are checked all the same.
    for (const entry of unused) lower({ ...REFERENCE, index: entry + 1 }, []);
    if (unused.length > 0 && this.reporter.errorCount === errorCount) {
      const others = unused.length > 1 ? `, and ${counted(unused.length - 1, "other")} too` : "";
      const message = `node ${unused[0] + 1} is skipped${others}: the function does not use it`;
      this.reporter.warning("skipped-section", message, at([...this.scope.path(), "node_list", unused[0]]));
    }
    return roots;
  }

  /** Lowers a node after its operands, without recursion. `lowered` has the entries of the list that are done. */
  private node(root: NodeJson, rootSteps: Path, list: readonly NodeJson[], lowered: Map<number, number>): number {
    const { expressions, scope } = this;
    const pathOf = (steps: Path, parent: Pending | undefined): Path => {
      const parts = [steps];
      for (let up = parent; up && parts[0][0] !== "node_list"; up = up.parent) parts.unshift(up.steps);
      return [...scope.path(), ...parts.flat()];
    };
    let top: Pending | undefined;
    let [node, steps] = [root, rootSteps];
    for (;;) {
      const isOperand = steps[0] === "args";
      if (isOperand && !this.validation.passesAsOperand(node, () => pathOf(steps, top))) node = 0;
      let result = this.leaf(node);
      if (typeof node === "object" && steps.length > 0) {
        const known = NODE_KEYS.get(node.type) ?? OPERATOR_KEYS;
        if (countKeys(node) > known.length) skipKeys(this.reporter, otherKeys(node, known), pathOf(steps, top));
      }
      if (result === undefined && typeof node === "object") {
        const entry = node.index - 1;
        const isReference = node.type === "node";
        result = isReference ? this.reference(entry, list, lowered, () => pathOf([...steps, "index"], top)) : undefined;
        if (result === undefined) top = { node, operands: [], parent: top, steps };
      }
      for (; result !== undefined; top = top.parent) {
        if (!top) return result;
        const { node: user, operands, parent, steps: own } = top;
        operands.push(result);
        if (user.type === "node") lowered.set(user.index - 1, result);
        else if (operands.length < user.args.length) break;
        else {
          scope.feature(user.type, operatorSince(user.type, operands.length), () => pathOf(own, parent));
          result = expressions.operate(user.type, operands);
        }
      }
      if (!top) throw new TypeError("a node is neither a leaf nor an operator");
      const next = top.node.type === "node" ? top.node.index - 1 : top.operands.length;
      [node, steps] =
        top.node.type === "node" ? [list[next], ["node_list", next]] : [top.node.args[next], ["args", next]];
    }
  }

  private leaf(node: NodeJson): number | undefined {
    const { expressions } = this;
    const variable = (name: string): number =>
      expressions.addNode({ type: "variable", variable: this.scope.variable(name) });
    if (typeof node === "string") return variable(node);
    if (typeof node === "number") return expressions.addNode({ type: "number", value: node });
    if (node.type === "variable") return variable(node.name);
    if (node.type === "real") return expressions.addNode({ type: "number", value: node.value });
    return node.type === "complex"
      ? expressions.addNode({ type: "complex", real: node.real, imaginary: node.imag })
      : undefined;
  }

  /** The node that an entry of the list has become, or nothing if it is still to be lowered. */
  private reference(
    entry: number,
    list: readonly NodeJson[],
    lowered: Map<number, number>,
    path: () => Path,
  ): number | undefined {
    const known = lowered.get(entry);
    if (entry >= list.length) {
      const message = `node ${entry + 1} is out of range: \`node_list\` has ${counted(list.length, "node")}`;
      this.reporter.error("index-out-of-range", message, at(path()), { help: "nodes count from 1" });
    } else if (known === UNDER_WAY) {
      const related = { span: at([...this.scope.path(), "node_list", entry]), label: `node ${entry + 1}` };
      this.reporter.error("node-cycle", `node ${entry + 1} depends on itself`, at(path()), { related });
    } else {
      if (known === undefined) lowered.set(entry, UNDER_WAY);
      return known;
    }
    return this.leaf(0);
  }
}

const REFERENCE: NodeObject = { type: "node", index: 0, value: 0, real: 0, imag: 0, name: "", args: [] };
