import { basename } from "node:path";
import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import type { Delivery, Receipt, VoyageStatus } from "../../../service/answers.ts";
import type { Client } from "../../../service/client/client.ts";
import { judgeStatus, planLine, showDelivery } from "../../display/show-status.ts";
import { print, warn } from "../../display/terminal.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags {
  voyage?: string;
  wait?: boolean;
}

/** Waits for each voyage's revision as it is now, which takes in any held message that these released. */
async function awaitPlans(client: Client, receipts: Receipt[]): Promise<VoyageStatus[]> {
  const voyages = new Set(receipts.flatMap((receipt) => ("revision" in receipt ? receipt.voyage : [])));
  return Promise.all([...voyages].map((id) => client.caughtUp(id)));
}

async function send(paths: string[], flags: Flags): Promise<void> {
  const client = await connect(flags);
  const { readBytes } = await import("../../../formats/read-bytes.ts");
  const files: { path: string; bytes: Uint8Array }[] = [];
  for (const path of paths) files.push({ path, bytes: await readBytes(path) });
  const { shareMappings } = await import("../../support/mapped-columns.ts");
  await shareMappings(client, files);

  const deliver = ({ path, bytes }: (typeof files)[number]): Promise<Delivery> =>
    client.send(basename(path), bytes, flags.voyage).catch((error) => {
      throw error instanceof InputError ? new InputError(error.message, { file: path }) : error;
    });
  const deliveries: Delivery[] = [];
  for (const file of files) deliveries.push(await deliver(file));
  // A message that waited for a later file has been applied by now, and sending it again says so.
  for (const [index, file] of files.slice(0, -1).entries()) {
    const waited = deliveries[index]?.receipts.some(({ outcome }) => outcome === "held" || outcome === "unmatched");
    if (waited) deliveries[index] = await deliver(file);
  }

  const receipts = deliveries.flatMap((delivery) => delivery.receipts);
  const warnings = deliveries.flatMap((delivery) => delivery.warnings);
  warn(warnings);
  showDelivery({ receipts, warnings }, flags.json);
  for (const status of flags.wait ? await awaitPlans(client, receipts) : []) {
    if (!flags.json) print(`${status.id}: ${planLine(status)}`);
    judgeStatus(status);
  }
}

export const command: Command = withServiceFlags(new Command("send"))
  .description("deliver messages to a service; each finds its voyage by its content")
  .argument("<file...>", "COPRAR, COPARN, VERMAS, BAPLIE, COARRI, bookings, load lists or JSON updates")
  .option("--voyage <id>", "deliver to this voyage, whatever the messages say")
  .option("--wait", "return once a stored plan includes them")
  .option("--json", "print the receipts as JSON")
  .action(send);
