import { subjectsOf } from "../../model/changes/update.ts";
import type { VoyageNames } from "../../store/register.ts";
import { RequestError } from "../errors.ts";
import type { Logbook } from "../logbook/logbook.ts";
import { indexEarlierVoyages } from "../logbook/registration.ts";
import type { Service } from "../service.ts";
import type { Address, Letter } from "./letter.ts";

/** `awaits` is set where the message may have overtaken the one that brings its container. */
export type Found = { voyage: string } | { reason: string; awaits?: string };

const plain = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();

/** Undefined where either side does not say. */
function agree(ours: string | undefined, theirs: (string | undefined)[]): boolean | undefined {
  const given = theirs.filter((name) => name !== undefined);
  return ours === undefined || given.length === 0 ? undefined : given.some((name) => plain(name) === plain(ours));
}

/** How many of ship and voyage number agree, or -1 if either is another's. Names are spelt too freely to rule out. */
function likeness({ ship, voyageNumbers }: Address, names: VoyageNames): number {
  const marks = [agree(names.callSign, [ship.callSign]), agree(names.imo, [ship.imo])];
  const byMarks = marks.includes(true) || marks.find((mark) => mark === false);
  const sameShip = byMarks ?? (agree(names.ship, [ship.name]) || undefined);
  const sameNumber = agree(names.id, voyageNumbers) || agree(names.voyageNumber, voyageNumbers);
  if (sameShip === false || sameNumber === false) return -1;
  return Number(sameShip ?? 0) + Number(sameNumber ?? 0);
}

const hasEnded = ({ head }: Logbook): boolean => head.state === "completed" || head.state === "cancelled";

/** A container that is yet to be loaded on one voyage may be aboard another, bound for transhipment. */
function claim({ manifest, mentions }: Logbook, subjects: string[]): number {
  const { entries, arrived } = manifest;
  if (subjects.some((subject) => entries.has(subject) && !arrived.has(subject))) return 2;
  return Number(subjects.some((name) => entries.has(name) || entries.has(`${name}/1`) || mentions.has(name)));
}

/** A voyage that ended as a message came may have been left in the index, and since been removed. */
async function claimOf({ logbooks }: Service, id: string, subjects: string[]): Promise<number> {
  try {
    return await logbooks.use(id, (logbook) => (hasEnded(logbook) ? 0 : claim(logbook, subjects)));
  } catch (error) {
    if (error instanceof RequestError && error.status < 500) return 0;
    throw error;
  }
}

function best<Item>(items: Item[], scores: number[]): { items: Item[]; score: number } {
  const score = Math.max(-1, ...scores);
  return { items: score < 0 ? [] : items.filter((_, index) => scores[index] === score), score };
}

function described({ ship, voyageNumbers }: Address): string {
  const name = ship.callSign ?? ship.imo ?? ship.name;
  return [name && `ship ${name}`, voyageNumbers.length > 0 && `voyage number ${voyageNumbers.join(" or ")}`]
    .filter(Boolean)
    .join(" and ");
}

/** Whom a message is for, if that is plainly not this voyage. */
export function otherAddressee(to: Address, names: VoyageNames): string | undefined {
  if (to.voyage !== undefined) return to.voyage === names.id ? undefined : `voyage ${to.voyage}`;
  return likeness(to, names) < 0 ? described(to) : undefined;
}

/** By ship and voyage number; where those do not settle it, by container. */
export async function findVoyage(service: Service, { to, update }: Letter, sentTo = to.voyage): Promise<Found> {
  if (sentTo !== undefined) {
    const head = await service.log.head(sentTo);
    return head && !head.transit ? { voyage: sentTo } : { reason: `there is no voyage ${sentTo}` };
  }
  // With nothing to tell the open voyages apart by, there is no need to list them.
  const open = described(to) ? await service.register.allOpen() : undefined;
  const named = best(open?.map(({ id }) => id) ?? [], open?.map((names) => likeness(to, names)) ?? []);
  const [only] = named.items;
  if (only !== undefined && named.items.length === 1 && named.score > 0) return { voyage: only };

  // References are the sender's own, and the same one may be in use on several voyages.
  const subjects = subjectsOf(update).filter((name) => !("reference" in update) || name !== update.reference);
  await indexEarlierVoyages(service);
  const indexed = await service.containers.voyagesWith(subjects);
  const candidates = open ? named.items : [...indexed].sort();
  const claims: number[] = [];
  for (const id of candidates) claims.push(indexed.has(id) ? await claimOf(service, id, subjects) : 0);
  const holding = best(candidates, claims);
  const [holder] = holding.items;
  if (holder !== undefined && holding.items.length === 1 && holding.score > 0) return { voyage: holder };

  if (holding.items.length > 1 && (named.score > 0 || holding.score > 0)) {
    return { reason: `it fits voyages ${holding.items.join(", ")} alike: send it to one of them by its id` };
  }
  const awaits = "entries" in update ? update.entries[0]?.id : subjects[0];
  const sought = described(to) || (awaits && `container ${awaits}`);
  if (!sought) return { reason: "it names no voyage, ship or container" };
  return { reason: `no voyage under way has ${sought}`, awaits: described(to) ? undefined : awaits };
}
