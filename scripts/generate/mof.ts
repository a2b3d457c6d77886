import { MOF_SCHEMA } from "../../grammars/mof/schema.js";
import { readerCode } from "./mof-reader.js";
import { validatorCode, validatorTypes } from "./validator.js";

/** All of generated/mof/, by path. */
export function mofFiles(banner: string): Map<string, string> {
  return new Map([
    ["generated/mof/read.ts", `// ${banner}\n${readerCode(MOF_SCHEMA)}`],
    ["generated/mof/validate.js", `// ${banner}\n${validatorCode()}`],
    ["generated/mof/validate.d.ts", `// ${banner}\n${validatorTypes()}`],
    ["generated/mof/schema.json", `${JSON.stringify({ $comment: banner, ...MOF_SCHEMA }, null, 1)}\n`],
  ]);
}
