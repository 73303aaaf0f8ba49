import { Command, Option } from "commander";
import { print, printJson } from "../../display/terminal.ts";
import { type ServiceFlags, serviceAddress } from "../../flags/service-flags.ts";

async function backUp(flags: ServiceFlags & { out: string }): Promise<void> {
  const { fetchBackup } = await import("../../../../infra/local/data/backup.ts");
  const items = await fetchBackup(serviceAddress(flags), flags.out);
  if (flags.json) printJson({ folder: flags.out, items });
  else print(`${items} items are in ${flags.out}. To restore them, serve that folder.`);
}

export const command: Command = new Command("backup")
  .description("copy the data of a running `serve`, as it is at one moment, into a new data folder")
  .addOption(new Option("--url <url>", "the service's address").env("STOWPLAN_URL"))
  .requiredOption("--out <dir>", "a folder that is not there yet")
  .option("--json", "print the result as JSON")
  .action(backUp);
