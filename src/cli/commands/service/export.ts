import { Command } from "commander";
import { print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

async function exportTo(id: string, flags: ServiceFlags & { out: string }): Promise<void> {
  const { exportVoyage } = await import("../../../service/client/export-file.ts");
  await exportVoyage(await connect(flags), id, flags.out);
  if (flags.json) printJson({ id, file: flags.out });
  else print(`Voyage ${id} is in ${flags.out}.`);
}

export const command: Command = withServiceFlags(new Command("export"))
  .description("write an ended voyage to one file, with all its messages and plans")
  .argument("<id>", "a voyage's id")
  .requiredOption("--out <file>", "such as 118N.jsonl.gz")
  .option("--json", "print the result as JSON")
  .action(exportTo);
