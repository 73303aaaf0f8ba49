import type { CargoEntry } from "../cargo.ts";
import type { CargoMessage } from "../message.ts";
import type { Ballast } from "../vessel.ts";
import type { Call, Voyage } from "../voyage.ts";

/** The rotation, and how far the ship has come along it. */
export interface Course {
  calls: Call[];
  /** How many calls take no more changes, and how many of those the ship has left. */
  closed: number;
  departed: number;
}

/** A voyage as its updates have left it. Each entry is one container, and is replaced rather than changed. */
export interface Manifest extends Course {
  readonly submitted: Voyage;
  entries: Map<string, CargoEntry>;
  /** The containers that were aboard on arrival at the first call. */
  readonly arrived: ReadonlySet<string>;
  /** Each cargo message's reference, with the message that it amends. */
  lists: Map<string, Pick<CargoMessage, "function" | "amends">>;
  /** The booking unit whose place a numbered container took. */
  placesTaken: Map<string, string>;
  /** What the terminals have reported, by call, in the order in which it was meant. */
  reports: Map<number, CargoMessage[]>;
  /** The tanks as the ship has reported them, by how many calls she had made. */
  soundings: Map<number, { ballast: Ballast; sentAt?: string }>;
}

/** A booked container that has no number yet. */
export function isUnit({ id, booking }: CargoEntry): boolean {
  return booking !== undefined && /\/\d+$/.test(id);
}

export function unitsOf({ count = 1, ...line }: CargoEntry, first = 1): CargoEntry[] {
  const booking = line.booking ?? line.id;
  return Array.from({ length: count }, (_, unit) => ({ ...line, id: `${line.id}/${first + unit}`, booking }));
}

export function manifestOf(submitted: Voyage): Manifest {
  const singly = (entry: CargoEntry): CargoEntry[] => (entry.count === undefined ? [entry] : unitsOf(entry));
  const onboard = submitted.onboard.flatMap(singly);
  return {
    submitted,
    calls: submitted.calls,
    entries: new Map([...onboard, ...submitted.cargo.flatMap(singly)].map((entry) => [entry.id, entry])),
    arrived: new Set(onboard.map(({ id }) => id)),
    closed: 0,
    departed: 0,
    lists: new Map(),
    placesTaken: new Map(),
    reports: new Map(),
    soundings: new Map(),
  };
}

export function courseOf({ calls, closed, departed }: Course): Course {
  return { calls, closed, departed };
}

export function voyageOf({ submitted, calls, entries, arrived, soundings }: Manifest): Voyage {
  const all = [...entries.values()];
  const onboard = all.filter(({ id }) => arrived.has(id));
  const ballast = soundings.get(0)?.ballast;
  return { ...submitted, ...(ballast && { ballast }), calls, onboard, cargo: all.filter(({ id }) => !arrived.has(id)) };
}
