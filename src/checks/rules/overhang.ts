import { isLift } from "../../model/plan/plan.ts";
import { type Reach, tierOf } from "../overhang.ts";
import type { Stowed } from "../pile.ts";
import type { Report, Rule } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { cannotBe, named } from "../wording.ts";

/** Cargo that reaches beyond its container takes the cells there, and closes the pile under them. */
function overhang(by: Reach["by"]): Rule {
  const name = `over-${by}`;

  const checkReach = (unit: Stowed, ship: Ship, report: Report): void => {
    const reached = ship.overhungBy(unit).flatMap((reach) => (reach.by === by ? reach.pile.units() : []));
    for (const other of new Set(reached)) {
      if (tierOf(other.place) < tierOf(unit.place)) continue;
      report.breach(`the ${name} of ${named(unit)} takes the cell of ${named(other)}`, [unit, other]);
    }
  };

  const reachingOver = (unit: Stowed, ship: Ship): Stowed[] => {
    const reaches = (other: Stowed): boolean =>
      ship.overhungBy(other).some((reach) => reach.by === by && unit.piles.includes(reach.pile));
    return [...new Set(unit.piles.flatMap((pile) => [...pile.overhangs]))].filter(reaches);
  };

  return {
    name,
    arrival({ placed, ship }, report) {
      for (const unit of placed) if (unit.container.overCm) checkReach(unit, ship, report);
    },
    move({ move, unit }, ship, report) {
      if (unit.container.overCm && !isLift(move)) checkReach(unit, ship, report);
      if (unit.piles.every((pile) => pile.overhangs.size === 0)) return;
      for (const other of reachingOver(unit, ship)) {
        report.breach(cannotBe(move, `the ${name} of ${named(other)} is in the way`), [unit, other]);
      }
    },
  };
}

export const overWidth = overhang("width");
export const overLength = overhang("length");
