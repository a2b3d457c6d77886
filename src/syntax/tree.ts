import type { CstChildrenDictionary, CstElement, CstNode, IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";
import { each } from "./lazy-list.js";
import { LazyToken, lengthOf, withImage } from "./token.js";

/** Some of a CST node's children, by name. */
export type Children = { readonly [name: string]: CstChildrenDictionary[string] | undefined };

export function isNode(value: object): value is CstNode {
  return "name" in value && typeof value.name === "string";
}

function isToken(value: IToken | CstNode | Children): value is IToken {
  return value instanceof LazyToken || ("image" in value && typeof value.image === "string");
}

/** Where a token stands, or all tokens under a node. */
export function spanOf(part: IToken | CstNode | Children): Span {
  if (isToken(part)) return { start: part.startOffset, end: part.startOffset + lengthOf(part) };
  let [start, end] = [Infinity, 0];
  const cover = (element: CstElement): void => {
    if (!isToken(element)) for (const list of Object.values(element.children)) each(list, cover);
    else if (lengthOf(element) > 0) {
      start = Math.min(start, element.startOffset);
      end = Math.max(end, element.startOffset + lengthOf(element));
    }
  };
  for (const list of Object.values(isNode(part) ? part.children : part)) each(list, cover);
  return { start: Math.min(start, end), end };
}

/** The tokens under a node, in order. */
export function tokensOf(node: CstNode): IToken[] {
  const tokens: IToken[] = [];
  const collect = (element: CstElement): void => {
    if (isToken(element)) tokens.push(element instanceof LazyToken ? withImage(element, element.image) : element);
    else for (const list of Object.values(element.children)) each(list, collect);
  };
  collect(node);
  return tokens.sort((a, b) => a.startOffset - b.startOffset);
}

/** What a rule has chosen that only chooses among others. */
export function chosenAmong(children: Children): CstNode {
  // A choice has exactly one child, and it is a rule.
  for (const rule in children) return children[rule]?.[0] as CstNode;
  throw new TypeError("a choice has chosen nothing");
}
