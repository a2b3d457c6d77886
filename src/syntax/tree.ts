import type { CstChildrenDictionary, CstNode, IToken } from "chevrotain";
import type { Span } from "../diagnostics/reporter.js";

/** Some of a CST node's children, by name. */
export type Children = { readonly [name: string]: CstChildrenDictionary[string] | undefined };

/** All tokens under a node, in the order of the text. */
export function tokensOf(node: CstNode | Children): IToken[] {
  const tokens: IToken[] = [];
  const pending: Children[] = [isNode(node) ? node.children : node];
  for (let children = pending.pop(); children; children = pending.pop()) {
    for (const list of Object.values(children)) {
      for (const child of list ?? []) {
        if ("image" in child) tokens.push(child);
        else pending.push(child.children);
      }
    }
  }
  return tokens.sort((a, b) => a.startOffset - b.startOffset);
}

function isNode(value: CstNode | Children): value is CstNode {
  return typeof value.name === "string";
}

/** Where a token stands, or all tokens under a node. */
export function spanOf(part: IToken | CstNode | Children): Span {
  if (isToken(part)) return { start: part.startOffset, end: part.startOffset + part.image.length };
  const tokens = tokensOf(part).filter((token) => token.image !== "");
  // A run token takes the space after it along.
  const last = tokens[tokens.length - 1];
  return { start: tokens[0].startOffset, end: last.startOffset + last.image.trimEnd().length };
}

function isToken(value: IToken | CstNode | Children): value is IToken {
  return "image" in value && typeof value.image === "string";
}
