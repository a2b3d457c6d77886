import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildOptions, build } from "esbuild";
import { PLAIN_FORMATS } from "../../src/api/built-in.js";
import type { Embedded } from "../../src/playground/embedded.js";
import { matrixModules } from "../bundling.js";
import { notices } from "../notices.js";
import { packedScanners } from "../packed-scanners.js";
import { schemaDiagrams } from "./schema-diagrams.js";

const ROOT: string = fileURLToPath(new URL("../..", import.meta.url));

export const SITE_FOLDER: string = join(ROOT, "site");

/** In the order of the menu. The page starts with the first. */
const SAMPLE_TITLES: Readonly<Record<string, string>> = {
  "workshop.opf": "OPF: integer, quadratic",
  "faulty.ptf": "PTF: three faults to mend",
  "portfolio.ptf": "PTF: portfolio, with cones",
  "depot.cbf": "CBF: second-order cones",
  "correlation.cbf": "CBF: semidefinite",
  "crate.mof.json": "MOF: geometric mean",
  "launch.mof.json": "MOF: nonlinear",
  "blend.lp": "LP: integer, semicontinuous",
  "plants.mps": "MPS: binary, with a range",
  "eigenvalue.dat-s": "SDPA: semidefinite",
};

function source(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

interface Bundle {
  readonly code: string;
  readonly inputs: readonly string[];
}

async function bundle(entry: string, define: BuildOptions["define"] = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`src/playground/${entry}`],
    outfile: basename(entry),
    bundle: true,
    format: "iife",
    target: "es2023",
    mainFields: ["module", "main"],
    minify: true,
    legalComments: "none",
    define,
    plugins: [matrixModules, packedScanners],
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs).map((path) => join(ROOT, path)) };
}

/** Links grammar.css after the page's own style, and tells it each diagram's width. */
function themed(diagrams: string): string {
  return diagrams
    .replace("<h1>", '<link rel="stylesheet" href="grammar.css"><h1>')
    .replace(/<svg [^>]*?width="([\d.]+)"/g, '$& style="--natural-width:$1px"');
}

/** A page for each format, drawn from its grammar or else from its JSON Schema. */
function diagramPages(): Record<string, string> {
  const pages = PLAIN_FORMATS.map((format) => {
    const diagrams =
      "syntax" in format
        ? source(`generated/${format.name}/diagrams.html`)
        : schemaDiagrams(JSON.parse(source(`generated/${format.name}/schema.json`)));
    return [`grammar-${format.name}.html`, themed(diagrams)];
  });
  return Object.fromEntries(pages);
}

async function siteFiles(): Promise<Record<string, string>> {
  const worker = await bundle("worker/main.ts");
  const samples = Object.entries(SAMPLE_TITLES).map(([file, title]) => ({
    file,
    title,
    text: source(`src/playground/samples/${file}`),
  }));
  const embedded: Embedded = { workerCode: worker.code, samples };
  const page = await bundle("main.ts", { EMBEDDED: JSON.stringify(embedded) });
  return {
    "index.html": source("src/playground/static/index.html"),
    "icon.svg": source("src/playground/static/icon.svg"),
    "page.js": page.code,
    "page.css": (await bundle("styles/page.css")).code,
    "grammar.css": (await bundle("styles/grammar.css")).code,
    ...diagramPages(),
    "THIRD-PARTY-NOTICES.txt": notices([...worker.inputs, ...page.inputs]),
  };
}

/** Makes `folder` hold the site and nothing else. */
export async function buildSite(folder: string): Promise<void> {
  const files = await siteFiles();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}
