import { FIRM, HIGH } from "../model/box";
import { quay } from "../model/stack";
import { UNSOUND_PILE } from "../model/summary";
import { blocks, calls, stacks, terms } from "../model/voyage";
import { Edit } from "./edit";
import { prices, worthOf } from "./prices";
import { BLOCK_LIFTS, DECK_STANDING, LIFTS_BELOW, Tally } from "./tally";

/** Each priority outweighs any number of containers of the one below. */
const PRIORITY_STEP = 1e5;

/** The lifts of the longest-working crane, at the least. */
export function longCrane(tally: Tally, call: i32): f64 {
  let lifts = 0.0;
  for (let i = 0; i < blocks.length; i++) lifts += tally.ofBlock(blocks.at(i), call, BLOCK_LIFTS);
  lifts = Math.ceil(lifts / f64(min(calls.at(call).cranes, terms.craneRoom)));
  for (let reach = 0; reach < terms.reaches; reach++) lifts = max(lifts, tally.ofReach(reach, call));
  return lifts;
}

/** What a plan is truly worth, free of the prices that only guide the search. */
export class Score {
  stowageFaults: i32 = i32.MAX_VALUE;
  balanceFaults: i32 = 0;
  leftAshore: i32 = 0;
  restows: i32 = 0;
  changes: i32 = 0;
  /** Berth time, in restows. */
  berth: f64 = 0;
  /** What is left ashore, by priority; 0 where it is priced in `work` instead. */
  shortfall: f64 = 0;
  work: f64 = 0;

  measure(edit: Edit): void {
    this.stowageFaults = edit.breaches;
    this.balanceFaults = 0;
    this.restows = 0;
    this.changes = 0;
    this.berth = 0;
    let missedPins = 0;
    for (let i = 0; i < stacks.length; i++) {
      const summary = stacks.at(i).summary;
      this.stowageFaults += summary.faults + stacks.at(i).clashes;
      this.restows += summary.restows;
      this.changes += summary.changes;
      missedPins += summary.missedPins;
    }
    for (let call = 0; call < calls.length; call++) this.measureCall(edit.tally, call);
    this.work = f64(max(this.restows, prices.restowsAccepted)) + this.berth + f64(this.changes) * prices.change;
    this.stowageFaults += missedPins;
    this.measureAshore();
  }

  isLegal(): bool {
    return this.stowageFaults === 0 && this.balanceFaults === 0;
  }

  isComplete(): bool {
    return this.isLegal() && this.leftAshore === 0;
  }

  isBetterThan(other: Score): bool {
    if (this.stowageFaults !== other.stowageFaults) return this.stowageFaults < other.stowageFaults;
    if (this.balanceFaults !== other.balanceFaults) return this.balanceFaults < other.balanceFaults;
    if (this.shortfall !== other.shortfall) return this.shortfall < other.shortfall;
    return this.work < other.work - 1e-9;
  }

  private measureCall(tally: Tally, call: i32): void {
    for (let i = 0; i < blocks.length; i++) {
      if (tally.ofBlock(blocks.at(i), call, LIFTS_BELOW) === 0) continue;
      const standing = i32(tally.ofBlock(blocks.at(i), call, DECK_STANDING));
      this.stowageFaults += i32(standing / UNSOUND_PILE);
      this.restows += standing % UNSOUND_PILE;
    }
    this.balanceFaults += tally.brokenLimits(call);
    if (calls.at(call).cranes > 0) this.berth += longCrane(tally, call) * calls.at(call).liftPrice;
  }

  private measureAshore(): void {
    this.leftAshore = quay.stints.length;
    this.shortfall = 0;
    for (let i = 0; i < quay.stints.length; i++) {
      const priority = quay.stints.at(i).box.priority;
      if (isFinite(terms.ashoreInRestows)) this.work += terms.ashoreInRestows * worthOf(priority);
      else this.shortfall += priority === HIGH ? PRIORITY_STEP * PRIORITY_STEP : priority === FIRM ? PRIORITY_STEP : 1;
    }
  }
}
