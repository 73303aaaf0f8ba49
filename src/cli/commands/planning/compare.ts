import { Command } from "commander";
import { STRATEGIES } from "../../../model/plan.ts";
import type { SearchSettings } from "../../../model/plan-options.ts";
import type { Comparison } from "../../display/compare-table.ts";
import { progressBar } from "../../display/progress.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { searchSettings, withBudgetFlags } from "../../flags/search-flags.ts";
import { interruptible } from "../../support/interrupt.ts";

async function compare(path: string, flags: SearchSettings & { json?: boolean }): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { planVoyage } = await import("../../../planning/plan-voyage.ts");
  const { compareTable, comparisonOf } = await import("../../display/compare-table.ts");
  const { voyage, warnings } = await loadVoyage(path);
  warn(warnings);

  const rows: Comparison[] = [];
  await interruptible("Stopping, and comparing the plans so far.", async (signal) => {
    // The search goes last: it takes the longest, and is the one that Ctrl-C can cut short.
    for (const strategy of [...STRATEGIES.filter((name) => name !== "search"), "search"] as const) {
      if (signal.aborted) break;
      const bar = progressBar(strategy);
      const options = { ...searchSettings(flags), strategy, signal, onProgress: bar.update };
      rows.push(comparisonOf(strategy, voyage, await planVoyage(voyage, options).finally(bar.end)));
    }
  });
  if (flags.json) printJson({ voyage: voyage.id, strategies: rows });
  else print(compareTable(rows));
}

export const command: Command = withBudgetFlags(
  new Command("compare")
    .description("plan a voyage with the four classic strategies and the search, side by side")
    .argument("<voyage>", "a voyage file"),
)
  .option("--json", "print JSON")
  .action(compare);
