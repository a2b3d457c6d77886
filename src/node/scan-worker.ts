// The thread that scans a large file ahead of its reader. It is bundled by itself, so that it starts quickly.

import { readSync } from "node:fs";
import { workerData } from "node:worker_threads";
import { Ring } from "../syntax/ahead/ring.js";
import { scanAhead } from "../syntax/ahead/scan-ahead.js";
import type { ScanOrder } from "./scan-thread.js";

const { recipe, memory, file, chunkSize }: ScanOrder = workerData;
const ring = new Ring(memory);
try {
  const buffer = new Uint8Array(chunkSize);
  const scanning = scanAhead(recipe, ring);
  for (let step = scanning.next(), position = 0; !step.done; ) {
    const length = readSync(file, buffer, 0, chunkSize, position);
    position += length;
    step = scanning.next(length > 0 ? buffer.subarray(0, length) : undefined);
  }
} finally {
  // After a failure too, the reader goes on by itself.
  ring.stop();
}
