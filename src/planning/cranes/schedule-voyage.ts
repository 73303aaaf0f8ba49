import { asStowed } from "../../model/plan/as-stowed.ts";
import type { CallSchedule } from "../../model/plan/crane-work.ts";
import type { CallWork, Move } from "../../model/plan/plan.ts";
import { placesOf } from "../../model/ship/places.ts";
import { manifestOf, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import type { PlacedMove } from "./hoists.ts";
import { Loading } from "./loading.ts";
import { scheduleCall } from "./schedule-call.ts";

export type ScheduledCall = CallWork & CallSchedule;

/** Puts each call's moves, given in any order, into an order that can be worked, and shares them among its cranes. */
export function scheduleVoyage(given: Voyage, calls: CallWork[]): ScheduledCall[] {
  const voyage = asStowed(given, calls);
  const places = placesOf(voyage.vessel);
  const containers = manifestOf(voyage);
  const loading = new Loading(voyage.vessel);
  for (const container of containers.values()) {
    const place = container.loadCall === ON_ARRIVAL ? places.get(container.cell ?? "") : undefined;
    if (place) loading.add(container, place, 1);
  }

  const lookUp = (move: Move): PlacedMove => {
    const container = containers.get(move.container);
    const place = places.get(move.cell);
    if (container && place) return { move, container, place };
    throw new Error(`cannot schedule ${move.container} in ${move.cell}: no such ${container ? "cell" : "container"}`);
  };
  return calls.map((work, index) => {
    const call = voyage.calls[index];
    if (!call) throw new Error(`cannot schedule ${work.port}: the voyage has only ${voyage.calls.length} calls`);
    return { ...work, ...scheduleCall(voyage.vessel, call, work.moves.map(lookUp), loading) };
  });
}
