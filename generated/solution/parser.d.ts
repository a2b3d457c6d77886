// Written by `npm run generate` from grammars/. Do not edit.
import type { Compiled } from "../../src/syntax/compiler/compiled.js";

export default function compiled(): Compiled;
