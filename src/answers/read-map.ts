import { FILE_START, type Reporter } from "../diagnostics/reporter.js";
import type { Model } from "../model/model.js";
import { type Reading, type Source, wholeText } from "../syntax/source.js";
import { diagnosed, type FileOptions } from "./diagnosed.js";
import { Solved } from "./solved.js";

function* jsonOf(source: Source, reporter: Reporter): Reading<unknown> {
  const text = yield* wholeText(source);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const help = "give the file that `--map` wrote, whole and unchanged";
    return reporter.fatal("invalid-json", "this is not the map of a conversion: it is not JSON", FILE_START, { help });
  }
}

/**
 * Reads the file that `--map` wrote, and gives the problem that the model was converted to.
 * @throws ReadError if it is no map, or that of another problem.
 */
export function* readingMap(model: Model, options: FileOptions): Reading<Solved> {
  const [solved] = yield* diagnosed(function* (source, reporter) {
    return new Solved(model, yield* jsonOf(source, reporter), options);
  }, options);
  return solved;
}
