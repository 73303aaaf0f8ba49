import { Command } from "commander";
import { roomTable } from "../../display/show-draft.ts";
import { print, printJson } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

export const command: Command = withServiceFlags(new Command("room"))
  .description("show the most that a voyage on a service can still take on each leg")
  .argument("<id>", "a voyage's id")
  .option("--json", "print it as JSON")
  .action(async (id: string, flags: ServiceFlags) => {
    const legs = await (await connect(flags)).desk.room(id);
    if (flags.json) printJson({ legs });
    else print(`${roomTable(legs)}\n\nThese are upper bounds: \`stowplan what-if\` shows what really fits.`);
  });
