#!/usr/bin/env node
// Starts the command from one script and V8's cache of its bytecode, which halves the time for a small file. V8 ignores
// a cache that another version made. Plug-ins, workers and the language server need the modules instead.

import fs = require("node:fs");
import url = require("node:url");
import vm = require("node:vm");

if (process.argv.some((argument) => /^--(?:plugin|out-dir|stdio)/.test(argument))) {
  import("./main.js").then(({ main }) => main(process.argv.slice(2)));
} else {
  const filename = `${__dirname}/command.script`;
  const cachedData = fs.existsSync(`${filename}.cache`) ? fs.readFileSync(`${filename}.cache`) : undefined;
  const script = new vm.Script(fs.readFileSync(filename, "latin1"), { filename, cachedData });
  script.runInThisContext()(require, url.pathToFileURL(filename).href).main(process.argv.slice(2));
}
