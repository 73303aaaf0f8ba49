import { Command, Option } from "commander";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import { EXIT } from "../../display/exit.ts";
import { counted, fixed, formatTable } from "../../display/table.ts";
import { note, print, printJson } from "../../display/terminal.ts";
import { searchSettings, withSearchFlags } from "../../flags/search-flags.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";
import { interruptible } from "../../support/interrupt.ts";
import type { FleetResult } from "../../support/plan-fleet.ts";
import type { OutputFlags } from "../../support/write-plan.ts";

type Flags = ServiceFlags & SearchSettings & OutputFlags;

async function results(paths: string[], flags: Flags): Promise<FleetResult[]> {
  const { planFleet } = await import("../../support/plan-fleet.ts");
  if (flags.url) return planFleet(await connect(flags), paths, searchSettings(flags), flags);
  const { startHost } = await import("../../../../infra/local/host.ts");
  return interruptible("Stopping the searches, and writing the best plans so far.", async (signal) => {
    const host = await startHost();
    signal.addEventListener("abort", host.hurry);
    return planFleet(host.client, paths, searchSettings(flags), flags).finally(host.close);
  });
}

async function fleet(paths: string[], flags: Flags): Promise<void> {
  const voyages = await results(paths, flags);
  const { summaryOf } = await import("../../../service/fleet/summary.ts");
  const summary = summaryOf(voyages);
  if (flags.json) printJson({ summary, voyages });
  else {
    const rows = voyages.map(({ id, outcome, totals, cautions, unstable }) => [
      id,
      outcome === "planned" && cautions ? `planned, ${unstable ? "but unstable" : "with cautions"}` : outcome,
      totals?.containers,
      totals?.restows,
      totals?.leftAshore,
      fixed(totals?.berthHours, 1),
    ]);
    print(formatTable(["Voyage", "Outcome", "Containers", "Restows", "Left ashore", "Berth h"], rows));
    const { planned, broken, failed } = summary;
    print(
      `\nOf ${counted(voyages.length, "voyage")}: ${planned} planned, ${broken} with a broken rule, ${failed} failed.`,
    );
  }
  note(`Wrote ${counted(voyages.filter(({ out }) => out).length, "plan")} under ${flags.out}.`);
  for (const { id, outcome, reason } of voyages) {
    if (outcome === "planned") continue;
    note(`error: ${reason?.startsWith(id) ? reason : `${id}: ${reason}`}`);
    process.exitCode = EXIT.broken;
  }
}

export const command: Command = withSearchFlags(withServiceFlags(new Command("fleet")))
  .description("plan many voyages through the fleet state machine: on a service if one is named, else embedded")
  .argument("<voyage...>", "voyage files")
  .requiredOption("--out <dir>", "gets a folder for each voyage, named by its id")
  .addOption(new Option("--only <what>", "write just plan.json").choices(["plan"]))
  .option("--json", "print the summary as JSON")
  .action(fleet);
