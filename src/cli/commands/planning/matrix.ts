import { Command, Option } from "commander";
import { matrixRows, matrixTable } from "../../display/matrix-table.ts";
import { print, printJson, warn } from "../../display/terminal.ts";

async function matrix(path: string, flags: { teu?: boolean; csv?: boolean; json?: boolean }): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { voyageMatrix } = await import("../../../planning/matrix/voyage-matrix.ts");
  const { toCsv } = await import("../../../formats/sheet/write-csv.ts");
  const { voyage, warnings } = await loadVoyage(path);
  warn(warnings);
  const result = voyageMatrix(voyage);
  const unit = flags.teu ? "teu" : "containers";
  if (flags.json) printJson(result);
  else if (flags.csv) process.stdout.write(toCsv(matrixRows(result, unit)));
  else print(matrixTable(result, unit));
}

export const command: Command = new Command("matrix")
  .description("show what is discharged and loaded at each call, the room left, and any overbooked leg")
  .argument("<voyage>", "a voyage file")
  .option("--teu", "count each destination in TEU, not containers")
  .addOption(new Option("--csv", "print CSV").conflicts("json"))
  .option("--json", "print JSON")
  .action(matrix);
