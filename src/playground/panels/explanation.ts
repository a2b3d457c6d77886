import type { Diagnostic, Fix } from "../../index.js";
import { button, element, prose } from "../dom.js";

/** The library's help names its options, which the page's user does not have. */
const PAGE_WORDS: readonly (readonly [help: RegExp, worded: string])[] = [
  [/^read it with `format: "\w+"`$|^name the format with the option `format`$/, "choose the format under “Read as”"],
  [/, as in `limits: \{ \w+: N \}`/, ", which takes the `optformat` command or the library"],
  [/^unpack it, or read it with `optformat\/node`$/, "unpack it first"],
];

function helpForPage(help: string): string {
  return PAGE_WORDS.reduce((worded, [pattern, words]) => worded.replace(pattern, words), help);
}

/** A diagnostic in words, for the list and for the editor's tooltip. */
export function explanation({ message, labels: [place, ...related], path, help }: Diagnostic): HTMLElement {
  const details = [
    place.message,
    ...related.map((label) => `line ${label.start.line}: ${label.message ?? "related"}`),
    path && `at \`${path}\``,
    help && helpForPage(help),
  ];
  return element(
    "span",
    "explanation",
    element("span", "message", ...prose(message)),
    ...details.flatMap((detail) => (detail ? [element("span", "detail", ...prose(detail))] : [])),
  );
}

/** A row with a button for each fix, if there is any. */
export function fixButtons({ fixes = [] }: Diagnostic, apply: (fix: Fix) => void): HTMLElement[] {
  const buttons = fixes.map((fix) => button("control fix", () => apply(fix), ...prose(fix.title)));
  return buttons.length > 0 ? [element("span", "fixes", ...buttons)] : [];
}
