// A seat is one cell as the core knows it.
import { type Place, placeName, type Span } from "../../model/ship/places.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import { SEAT } from "./records.ts";

const { LEVEL_SHIFT, STACK_SHIFT } = SEAT;
const SPANS: Record<Span, number> = { fore: SEAT.FORE, aft: SEAT.AFT, both: SEAT.BOTH };
const SPAN_OF = new Map(Object.entries(SPANS).map(([span, code]) => [code, span as Span]));

export function seatOf(place: Place | undefined): number {
  return place ? (place.stackIndex << STACK_SHIFT) | (place.height << LEVEL_SHIFT) | SPANS[place.span] : SEAT.NO_SEAT;
}

export function cellOfSeat(vessel: Vessel, seat: number): string {
  const stack = vessel.stacks[seat >> STACK_SHIFT];
  const span = SPAN_OF.get(seat % (1 << LEVEL_SHIFT));
  if (!stack || !span) throw new Error(`the core gave seat ${seat}, which the vessel lacks`);
  return placeName(stack, (seat % (1 << STACK_SHIFT)) >> LEVEL_SHIFT, span);
}
