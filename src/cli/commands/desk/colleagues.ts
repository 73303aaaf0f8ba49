import { Command, Option } from "commander";
import { minuteOf } from "../../display/show-status.ts";
import { formatTable } from "../../display/table.ts";
import { note, print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  planner?: string;
  viewer?: string;
  revoke?: string;
}

async function colleagues(flags: Flags): Promise<void> {
  const { desk } = await connect(flags);
  const name = flags.planner ?? flags.viewer;
  if (name !== undefined) {
    const added = await desk.addColleague(name, flags.planner === undefined ? "viewer" : "planner");
    note(`This is the token of ${added.name}, a ${added.role}. It cannot be shown again.`);
    return flags.json ? printJson(added) : print(added.token);
  }
  if (flags.revoke !== undefined) await desk.revoke(flags.revoke);
  const all = await desk.colleagues();
  if (flags.json) return printJson({ colleagues: all });
  const rows = all.map((colleague) => [colleague.name, colleague.role, minuteOf(colleague.createdAt)]);
  print(rows.length > 0 ? formatTable(["Name", "Role", "Since (UTC)"], rows) : "Nobody has a named token.");
}

export const command: Command = withServiceFlags(new Command("colleagues"))
  .description("list, make or revoke the named tokens of a local service")
  .addOption(new Option("--planner <name>", "make a token that can change voyages").conflicts(["viewer", "revoke"]))
  .addOption(new Option("--viewer <name>", "make a token that can only read").conflicts("revoke"))
  .option("--revoke <name>", "end a token")
  .option("--json", "print the result as JSON")
  .action(colleagues);
