import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, beforeAll, expect, test } from "vitest";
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
