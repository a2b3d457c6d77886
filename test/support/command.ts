import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const COMMAND = resolve("dist/cli.cjs");

/** Runs a program with no colours, and no settings of the npm that runs the tests. */
export function run(
  program: string,
  words: string[],
  options: { cwd?: string; input?: string | Uint8Array; env?: object } = {},
) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|FORCE_COLOR|NO_COLOR|NODE_OPTIONS)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), ...options.env };
  const { status, stdout, stderr } = spawnSync(program, words, {
    ...options,
    env,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** A folder that is removed after the file's tests, and a function that makes fresh ones within it. */
export function scratchFolders() {
  const root = mkdtempSync(join(tmpdir(), "optformat-test-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, "case-"));
}
