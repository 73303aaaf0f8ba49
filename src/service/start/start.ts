/** Proposes a voyage from a planner's own files or from the voyage before, and starts it. */
import { firstVoyage } from "../../formats/init/first-voyage.ts";
import { inferVessel } from "../../formats/init/infer-vessel.ts";
import { located } from "../../formats/located.ts";
import { compact } from "../../formats/values/compact.ts";
import { UNKNOWN_PORT } from "../../formats/values/names.ts";
import { assembleVoyage, type LoadedVoyage } from "../../formats/voyage/assemble.ts";
import { linesAboard } from "../../formats/voyage/onboard.ts";
import { InputError } from "../../model/errors.ts";
import type { CargoMessage } from "../../model/message.ts";
import type { SearchSettings } from "../../model/plan-options.ts";
import type { Vessel } from "../../model/vessel.ts";
import type { Call, Voyage } from "../../model/voyage.ts";
import type { KeptShip, Submission } from "../answers.ts";
import { found } from "../errors.ts";
import type { Service } from "../service.ts";
import { submitVoyage } from "../voyage/lifecycle.ts";
import { isSameShip, keptShips } from "../voyage/ships.ts";
import { headOf, statusOf } from "../voyage/status.ts";
import type { FileUse, Particulars, PortCargo, Proposal, Sources, StartRequest } from "./answers.ts";
import { type CargoFile, type SortedFiles, sortFiles } from "./files.ts";
import { asNextVisit, type Handover, handoverFrom } from "./handover.ts";

interface Materials extends SortedFiles {
  handover?: Handover;
  kept?: { ship: KeptShip; voyage: Voyage };
}

const messagesOf = ({ bayPlans, lists }: SortedFiles): CargoMessage[] =>
  [...bayPlans.slice(0, 1), ...lists].flatMap(({ messages }) => messages);

/** The first message that names a ship. A spreadsheet may name none. */
const shipNamedIn = (files: SortedFiles): CargoMessage["ship"] =>
  messagesOf(files).find(({ ship }) => ship.name ?? ship.callSign ?? ship.imo)?.ship ?? {};

async function gather(service: Service, { files, ship: chosen, after, afterCall }: Sources): Promise<Materials> {
  const sorted = await sortFiles(files);
  if (after !== undefined) return { ...sorted, handover: await handoverFrom(service, after, afterCall) };
  const ships = await keptShips(service);
  const ship =
    chosen === undefined
      ? ships.find((one) => isSameShip(one, shipNamedIn(sorted)))
      : found(
          ships.find((one) => one.id === chosen || isSameShip(one, { name: chosen })),
          `kept ship ${chosen}`,
        );
  if (!ship) return sorted;
  const { submitted } = await headOf(service, ship.voyage);
  return { ...sorted, kept: { ship, voyage: await service.blobs.get<Voyage>(submitted) } };
}

function profileOf({ profiles, handover, kept, bayPlans }: Materials): Proposal["profile"] {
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

function proposedParticulars(materials: Materials): Particulars {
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
  });
}

/** A profile among the files is named, not given, so that its warnings are. */
function vesselOf({ profiles, handover, kept, bayPlans }: Materials, shipName?: string): Vessel | string {
  if (profiles.length > 1) {
    throw new InputError(`${profiles.map(({ name }) => name).join(" and ")} are ship profiles: give only one`);
  }
  const known = profiles[0]?.name ?? (handover ?? kept)?.voyage.vessel;
  if (known) return known;
  const [arrival] = bayPlans;
  if (!arrival) throw new InputError("the ship is not known: give her profile or a bay plan, or choose a kept ship");
  const seen = bayPlans.map(({ messages }) => linesAboard(messages));
  return located({ file: arrival.name }, () => inferVessel(seen, shipName));
}

