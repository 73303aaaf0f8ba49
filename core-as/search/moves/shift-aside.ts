import { FORECAST } from "../../boundary/records";
import { quay, Stack } from "../../model/stack";
import { Stint } from "../../model/stint";
import { calls, rules } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { List } from "../../support/list";
import { below, chance } from "../../support/random";
import { Prices, SURE_ASHORE_PRICE } from "../../tally/prices";
import { BID_RISE, FIRST_BID, LEAST_BID_SHARE } from "../../tuning";
import { stackWithRoom, suitableStack } from "../pick";
import { Move } from "./move";

const leaving = new List<Stint>();

/** Of the cargo that is in a stack after a call: all, or so many from the top. */
function chooseLeaving(stack: Stack, call: i32): void {
  let left = chance(30) ? stack.stints.length : 1 + below(stack.stints.length);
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
 * last plugs. Taken one at a time, each of those restows would only cost. They are hard to take back, so the move
 * bids for the cheapest: its bid rises with each try, and starts again once one is kept.
 */
export class ShiftAside extends Move {
  private bid: f64 = FIRST_BID;
  private gainsSeen: f64 = 0;
  private lastTarget: Stack | null = null;
  /** Where one was last kept. Its hatch is open now, so the next is cheap there. */
  private lastKept: Stack | null = null;

  constructor() {
    super("shift aside");
  }

  share(stint: Stint): i32 {
    if (stint.stack !== quay || !stint.isMovable() || stint.box.priority === FORECAST) return 0;
    return calls.at(stint.from).restowInPlace ? 0 : 30;
  }

  handicap(stint: Stint, prices: Prices): f64 {
    const highest = highestBid(prices);
    return max(0.0, prices.ashoreOf(stint.box) - min(highest, max(this.bid, highest * LEAST_BID_SHARE)));
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    if (highestBid(edit.tally.prices) < FIRST_BID) return false;
    const call = stint.from;
    const target = this.chooseTarget(stint);
    if (target === quay || !suits(target, stint)) return false;

    chooseLeaving(target, call);
    edit.move(stint, target);
    for (let i = 0; i < leaving.length; i++) {
      const other = leaving.at(i);
      const refuge = stackWithRoom(other, call, target);
      if (refuge === quay) return false;
      if (other.from < call) edit.split(other, call, refuge);
      else if (other.isMovable()) edit.move(other, refuge);
    }
    this.bid = min(SURE_ASHORE_PRICE, this.bid * BID_RISE);
    return true;
  }

  private chooseTarget(stint: Stint): Stack {
    if (this.gains > this.gainsSeen) {
      this.gainsSeen = this.gains;
      this.lastKept = this.lastTarget;
      this.bid = FIRST_BID;
    }
    const near = this.lastKept;
    const target = near !== null && chance(40) ? near.block.stacks.any() : suitableStack(stint);
    this.lastTarget = target;
    return target;
  }
}

/** It trails the price ashore, so that the ways without restows are tried first. */
function highestBid(prices: Prices): f64 {
  return (prices.ashore * prices.ashore) / min(rules.ashoreInRestows, SURE_ASHORE_PRICE);
}
