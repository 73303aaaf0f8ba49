import { basename } from "node:path";
import { Command } from "commander";
import { InputError } from "../../../model/errors.ts";
import type { SearchSettings } from "../../../model/plan/plan-options.ts";
import type { Call } from "../../../model/voyage/voyage.ts";
import type { Sources } from "../../../service/answers.ts";
import { showSubmission } from "../../display/show-status.ts";
import { formatTable } from "../../display/table.ts";
import { note, print, printJson, warn } from "../../display/terminal.ts";
import { searchSettings, withSearchFlags } from "../../flags/search-flags.ts";
import { connect, type ServiceFlags, withServiceFlags } from "../../flags/service-flags.ts";

interface Flags extends ServiceFlags, SearchSettings {
  id?: string;
  voyageNumber?: string;
  calls?: string;
  ship?: string;
  call?: string;
  wait?: boolean;
}

async function encoded(paths: string[]): Promise<Sources["files"]> {
  const { readBytes } = await import("../../../formats/read-bytes.ts");
  const files = new Map<string, string>();
  for (const path of paths) {
    const name = files.has(basename(path)) ? path : basename(path);
    files.set(name, Buffer.from(await readBytes(path)).toString("base64"));
  }
  return Object.fromEntries(files);
}

/** A port keeps the cranes and limits that were proposed for it. */
function callsIn(list: string, proposed: Call[]): Call[] {
  const { cranes, movesPerHour } = proposed[0] ?? {};
  return list.split(",").map((call) => {
    const [port = "", eta] = call.split("@").map((part) => part.trim());
    return { cranes, movesPerHour, ...proposed.find((one) => one.port === port.toUpperCase()), port, eta };
  });
}

async function start(sources: Sources, flags: Flags): Promise<void> {
  const client = await connect(flags);
  const { shareMappings } = await import("../../support/mapped-columns.ts");
  const files = Object.entries(sources.files ?? {}).map(([path, base64]) => ({
    path,
    bytes: Buffer.from(base64, "base64"),
  }));
  await shareMappings(client, files);
  const { id, voyageNumber } = flags;
  const calls = flags.calls === undefined ? undefined : callsIn(flags.calls, (await client.propose(sources)).calls);
  const { warnings, ...started } = await client.start({ ...sources, id, voyageNumber, calls }, searchSettings(flags));
  warn(warnings);
  if (!calls) note("The rotation is a guess. Put it right on the page, or with a rotation message.");
  await showSubmission(client, started, flags);
}

function starting(name: string): Command {
  return withSearchFlags(withServiceFlags(new Command(name)))
    .option("--id <id>", "the new voyage's id")
    .option("--voyage-number <number>", "its number, by which messages find it")
    .option("--calls <ports>", "the rotation, such as NLRTM@2027-05-03T06:00,DEBRV")
    .option("--wait", "return once it has a plan")
    .option("--json", "print its status as JSON");
}

export const startCommand: Command = starting("start")
  .description("start a voyage on a service from a ship profile, an arrival BAPLIE and load lists")
  .argument("<file...>", "in any order. A kept ship needs no profile")
  .option("--ship <ship>", "a kept ship, where the files do not name her")
  .action(async (paths: string[], flags: Flags) => start({ files: await encoded(paths), ship: flags.ship }, flags));

export const nextCommand: Command = starting("next")
  .description("start a ship's next voyage on a service, from what is aboard")
  .argument("<id>", "the voyage before")
  .argument("[file...]", "load lists for the new voyage")
  .option("--call <n>", "the call that she leaves, from 1; the last if absent")
  .action(async (after: string, paths: string[], flags: Flags) => {
    if (!/^[1-9]\d*$/.test(flags.call ?? "1")) throw new InputError("--call takes a call's number, from 1");
    const afterCall = flags.call === undefined ? undefined : Number(flags.call);
    await start({ after, afterCall, files: await encoded(paths) }, flags);
  });

export const shipsCommand: Command = withServiceFlags(new Command("ships"))
  .description("list the ships that a service keeps, with their profiles")
  .option("--json", "print them as JSON")
  .action(async (flags: ServiceFlags) => {
    const ships = await (await connect(flags)).ships();
    if (flags.json) return printJson({ ships });
    const rows = ships.map(({ name, callSign, imo, voyage }) => [name, callSign, imo, voyage]);
    print(ships.length > 0 ? formatTable(["Ship", "Call sign", "IMO", "Profile from"], rows) : "No ship is kept yet.");
  });
