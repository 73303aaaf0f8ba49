import { Command } from "commander";
import { showStatus } from "../../display/show-status.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

export const command: Command = withServiceFlags(new Command("retry"))
  .description("resume a voyage that failed or was cancelled")
  .argument("<id>", "a voyage's id")
  .option("--json", "print its status as JSON")
  .action(async (id: string, flags: ServiceFlags) => showStatus(await (await connect(flags)).retry(id), flags.json));
