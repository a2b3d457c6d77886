import type { EditorState } from "@codemirror/state";
import { JobRunner } from "../job-runner.js";
import type { Advice } from "../messages.js";
import { textFormat } from "./highlighting.js";

/** Each question about a changed text reads it again, which for a longer one would take seconds. */
const LONGEST_TEXT = 1_000_000;

/** Puts an editor's questions to the language service, in a worker of its own, so that they never wait for a conversion. */
export class Advisor {
  private readonly runner: JobRunner = new JobRunner();
  private queue: Promise<unknown> = Promise.resolve();
  private asked = 0;

  /** Questions wait their turn, since starting a worker anew costs more. One that is overtaken meanwhile gets no advice. */
  ask(topic: keyof Advice, state: EditorState, offset: number): Promise<Advice> {
    const turn = ++this.asked;
    const advice = this.queue.then(() => (turn === this.asked ? this.run(topic, state, offset) : {}));
    this.queue = advice;
    return advice;
  }

  private run(topic: keyof Advice, state: EditorState, offset: number): Advice | Promise<Advice> {
    const format = state.facet(textFormat);
    if (!format || state.doc.length > LONGEST_TEXT) return {};
    return new Promise((resolve) => {
      let advice: Advice = {};
      this.runner.run({ kind: "advise", topic, text: state.doc.toString(), format, offset }, (reply) => {
        if (reply.kind === "advised") advice = reply.advice;
        if (reply.kind === "finished") resolve(advice);
      });
    });
  }
}
