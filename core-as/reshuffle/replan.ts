// Gives one column its best layout at today's prices, starting from the cargo that it arrives with.

import { List } from "../support/list";
import { Column } from "./column";
import { demand, RESTOW } from "./demand";
import { IMPOSSIBLE } from "./lanes";
import { nesting } from "./nesting";

// For each arrival and port: what it costs to lift it there,
const liftCosts = new List<i32>();
// and, if the container under it stays until that port, the best worth of its tier and all above, and when it goes.
const worths = new List<i32>();
const choices = new List<i32>();

export function replan(column: Column, noise: i32): void {
  const layout = column.layout;
  // Before the slots are withdrawn: this column may well be the one that takes its own restows back.
  priceLifts(column);
  layout.withdraw();
  nesting.solve(column.tiers, noise);
  if (column.arrivals.length > 0) chooseLifts(column);

  let until = demand.ports - 1;
  for (let tier = 0; tier < column.arrivals.length; tier++) {
    const port = choices.at(tier * demand.ports + until);
    setLift(column, tier, port);
    nesting.lay(layout, port, until, tier, column.tiers);
    until = port;
  }
  nesting.lay(layout, 0, until, column.arrivals.length, column.tiers);
}

function priceLifts(column: Column): void {
  liftCosts.clear();
  for (let tier = 0; tier < column.arrivals.length; tier++) {
    const due = column.arrivals.at(tier);
    const lifted = column.layout.lifts.at(tier);
    for (let port = 0; port < demand.ports; port++) {
      const rest = demand.route(port, due);
      liftCosts.push(port >= due ? 0 : RESTOW + (port === lifted ? demand.relief(rest) : demand.burden(rest)));
    }
  }
}

/** From the top down. No container can stay longer than the one under it. */
function chooseLifts(column: Column): void {
  const ports = demand.ports;
  const count = column.arrivals.length;
  while (worths.length < (count + 1) * ports) {
    worths.push(0);
    choices.push(0);
  }
  for (let until = 0; until < ports; until++) {
    worths.set(count * ports + until, nesting.best(0, until, column.tiers - count));
  }
  for (let tier = count - 1; tier >= 0; tier--) {
    const row = tier * ports;
    for (let until = 0; until < ports; until++) {
      let best = IMPOSSIBLE;
      for (let port = min(until, column.arrivals.at(tier)); port >= 0; port--) {
        const afterwards = nesting.best(port, until, column.tiers - tier);
        const worth = worths.at(row + ports + port) + afterwards - liftCosts.at(row + port);
        if (worth <= best) continue;
        best = worth;
        choices.set(row + until, port);
      }
      worths.set(row + until, best);
    }
  }
}

/** An arrival that is lifted early wants a slot for the rest of its trip. */
function setLift(column: Column, tier: i32, port: i32): void {
  const due = column.arrivals.at(tier);
  const before = column.layout.lifts.at(tier);
  if (before < due) demand.add(demand.route(before, due), -1);
  if (port < due) demand.add(demand.route(port, due), 1);
  column.layout.lifts.set(tier, port);
}
