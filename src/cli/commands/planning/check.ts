import { Command } from "commander";
import { LIMITS } from "../../../model/limits.ts";
import { showPlan } from "../../display/show-plan.ts";
import { warn } from "../../display/terminal.ts";
import { wholeNumber } from "../../flags/search-flags.ts";

async function check(
  voyagePath: string,
  planPath: string,
  flags: { call?: number; ballast?: string; json?: boolean },
): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { checkFile } = await import("../../support/plan-file.ts");
  const { voyage, warnings } = await loadVoyage(voyagePath);
  const checked = await checkFile(voyage, planPath, flags.call, flags.ballast);
  warn([...warnings, ...checked.warnings]);
  showPlan(checked.plan, { json: flags.json });
}

export const command: Command = new Command("check")
  .description("judge a plan or a departure BAPLIE from anywhere, and list its faults and costs")
  .argument("<voyage>", "a voyage file")
  .argument("<plan>", "a plan.json, or the BAPLIE of one departure")
  .option("--call <n>", "the call that the BAPLIE leaves, from 1 (default: by its port)", wholeNumber(1, LIMITS.calls))
  .option("--ballast <tansta>", "the tanks that the BAPLIE sails with (default: the .tansta.edi beside it)")
  .option("--json", "print the verdict and figures as JSON")
  .action(check);
