import type { Advice, AdviceRequest, Reply, Request } from "../messages.js";
import { analyse } from "./analyse.js";
import { decodeFile } from "./decode.js";
import { analysisOf } from "./latest-text.js";

function send(reply: Reply): void {
  self.postMessage(reply);
}

function advise({ topic, text, format, offset }: AdviceRequest): Advice {
  return { [topic]: analysisOf(text, format)[topic](offset) };
}

self.onmessage = async ({ data: request }: MessageEvent<Request>): Promise<void> => {
  try {
    if (request.kind === "decode") send({ kind: "decoded", decoded: await decodeFile(request.file) });
    else if (request.kind === "advise") send({ kind: "advised", advice: advise(request) });
    else for (const reply of analyse(request)) send(reply);
  } catch (error) {
    send({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
  send({ kind: "finished" });
};
