import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import { judgeStatus, showDelivery } from "../../display/show-status.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  release?: boolean;
  wait?: boolean;
}

async function pin(id: string, container: string, cell: string | undefined, flags: Flags): Promise<void> {
  if ((cell === undefined) !== Boolean(flags.release)) throw new InputError("give either a cell or --release");
  const client = await connect(flags);
  const receipt = await client.pin(id, { container, cell });
  showDelivery({ receipts: [receipt], warnings: [] }, flags.json);
  if (flags.wait) judgeStatus(await client.planned(id, receipt.revision));
}

export const command: Command = withServiceFlags(new Command("pin"))
  .description("fix a container to a cell on a service, which replans around it")
  .argument("<id>", "a voyage's id")
  .argument("<container>", "a container yet to be loaded")
  .argument("[cell]", "BBBRRTT")
  .option("--release", "take its pin away")
  .option("--wait", "return once a stored plan includes it")
  .option("--json", "print the receipt as JSON")
  .action(pin);
