import { basename } from "node:path";
import { Command } from "commander";
import { connect } from "../../flags/service-flags.ts";
import { type ChangeFlags, showChange, withChangeFlags } from "../../support/revision.ts";

export const command: Command = withChangeFlags(new Command("arrival"))
  .description("replace the bay plan with which a voyage's ship arrives at her first call")
  .argument("<id>", "a voyage's id")
  .argument("<file>", "a BAPLIE")
  .action(async (id: string, path: string, flags: ChangeFlags) => {
    const client = await connect(flags);
    const { readBytes } = await import("../../../formats/read-bytes.ts");
    const bytes = await readBytes(path);
    await client.caughtUp(id);
    await showChange(client, id, [await client.desk.replaceArrival(id, basename(path), bytes)], flags);
  });
