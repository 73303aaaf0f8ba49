import type { Stowed } from "../pile.ts";
import type { Ship } from "../ship.ts";

/** Lifts all that keeps a crane from this container's cell, and gives it in an order that can be worked. */
export function digTo(unit: Stowed, ship: Ship, digging = new Set<Stowed>()): Stowed[] {
  // Two out-of-gauge containers may each reach over the other.
  digging.add(unit);
  const obstacle = (): Stowed | undefined =>
    [
      ship.cargoOnCovers(unit.place.stack),
      ...unit.piles.flatMap((pile) => [...(pile.top > unit.place.height ? pile.at(pile.top) : []), ...pile.overhangs]),
    ].find((other) => other !== undefined && !digging.has(other));

  const lifted: Stowed[] = [];
  for (let other = obstacle(); other; other = obstacle()) {
    lifted.push(...digTo(other, ship, digging), other);
    ship.lift(other);
  }
  digging.delete(unit);
  return lifted;
}

/** Holds before decks, and low before high: the order of loading. Reversed, it is the order of discharge. */
export function bottomUp(units: Stowed[]): Stowed[] {
  const onDeck = ({ place }: Stowed): number => Number(place.stack.level === "deck");
  const tier = ({ place: { stack, height } }: Stowed): number => stack.cells[height]?.tier ?? 0;
  const outOfGauge = ({ container }: Stowed): number => Number(Boolean(container.overCm));
  return units.toSorted((a, b) => onDeck(a) - onDeck(b) || tier(a) - tier(b) || outOfGauge(a) - outOfGauge(b));
}
