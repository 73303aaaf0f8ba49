import type { Vessel } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";
import { Ship } from "./ship.ts";

/** A ship with these containers in their cells, whatever the rules say. One in no cell of hers is left out. */
export function stowedShip(vessel: Vessel, containers: Container[], cellOf = ({ cell }: Container) => cell): Ship {
  const ship = new Ship(vessel);
  for (const container of containers) {
    const place = ship.places.get(cellOf(container) ?? "");
    if (place) ship.place({ container, place, piles: ship.pilesAt(place) });
  }
  return ship;
}
