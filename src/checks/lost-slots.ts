import { placeName } from "../model/ship/places.ts";
import type { Stack } from "../model/ship/vessel.ts";
import { tierOf } from "./overhang.ts";
import type { Pile } from "./pile.ts";
import { isOverHeight } from "./rules/nothing-above.ts";
import type { Ship } from "./ship.ts";

/** The lowest tier that each pile loses to out-of-gauge cargo in it or beside it. */
function lostFrom(ship: Ship): Map<Pile, number> {
  const tiers = new Map<Pile, number>();
  const lose = (pile: Pile, tier: number): unknown => tiers.set(pile, Math.min(tier, tiers.get(pile) ?? tier));
  for (const unit of ship.aboard.values()) {
    if (!unit.container.overCm) continue;
    if (isOverHeight(unit.container)) for (const pile of unit.piles) lose(pile, tierOf(unit.place) + 1);
    for (const { pile } of ship.overhungBy(unit)) lose(pile, tierOf(unit.place));
  }
  return tiers;
}

/** The empty cells that out-of-gauge cargo makes unusable. A cell that is lost whole has its 40 ft name. */
export function lostSlots(ship: Ship): string[] {
  const tiers = lostFrom(ship);
  const namesIn = (stack: Stack): string[] =>
    stack.cells.flatMap(({ tier, takes }, height) => {
      const empty = ship.pilesOf(stack).filter((pile) => pile.at(height).length === 0);
      const lost = empty.filter((pile) => tier >= (tiers.get(pile) ?? Infinity));
      const halves = lost.filter(({ side }) => takes.includes(side)).map(({ side }) => placeName(stack, height, side));
      const whole = placeName(stack, height, "both");
      const takesOnlyLong = !takes.includes("fore") && !takes.includes("aft");
      const lostWhole = lost.length === 2 || (lost.length === 1 && takesOnlyLong);
      return lostWhole && ship.places.has(whole) ? [whole] : halves;
    });
  return [...new Set([...tiers.keys()].map(({ stack }) => stack))].flatMap(namesIn).sort();
}