async function assemble(materials: Materials, { shipName, ...particulars }: Particulars): Promise<LoadedVoyage> {
  const { unusable, handover, bayPlans, lists, tankReports, bytes } = materials;
  if (unusable[0]) throw new InputError(unusable[0].reason);
  const file = {
    format: 1,
    ...handover?.voyage,
    ...particulars,
    vessel: vesselOf(materials, shipName),
    onboard: bayPlans[0]?.name ?? handover?.voyage.onboard,
    cargo: lists.map(({ name }) => name),
    ballast: tankReports[0]?.name ?? handover?.voyage.ballast,
  };
  if (file.calls.length === 0) throw new InputError("the files name no port, so the rotation must be given");
  const { voyage, warnings } = await assembleVoyage(
    { name: "the new voyage", bytes: Buffer.from(JSON.stringify(file)) },
    async (name) => ({ name, bytes: bytes.get(name) ?? new Uint8Array() }),
  );
  if (shipName && !voyage.vessel.inferred) voyage.vessel.name = shipName;
  const named = shipNamedIn(materials);
  const known = { ...voyage, name: shipName };
  const isOther = (named.callSign ?? named.imo) !== undefined && !isSameShip(named, known);
  const doubts = isOther
    ? [`the files are for ${named.name ?? named.callSign ?? named.imo}, which is another ship`]
    : [];
  return { voyage, warnings: [...doubts, ...(handover?.warnings ?? []), ...warnings] };
}

const countOf = (entries: { count?: number }[]): number => entries.reduce((sum, { count = 1 }) => sum + count, 0);

function usesOf(materials: Materials): FileUse[] {
  const { profiles, bayPlans, lists, tankReports, unusable } = materials;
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
    ...unusable.map((file): FileUse => ({ ...file, use: "none" })),
  ];
}

function cargoByPort({ onboard, cargo }: Voyage): PortCargo[] {
  const ports = new Map<string, PortCargo>();
  const add = (port: string, work: "discharge" | "load", count = 1): void => {
    const before = ports.get(port) ?? { port, discharge: 0, load: 0 };
    ports.set(port, { ...before, [work]: before[work] + count });
  };
  for (const { to, count } of [...onboard, ...cargo]) add(to, "discharge", count);
  for (const { from = UNKNOWN_PORT, count } of cargo) add(from, "load", count);
  return [...ports.values()];
}

/** Changes nothing. Sources that make no voyage give a `problem`, so that a form can still show what it has. */
export async function propose(service: Service, sources: Sources): Promise<Proposal> {
  const materials = await gather(service, sources);
  const particulars = proposedParticulars(materials);
  const known = { ...particulars, profile: profileOf(materials), files: usesOf(materials) };
  try {
    // With no port named yet, the rest can still be read.
    const calls = particulars.calls.length > 0 ? particulars.calls : [{ port: UNKNOWN_PORT }];
    const { voyage, warnings } = await assemble(materials, { ...particulars, calls });
    const tanks = voyage.ballast && Object.values(voyage.ballast);
    const ballastTonnes = tanks?.reduce((sum, tonnes) => sum + tonnes, 0);
    return { ...known, aboard: voyage.onboard.length, ballastTonnes, cargo: cargoByPort(voyage), warnings };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...known, aboard: 0, cargo: [], problem: error.message, warnings: [] };
  }
}

export async function startVoyage(
  service: Service,
  request: StartRequest,
  settings: SearchSettings,
  now: number,
): Promise<Submission> {
  const { files, ship, after, afterCall, ...given } = request;
  const materials = await gather(service, { files, ship, after, afterCall });
  const { voyage, warnings } = await assemble(materials, { ...proposedParticulars(materials), ...compact(given) });
  const head = await submitVoyage(service, voyage, { ...materials.handover?.settings, ...compact(settings) }, now);
  const unused = usesOf(materials).flatMap(({ name, reason }) => (reason ? `${name} is not used: ${reason}` : []));
  return { ...statusOf(head), warnings: [...unused, ...warnings] };
}
