import { existsSync } from "node:fs";
import type { Worker } from "node:worker_threads";
import { Ring } from "../syntax/ahead/ring.js";
import type { Recipe, StartScanning } from "../syntax/ahead/scan-ahead.js";

/** A smaller file is read before a thread has paid for its start. */
const LEAST_SIZE = 24_000_000;

export interface ScanOrder {
  readonly recipe: Recipe;
  readonly memory: SharedArrayBuffer;
  /** The reader's own descriptor and size of chunk, so that both threads cut the same pieces. */
  readonly file: number;
  readonly chunkSize: number;
}

/** A second thread for one reading of a plain file. The result is the same without it, and whatever becomes of it. */
export class ScanThread {
  private running: { readonly worker: Worker; readonly ring: Ring } | undefined;

  private constructor(private readonly spawn: (order: Pick<ScanOrder, "recipe" | "memory">) => Worker) {}

  /** Nothing for a small file, on one core, within a worker, or in a bundle that has left the worker's file behind. */
  static async forFile(
    file: number,
    size: number,
    chunkSize: number,
    isWanted?: boolean,
  ): Promise<ScanThread | undefined> {
    if (!(isWanted ?? size >= LEAST_SIZE) || !import.meta.url) return undefined;
    const [{ availableParallelism }, { isMainThread, Worker }] = await Promise.all([
      import("node:os"),
      import("node:worker_threads"),
    ]);
    const script = new URL("./scan-worker.cjs", import.meta.url);
    if (!(isWanted ?? (isMainThread && availableParallelism() > 1)) || !existsSync(script)) return undefined;
    return new ScanThread((order) => {
      const workerData: ScanOrder = { ...order, file, chunkSize };
      // The process's own flags and preloads are not meant for it.
      return new Worker(script, { workerData, execArgv: [], env: {} });
    });
  }

  readonly start: StartScanning = (recipe) => {
    try {
      const ring = new Ring();
      const worker = this.spawn({ recipe, memory: ring.memory }).on("error", () => {});
      this.running = { worker, ring };
      return ring;
    } catch {
      // The process may not be allowed threads.
      return undefined;
    }
  };

  /** Once it has settled, the file may be closed. */
  async stop(): Promise<void> {
    if (!this.running) return;
    const { worker, ring } = this.running;
    ring.stop();
    await worker.terminate();
  }
}
