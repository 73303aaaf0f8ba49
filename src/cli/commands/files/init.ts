import { dirname, join, relative, resolve, sep } from "node:path";
import { Command } from "commander";
import { described, isCargoDocument } from "../../../formats/document.ts";
import { located } from "../../../formats/located.ts";
import type { CargoMessage } from "../../../model/cargo/message.ts";
import { InputError } from "../../../model/errors.ts";
import { vesselLine } from "../../display/inspect-summary.ts";
import { print, printJson, warn } from "../../display/terminal.ts";
import { writeNewFiles } from "../../support/new-files.ts";

interface Flags {
  out: string;
  cargo?: string[];
  vessel?: string;
  force?: boolean;
  json?: boolean;
}

/** Relative where the files lie near each other, so that their folder can be moved. */
function pathFrom(folder: string, path: string): string {
  const near = relative(folder, path).replaceAll(sep, "/");
  return near.startsWith("../../") ? resolve(path) : near;
}

async function messagesIn(paths: string[]): Promise<CargoMessage[][]> {
  const { loadDocument } = await import("../../../formats/read-document.ts");
  const files: CargoMessage[][] = [];
  for (const file of paths) {
    const document = await loadDocument(file);
    if (!isCargoDocument(document) || document.kind === "tansta")
      throw new InputError(`this is ${described(document)}, and lists no cargo`, { file });
    warn(document.warnings);
    files.push(document.messages);
  }
  return files;
}

async function init(paths: [string, ...string[]], flags: Flags): Promise<void> {
  const { firstVoyage } = await import("../../../formats/init/first-voyage.ts");
  const { inferVessel } = await import("../../../formats/init/infer-vessel.ts");
  const { writeJson } = await import("../../../formats/json/write.ts");
  const { linesAboard } = await import("../../../formats/voyage/onboard.ts");
  const read = await messagesIn(paths);
  // A load list among the bay plans shows no cells, and may well be a BAPLIE too.
  const isList = (at: number): boolean => at > 0 && !read[at]?.some(({ entries }) => entries.some(({ cell }) => cell));
  const plans = read.filter((_, at) => !isList(at));
  const [arrival = []] = plans;
  const cargo = [...paths.filter((_, at) => isList(at)), ...(flags.cargo ?? [])];
  const lists = [...read.filter((_, at) => isList(at)), ...(await messagesIn(flags.cargo ?? []))];
  const ships = new Set(plans.flatMap(([first]) => first?.ship.name?.toUpperCase() ?? []));
  if (ships.size > 1) warn([`the bay plans name different ships, and are taken as one: ${[...ships].join(", ")}`]);

  const voyagePath = flags.out.endsWith(".json") ? flags.out : join(flags.out, "voyage.json");
  const vesselPath =
    flags.vessel ?? voyagePath.replace(/(voyage)?\.json$/, (_, word) => `${word ? "" : "."}vessel.inferred.json`);
  const named = (path: string): string => pathFrom(dirname(voyagePath), path);
  const voyage = firstVoyage(arrival, lists.flat(), {
    vessel: named(vesselPath),
    onboard: named(paths[0]),
    cargo: cargo.map(named),
  });
  const vessel = flags.vessel
    ? undefined
    : located({ file: paths[0] }, () => inferVessel(plans.map(linesAboard), arrival[0]?.ship.name));
  const files: [string, string][] = [[voyagePath, writeJson(voyage)]];
  if (vessel) files.unshift([vesselPath, writeJson({ format: 1, ...vessel })]);
  writeNewFiles(files, flags.force);

  const ports = voyage.calls.map(({ port }) => port);
  if (flags.json) return printJson({ voyage: voyagePath, vessel: vesselPath, inferred: Boolean(vessel), ports });
  if (vessel) {
    print(`Wrote ${vesselPath}\n  ${vesselLine(vessel)}`);
    print("  What no bay plan showed is marked as guessed. Replace it with the ship's own profile.");
  }
  print(`Wrote ${voyagePath}\n  Calls: ${ports.join(", ")}`);
  print("  Their order is guessed from the stow, and their cranes are placeholders. Check both, and add the cargo.");
  print(`Then: stowplan plan ${voyagePath} --out out`);
}

export const command: Command = new Command("init")
  .description("write a voyage file to edit, and a vessel inferred from bay plans")
  .argument("<baplie...>", "the arrival bay plan, then any others of the same ship, which show more of its cells")
  .option("--out <dir>", "the folder for the two files, or the voyage file's own name", ".")
  .option("--cargo <file...>", "load lists and bookings to name in the voyage")
  .option("--vessel <file>", "name this ship profile, and infer none")
  .option("--force", "replace files that exist")
  .option("--json", "print the paths and the calls as JSON")
  .action(init);
