import { placesOf } from "../ship/places.ts";
import { containersOf, ON_ARRIVAL } from "../voyage/container.ts";
import type { Voyage } from "../voyage/voyage.ts";
import { type BarePlan, isLift } from "./plan.ts";

/** The cell of each container aboard, by container number. */
export type Stowage = Map<string, string>;

/** Yields one map, changed in place: on arrival at the first call, then at each departure. */
function* replay(voyage: Voyage, calls: BarePlan["calls"]): Generator<Stowage> {
  const arrived = containersOf({ ...voyage, cargo: [] }).filter(({ loadCall }) => loadCall === ON_ARRIVAL);
  const stowage: Stowage = new Map();
  for (const { id, cell } of arrived) if (cell !== undefined) stowage.set(id, cell);
  yield stowage;

  // Cargo in a cell that the vessel lacks leaves at its port even without a move: plans of release 1.0.0 gave it none.
  const places = placesOf(voyage.vessel);
  const unplaced = arrived.filter(({ cell }) => cell !== undefined && !places.has(cell));
  for (const [index, { moves }] of calls.entries()) {
    for (const { id, dischargeCall } of unplaced) if (dischargeCall === index) stowage.delete(id);
    for (const move of moves) {
      if (isLift(move)) stowage.delete(move.container);
      else stowage.set(move.container, move.cell);
    }
    yield stowage;
  }
}

/** What is aboard on arrival at a call. The moves are taken on trust: the checker judges them. */
export function arrivalAt(voyage: Voyage, plan: Pick<BarePlan, "calls">, callIndex: number): Stowage {
  return [...replay(voyage, plan.calls.slice(0, callIndex))].at(-1) ?? new Map();
}

export function departureFrom(voyage: Voyage, plan: Pick<BarePlan, "calls">, callIndex: number): Stowage {
  return arrivalAt(voyage, plan, callIndex + 1);
}

/** What is aboard at each departure of the plan. */
export function departures(voyage: Voyage, plan: Pick<BarePlan, "calls">): Stowage[] {
  return Array.from(replay(voyage, plan.calls), (stowage) => new Map(stowage)).slice(1);
}
