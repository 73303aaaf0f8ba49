import { Command } from "commander";
import { print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

async function remove(id: string, flags: ServiceFlags): Promise<void> {
  const client = await connect(flags);
  // The API takes a repeat as done, and so would take a mistyped id. One that is half removed answers 409.
  await client.status(id).catch((error) => (error.status === 409 ? undefined : Promise.reject(error)));
  await client.remove(id);
  if (flags.json) printJson({ id, removed: true });
  else print(`Voyage ${id} is removed.`);
}

export const command: Command = withServiceFlags(new Command("remove"))
  .description("delete an ended voyage for good, with its messages and plans; `export` keeps a copy")
  .argument("<id>", "a voyage's id")
  .option("--json", "print the result as JSON")
  .action(remove);
