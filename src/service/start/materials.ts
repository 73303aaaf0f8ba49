/** What there is to make a voyage from, and what it suggests. */
import { firstVoyage } from "../../formats/init/first-voyage.ts";
import { compact } from "../../formats/values/compact.ts";
import { UNKNOWN_PORT } from "../../formats/values/names.ts";
import type { CargoMessage } from "../../model/cargo/message.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import type { ShipRecord } from "../../store/ships.ts";
import type { KeptShip } from "../answers.ts";
import { found } from "../errors.ts";
import type { Service } from "../service.ts";
import { isSameShip, keptShips, type ShipParticulars } from "../voyage/ships.ts";
import type { FileUse, Particulars, Preferences, Proposal, Sources } from "./answers.ts";
import { type CargoFile, type SortedFiles, sortFiles } from "./files.ts";
import { asNextVisit, type Handover, handoverFrom } from "./handover.ts";

export interface Materials extends SortedFiles {
  handover?: Handover;
  kept?: { ship: KeptShip; voyage: ShipParticulars };
}

const messagesOf = ({ bayPlans, lists }: SortedFiles): CargoMessage[] =>
  [...bayPlans.slice(0, 1), ...lists].flatMap(({ messages }) => messages);

/** The first message that names a ship. A spreadsheet may name none. */
export const shipNamedIn = (files: SortedFiles): CargoMessage["ship"] =>
  messagesOf(files).find(({ ship }) => ship.name ?? ship.callSign ?? ship.imo)?.ship ?? {};

export async function gather(service: Service, { files, ship: chosen, after, afterCall }: Sources): Promise<Materials> {
  const sorted = await sortFiles(service.reading, files);
  if (after !== undefined) return { ...sorted, handover: await handoverFrom(service, after, afterCall) };
  const ships = await keptShips(service);
  const isWanted = ({ ship }: ShipRecord): boolean =>
    chosen === undefined
      ? isSameShip(ship, shipNamedIn(sorted))
      : ship.id === chosen || isSameShip(ship, { name: chosen });
  const record = chosen === undefined ? ships.find(isWanted) : found(ships.find(isWanted), `kept ship ${chosen}`);
  if (!record) return sorted;
  return { ...sorted, kept: { ship: record.ship, voyage: await service.blobs.get(record.particulars) } };
}

export function profileOf({ profiles, handover, kept, bayPlans }: Materials): Proposal["profile"] {
  if (profiles.length > 0) return { from: "file" };
  if (handover) return { from: "voyage before" };
  if (kept) return { from: "kept ship", ship: kept.ship.id };
  return bayPlans.length > 0 ? { from: "bay plans" } : undefined;
}

function proposedCalls(guessed: Call[], { handover, kept, bayPlans }: Materials): Call[] {
  const named = guessed.filter(({ port }) => port !== UNKNOWN_PORT);
  const before = (handover ?? kept)?.voyage.calls ?? [];
  if (handover && bayPlans.length === 0) {
    return [...before, ...named.filter((call) => !before.some(({ port }) => port === call.port))];
  }
  if (named.length === 0) return before.map(asNextVisit);
  return named.map((call) => asNextVisit(before.find(({ port }) => port === call.port) ?? call));
}

function preferencesOf({ rules = {}, objective = {} }: Partial<ShipParticulars> = {}): Preferences {
  const { maxCargoTcg, pairedTwenties, lighterOnTop } = rules;
  return compact({ preset: objective.preset, maxCargoTcg, pairedTwenties, lighterOnTop });
}

export function proposedParticulars(materials: Materials): Particulars {
  const { bayPlans, lists, profiles, handover, kept } = materials;
  const [profile] = profiles;
  const named = shipNamedIn(materials);
  const own = handover ? { ...handover.voyage, name: handover.voyage.vessel.name } : kept?.ship;
  const ship = {
    name: own?.name ?? (profile?.namesClass ? undefined : profile?.vessel.name) ?? named.name ?? profile?.vessel.name,
    callSign: own?.callSign ?? named.callSign,
    imo: own?.imo ?? named.imo,
  };
  const empty: CargoMessage = { kind: "baplie", function: "original", ship, voyageNumbers: [], entries: [] };
  const arrival = (bayPlans[0]?.messages ?? [empty]).map((message) => ({ ...message, ship }));
  const listed = lists.flatMap(({ messages }) => messages);
  const guess = firstVoyage(arrival, listed, { vessel: "", onboard: "", cargo: [] });
  const voyageNumber = listed.flatMap(({ voyageNumbers }) => voyageNumbers)[0] ?? handover?.voyage.voyageNumber;
  return compact({
    id: handover && voyageNumber === handover.voyage.voyageNumber ? handover.voyage.id : guess.id,
    shipName: ship.name,
    voyageNumber: voyageNumber ?? guess.voyageNumber,
    callSign: ship.callSign,
    imo: ship.imo,
    calls: proposedCalls(guess.calls, materials),
    preferences: preferencesOf((handover ?? kept)?.voyage),
  });
}

const countOf = (entries: { count?: number }[]): number => entries.reduce((sum, { count = 1 }) => sum + count, 0);

export function usesOf(materials: Materials): FileUse[] {
  const { profiles, bayPlans, lists, tankReports, substances, unusable } = materials;
  const cargo = ({ name, messages }: CargoFile, use: FileUse["use"]): FileUse => ({
    name,
    use,
    containers: countOf(messages.flatMap(({ entries }) => entries)),
  });
  const older = (file: CargoFile): FileUse =>
    profileOf(materials)?.from === "bay plans"
      ? cargo(file, "more cells")
      : { ...cargo(file, "none"), reason: `${bayPlans[0]?.name} is taken as the arrival bay plan` };
  return [
    ...profiles.map(({ name }): FileUse => ({ name, use: "profile" })),
    ...bayPlans.map((file, age) => (age === 0 ? cargo(file, "arrival") : older(file))),
    ...lists.map((file) => cargo(file, "load list")),
    ...tankReports.map(
      ({ name }, age): FileUse =>
        age === 0 ? { name, use: "tanks" } : { name, use: "none", reason: `${tankReports[0]?.name} gives the tanks` },
    ),
    ...substances.map((name): FileUse => ({ name, use: "substances" })),
    ...unusable.map((file): FileUse => ({ ...file, use: "none" })),
  ];
}
