import type { Diagnostic } from "../../index.js";
import { element, prose } from "../dom.js";

/** The library's help names the command's options. */
function helpForPage(help: string): string {
  if (help.includes("`--from")) return "choose the format under “Read as”";
  return help.includes("`--limit") ? `${help} (the command only)` : help;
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
