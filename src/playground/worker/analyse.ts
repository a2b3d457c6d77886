import { type Diagnostic, type Model, ReadError, read, summarize } from "../../index.js";
import type { AnalysisRequest, Overview, Reply } from "../messages.js";
import { convertTo } from "./convert.js";
import { sparsityOf } from "./sparsity.js";

interface Reading extends Pick<AnalysisRequest, "text" | "from"> {
  readonly diagnostics: readonly Diagnostic[];
  readonly model?: Model;
  overview?: Overview;
}

/** Kept so that another target does not mean reading again. */
let latest: Reading | undefined;

function readText({ text, from }: AnalysisRequest): Reading {
  try {
    return { text, from, ...read(text, { format: from }) };
  } catch (error) {
    if (error instanceof ReadError) return { text, from, diagnostics: error.diagnostics };
    throw error;
  }
}

/** Each result as soon as it is known. */
export function* analyse(request: AnalysisRequest): Generator<Reply> {
  if (latest?.text !== request.text || latest.from !== request.from) latest = undefined;
  latest ??= readText(request);
  const { model, diagnostics } = latest;
  yield { kind: "checked", diagnostics, readable: model !== undefined };
  if (!model) return;
  yield { kind: "converted", to: request.to, outcome: convertTo(model, request.to) };
  latest.overview ??= { summary: summarize(model), sparsity: sparsityOf(model.problem) };
  yield { kind: "summarized", overview: latest.overview };
}
