import type { Overstow } from "../../model/plan/verdict.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import type { Ship } from "../ship.ts";
import { bottomUp, digTo } from "./dig.ts";

/** Empties the ship call by call after the first, and notes each container that has to come off before its port. */
export function overstowsOf(ship: Ship, calls: Call[]): Overstow[] {
  const topDown = bottomUp([...ship.aboard.values()]).reverse();
  const overstows: Overstow[] = [];
  calls.forEach(({ port }, call) => {
    for (const unit of topDown) {
      if (call === 0 || unit.container.dischargeCall !== call || !ship.aboard.has(unit.container)) continue;
      for (const { container, place } of digTo(unit, ship)) {
        if (container.dischargeCall <= call) continue;
        overstows.push({ container: container.id, cell: place.name, blocks: unit.container.id, port });
      }
      ship.lift(unit);
    }
  });
  return overstows;
}
