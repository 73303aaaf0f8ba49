/** A ship is kept with her profile, so that her next voyage needs only its cargo. */
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { KeptShip } from "../../store/records.ts";
import type { ShipRecord } from "../../store/ships.ts";
import type { Store } from "../../store/store.ts";

type ShipNames = Partial<Pick<KeptShip, "name" | "callSign" | "imo">>;

/** The surest first: a ship keeps her IMO number for life, and may change the others. */
const MARKS = ["imo", "callSign", "name"] as const;

const plain = (name = ""): string => name.replace(/[^\p{L}\p{N}]/gu, "").toUpperCase();

export function isSameShip(one: ShipNames, other: ShipNames): boolean {
  const mark = MARKS.find((field) => plain(one[field]) && plain(other[field]));
  return mark !== undefined && plain(one[mark]) === plain(other[mark]);
}

/** Her profile, and the ports and preferences of the voyage that brought it. */
export type ShipParticulars = Pick<Voyage, "vessel" | "calls" | "rules" | "objective">;

/** An inferred vessel is no profile, and must not take the place of one. */
export async function keepShip({ ships, blobs }: Store, voyage: Voyage, now: number): Promise<void> {
  const { vessel, calls, rules, objective, callSign, imo } = voyage;
  const names = { name: vessel.name, callSign, imo };
  const id = MARKS.map((field) => plain(names[field])).find(Boolean);
  if (!id || vessel.inferred) return;
  const keptAt = new Date(now).toISOString();
  const all = (await ships.all()).map(({ ship }) => ship);
  const known = all.filter((ship) => isSameShip(ship, names));
  if (known.some((ship) => ship.keptAt > keptAt)) return;
  const [before] = known;
  const ship = {
    // Another ship may have had her call sign.
    id: before?.id ?? (all.some((other) => other.id === id) ? `${id}-${now}` : id),
    name: names.name ?? before?.name,
    callSign: callSign ?? before?.callSign,
    imo: imo ?? before?.imo,
    voyage: voyage.id,
    keptAt,
  };
  await ships.keep({
    ship,
    particulars: await blobs.put({ vessel, calls, rules, objective } satisfies ShipParticulars),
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

export async function keptShips(store: Store): Promise<ShipRecord[]> {
  if (!(await store.ships.areGathered())) await gatherShips(store);
  return store.ships.all();
}
