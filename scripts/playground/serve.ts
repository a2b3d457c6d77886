import { parseArgs } from "node:util";
import { type Serving, serveFolder } from "./server.js";
import { buildSite, SITE_FOLDER } from "./site.js";

const USUAL_PORT = 4173;
const ANY_PORT = 0;

function serve(port: string | undefined): Promise<Serving> {
  if (port !== undefined) return serveFolder(SITE_FOLDER, Number(port));
  return serveFolder(SITE_FOLDER, USUAL_PORT).catch(() => serveFolder(SITE_FOLDER, ANY_PORT));
}

try {
  const { port } = parseArgs({ options: { port: { type: "string" } } }).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
    throw new RangeError("--port takes a number from 0 to 65535");
  await buildSite(SITE_FOLDER);
  console.log(`The playground is at ${(await serve(port)).address} (Ctrl+C stops it)`);
} catch (error) {
  console.error(`The playground did not start: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
