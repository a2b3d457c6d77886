import { FILE_START, type Reporter } from "../diagnostics/reporter.js";
import type { Format } from "../formats/format.js";
import { certainlyForeign, type Foreign, seeminglyForeign } from "../syntax/foreign.js";
import type { Reading, Source } from "../syntax/source.js";
import { listed } from "../text/phrases.js";
import type { Catalog } from "./catalog.js";
import type { ReadOptions } from "./options.js";

const HEAD = 1 << 13;
/** Comments may go on for this long before the first keyword. */
const LONGEST_HEAD = 1 << 22;

function withoutComments(head: string): string {
  const blank = /\s+|#[^\r\n]*/y;
  let start = 0;
  while (blank.test(head)) start = blank.lastIndex;
  return head.slice(start);
}

/** Nothing else is worth saying of such a file, least of all that it is not UTF-8. */
function refuseForeign({ message, help }: Foreign, reporter: Reporter): never {
  reporter.clear();
  reporter.fatal("wrong-format", message, FILE_START, { help });
}

/** The format that was asked for, else that of the file's name, else that of its content. */
export function* detect(source: Source, reporter: Reporter, catalog: Catalog, options: ReadOptions): Reading<Format> {
  const given = options.format === undefined ? undefined : catalog.format(options.format);
  const expected = given ?? (options.file === undefined ? undefined : catalog.formatOfFile(options.file));
  // `convert` passes its own options on, and calls this one `from`.
  const option = "to" in options ? "from" : "format";
  let head = yield* source.peek(HEAD);
  const certain = certainlyForeign(head);
  if (certain) refuseForeign(certain, reporter);
  if (head.length === HEAD && withoutComments(head).length < 100) head = yield* source.peek(LONGEST_HEAD);
  const text = withoutComments(head);
  if (text === "" && head.length < LONGEST_HEAD) {
    yield* source.drain();
    reporter.fatal(
      "empty-input",
      head.trim() === "" ? "the file is empty" : "the file has nothing but comments",
      FILE_START,
    );
  }
  if (expected?.recognises(text)) return expected;

  const start = head.length - text.length;
  const span = { start, end: start + 1 };
  const found = catalog.formats.find((format) => format.recognises(text));
  if (found && expected) {
    const message = `this file is ${found.name.toUpperCase()}, not ${expected.name.toUpperCase()}`;
    if (given) reporter.fatal("wrong-format", message, span, { help: `read it with \`${option}: "${found.name}"\`` });
    reporter.warning("misleading-name", `${message} as its name says`, span, {
      help: `end its name in ${found.extensions[0]}`,
    });
  }
  if (found) return found;
  const seeming = seeminglyForeign(head);
  if (seeming) refuseForeign(seeming, reporter);
  if (expected) return expected;
  const names = listed(
    catalog.formats.map(({ name }) => name.toUpperCase()),
    "or",
  );
  reporter.clear();
  reporter.fatal("unknown-format", `this does not begin like ${names}`, span, {
    help: `name the format with the option \`${option}\``,
  });
}
