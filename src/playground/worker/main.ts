import type { Reply, Request } from "../messages.js";
import { analyse } from "./analyse.js";
import { decode } from "./decode.js";

function send(reply: Reply): void {
  self.postMessage(reply);
}

self.onmessage = async ({ data: request }: MessageEvent<Request>): Promise<void> => {
  try {
    if (request.kind === "decode") send({ kind: "decoded", decoded: await decode(request.file) });
    else for (const reply of analyse(request)) send(reply);
  } catch (error) {
    send({ kind: "failed", message: error instanceof Error ? error.message : String(error) });
  }
  send({ kind: "finished" });
};
