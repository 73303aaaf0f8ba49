/** A ship is kept with her profile, so that her next voyage needs only its cargo. */
import type { Voyage } from "../../model/voyage.ts";
import type { KeptShip } from "../../store/records.ts";
import type { Store } from "../../store/store.ts";

export type ShipNames = Partial<Pick<KeptShip, "name" | "callSign" | "imo">>;

/** The surest first: a ship keeps her IMO number for life, and may change the others. */
const MARKS = ["imo", "callSign", "name"] as const;

const plain = (name = ""): string => name.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();

export function isSameShip(one: ShipNames, other: ShipNames): boolean {
  const mark = MARKS.find((field) => plain(one[field]) && plain(other[field]));
  return mark !== undefined && plain(one[mark]) === plain(other[mark]);
}

/** An inferred vessel is no profile, and must not take the place of one. */
export async function keepShip({ ships }: Store, voyage: Voyage, now: number): Promise<void> {
  const { vessel, callSign, imo } = voyage;
  const names = { name: vessel.name, callSign, imo };
  const id = MARKS.map((field) => plain(names[field])).find(Boolean);
  if (!id || vessel.inferred) return;
  const keptAt = new Date(now).toISOString();
  const known = (await ships.all()).filter((ship) => isSameShip(ship, names));
  if (known.some((ship) => ship.keptAt > keptAt)) return;
  const [before] = known;
  await ships.keep({
    id: before?.id ?? id,
    name: names.name ?? before?.name,
    callSign: callSign ?? before?.callSign,
    imo: imo ?? before?.imo,
    voyage: voyage.id,
    keptAt,
  });
  for (const twin of known.slice(1)) await ships.forget(twin.id);
}

async function gatherShips(store: Store, after?: string): Promise<void> {
  const { items, next } = await store.register.page(after);
  for (const { id } of items) {
    const head = await store.log.firstHead(id);
    if (head) await keepShip(store, await store.blobs.get<Voyage>(head.submitted), head.updatedAt);
  }
  await (next === undefined ? store.ships.noteGathered() : gatherShips(store, next));
}

export async function keptShips(store: Store): Promise<KeptShip[]> {
  if (!(await store.ships.areGathered())) await gatherShips(store);
  return store.ships.all();
}
