import { embedded } from "./embedded.js";
import type { Reply, Request } from "./messages.js";

const WORKER_URL: string = URL.createObjectURL(new Blob([embedded.workerCode], { type: "text/javascript" }));

/** Runs one job at a time in a worker. A new job ends the one before, whose replies are then never delivered. */
export class JobRunner {
  private worker: Worker | undefined;
  private busy = false;

  run(request: Request, receive: (reply: Reply) => void): void {
    this.cancel();
    const worker = this.worker ?? new Worker(WORKER_URL);
    this.worker = worker;
    this.busy = true;
    worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (data.kind === "finished") this.busy = false;
      receive(data);
    };
    worker.onerror = (event: ErrorEvent): void => {
      this.cancel();
      receive({ kind: "failed", message: event.message || "the browser did not start the worker" });
      receive({ kind: "finished" });
    };
    worker.postMessage(request);
  }

  /** The library's calls are synchronous, so only ending the worker interrupts one. */
  cancel(): void {
    if (!this.busy || !this.worker) return;
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
    this.busy = false;
  }
}
