// One thread of `convert --out-dir`.

import { parentPort, workerData } from "node:worker_threads";
import type { Job } from "./batch.js";
import { convertOne } from "./convert-one.js";
import { Invocation } from "./invocation.js";

const stop = new AbortController();
const invocation = await new Invocation(workerData).load();
invocation.options = { ...invocation.options, onProgress: undefined, signal: stop.signal };

parentPort?.on("message", async (job: Job | "stop") => {
  if (job === "stop") stop.abort();
  else parentPort?.postMessage(await convertOne(invocation, job.input, job.output, invocation.flags.to ?? ""));
});
