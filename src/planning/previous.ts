// The plan before this one: where it put each container, and what has changed since.

import type { BarePlan, CallWork, CellChange } from "../model/plan/plan.ts";
import { placesOf } from "../model/ship/places.ts";
import { type Container, ON_ARRIVAL } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { seatOf } from "./boundary/seats.ts";
import type { Input } from "./boundary/wire.ts";

/**
 * For each call of the voyage, its work in the previous plan. Calls may have been sailed, omitted or added since,
 * and a port may recur, so this is the longest run of ports that both have in order, matched from the end.
 */
export function alignCalls({ calls }: Voyage, previous: BarePlan): (CallWork | undefined)[] {
  const width = previous.calls.length + 1;
  const common = new Int32Array((calls.length + 1) * width);
  const at = (i: number, j: number): number => common[i * width + j] ?? 0;
  const match = (i: number, j: number): boolean => calls[i - 1]?.port === previous.calls[j - 1]?.port;
  for (let i = 1; i <= calls.length; i++) {
    for (let j = 1; j < width; j++) {
      common[i * width + j] = match(i, j) ? at(i - 1, j - 1) + 1 : Math.max(at(i - 1, j), at(i, j - 1));
    }
  }
  const aligned = calls.map((): CallWork | undefined => undefined);
  for (let i = calls.length, j = width - 1; i > 0 && j > 0; ) {
    if (match(i, j)) aligned[--i] = previous.calls[--j];
    else if (at(i - 1, j) > at(i, j - 1)) i--;
    else j--;
  }
  return aligned;
}

interface Trip {
  placings: { call: number; cell: string; isLoad: boolean }[];
  /** Where it was loaded or left ashore. */
  due?: number;
  discharged?: number;
}

function tripsOf(aligned: (CallWork | undefined)[]): Map<string, Trip> {
  const trips = new Map<string, Trip>();
  const tripOf = (id: string): Trip => {
    const trip = trips.get(id) ?? { placings: [] };
    trips.set(id, trip);
    return trip;
  };
  aligned.forEach((work, call) => {
    for (const { container } of work?.leftAshore ?? []) tripOf(container).due = call;
    for (const { container, kind, cell } of work?.moves ?? []) {
      const trip = tripOf(container);
      if (kind === "load") trip.due = call;
      if (kind === "discharge") trip.discharged = call;
      if (kind === "load" || kind === "restow-on") trip.placings.push({ call, cell, isLoad: kind === "load" });
    }
  });
  return trips;
}

export interface Previous {
  /** Whether the cargo is as the previous plan knew it. */
  sameCargo: boolean;
  /** Those that still hold. */
  placings: Input<"Placing">[];
}

export function previousOf(voyage: Voyage, containers: Container[], previous: BarePlan): Previous {
  const places = placesOf(voyage.vessel);
  const trips = tripsOf(alignCalls(voyage, previous));
  const placings: Input<"Placing">[] = [];
  let same = true;
  containers.forEach(({ id, loadCall, dischargeCall, pin }, box) => {
    const { placings: had = [], due = ON_ARRIVAL, discharged = voyage.calls.length } = trips.get(id) ?? {};
    trips.delete(id);
    const wasAboard = due === ON_ARRIVAL || had.length > 0;
    if (due !== loadCall || (wasAboard && discharged !== dischargeCall)) same = false;
    let last = ON_ARRIVAL;
    for (const { call, cell, isLoad } of had) {
      const place = places.get(cell);
      const holds = isLoad ? call === loadCall && (pin ?? cell) === cell : last >= loadCall && call > last;
      if (place && holds && call < dischargeCall) {
        placings.push({ box, call, seat: seatOf(place) });
        last = call;
      } else same = false;
    }
  });
  return { sameCargo: same && trips.size === 0, placings };
}

export function changesSince(voyage: Voyage, previous: BarePlan, calls: CallWork[]): CellChange[] {
  const loadsOf = (work: CallWork | undefined): Map<string, string> =>
    new Map(work?.moves.filter(({ kind }) => kind === "load").map(({ container, cell }) => [container, cell]));
  const aligned = alignCalls(voyage, previous);
  return calls.flatMap((work, call) => {
    const before = loadsOf(aligned[call]);
    const after = loadsOf(work);
    return [...new Set([...after.keys(), ...before.keys()])].flatMap((container): CellChange[] => {
      const [was, now] = [before.get(container), after.get(container)];
      return was === now ? [] : [{ container, port: work.port, ...(was && { was }), ...(now && { now }) }];
    });
  });
}
