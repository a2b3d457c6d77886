import manifest from "../../package.json" with { type: "json" };
import { UsageError } from "./failures.js";
import type { Invocation } from "./invocation.js";
import { EXIT } from "./terminal.js";

export async function lsp({ flags, options }: Invocation): Promise<number> {
  if (!flags.stdio) throw new UsageError("an editor starts this as `optformat lsp --stdio`");
  const { serve } = await import("../lsp/server.js");
  serve(
    { plugins: options.plugins, limits: options.limits, strict: options.strict, format: flags.from },
    manifest.version,
  );
  return EXIT.done;
}
