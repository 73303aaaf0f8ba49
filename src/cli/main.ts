#!/usr/bin/env node
import { Command } from "commander";
import { COMMANDS } from "./commands/all.ts";
import { ignoreClosedPipes, reportFailure } from "./display/exit.ts";
import { packageVersion } from "./version.ts";

const program = new Command("stowplan")
  .description("Plans the stowage of a container ship over its whole rotation.")
  .version(packageVersion())
  .exitOverride();
for (const command of COMMANDS) program.addCommand(command.exitOverride());

ignoreClosedPipes();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
