import type { CargoEntry } from "../cargo/cargo.ts";
import type { CargoMessage } from "../cargo/message.ts";
import { placesOf } from "../ship/places.ts";
import type { Reservation } from "../ship/stack-group.ts";
import type { Ballast, Vessel } from "../ship/vessel.ts";
import type { Call, Voyage } from "../voyage/voyage.ts";
import { type BookedSince, bookedSinceStart, usedUp } from "./forecast-use.ts";

/** The rotation, and how far the ship has come along it. */
export interface Course {
  calls: Call[];
  /** How many calls the ship has berthed at, and how many of those she has left. */
  closed: number;
  departed: number;
  /** A call whose state a planner has set. The clock leaves it alone. */
  held?: number;
}

/** A call that was left out, with what it takes to restore it. */
export interface OmittedCall {
  call: Call;
  /** What was to load there. */
  cargo: CargoEntry[];
  /** The containers for it that were sent on to another port. */
  diverted?: { to: string; containers: string[] };
}

/** What is out of use, or kept for one port. */
export interface Restrictions {
  blockedCells: string[];
  /** Cells whose plugs are dead. */
  blockedPlugs: string[];
  reserved: Reservation[];
}

/** A voyage as its updates have left it. Each entry is one container, and is replaced rather than changed. */
export interface Manifest extends Course {
  readonly submitted: Voyage;
  entries: Map<string, CargoEntry>;
  /** The containers that were aboard on arrival at the first call. */
  arrived: ReadonlySet<string>;
  omitted: OmittedCall[];
  restrictions: Restrictions;
  /** Each cargo message's reference, with the message that it amends. */
  lists: Map<string, Pick<CargoMessage, "function" | "amends">>;
  /** The booking unit whose place a numbered container took. */
  placesTaken: Map<string, string>;
  /** The entries hold each forecast in full, and this says how much of it is used up. */
  bookedSince: BookedSince;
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
  const entries = new Map([...onboard, ...submitted.cargo.flatMap(singly)].map((entry) => [entry.id, entry]));
  const loadsHere = ({ from }: CargoEntry): boolean => submitted.calls.some(({ port }) => port === from);
  const used =
    submitted.usedForecast?.filter((unit) => unit.forecast && loadsHere(unit) && !entries.has(unit.id)) ?? [];
  for (const unit of used) entries.set(unit.id, unit);
  return {
    submitted,
    calls: submitted.calls,
    entries,
    arrived: new Set(onboard.map(({ id }) => id)),
    omitted: [],
    restrictions: {
      blockedCells: submitted.rules?.blockedCells ?? [],
      blockedPlugs: [],
      reserved: submitted.rules?.reserved ?? [],
    },
    closed: 0,
    departed: 0,
    lists: new Map(),
    placesTaken: new Map(),
    bookedSince: bookedSinceStart(submitted.cargo, used),
    reports: new Map(),
    soundings: new Map(),
  };
}

export function courseOf({ calls, closed, departed, held }: Course): Course {
  return { calls, closed, departed, held };
}

function withoutPlugs(vessel: Vessel, cells: string[]): Vessel {
  if (cells.length === 0) return vessel;
  const places = placesOf(vessel);
  const dead = new Set(cells.flatMap((cell) => places.get(cell) ?? []).map(({ stack, height }) => stack.cells[height]));
  const stacks = vessel.stacks.map((stack) => ({
    ...stack,
    cells: stack.cells.map((cell) => (dead.has(cell) ? { ...cell, plugs: 0 } : cell)),
  }));
  return { ...vessel, stacks };
}

function restricted(voyage: Voyage, { blockedCells, blockedPlugs, reserved }: Restrictions): Voyage {
  const { blockedCells: _cells, reserved: _reserved, ...others } = voyage.rules ?? {};
  const rules = {
    ...others,
    ...(blockedCells.length > 0 && { blockedCells }),
    ...(reserved.length > 0 && { reserved }),
  };
  const hasRules = voyage.rules !== undefined || Object.keys(rules).length > 0;
  return { ...voyage, vessel: withoutPlugs(voyage.vessel, blockedPlugs), ...(hasRules && { rules }) };
}

export function voyageOf({
  submitted,
  calls,
  entries,
  arrived,
  restrictions,
  soundings,
  bookedSince,
}: Manifest): Voyage {
  const all = [...entries.values()];
  const onboard = all.filter(({ id }) => arrived.has(id));
  const ballast = soundings.get(0)?.ballast;
  const listed = all.filter(({ id }) => !arrived.has(id));
  const used = usedUp(listed, bookedSince);
  const cargo = listed.filter((entry) => !used.has(entry));
  const { usedForecast: _, ...voyage } = restricted(submitted, restrictions);
  return { ...voyage, ...(ballast && { ballast }), calls, onboard, cargo };
}
