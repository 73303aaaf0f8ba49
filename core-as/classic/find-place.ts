// E7, finding a place for one container by its destination.
import { Call } from "../model/call";
import { NEVER, Stint } from "../model/stint";
import { List } from "../support/list";
import { stintsOrdered } from "./conditions";
import { Row } from "./row";
import { Ship } from "./ship";

/** Best is a stack of its own destination, then the closest that stays ordered, then the one that is dug last. */
function harm(row: Row, stint: Stint): i32 {
  const reach = row.reach();
  const order = stintsOrdered(row, stint.to) ? reach - stint.to : 2 * NEVER - reach;
  const halfCell = stint.isLong() || row.hasOpenHalf() ? 0 : 1;
  return row.cover.blockers > 0 ? 4 * NEVER + row.cover.blockers : 2 * order + halfCell;
}

export class PlaceFinder {
  private readonly open: List<Row> = new List<Row>();

  constructor(
    ship: Ship,
    private readonly call: Call,
  ) {
    for (let i = 0; i < ship.rows.length; i++) if (ship.rows.at(i).freeTeu() > 0) this.open.push(ship.rows.at(i));
  }

  /** Gives whether there was a place. */
  place(stint: Stint): bool {
    const open = this.open;
    let best = -1;
    let least = i32.MAX_VALUE;
    for (let i = open.length - 1; i >= 0 && least > 1; i--) {
      const row = open.at(i);
      const cost = harm(row, stint);
      if (cost >= least || !row.tryOn(stint, this.call)) continue;
      row.retract(stint);
      best = i;
      least = cost;
    }
    if (best < 0) return false;

    // The next container is much like this one, so this row is asked first.
    const row = open.removeAt(best);
    row.forceOn(stint);
    row.confirm(stint);
    row.cover.blockers = 0;
    if (row.freeTeu() > 0) open.push(row);
    return true;
  }
}
