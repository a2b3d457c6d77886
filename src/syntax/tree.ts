import type { CstChildrenDictionary, CstElement, CstNode, IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import { each } from "./lazy-list.js";

/** Some of a CST node's children, by name. */
export type Children = { readonly [name: string]: CstChildrenDictionary[string] | undefined };

function isNode(value: CstNode | Children): value is CstNode {
  return typeof value.name === "string";
}

function isToken(value: IToken | CstNode | Children): value is IToken {
  return "image" in value && typeof value.image === "string";
}

/** Where a token stands, or all tokens under a node. */
export function spanOf(part: IToken | CstNode | Children): Span {
  if (isToken(part)) return { start: part.startOffset, end: part.startOffset + part.image.length };
  let [start, end] = [Infinity, 0];
  const cover = (element: CstElement): void => {
    if (!isToken(element)) for (const list of Object.values(element.children)) each(list, cover);
    else if (element.image !== "") {
      start = Math.min(start, element.startOffset);
      end = Math.max(end, element.startOffset + element.image.length);
    }
  };
  for (const list of Object.values(isNode(part) ? part.children : part)) each(list, cover);
  return { start: Math.min(start, end), end };
}

/** The node itself or, if its rule only chooses among others, the one chosen. */
export function chosen(node: CstNode, choices: ReadonlySet<string>): CstNode {
  if (!choices.has(node.name)) return node;
  // A choice has exactly one child, and it is a rule.
  for (const rule in node.children) return chosen(node.children[rule][0] as CstNode, choices);
  return node;
}
