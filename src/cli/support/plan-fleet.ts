import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { loadVoyage } from "../../formats/voyage-file.ts";
import { InputError } from "../../model/errors.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import { prepareFolder, writePlanFolder } from "../../output/folder.ts";
import { safeName } from "../../output/names.ts";
import type { FleetVoyage } from "../../service/answers.ts";
import { Refused } from "../../service/client/call.ts";
import type { Client } from "../../service/client/client.ts";
import { warnAgainstSending } from "../display/show-plan.ts";
import { counted } from "../display/table.ts";
import { note, warn } from "../display/terminal.ts";
import type { OutputFlags } from "./write-plan.ts";

export interface FleetResult extends Omit<FleetVoyage, "index"> {
  file: string;
  /** Its folder, if a plan was written. */
  out?: string;
}

/** One voyage's bad input is its own failure. Anything else, such as a wrong token, is the whole fleet's. */
function failed(result: FleetResult, error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  Object.assign(result, { outcome: "failed", reason: error.message });
}

/** Gives the results of the voyages that the service took, in the order of their indices. */
async function upload(client: Client, fleet: string, results: FleetResult[]): Promise<FleetResult[]> {
  const members = new Map<string, FleetResult>();
  for (const result of results) {
    const loaded = await loadVoyage(result.file).catch((error) => failed(result, error));
    if (!loaded) continue;
    warn(loaded.warnings);
    result.id = loaded.voyage.id;
    // Some file systems do not tell capitals from small letters.
    const folder = safeName(result.id).toLowerCase();
    const twin = members.get(folder);
    if (twin) {
      failed(result, new InputError(`${twin.file} has the same id`, { file: result.file }));
      continue;
    }
    await client.addToFleet(fleet, members.size, loaded.voyage).then(
      () => members.set(folder, result),
      (error) => (error instanceof Refused && error.status === 413 ? failed(result, error) : Promise.reject(error)),
    );
  }
  return [...members.values()];
}

/** Uploads the voyages, has them planned, and writes each plan. One result for each file, in their order. */
export async function planFleet(
  client: Client,
  paths: string[],
  settings: SearchSettings,
  { out, only }: OutputFlags,
): Promise<FleetResult[]> {
  await prepareFolder(out, { only });
  const fleet = randomUUID();
  const results = paths.map((file): FleetResult => ({ id: file, file, outcome: "waiting" }));
  const members = await upload(client, fleet, results);
  if (members.length === 0) return results;

  note(`Planning ${counted(members.length, "voyage")}.`);
  const { problem } = await client.planFleet(fleet, settings);
  for (const { index, ...voyage } of await client.fleetVoyages(fleet)) {
    const unplanned = voyage.outcome === "waiting" && { outcome: "failed", reason: `the fleet failed: ${problem}` };
    const result = Object.assign(members[index] as FleetResult, voyage, unplanned);
    if (result.outcome === "failed") continue;
    const planned = await client.fleetPlan(fleet, index);
    const folder = join(out, safeName(result.id));
    try {
      const { files, warnings } = await writePlanFolder(folder, planned.voyage, planned.plan, { only });
      warn([...warnings, ...(result.cautions ?? []).map((caution) => `${result.id}: ${caution}`)]);
      warnAgainstSending(planned.plan, folder, files);
      result.out = folder;
    } catch (error) {
      failed(result, error);
    }
  }
  return results;
}
