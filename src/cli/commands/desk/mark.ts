import { Argument, Command } from "commander";
import type { Mark } from "../../../model/changes/update.ts";
import { callOption, connect } from "../../flags/service-flags.ts";
import { type ChangeFlags, showChange, withChangeFlags } from "../../support/revision.ts";

export const command: Command = withChangeFlags(new Command("mark"))
  .description("mark a call berthed or departed, whatever the clock says, or reopen it")
  .argument("<id>", "a voyage's id")
  .addArgument(new Argument("<state>").choices(["open", "berthed", "departed"]))
  .addOption(callOption())
  .action(async (id: string, state: Mark["state"], flags: ChangeFlags & { call: number }) => {
    const client = await connect(flags);
    await showChange(client, id, [await client.desk.change(id, { update: "mark", call: flags.call, state })], flags);
  });
