import { FORECAST } from "../../boundary/records";
import { quay, Stack } from "../../model/stack";
import { Stint } from "../../model/stint";
import { calls, rules } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { List } from "../../support/list";
import { below, chance } from "../../support/random";
import { Prices, SURE_ASHORE_PRICE } from "../../tally/prices";
import { stackWithRoom, suitableStack } from "../pick";
import { Move } from "./move";

const leaving = new List<Stint>();

/** What may be paid to load a container this way. It trails the price ashore, so that cheaper ways come first. */
function bid(prices: Prices): f64 {
  return (prices.ashore * prices.ashore) / min(rules.ashoreInRestows, SURE_ASHORE_PRICE);
}

/** Of the cargo that is in a stack after a call: all, or so many from the top. */
function chooseLeaving(stack: Stack, call: i32): void {
  let left = chance(50) ? 1 + below(4) : stack.stints.length;
  leaving.clear();
  for (let i = stack.stints.length - 1; i >= 0 && left > 0; i--) {
    const other = stack.stints.at(i);
    if (other.from > call || other.to <= call) continue;
    leaving.push(other);
    left--;
  }
}

/**
 * Cargo that is already aboard is restowed to give its place to a container ashore, as when dry cargo stands on the
 * last plugs. Taken one at a time, each of those restows would only cost.
 */
export class ShiftAside extends Move {
  constructor() {
    super("shift aside");
  }

  share(stint: Stint): i32 {
    if (stint.stack !== quay || !stint.isMovable() || stint.box.priority === FORECAST) return 0;
    return calls.at(stint.from).restowInPlace ? 0 : 20;
  }

  handicap(stint: Stint, prices: Prices): f64 {
    return max(0.0, prices.ashoreOf(stint.box) - bid(prices));
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    if (bid(edit.tally.prices) < 1) return false;
    const call = stint.from;
    const target = suitableStack(stint);
    if (target === quay) return false;

    chooseLeaving(target, call);
    edit.move(stint, target);
    for (let i = 0; i < leaving.length; i++) {
      const other = leaving.at(i);
      const refuge = stackWithRoom(other, call, target);
      if (refuge === quay) return false;
      if (other.from < call) edit.split(other, call, refuge);
      else if (other.isMovable()) edit.move(other, refuge);
    }
    return true;
  }
}
