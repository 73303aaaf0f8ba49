import { lostSlots } from "../../checks/lost-slots.ts";
import { Ship } from "../../checks/ship.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import { type Container, ON_ARRIVAL } from "../../model/voyage/container.ts";

/** A plan's figures give the lost slots of each departure, but not those that the ship first arrives with. */
export function lostOnArrival(vessel: Vessel, containers: Container[]): string[] {
  const arrived = containers.filter(({ loadCall }) => loadCall === ON_ARRIVAL);
  if (!arrived.some(({ overCm }) => overCm)) return [];
  const ship = new Ship(vessel);
  for (const container of arrived) {
    const place = ship.places.get(container.cell ?? "");
    if (place) ship.place({ container, place, piles: ship.pilesAt(place) });
  }
  return lostSlots(ship);
}
