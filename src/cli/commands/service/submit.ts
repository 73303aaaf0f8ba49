import { Command } from "commander";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import { showSubmission } from "../../display/show-status.ts";
import { warn } from "../../display/terminal.ts";
import { searchSettings, withSearchFlags } from "../../flags/search-flags.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

async function submit(path: string, flags: ServiceFlags & SearchSettings & { wait?: boolean }): Promise<void> {
  const client = await connect(flags);
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { voyage, warnings } = await loadVoyage(path);
  warn(warnings);
  const { warnings: _, ...submitted } = await client.submit(voyage, searchSettings(flags));
  await showSubmission(client, submitted, flags);
}

export const command: Command = withSearchFlags(withServiceFlags(new Command("submit")))
  .description("start a voyage on a service")
  .argument("<voyage>", "a voyage file")
  .option("--wait", "return once it has a plan")
  .option("--json", "print its status as JSON")
  .action(submit);
