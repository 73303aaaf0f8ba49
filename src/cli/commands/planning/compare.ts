import { Command, Option } from "commander";
import { PRESET_NAMES } from "../../../model/cost-terms.ts";
import { type Plan, STRATEGIES } from "../../../model/plan/plan.ts";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import type { Comparison, PresetComparison } from "../../display/compare-table.ts";
import { progressBar } from "../../display/progress.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { searchSettings, withBudgetFlags } from "../../flags/search-flags.ts";
import { interruptible } from "../../support/interrupt.ts";

interface Flags extends SearchSettings {
  only?: "strategies" | "presets";
  json?: boolean;
}

async function compare(path: string, flags: Flags): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { planVoyage } = await import("../../../planning/plan-voyage.ts");
  const { compareTable, comparisonOf, presetTable } = await import("../../display/compare-table.ts");
  const { voyage, warnings } = await loadVoyage(path);
  warn(warnings);

  const strategies: Comparison[] = [];
  const presets: PresetComparison[] = [];
  await interruptible("Stopping, and comparing the plans so far.", async (signal) => {
    const planWith = (label: string, choice: SearchSettings): Promise<Plan> => {
      const bar = progressBar(label);
      const options = { ...searchSettings(flags), ...choice, signal, onProgress: bar.update };
      return planVoyage(voyage, options).finally(bar.end);
    };
    let searched: Plan | undefined;
    // The search goes last: it takes the longest, and is the one that Ctrl-C can cut short.
    for (const strategy of [...STRATEGIES.filter((name) => name !== "search"), "search"] as const) {
      if (signal.aborted || flags.only === "presets") break;
      const plan = await planWith(strategy, { strategy });
      strategies.push(comparisonOf(strategy, voyage, plan));
      if (strategy === "search") searched = plan;
    }
    for (const preset of PRESET_NAMES) {
      if (signal.aborted || flags.only === "strategies") break;
      const isOwn = preset === (voyage.objective?.preset ?? "balanced");
      const plan = isOwn && searched ? searched : await planWith(preset, { preset });
      presets.push({ preset, ...comparisonOf("search", voyage, plan), cost: plan.cost });
    }
  });
  const tables = [strategies.length > 0 && compareTable(strategies), presets.length > 0 && presetTable(presets)];
  if (flags.json) printJson({ voyage: voyage.id, strategies, presets });
  else print(tables.filter(Boolean).join("\n\n"));
}

export const command: Command = withBudgetFlags(
  new Command("compare")
    .description("plan a voyage with the four classic strategies and with each preset of the search, side by side")
    .argument("<voyage>", "a voyage file"),
)
  .addOption(new Option("--only <what>", "compare just these").choices(["strategies", "presets"]))
  .option("--json", "print JSON")
  .action(compare);
