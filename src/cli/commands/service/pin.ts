import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import { connect } from "../../flags/service-flags.ts";
import { type ChangeFlags, showChange, withChangeFlags } from "../../support/revision.ts";

interface Flags extends ChangeFlags {
  release?: boolean;
}

async function pin(id: string, container: string, cell: string | undefined, flags: Flags): Promise<void> {
  if ((cell === undefined) !== Boolean(flags.release)) throw new InputError("give either a cell or --release");
  const client = await connect(flags);
  await showChange(client, id, [await client.pin(id, { container, cell })], flags);
}

export const command: Command = withChangeFlags(new Command("pin"))
  .description("fix a container to a cell on a service, which replans around it")
  .argument("<id>", "a voyage's id")
  .argument("<container>", "a container yet to be loaded")
  .argument("[cell]", "BBBRRTT")
  .option("--release", "take its pin away")
  .action(pin);
