// The answers for a format that is JSON. Its schema tells the keys and the words.

import {
  createScanner,
  findNodeAtLocation,
  findNodeAtOffset,
  getLocation,
  getNodePath,
  getNodeValue,
  type Node,
  parseTree,
} from "jsonc-parser";
import type { Catalog } from "../api/catalog.js";
import type { JsonFormat } from "../formats/format.js";
import {
  type Answers,
  type Completion,
  completing,
  type Highlight,
  type Hover,
  LONGEST_WORD,
  type NameKind,
  type OutlineItem,
  type TextRange,
} from "./answers.js";
import { hoverOf } from "./hover.js";

/** The lists whose elements have names. */
const NAMED: ReadonlyMap<unknown, NameKind> = new Map([
  ["variables", "variable"],
  ["constraints", "constraint"],
]);

const rangeOf = ({ offset, length }: Node): TextRange => ({ start: offset, end: offset + length });

export class JsonAnswers implements Answers {
  private tree: { readonly root: Node | undefined } | undefined;

  constructor(
    private readonly text: string,
    private readonly format: JsonFormat,
    private readonly catalog: Catalog,
  ) {}

  highlights(): Highlight[] {
    const { text } = this;
    const scanner = createScanner(text, true);
    const found: Highlight[] = [];
    let key = "";
    for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
      const [start, end] = [scanner.getTokenOffset(), Math.min(scanner.getPosition(), text.length)];
      let style: Highlight["style"] = /[-\d]/.test(text[start]) ? "number" : /\w/.test(text[start]) ? "name" : "mark";
      if (text[start] === '"') {
        const isKey = /^\s*:/.test(text.slice(end, end + 16));
        style = isKey ? "keyword" : key === "type" ? "cone" : "string";
        key = isKey ? scanner.getTokenValue() : "";
      }
      found.push({ start, end, style });
    }
    return found;
  }

  outline(): OutlineItem[] {
    return (this.root?.type === "object" ? (this.root.children ?? []) : []).map((member) => {
      const name = String(member.children?.[0].value);
      const kind = NAMED.get(name);
      const children = kind
        ? this.namesIn(name).map((node) => ({ name: node.value, kind, ...rangeOf(node), children: [] }))
        : [];
      return { name, kind: "section", ...rangeOf(member), children };
    });
  }

  completions(offset: number): Completion[] {
    const { text, root } = this;
    if (!root) return [];
    const { path, isAtPropertyKey, previousNode } = getLocation(text, offset);
    const isTyping =
      previousNode !== undefined && text[previousNode.offset] === '"' && offset <= rangeOf(previousNode).end;
    const unquoted = text.slice(Math.max(0, offset - LONGEST_WORD), offset).match(/\w*$/)?.[0] ?? "";
    const typed = { start: isTyping ? previousNode.offset : offset - unquoted.length, end: offset };
    const place = isAtPropertyKey ? path.slice(0, -1) : path;
    const types = [...place, ""].map((_, k) => findNodeAtLocation(root, [...place.slice(0, k), "type"])?.value);
    const { keys, words } = this.format.choicesAt(place, types);
    const isAbsent = (key: string): boolean => key === path.at(-1) || !findNodeAtLocation(root, [...place, key]);
    const keywords = isAtPropertyKey ? keys.map(({ key }) => key).filter(isAbsent) : words;
    const names = !isAtPropertyKey && refersToVariable(path) ? this.namesIn("variables") : [];
    const found = completing(text, typed, [
      ...keywords.map((word) => ({ text: JSON.stringify(word), kind: "keyword" as const })),
      ...names.map(({ value }) => ({ text: JSON.stringify(value), kind: "variable" as const })),
    ]);
    // The word brings its own closing quote, so it replaces the rest of a string that has one.
    const rest = isTyping ? (/^\w*"/.exec(text.slice(offset, offset + LONGEST_WORD))?.[0] ?? "") : "";
    return found.map((each) => ({ ...each, end: offset + rest.length }));
  }

  hover(offset: number): Hover | undefined {
    let node = this.root && findNodeAtOffset(this.root, offset, true);
    while (node && !(node.type === "object" && getNodePath(node).at(-1) === "set")) node = node.parent;
    const set = node && this.format.setOf(JSON.parse(JSON.stringify(getNodeValue(node))));
    return node && set && hoverOf(rangeOf(node), set, this.catalog.sets);
  }

  declaration(offset: number): TextRange | undefined {
    const node = this.root && findNodeAtOffset(this.root, offset, true);
    const isKey = node?.parent?.type === "property" && node.parent.children?.[0] === node;
    const path = node?.type === "string" && !isKey ? getNodePath(node) : [];
    const isName = refersToVariable(path) || path[0] === "variables";
    const found = isName ? this.namesIn("variables").find(({ value }) => value === node?.value) : undefined;
    return found && rangeOf(found);
  }

  /** Nothing for a text that is nested too deeply for the parser. */
  private get root(): Node | undefined {
    try {
      this.tree ??= { root: parseTree(this.text) };
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.tree = { root: undefined };
    }
    return this.tree.root;
  }

  private namesIn(list: string): Node[] {
    const elements = (this.root && findNodeAtLocation(this.root, [list])?.children) ?? [];
    return elements
      .flatMap((element) => findNodeAtLocation(element, ["name"]) ?? [])
      .filter(({ type }) => type === "string");
  }
}

/** Within a function, a string is a variable unless it is a type. */
function refersToVariable(path: readonly (string | number)[]): boolean {
  const key = String(path.findLast((step) => typeof step === "string"));
  return path.includes("function") && /^(?:name|variables?|variable_[12]|args|root|rows|node_list)$/.test(key);
}
