import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { catalogOf } from "../api/catalog.js";
import { listed } from "../text/phrases.js";
import { check } from "./check.js";
import { convert } from "./convert.js";
import { diff } from "./diff.js";
import { explain } from "./explain.js";
import { failureOf } from "./failures.js";
import { info } from "./info.js";
import { type Flags, Invocation } from "./invocation.js";
import { lsp } from "./lsp.js";
import { EXIT } from "./terminal.js";
import { verify } from "./verify.js";

type Action = (invocation: Invocation, operands: readonly string[]) => Promise<number>;

const FORMAT_NAMES: readonly string[] = catalogOf().formats.map(({ name }) => name);

const FORMATS: string = `
Formats, and the endings of their files:
${catalogOf()
  .formats.map(({ name, extensions }) => `  ${name.padEnd(5)} ${extensions.join(" ")}`)
  .join("\n")}`;

const EXIT_CODES = `
A file name of - is standard input or output. Files packed with gzip or zstd are read; a name in .gz is written packed.

Exit codes:
  0  done, perhaps with warnings or notes
  1  the input is faulty or past a limit
  2  wrong usage, or a file cannot be read or written
  3  the target cannot hold the problem; nothing is written
  4  diff found a difference, or verify a violation`;

function limit(text: string, earlier: Record<string, number> = {}): Record<string, number> {
  const [, name, value] = /^(\w+)=(.+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Give it as NAME=N.");
  return { ...earlier, [name]: Number(value) };
}

function tolerance(text: string): number {
  if (text.trim() === "" || !(Number(text) >= 0)) throw new InvalidArgumentError("It must be a number from 0 up.");
  return Number(text);
}

async function run(action: Action, command: Command): Promise<void> {
  const invocation = new Invocation(command.opts<Flags>());
  try {
    process.exitCode = await action(await invocation.load(), command.args);
  } catch (error) {
    const failure = failureOf(error);
    process.exitCode = failure.exitCode;
    if (invocation.flags.json && failure.diagnostics) await invocation.printJson(failure).catch(() => {});
    else invocation.tell(failure);
  }
  invocation.terminal.clear();
}

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  optformat ${line}`).join("\n")}`;

function withReadingFlags(command: Command): Command {
  const another = (file: string, all: string[] = []): string[] => [...all, file];
  return command
    .option("--from <format>", `the input's format: ${listed(FORMAT_NAMES, "or")} (default: by name, else by content)`)
    .option("--strict", "turn warnings and losses into errors")
    .option("--plugin <file>", "load a dialect or a format from a module", another)
    .option("--limit <name=n>", "change a limit, such as errors=200", limit);
}

function commands(): Command {
  const program: Command = new Command("optformat")
    .description("Reads, checks and converts optimization problems.")
    .version(manifest.version)
    .exitOverride()
    .addHelpText(
      "after",
      `${examples("convert model.ptf model.mof.json", "check *.cbf.gz", "info model.mps")}\n${FORMATS}\n${EXIT_CODES}`,
    );

  const command = (usage: string, description: string, action: Action, help: string): Command => {
    const added = program.command(usage).description(description).addHelpText("after", help);
    return added.action(() => run(action, added));
  };
  const printer = (...definition: Parameters<typeof command>): Command =>
    command(...definition).option("--json", "print the result and the diagnostics as JSON");
  const reader = (...definition: Parameters<typeof command>): Command => withReadingFlags(printer(...definition));

  const answered = (...definition: Parameters<typeof command>): Command =>
    reader(...definition)
      .option("--solution <file>", "take the solution from a file of HiGHS, SCIP, CBC, CSDP or MIPLIB")
      .option("--solution-map <file>", "the solution answers a converted problem, and --map wrote this file");

  answered(
    "convert <files...>",
    "write a problem in another format, exactly or not at all",
    convert,
    examples(
      "convert model.ptf model.cbf.gz",
      "convert --to mof model.cbf -",
      "convert --map map.json model.opf model.cbf",
      "convert --solution model.sol --solution-map map.json model.opf solved.ptf",
      "convert --to ptf --out-dir ptf library/*.cbf.gz",
    ),
  )
    .usage("[options] IN OUT\n       optformat convert [options] --to FORMAT --out-dir DIR FILE...")
    .option("--to <format>", `the output's format: ${listed(FORMAT_NAMES, "or")} (default: by name)`)
    .option("--out-dir <dir>", "convert every file into this folder, on all cores")
    .option("--map <file>", "write where each variable and constraint went, as JSON")
    .option("-q, --quiet", "show no notes");

  reader(
    "check <files...>",
    "read each file completely, and report its faults",
    check,
    examples("check model.ptf", "check --strict --json *.mof.json"),
  ).option("-q, --quiet", "show only the faults");

  reader(
    "info <file>",
    "show sizes, cones, magnitudes, and which formats hold the problem",
    info,
    examples("info model.cbf.gz"),
  );

  reader(
    "diff <first> <second>",
    "compare two problems, in any formats",
    diff,
    examples("diff model.ptf model.cbf", "diff --tolerance 1e-9 old.opf new.opf"),
  ).option("--tolerance <t>", "how far numbers may differ, relative to those above 1 (default: 0)", tolerance);

  answered(
    "verify <file>",
    "check the solutions stored in a file, or a solver's",
    verify,
    examples(
      "verify solved.ptf",
      "verify model.mps --solution model.sol",
      "verify --duals model.ptf --solution model.sol --solution-map map.json",
    ),
  )
    .option("--duals", "let infeasible duals and an open gap give exit code 4 too")
    .option("--tolerance <t>", "how large a violation may be, relative to values above 1 (default: 1e-6)", tolerance);

  printer(
    "explain [code]",
    "describe an error or a warning, or list them all",
    explain,
    examples("explain undeclared-variable"),
  );

  withReadingFlags(command("lsp", "be an editor's language server", lsp, examples("lsp --stdio")))
    .option("--stdio", "talk to the editor on standard input and output")
    .addOption(new Option("--clientProcessId <id>").hideHelp());

  return program;
}

/** Runs the command, and sets the process's exit code. */
export async function main(words: readonly string[]): Promise<void> {
  try {
    await commands().parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
}
