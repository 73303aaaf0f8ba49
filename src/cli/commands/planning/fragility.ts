import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import { LIMITS } from "../../../model/limits.ts";
import type { Fragility } from "../../../model/plan/fragility.ts";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import { fragilityLines } from "../../display/fragility-table.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { searchSettings, wholeNumber, withSearchFlags } from "../../flags/search-flags.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

type Flags = SearchSettings & ServiceFlags & { call?: number };

async function ofFiles(voyagePath: string, planPath: string, flags: Flags): Promise<Fragility> {
  const { checkPlan } = await import("../../../checks/check-plan.ts");
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { fragilityOf } = await import("../../../planning/fragility.ts");
  const { loadPlan } = await import("../../support/plan-file.ts");
  const { voyage, warnings } = await loadVoyage(voyagePath);
  warn(warnings);
  const plan = checkPlan(voyage, await loadPlan(planPath));
  const stray = plan.verdict.faults.find(({ rule }) => rule === "cargo");
  if (stray) throw new InputError(`it does not carry this voyage's cargo: ${stray.message}`, { file: planPath });
  return fragilityOf(voyage, plan, (flags.call ?? 1) - 1, searchSettings(flags));
}

async function fragility(voyage: string, plan: string | undefined, flags: Flags): Promise<void> {
  if (plan === undefined && !flags.url) {
    throw new InputError("give a voyage file and its plan.json, or a voyage's id and a service with --url");
  }
  const result =
    plan === undefined
      ? await (await connect(flags)).fragility(voyage, { ...searchSettings(flags), call: flags.call })
      : await ofFiles(voyage, plan, flags);
  if (flags.json) printJson(result);
  else print(fragilityLines(result).join("\n"));
}

export const command: Command = withServiceFlags(withSearchFlags(new Command("fragility")))
  .description("say what restows and cargo ashore to expect if later loads come out a fifth higher or lower")
  .argument("<voyage>", "a voyage file, or the id of a voyage on a service")
  .argument("[plan]", "that file's plan.json")
  .option("--call <n>", "keep the moves up to this call, from 1 (default: the next)", wholeNumber(1, LIMITS.calls))
  .option("--json", "print JSON")
  .action(fragility);
