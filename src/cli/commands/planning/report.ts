import { Command } from "commander";
import type { CargoEntry } from "../../../model/cargo/cargo.ts";
import { LIMITS } from "../../../model/limits.ts";
import { containersOf } from "../../../model/voyage/container.ts";
import type { Voyage } from "../../../model/voyage/voyage.ts";
import { EXIT } from "../../display/exit.ts";
import { counted } from "../../display/table.ts";
import { note, print, printJson, warn } from "../../display/terminal.ts";
import { wholeNumber } from "../../flags/search-flags.ts";
import { refuseToReplace } from "../../support/own-input.ts";

interface Flags {
  out: string;
  call?: number;
  json?: boolean;
}

/** The checker blanks the discharge port of cargo that a bay plan carries past it, but a reader needs to see it. */
function withPorts(judged: Voyage, booked: Voyage): Voyage {
  const ports = new Map(containersOf(booked).map(({ id, to }) => [id, to]));
  const named = (entry: CargoEntry): CargoEntry => (entry.to ? entry : { ...entry, to: ports.get(entry.id) ?? "" });
  return { ...judged, onboard: judged.onboard.map(named), cargo: judged.cargo.map(named) };
}

async function report(voyagePath: string, planPath: string, { out, call, json }: Flags): Promise<void> {
  const { loadVoyage } = await import("../../../formats/voyage-file.ts");
  const { writeFileAtomic } = await import("../../../output/write-file.ts");
  const { voyageMatrix } = await import("../../../planning/matrix/voyage-matrix.ts");
  const { withNotes } = await import("../../../report/plan-notes.ts");
  const { renderReport } = await import("../../../report/render-report.ts");
  const { checkFile } = await import("../../support/plan-file.ts");

  const loaded = await loadVoyage(voyagePath);
  refuseToReplace([voyagePath, planPath, ...loaded.files], out);
  const checked = await checkFile(loaded.voyage, planPath, call);
  const { plan, warning } = checked.json ? withNotes(checked.plan, checked.json) : { plan: checked.plan };
  warn([...loaded.warnings, ...checked.warnings, ...(warning ? [`${planPath}: ${warning}`] : [])]);
  writeFileAtomic(
    out,
    renderReport(withPorts(checked.voyage, loaded.voyage), { ...plan, matrix: voyageMatrix(loaded.voyage) }),
  );

  const { passed, faults, cautions, unstable } = plan.verdict;
  warn(cautions ?? []);
  if (json) printJson({ file: out, passed, faults: faults.length, cautions, unstable });
  else print(`Wrote ${out}.`);
  if (passed) return;
  process.exitCode = EXIT.broken;
  const rules = [...new Set(faults.map(({ rule }) => rule))].join(", ");
  note(`error: the plan breaks ${rules}: the report shows ${counted(faults.length, "fault")} under Checks`);
}

export const command: Command = new Command("report")
  .description("draw a plan or a departure BAPLIE from anywhere as one HTML file")
  .argument("<voyage>", "a voyage file")
  .argument("<plan>", "a plan.json, or the BAPLIE of one departure")
  .option("--out <file>", "the file to write", "report.html")
  .option("--call <n>", "the call that the BAPLIE leaves, from 1 (default: by its port)", wholeNumber(1, LIMITS.calls))
  .option("--json", "print the file's name and the verdict as JSON")
  .action(report);
