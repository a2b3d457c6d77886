import { type Model, summarize } from "../../index.js";
import type { AnalysisRequest, Overview, Reply } from "../messages.js";
import { convertTo } from "./convert.js";
import { analysisOf } from "./latest-text.js";
import { sparsityOf } from "./sparsity.js";

const overviews: WeakMap<Model, Overview> = new WeakMap();

function overviewOf(model: Model): Overview {
  const summary = summarize(model);
  return { summary, sparsity: sparsityOf(model, summary) };
}

/** Each result as soon as it is known. */
export function* analyse({ text, from, to }: AnalysisRequest): Generator<Reply> {
  const { model, diagnostics } = analysisOf(text, from);
  yield { kind: "checked", diagnostics, readable: model !== undefined };
  if (!model) return;
  yield { kind: "converted", to, outcome: convertTo(model, to) };
  const overview = overviews.get(model) ?? overviewOf(model);
  overviews.set(model, overview);
  yield { kind: "summarized", overview };
}
