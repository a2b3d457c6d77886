import railroad, { type Item } from "railroad-diagrams";
import type { Language } from "../../src/syntax/language.js";
import { type Notation, showRules } from "./rules.js";

const NOTATION: Notation<Item> = {
  literal: (text) => railroad.Terminal(text),
  token: (name) => railroad.NonTerminal(name),
  rule: (name) => railroad.NonTerminal(name),
  sequence: (items) => (items.length === 1 ? items[0] : railroad.Sequence(...items)),
  choice: (items) => (items.length === 1 ? items[0] : railroad.Choice(0, ...items)),
  optional: (item) => railroad.Optional(item),
  repeated: (item, separator) => railroad.OneOrMore(item, separator),
};

const STYLE = `
:root { color-scheme: light dark; font-family: system-ui, sans-serif; }
body { margin: 1rem; }
h1 { font-size: 1.2rem; }
h2 { font: bold 1rem ui-monospace, monospace; margin: 1.5rem 0 0; }
h2 small { font: 0.85rem system-ui, sans-serif; opacity: 0.75; }
section { overflow-x: auto; }
path { fill: none; stroke: GrayText; stroke-width: 1.5; }
rect { fill: color-mix(in srgb, Canvas 88%, #3b82f6); stroke: GrayText; }
rect[rx] { fill: color-mix(in srgb, Canvas 82%, #22c55e); }
text { fill: CanvasText; font: 13px ui-monospace, monospace; text-anchor: middle; }
a text { text-decoration: underline; }
`;

/** A page of railroad diagrams that needs no script and no other file. */
export function diagrams(title: string, language: Language): string {
  const rules = showRules(language, NOTATION);
  const names = new Set(rules.map(([name]) => name));
  const link = (whole: string, name: string): string => (names.has(name) ? `<a href="#${name}">${whole}</a>` : whole);
  const sections = rules.map(([name, item]) => {
    const svg = railroad.Diagram(item).toString().replaceAll("\n", "");
    const linked = svg.replace(/(?<!ry="10"><\/rect>)<text[^>]*>(\w+)<\/text>/g, link);
    const label = language.rules[name].label?.replace(/`([^`]*)`/g, "<code>$1</code>");
    return `<section id="${name}"><h2>${name}${label ? ` <small>${label}</small>` : ""}</h2>\n${linked}</section>`;
  });
  return [
    `<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">`,
    `<title>The grammar of ${title}</title><style>${STYLE}</style><h1>The grammar of ${title}</h1>`,
    "<p>Round boxes are written as they stand, in any case. Square boxes are rules and tokens.</p>",
    ...sections,
    "</html>\n",
  ].join("\n");
}
