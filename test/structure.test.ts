import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const BASE = ["src/text", "src/diagnostics", "src/model"];
const SHARED = [...BASE, "src/syntax", "src/conversion", "src/bridges", "src/formats/*", "grammars/shared"];
const LIBRARY = [...SHARED, "src/api", "src/analysis"];
const GRAMMARS = readdirSync("grammars").filter((name) => name !== "shared");
const FORMATS = GRAMMARS.filter((name) => name !== "solution");

/** The parts and the single modules that each part may import, besides itself. */
const ALLOWED: Record<string, string[]> = {
  "grammars/shared": [],
  ...Object.fromEntries(GRAMMARS.map((name) => [`grammars/${name}`, ["grammars/shared"]])),
  "src/text": [],
  "src/diagnostics": ["src/text"],
  "src/model": ["src/text"],
  "src/syntax": [...BASE, "grammars/shared"],
  "src/bridges": ["src/model"],
  "src/conversion": [...BASE, "src/bridges"],
  "src/formats/*": SHARED,
  ...Object.fromEntries(
    FORMATS.map((name) => [`src/formats/${name}`, [...SHARED, `grammars/${name}`, `generated/${name}`]]),
  ),
  "src/dialects": ["src/grammars.js"],
  "src/mending": [...BASE, "src/syntax", "grammars/shared"],
  "src/api": [
    ...SHARED,
    "src/mending",
    "src/dialects",
    "generated/parsers.js",
    ...FORMATS.flatMap((name) => [`src/formats/${name}`, `grammars/${name}`]),
  ],
  "src/analysis": LIBRARY,
  "src/answers": [...LIBRARY, "grammars/solution", "generated/solution"],
  "src/language": [...LIBRARY, "src/node/zstd.js"],
  "src/playground": ["src/index.js", "src/language/index.js"],
  "src/lsp": [...BASE, "src/api", "src/language"],
  "src/node": [...LIBRARY, "src/answers", "node:"],
  "src/cli": [...LIBRARY, "src/answers", "node:", "src/node", "src/lsp", "src/grammars.js", "package.json"],
};

function partOf(path: string) {
  const [top, second, third, fourth] = path.split("/");
  return second === "formats" ? `src/formats/${fourth ? third : "*"}` : [top, second].filter(Boolean).join("/");
}

test("imports run one way", () => {
  const files = ["src", "grammars"].flatMap((top) =>
    readdirSync(top, { recursive: true }).map((file) => `${top}/${file}`),
  );
  const checked = files.filter((file) => /\.c?ts$/.test(file) && !/^src\/\w+\.ts$/.test(file));
  const wrong = checked.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, "utf8").replace(/^declare module .*/gm, ""))
      .importedFiles.flatMap(({ fileName }) =>
        fileName.startsWith(".") ? join(dirname(file), fileName) : (/^node:/.exec(fileName) ?? []),
      )
      .filter(
        (path) => ![partOf(file), ...ALLOWED[partOf(file)]].some((each) => each === path || each === partOf(path)),
      )
      .map((path) => `${file} imports ${path}`),
  );
  expect(checked.length).toBeGreaterThan(100);
  expect(wrong).toEqual([]);
});

/** Each export, and each type that one refers to, as the package declares it, without comments and private members. */
function listing() {
  const entries = {
    optformat: "index",
    "optformat/node": "node/index",
    "optformat/grammars": "grammars",
    "optformat/language": "language/index",
  };
  const paths = Object.values(entries).map((entry) => `dist/types/src/${entry}.d.ts`);
  const program = ts.createProgram(paths, { module: ts.ModuleKind.NodeNext, strict: true, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (module: ts.Symbol) =>
    checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
  const modules = paths.map((path) =>
    exportsOf(checker.getSymbolAtLocation(program.getSourceFile(path) as ts.Node) as ts.Symbol),
  );
  const reached = new Set(modules.flat().map(resolved));
  const declarations: string[] = [];
  for (const symbol of reached) {
    for (const node of symbol.declarations?.filter((each) => each.getSourceFile().fileName.includes("dist/types/")) ??
      []) {
      const visit = (child: ts.Node): void => {
        const target = ts.isTypeReferenceNode(child)
          ? child.typeName
          : ts.isExpressionWithTypeArguments(child)
            ? child.expression
            : undefined;
        const used = target && checker.getSymbolAtLocation(target);
        if (used && !(used.flags & ts.SymbolFlags.TypeParameter)) reached.add(resolved(used));
        child.forEachChild(visit);
      };
      if (ts.isSourceFile(node))
        declarations.push(
          `module ${node.fileName.split("dist/types/")[1]}: ${exportsOf(symbol)
            .map(({ name }) => name)
            .join(" ")}`,
        );
      else {
        visit(node);
        const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
        declarations.push(text.replace(/^ *private .*\n/gm, "").replace(/^(export )?(declare )?/, ""));
      }
    }
  }
  const heads = Object.keys(entries).map((entry, k) => `${entry}: ${modules[k].map(({ name }) => name).join(" ")}`);
  return `${[...heads, ...declarations.sort()].join("\n\n")}\n`;
}

test("the public interface is as listed", async () => {
  await expect(listing()).toMatchFileSnapshot("../fixtures/interface.txt");
});
