import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import {
  createProtocolConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node.js";

const server = spawn(process.execPath, ["dist/cli.cjs", "lsp", "--stdio"]);
const connection = createProtocolConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
);
const uri = "file:///models/mill.ptf";
const textDocument = { uri };
const text = "Task\r\nConstraints\r\n    '😀' [0,3] + oak\r\n    k [PEXP] oak ; oak ; 1\r\nVariables\r\n    oak\r\n";
const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});

function published(method: string, params: object) {
  const next = new Promise<PublishDiagnosticsParams>((resolve) =>
    connection.onNotification("textDocument/publishDiagnostics", resolve),
  );
  connection.sendNotification(`textDocument/${method}`, params);
  return next;
}

const open = (uri: string, text: string) =>
  published("didOpen", { textDocument: { uri, text, version: 1, languageId: "" } });
const ask = (method: string, params: object = {}) =>
  connection.sendRequest(`textDocument/${method}`, { textDocument, ...params });

beforeAll(async () => {
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification("initialized", {});
});

afterAll(() => void server.kill());

test("an error has a fix, which an edit of the document makes good", async () => {
  const { diagnostics } = await open(uri, text);
  expect(diagnostics).toMatchObject([{ range: range(2, 11, 12), severity: 1, code: "unexpected-token" }]);
  const edit = { range: range(2, 11, 12), newText: ";" };
  expect(await ask("codeAction", { range: range(2, 0, 0), context: { diagnostics } })).toMatchObject([
    { title: "replace `,` with `;`", kind: "quickfix", isPreferred: true, edit: { changes: { [uri]: [edit] } } },
    { title: "replace `0,3` with `0.3`", isPreferred: false },
  ]);
  const change = { textDocument: { uri, version: 2 }, contentChanges: [{ range: edit.range, text: edit.newText }] };
  expect(await published("didChange", change)).toEqual({ uri, version: 2, diagnostics: [] });
});

test("hover, definition, completion, outline and highlighting", async () => {
  const at = (line: number, character: number) => ({ position: { line, character } });
  expect(await ask("hover", at(3, 8))).toMatchObject({ contents: { value: expect.stringContaining("exp(") } });
  expect(await ask("definition", at(3, 14))).toEqual({ uri, range: range(5, 4, 7) });
  expect(await ask("completion", at(3, 14))).toMatchObject({
    items: [{ label: "oak", textEdit: { range: range(3, 13, 14), newText: "oak" } }],
  });
  expect(await ask("documentSymbol")).toMatchObject([
    { name: "Task" },
    { name: "Constraints", children: [{ name: "😀" }, { name: "k" }] },
    { name: "Variables", children: [{ name: "oak" }] },
  ]);
  const { data } = (await ask("semanticTokens/full")) as { data: number[] };
  expect(data.slice(0, 15)).toEqual([0, 0, 4, 0, 0, 1, 0, 11, 0, 0, 1, 4, 4, 4, 0]);
});

test("of a large file it only says so", async () => {
  const large = "file:///large.lp";
  const { diagnostics } = await open(large, `Minimize\n${" + x".repeat(250_000)} ?`);
  expect(diagnostics).toMatchObject([
    { severity: 3, message: expect.stringContaining("more than 1,000,000 characters") },
  ]);
  expect(await ask("documentSymbol", { textDocument: { uri: large } })).toBeNull();
});

test("a closed file loses its diagnostics, and the server ends when it is told to", async () => {
  expect((await open("file:///a.cbf", "VER 1")).diagnostics).not.toEqual([]);
  expect((await published("didClose", { textDocument: { uri: "file:///a.cbf" } })).diagnostics).toEqual([]);
  await connection.sendRequest("shutdown");
  connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

/** Presses the keys that docs/editors.md names, and notes what Neovim shows. */
const NEOVIM_STEPS = `
local seen = {}
local function await(what, isDone) assert(vim.wait(20000, isDone, 20), "no " .. what) end
local function press(keys) vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "mx", false) end
local function lines(buffer) return vim.api.nvim_buf_get_lines(buffer, 0, -1, false) end
local function steps()
  vim.cmd("edit mill.ptf")
  await("diagnostics", function() return #vim.diagnostic.get(0) > 0 end)
  seen.column = vim.diagnostic.get(0)[1].col

  vim.ui.select = function(items, _, choose) choose(items[1]) end
  press("3Ggra")
  await("fix", function() return #vim.diagnostic.get(0) == 0 end)
  seen.fixed = lines(0)[3]

  press("4G0fEK")
  await("hover", function() return #vim.api.nvim_list_wins() == 2 end)
  seen.hover = table.concat(lines(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2])), " ")

  press("4G0fagd")
  await("definition", function() return vim.fn.line(".") ~= 4 end)
  seen.definition = vim.api.nvim_win_get_cursor(0)

  -- The answer must come in Insert mode, so the wait is among the keys.
  vim.keymap.set("i", "<F2>", function() await("completion", function() return lines(0)[3]:match("oak$") ~= nil end) end)
  press("3GA + 2 o<C-x><C-o><F2><Esc>")
  seen.completed = lines(0)[3]

  press("gO")
  local function symbols() return vim.list_extend(vim.fn.getqflist(), vim.fn.getloclist(0)) end
  await("symbols", function() return #symbols() > 0 end)
  seen.symbols = vim.tbl_map(function(item) return item.text end, symbols())

  seen.servers = vim.tbl_map(function(file)
    vim.cmd("new " .. file)
    return vim.tbl_count(vim.lsp.buf_get_clients(0))
  end, { "a.mof.json", "a.dat-s", "a.json" })
end
seen.failure = select(2, pcall(steps))
io.stdout:write(vim.fn.json_encode(seen))
vim.cmd("qall!")`;

test.skipIf(spawnSync("nvim", ["--version"]).error)(
  "Neovim works with the set-up in the docs",
  async () => {
    const cwd = mkdtempSync(join(tmpdir(), "neovim-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const command = `#!/bin/sh\necho $$ > pid\nexec "${process.execPath}" "${resolve("dist/cli.cjs")}" "$@"\n`;
    writeFileSync(join(cwd, "optformat"), command, { mode: 0o755 });
    writeFileSync(join(cwd, "init.lua"), /```lua\n([^`]*)```/.exec(readFileSync("docs/editors.md", "utf8"))?.[1] ?? "");
    writeFileSync(join(cwd, "steps.lua"), NEOVIM_STEPS);
    writeFileSync(join(cwd, "mill.ptf"), text);
    const { stdout } = spawnSync("nvim", ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-S", "steps.lua"], {
      cwd,
      env: { HOME: cwd, PATH: cwd + delimiter + process.env.PATH },
      encoding: "utf8",
      timeout: 50_000,
    });
    expect(JSON.parse(stdout)).toEqual({
      // Neovim counts bytes, of which the emoji has four.
      column: 13,
      fixed: "    '😀' [0;3] + oak",
      hover: expect.stringMatching(/exponential cone.*exp\(/),
      definition: [6, 4],
      completed: "    '😀' [0;3] + oak + 2 oak",
      symbols: expect.arrayContaining(["[Namespace] Constraints", "[Function] 😀", "[Variable] oak"]),
      servers: [1, 1, 0],
    });
    const pid = readFileSync(join(cwd, "pid"), "utf8").trim();
    // A process that has ended stays listed, in state Z, until it is reaped.
    const state = () => spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout.trim();
    await expect.poll(state, { timeout: 10_000 }).toMatch(/^(?:$|Z)/);
  },
  70_000,
);
