// E6, digging out.

import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { attach, detach, link, newTail } from "../plan/stints";
import { List } from "../support/list";
import { Ship } from "./ship";

/** Ends a stint at a call. Gives the rest of the trip, which waits on the quay. */
export function restowAt(stint: Stint, call: i32): Stint {
  const tail = newTail(stint.box);
  detach(stint);
  link(stint, tail, call);
  attach(stint, stint.stack);
  attach(tail, quay);
  return tail;
}

function goesFurther(a: Stint, b: Stint): bool {
  return a.isLong() !== b.isLong() ? b.isLong() : a.to > b.to;
}

/** Discharges a call's cargo. Gives the containers that stood on it, in an order in which they can go back. */
export function digOut(ship: Ship, call: i32): List<Stint> {
  const dug = new List<Stint>();
  for (let i = 0; i < ship.rows.length; i++) {
    const row = ship.rows.at(i);
    while (row.pile.due() <= call) {
      const stint = row.pile.lift(call);
      row.cover.worked = true;
      if (stint.to > call) dug.push(restowAt(stint, call));
    }
  }
  dug.sort(goesFurther);
  return dug;
}
