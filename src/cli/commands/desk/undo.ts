import { Command } from "commander";
import { connect } from "../../flags/service-flags.ts";
import { type ChangeFlags, showChange, withChangeFlags } from "../../support/revision.ts";

export const command: Command = withChangeFlags(new Command("undo"))
  .description("take back a voyage's latest change; cargo returns to the cells that it had")
  .argument("<id>", "a voyage's id")
  .action(async (id: string, flags: ChangeFlags) => {
    const client = await connect(flags);
    await showChange(client, id, [await client.desk.undo(id, (await client.status(id)).revision)], flags);
  });
