import { STANDARD_TABLES, schemaOf } from "../../grammars/mof/schema.js";
import { shapesOf } from "../../src/formats/mof/shapes.js";
import { counterCode } from "./mof-counter.js";
import { readerCode } from "./mof-reader.js";

/** All of generated/mof/, by path. */
export function mofFiles(banner: string): Map<string, string> {
  const schema = schemaOf(STANDARD_TABLES);
  return new Map([
    ["generated/mof/read.ts", `// ${banner}\n${readerCode(schema)}`],
    ["generated/mof/count.ts", `// ${banner}\n${counterCode(shapesOf(schema))}`],
    ["generated/mof/schema.json", `${JSON.stringify({ $comment: banner, ...schema }, null, 1)}\n`],
  ]);
}
