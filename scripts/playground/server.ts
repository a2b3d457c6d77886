import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export interface Serving {
  readonly server: Server;
  readonly address: string;
}

/** Serves a folder's files on loopback, under `base`. They are read up front, so no request reaches the disk. */
export async function serveFolder(folder: string, port: number, base = "/"): Promise<Serving> {
  const files = new Map(readdirSync(folder).map((name) => [base + name, readFileSync(join(folder, name))]));
  const server = createServer(({ url = "" }, response) => {
    const path = url.split("?")[0].replace(/\/$/, "/index.html");
    const content = files.get(path);
    const type = (content && MEDIA_TYPES[extname(path)]) ?? "text/plain";
    response.writeHead(content ? 200 : 404, { "Content-Type": `${type}; charset=utf-8`, "Cache-Control": "no-cache" });
    response.end(content ?? "Not found\n");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  // A server that listens on a port has this kind of address.
  const bound = server.address() as AddressInfo;
  return { server, address: `http://${bound.address}:${bound.port}${base}` };
}
