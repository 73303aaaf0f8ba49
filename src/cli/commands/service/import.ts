import { Command } from "commander";
import { showStatus } from "../../display/show-status.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

async function importFrom(file: string, flags: ServiceFlags): Promise<void> {
  const { importVoyage } = await import("../../../service/client/export-file.ts");
  const client = await connect(flags);
  showStatus(await client.status(await importVoyage(client, file)), flags.json);
}

export const command: Command = withServiceFlags(new Command("import"))
  .description("put an exported voyage on a service")
  .argument("<file>", "as `export` wrote it")
  .option("--json", "print its status as JSON")
  .action(importFrom);
