import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Command } from "commander";
import { print, printJson } from "../../display/terminal.ts";
import { writeNewFiles } from "../../support/new-files.ts";

/** This file lies at a different depth in the source and in the build. */
function examplesFolder(from = dirname(fileURLToPath(import.meta.url))): string {
  if (existsSync(join(from, "examples", "voyage.json"))) return join(from, "examples");
  if (from === dirname(from)) throw new Error("this installation has no examples folder");
  return examplesFolder(dirname(from));
}

function example(dir: string, flags: { force?: boolean; json?: boolean }): void {
  const folder = examplesFolder();
  const all = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const names = all.filter((name) => statSync(join(folder, name)).isFile());
  writeNewFiles(
    names.map((name) => [join(dir, name), readFileSync(join(folder, name))]),
    flags.force,
  );
  const next = `stowplan run ${join(dir, "voyage.json")} --updates ${join(dir, "updates")} --out out`;
  if (flags.json) printJson({ files: names.map((name) => join(dir, name)) });
  else print(`Wrote ${names.length} files to ${dir}. Sail the voyage with:\n  ${next}`);
}

export const command: Command = new Command("example")
  .description("write out an example: a feeder, its voyage, a bay plan, load lists and booking updates")
  .argument("<dir>", "the folder to write to")
  .option("--force", "replace files that exist")
  .option("--json", "print the paths as JSON")
  .action(example);
