import { afterEach, expect, test, vi } from "vitest";
import { Terminal } from "../src/cli/terminal.js";

const wasTerminal = process.stderr.isTTY;

afterEach(() => {
  process.stderr.isTTY = wasTerminal;
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function shown(isTTY: boolean, milliseconds: number) {
  const now = vi.spyOn(performance, "now").mockReturnValue(0);
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  write.mockClear();
  vi.stubEnv("TERM", "xterm");
  process.stderr.isTTY = isTTY;
  const terminal = new Terminal();
  now.mockReturnValue(milliseconds);
  terminal.progress({ phase: "reading", bytes: 5e6, totalBytes: 2e7 });
  terminal.say("done");
  return write.mock.calls.map(([text]) => text).join("");
}

test("long work shows a bar on a terminal, which the next message replaces", () => {
  expect(shown(true, 1500)).toBe("\r[######                  ] reading 5 MB of 20 MB\x1b[K\r\x1b[Kdone\n");
});

test("short work and pipes get no bar", () => {
  expect([shown(true, 500), shown(false, 1500)]).toEqual(["done\n", "done\n"]);
});
