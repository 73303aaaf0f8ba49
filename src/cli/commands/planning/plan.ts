import { Command, Option } from "commander";
import { InputError } from "../../../model/errors.ts";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import { BAPLIE_VERSIONS, type BaplieVersion } from "../../../model/voyage/voyage.ts";
import { progressBar } from "../../display/progress.ts";
import { warn } from "../../display/terminal.ts";
import { searchSettings, withSearchFlags } from "../../flags/search-flags.ts";
import { interruptible } from "../../support/interrupt.ts";

interface Flags extends SearchSettings {
  out: string;
  previous?: string;
  afresh?: boolean;
  fragility?: boolean;
  only?: "plan";
  baplie?: BaplieVersion;
  json?: boolean;
}

async function plan(path: string, flags: Flags): Promise<void> {
  const { out, only, afresh } = flags;
  if (afresh && flags.previous === undefined) throw new InputError("--afresh needs --previous");
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { loadPlan } = await import("../../support/plan-file.ts");
  const { prepareFolder } = await import("../../../output/folder.ts");
  const { writeAndShow } = await import("../../support/write-plan.ts");
  const { planVoyage } = await import("../../../planning/plan-voyage.ts");
  const { fragilityOf } = await import("../../../planning/fragility.ts");
  const { voyage, warnings, files } = await loadVoyage(path);
  if (flags.baplie) voyage.baplieVersion = flags.baplie;
  const previous = flags.previous === undefined ? undefined : await loadPlan(flags.previous);
  await prepareFolder(out, { only, inputs: files });
  warn(warnings);

  await interruptible("Stopping the search, and writing the best plan so far.", async (signal) => {
    const bar = progressBar(`Planning ${voyage.id}`);
    const options = { ...searchSettings(flags), previous, afresh, signal, onProgress: bar.update };
    const planned = await planVoyage(voyage, options).finally(bar.end);
    const tried = flags.fragility && !signal.aborted;
    const fragility = tried ? await fragilityOf(voyage, planned, 0, { ...searchSettings(flags), signal }) : undefined;
    // A search that was cut short would overstate it.
    await writeAndShow({ voyage, plan: signal.aborted ? planned : { ...planned, fragility } }, flags);
  });
}

export const command: Command = withSearchFlags(
  new Command("plan")
    .description("plan a voyage in this process, with no services")
    .argument("<voyage>", "a voyage file")
    .requiredOption("--out <dir>", "the folder for the plan, its report, and each call's EDI and work lists"),
)
  .option("--previous <plan>", "replan from this plan.json, changing as few cells as possible")
  .option("--afresh", "with --previous: change any cell that makes the plan better")
  .option("--fragility", "also try the first call's plan against later loads a fifth higher and lower")
  .addOption(new Option("--only <what>", "write just plan.json").choices(["plan"]))
  .addOption(new Option("--baplie <version>", "write the departure bay plans in this version").choices(BAPLIE_VERSIONS))
  .option("--json", "print the verdict and figures as JSON")
  .action(plan);
