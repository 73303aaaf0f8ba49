import { Command } from "commander";
import { minuteOf, planLine, showStatus } from "../../display/show-status.ts";
import { formatTable } from "../../display/table.ts";
import { print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

async function status(id: string | undefined, flags: ServiceFlags): Promise<void> {
  const client = await connect(flags);
  if (id !== undefined) return showStatus(await client.status(id), flags.json);
  const voyages = await client.voyages();
  if (flags.json) return printJson({ voyages });
  const rows = voyages.map((voyage) => {
    const next = voyage.calls.find(({ state }) => state !== "departed");
    return [voyage.id, voyage.ship, voyage.state, next?.port, next?.state, minuteOf(next?.eta), planLine(voyage)];
  });
  const header = ["Voyage", "Ship", "State", "Next call", "Its state", "ETA (UTC)", "Plan"];
  print(rows.length > 0 ? formatTable(header, rows) : "The service has no voyages.");
}

export const command: Command = withServiceFlags(new Command("status"))
  .description("show a voyage on a service, or list them all")
  .argument("[id]", "a voyage's id")
  .option("--json", "print it as JSON")
  .action(status);
