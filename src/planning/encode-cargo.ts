// The cargo as records for the core.

import type { Priority } from "../model/cargo/cargo.ts";
import { bearsNothing } from "../model/cargo/size-type.ts";
import { placesOf } from "../model/ship/places.ts";
import { type Container, containersOf, ON_ARRIVAL } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { PRIORITIES, TRAITS } from "./boundary/records.ts";
import { seatOf } from "./boundary/seats.ts";
import type { Input } from "./boundary/wire.ts";
import { reachCmOf } from "./neighbours.ts";

const RANKS: Record<Priority, number> = { optional: PRIORITIES.OPTIONAL, firm: PRIORITIES.FIRM, high: PRIORITIES.HIGH };
/** Far above any real container, and low enough for a stack's sums to stay within 32 bits. */
const MOST_ENCODED_KG = 1_000_000;

const isLong = ({ lengthFt }: Container): boolean => lengthFt !== undefined && lengthFt > 20;
const isPinned = ({ pin, loadCall }: Container): boolean => pin !== undefined && loadCall !== ON_ARRIVAL;

function traitsOf(container: Container): number {
  const { top, left, right, front, back } = container.overCm ?? {};
  const topOnly = top || container.topOfStack || bearsNothing(container);
  return (
    (isLong(container) ? TRAITS.LONG : 0) |
    (container.lengthFt === 45 ? TRAITS.FORTY_FIVE : 0) |
    (container.reefer ? TRAITS.REEFER : 0) |
    (topOnly ? TRAITS.TOP_ONLY : 0) |
    (left ? TRAITS.OVER_LEFT : 0) |
    (right ? TRAITS.OVER_RIGHT : 0) |
    (front ? TRAITS.OVER_FRONT : 0) |
    (back ? TRAITS.OVER_BACK : 0) |
    (isPinned(container) ? TRAITS.PINNED : 0)
  );
}

/** The containers that the core plans, in its order. Those aboard without a cell of this vessel get no moves. */
export function cargoToPlan(voyage: Voyage): Container[] {
  const places = placesOf(voyage.vessel);
  return containersOf(voyage)
    .filter(({ loadCall, cell }) => loadCall !== ON_ARRIVAL || places.has(cell ?? ""))
    .sort(
      (a, b) =>
        a.loadCall - b.loadCall ||
        b.dischargeCall - a.dischargeCall ||
        (a.lengthFt ?? 0) - (b.lengthFt ?? 0) ||
        Number(b.reefer === true) - Number(a.reefer === true) ||
        a.heightMm - b.heightMm ||
        b.weightKg - a.weightKg,
    );
}

/** `hazardOf` and `zoneOf` have an entry for each container. */
export function boxesOf(voyage: Voyage, containers: Container[], hazardOf: number[], zoneOf: number[]): Input<"Box">[] {
  const places = placesOf(voyage.vessel);
  return containers.map((container, index) => ({
    from: container.loadCall,
    to: container.dischargeCall,
    kg: Math.min(Math.round(container.weightKg), MOST_ENCODED_KG),
    heightMm: container.heightMm,
    overTopMm: (container.overCm?.top ?? 0) * 10,
    reachCm: reachCmOf(container),
    traits: traitsOf(container),
    priority: container.forecast ? PRIORITIES.FORECAST : RANKS[container.priority ?? "firm"],
    hazard: hazardOf[index] ?? 0,
    zone: zoneOf[index] ?? 0,
    seat: seatOf(places.get((container.loadCall === ON_ARRIVAL ? container.cell : container.pin) ?? "")),
  }));
}
