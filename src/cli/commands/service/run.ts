import { Command, Option } from "commander";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import { EXIT } from "../../display/exit.ts";
import { judgeStatus, minuteOf, receiptLine } from "../../display/show-status.ts";
import { counted } from "../../display/table.ts";
import { note, warn } from "../../display/terminal.ts";
import { searchSettings, withSearchFlags } from "../../flags/search-flags.ts";
import { interruptible } from "../../support/interrupt.ts";
import type { OutputFlags } from "../../support/write-plan.ts";

interface Flags extends SearchSettings, OutputFlags {
  updates?: string;
}

// biome-ignore lint/suspicious/noExplicitAny: each event of the log has fields of its own
const WORDING: Record<string, (fields: any) => string> = {
  "plan stored": ({ plan, cause, moved, restows, leftAshore }) => {
    const changed = cause === "submitted" ? "" : `${counted(moved, "cell")} changed, `;
    return `plan ${plan} (${cause}): ${changed}${counted(restows, "restow")}, ${leftAshore} left ashore`;
  },
  "plan issued": ({ plan, calls }) =>
    `plan ${plan} issued to ${calls.map(({ port }: { port: string }) => port).join(", ")}`,
  berthed: ({ port }) => `berthed at ${port}`,
  "taken as departed": ({ port }) => `sailed from ${port}`,
};

async function run(path: string, flags: Flags): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { prepareFolder } = await import("../../../output/folder.ts");
  const { readUpdates } = await import("../../support/updates-folder.ts");
  const { voyage, warnings, files } = await loadVoyage(path);
  const updates = flags.updates === undefined ? [] : await readUpdates(flags.updates);
  await prepareFolder(flags.out, { only: flags.only, inputs: files });
  warn(warnings);

  const { sail } = await import("../../../../infra/local/sail.ts");
  const { writeAndShow } = await import("../../support/write-plan.ts");
  note(`Sailing ${voyage.id} through the state machine, on a simulated clock.`);
  await interruptible("Stopping the search, and writing the best plan so far.", async (signal) => {
    const { status, planned, plans, unaccepted } = await sail(voyage, searchSettings(flags), updates, {
      signal,
      onLog(time, fields) {
        const words = WORDING[fields.event]?.(fields);
        if (words) note(`${minuteOf(time)}  ${words}`);
      },
      onDelivery(time, delivery) {
        warn(delivery.warnings);
        for (const receipt of delivery.receipts) note(`${minuteOf(time)}  ${receiptLine(receipt)}`);
      },
    });
    warn(unaccepted.map((message) => `not applied: ${receiptLine(message)}`));
    if (planned) await writeAndShow(planned, flags, { status, plans });
    if (status.state === "failed") judgeStatus(status);
    else if (!planned) process.exitCode = EXIT.interrupted;
  });
}

export const command: Command = withSearchFlags(
  new Command("run")
    .description("sail a voyage through the state machine, on embedded services and a simulated clock")
    .argument("<voyage>", "a voyage file")
    .requiredOption("--out <dir>", "the folder for the plan as sailed, its report, and each call's EDI")
    .option("--updates <dir>", "messages that arrive in name order: before the first berthing, unless dated later"),
)
  .addOption(new Option("--only <what>", "write just plan.json").choices(["plan"]))
  .option("--json", "print the verdict, figures and plan revisions as JSON")
  .action(run);
