import * as validate from "../../../generated/mof/validate.js";
import { operatorSince } from "../../../grammars/mof/functions.js";
import type { Reporter } from "../../diagnostics/reporter.js";
import type { Expression, Expressions } from "../../model/expressions.js";
import type { Problem } from "../../model/problem.js";
import { sortedOrder } from "../../model/sorting.js";
import type { Terms } from "../../model/terms.js";
import { counted } from "../../text/phrases.js";
import { countKeys, type FunctionJson, type NodeJson, type NodeObject, type Term } from "./document.js";
import { at, type Path } from "./paths.js";
import { PACKED, TermList } from "./terms.js";
import type { Validation } from "./validation.js";
import { VECTOR_NONLINEAR } from "./version.js";

/** What lowering a function needs from the reader of the document. */
export interface FunctionScope {
  variable(name: string): number;
  /** Stands for the item being read. */
  readonly current: number;
  /** Notes that an item uses the name with this number. */
  use(symbol: number, user: number): void;
  /** The path of the function being read. */
  path(): Path;
  /** Notes the use of something that the minor version `since` brought. */
  feature(name: string, since: number, path: () => Path): void;
}

const UNDER_WAY = -1;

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
  private readonly lists: TermList[] = [0, 1, 2, 3].map((k) => new TermList(k >= 2, k % 2 === 1));
  private readonly variable: (name: string) => number;

  constructor(
    problem: Problem,
    private readonly reporter: Reporter,
    private readonly validation: Validation,
    private readonly scope: FunctionScope,
  ) {
    this.expressions = problem.expressions;
    this.variable = (name) => scope.variable(name);
  }

  read(json: FunctionJson, members: { push(member: Expression): unknown }): void {
    const { expressions, scope } = this;
    switch (json.type) {
      case "Variable":
        members.push(~scope.variable(json.name));
        return;
      case "VectorOfVariables":
        for (const name of json.variables) members.push(~scope.variable(name));
        return;
      case "ScalarNonlinearFunction":
      case "VectorNonlinearFunction":
        for (const root of this.graph(json)) members.push(expressions.finish(0, root));
        return;
    }
    const vector = json.type.startsWith("Vector");
    const constants = vector ? json.constants : [json.constant];
    const quadratic = json.type.includes("Quadratic");
    const linearKey = quadratic ? "affine_terms" : "terms";
    const pushLinear = this.rows(json[linearKey], linearKey, vector, constants.length, expressions.linear);
    const pushQuadratic =
      quadratic && this.rows(json.quadratic_terms, "quadratic_terms", vector, constants.length, expressions.quadratic);
    for (let row = 0; row < constants.length; row++) {
      pushLinear(row);
      if (pushQuadratic) pushQuadratic(row);
      members.push(expressions.finish(constants[row]));
    }
  }

  skipKeys(path: Path): void {
    this.reporter.warning("skipped-section", "the unknown keys of this object are skipped", at(path), {
      help: "those of a term, a node or a set within a set are not kept",
    });
  }

  /** Returns a function that pushes the terms of each row in turn. */
  private rows(
    terms: readonly Term[],
    key: string,
    vector: boolean,
    count: number,
    into: Terms,
  ): (row: number) => void {
    const quadratic = key === "quadratic_terms";
    const list = PACKED.get(terms) ?? this.lists[2 * Number(vector) + Number(quadratic)].clear();
    if (list.vector !== vector) {
      const message = `the terms of a ${vector ? "vector function need" : "scalar function cannot have"} \`output_index\``;
      this.reporter.error("invalid-value", message, at([...this.scope.path(), key, 0]));
      return () => {};
    }
    if (PACKED.has(terms))
      for (const column of [list.first, list.second])
        for (const symbol of column.view()) this.scope.use(symbol, this.scope.current);
    else for (const term of terms) list.push(term, this.variable);
    if (list.firstOdd >= 0) this.skipKeys([...this.scope.path(), key, list.firstOdd]);
    const rows = list.rows.view();
    const outside = rows.findIndex((row) => row >= count);
    if (outside >= 0) {
      const message = `this row is out of range: the function has ${counted(count, "constant")}`;
      const path = [...this.scope.path(), key, outside, "output_index"];
      this.reporter.error("index-out-of-range", message, at(path), { help: "`output_index` counts from 1" });
      return () => {};
    }
    const order = sortedOrder(rows);
    let next = 0;
    return (row) => {
      for (; next < list.first.length; next++) {
        const term = order ? order[next] : next;
        if (vector && rows[term] !== row) return;
        if (quadratic) into.second.push(list.second.data[term]);
        into.push(list.first.data[term], list.coefficients.data[term]);
      }
    };
  }

  /** The roots of a nonlinear function's rows. */
  private graph(json: FunctionJson): number[] {
    const vector = json.type === "VectorNonlinearFunction";
    if (vector) this.scope.feature(json.type, VECTOR_NONLINEAR, () => this.scope.path());
    const lowered = new Map<number, number>();
    const lower = (node: NodeJson, steps: Path): number => this.node(node, steps, json.node_list, lowered);
    const roots = vector ? json.rows.map((row, k) => lower(row, ["rows", k])) : [lower(json.root, ["root"])];
    // Nodes that nothing uses are checked too.
    for (let k = 0; k < json.node_list.length; k++) if (!lowered.has(k)) lower({ ...REFERENCE, index: k + 1 }, []);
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
      if (isOperand && !this.validation.passes<NodeJson>(validate.node, node, () => pathOf(steps, top))) node = 0;
      let result = this.leaf(node);
      if (typeof node === "object" && countKeys(node) > (node.type === "complex" ? 3 : 2) && steps.length > 0)
        this.skipKeys(pathOf(steps, top));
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
    const variable = (name: string): number => expressions.addNode({ type: "variable", variable: this.variable(name) });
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
