import type { Command } from "commander";
import type { Delivery } from "../../service/answers.ts";
import type { Client } from "../../service/client/client.ts";
import { judgeStatus, planLine, showDelivery } from "../display/show-status.ts";
import { print, warn } from "../display/terminal.ts";
import { type ServiceFlags, withServiceFlags } from "../flags/service-flags.ts";

export interface ChangeFlags extends ServiceFlags {
  wait?: boolean;
}

export function withChangeFlags(command: Command): Command {
  return withServiceFlags(command)
    .option("--wait", "return once a stored plan includes it")
    .option("--json", "print the receipt as JSON");
}

/** Shows the receipts of a change to one voyage, and with `wait` the plan that it leads to. */
export async function showChange(
  client: Client,
  id: string,
  receipts: Delivery["receipts"],
  flags: ChangeFlags,
): Promise<void> {
  const accepted = receipts.filter((receipt) => "revision" in receipt);
  const warnings = accepted.flatMap((receipt) => receipt.warnings ?? []);
  warn(warnings);
  showDelivery({ receipts, warnings }, flags.json);
  if (!flags.wait) return;
  const status = await client.planned(id, Math.max(...accepted.map(({ revision }) => revision)));
  if (!flags.json) print(`${id}: ${planLine(status)}`);
  judgeStatus(status);
}
