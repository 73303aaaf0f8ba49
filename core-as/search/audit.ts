// For tests: after each move, works everything out from nothing and compares.

import { quay } from "../model/stack";
import { Edit } from "../plan/edit";
import { recount } from "../plan/snapshot";
import { FAULT_PRICE } from "../tally/prices";
import { Tally } from "../tally/tally";

function fullCost(edit: Edit): f64 {
  let cost = recount(edit) + f64(edit.breaches) * FAULT_PRICE;
  for (let i = 0; i < quay.stints.length; i++) cost += edit.tally.prices.ashoreOf(quay.stints.at(i).box);
  return cost;
}

function differ(a: f64, b: f64): bool {
  return !(abs(a - b) <= 1e-5 + 1e-10 * abs(b));
}

export class Audit {
  private readonly running: Tally = new Tally();
  private cost: f64 = 0;

  /** Needed whenever a price has changed. */
  begin(edit: Edit): void {
    this.cost = fullCost(edit);
  }

  /** `price` is what the last move added to the cost: 0 if it was undone. */
  check(edit: Edit, price: f64): void {
    const breaches = edit.breaches;
    const expected = this.cost + price;
    this.running.copyFrom(edit.tally);
    this.cost = fullCost(edit);
    if (differ(expected, this.cost)) throw new Error("a move's price differs from the change in the full cost");
    if (breaches !== edit.breaches) throw new Error("the running count of breaches is wrong");
    for (let i = 0; i < edit.tally.sums.length; i++) {
      if (differ(this.running.sums[i], edit.tally.sums[i])) throw new Error("a running sum of the tally is wrong");
    }
  }
}
