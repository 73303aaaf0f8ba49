import type { Voyage } from "../../model/voyage/voyage.ts";
import type { Rule } from "../rule.ts";
import { named } from "../wording.ts";

export function blockedCells({ vessel, rules }: Voyage): string[] {
  return [...new Set([...(vessel.blockedCells ?? []), ...(rules?.blockedCells ?? [])])];
}

/** Nothing is placed in a blocked cell, or across one. */
export const blockedCell: Rule = {
  name: "blocked-cell",
  arrival({ voyage, ship }, report) {
    for (const cell of blockedCells(voyage)) {
      if (!ship.places.has(cell)) report.warn(`${cell} is blocked, but the vessel has no such cell`, { cell });
    }
  },
  stowage({ voyage, ship, placed }, report) {
    const blocked = blockedCells(voyage).flatMap((cell) => ship.places.get(cell) ?? []);
    const unjudged = new Set(blocked.length > 0 ? placed : []);
    for (const place of blocked) {
      for (const unit of ship.pilesAt(place).flatMap((pile) => pile.at(place.height))) {
        if (unjudged.delete(unit)) report.breach(`${named(unit)} takes up the blocked cell ${place.name}`, [unit]);
      }
    }
  },
};
