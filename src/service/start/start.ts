import { inferVessel } from "../../formats/init/infer-vessel.ts";
import { located } from "../../formats/located.ts";
import { compact } from "../../formats/values/compact.ts";
import { UNKNOWN_PORT } from "../../formats/values/names.ts";
import { assembleVoyage, type LoadedVoyage } from "../../formats/voyage/assemble.ts";
import { linesAboard } from "../../formats/voyage/onboard.ts";
import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import type { SearchSettings } from "../../model/plan/plan-options.ts";
import { placesOf } from "../../model/ship/places.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Submission } from "../answers.ts";
import { applyChange, type Errand } from "../desk/changes.ts";
import type { Service } from "../service.ts";
import { submitVoyage } from "../voyage/lifecycle.ts";
import { isSameShip } from "../voyage/ships.ts";
import { headOf, statusOf } from "../voyage/status.ts";
import type { Particulars, PortCargo, Preferences, Proposal, Sources, StartRequest } from "./answers.ts";

import { gather, type Materials, profileOf, proposedParticulars, shipNamedIn, usesOf } from "./materials.ts";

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

/** The preferences replace those of the voyage before. Its other rules hold on. */
function settingsOf({ handover, kept, substances }: Materials, preferences: Preferences = {}): object {
  if (substances.length > 1) throw new InputError(`${substances.join(" and ")} list substances: give only one`);
  const { preset, maxCargoTcg, pairedTwenties, lighterOnTop } = preferences;
  const known = substances[0] ?? (handover ?? kept)?.voyage.rules?.substances;
  const rules = compact({ ...handover?.voyage.rules, maxCargoTcg, pairedTwenties, lighterOnTop, substances: known });
  const objective = compact({ ...handover?.voyage.objective, preset });
  const unlessEmpty = (fields: object): object | undefined => (Object.keys(fields).length > 0 ? fields : undefined);
  return { rules: unlessEmpty(rules), objective: unlessEmpty(objective) };
}

async function assemble(
  materials: Materials,
  { shipName, preferences, ...particulars }: Particulars,
): Promise<LoadedVoyage> {
  const { unusable, handover, bayPlans, lists, tankReports, bytes } = materials;
  if (unusable[0]) throw new InputError(unusable[0].reason);
  const file = {
    format: 1,
    ...handover?.voyage,
    ...particulars,
    ...settingsOf(materials, preferences),
    vessel: vesselOf(materials, shipName),
    onboard: bayPlans[0]?.name ?? handover?.voyage.onboard,
    cargo: lists.map(({ name }) => name),
    ballast: tankReports[0]?.name ?? handover?.voyage.ballast,
  };
  if (file.calls.length === 0) throw new InputError("the files name no port, so the rotation must be given");
  const { voyage, warnings } = await assembleVoyage(
    { name: "the new voyage", bytes: Buffer.from(JSON.stringify(file)) },
    async (name) => ({ name, bytes: bytes.get(name) ?? new Uint8Array() }),
    materials.reading,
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
  { service, by, now }: Omit<Errand, "voyage">,
  request: StartRequest,
  settings: SearchSettings,
): Promise<Submission> {
  const { files, ship, after, afterCall, ...given } = request;
  const materials = await gather(service, { files, ship, after, afterCall });
  const { voyage, warnings } = await assemble(materials, { ...proposedParticulars(materials), ...compact(given) });
  await submitVoyage(service, voyage, { ...materials.handover?.settings, ...compact(settings) }, now, by);
  const plugs = materials.handover?.blockedPlugs.filter((cell) => placesOf(voyage.vessel).has(cell)) ?? [];
  const block = { update: "block", plugs, reference: `plugs of ${after}`.slice(0, LIMITS.nameLength) };
  if (plugs.length > 0) await applyChange({ service, voyage: voyage.id, by, now }, block);
  const unused = usesOf(materials).flatMap(({ name, reason }) => (reason ? `${name} is not used: ${reason}` : []));
  return { ...statusOf(await headOf(service, voyage.id)), warnings: [...unused, ...warnings] };
}
