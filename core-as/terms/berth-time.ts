import { bays, calls, rules } from "../model/voyage";
import { BAY_WORK, Tally } from "../tally/tally";
import { CALL, Term } from "./term";

/** The hours of the longest-working crane: an even share of the work, or that of bays too close for two. */
class BerthTime extends Term {
  constructor() {
    super("berthTime", CALL);
  }

  ofCall(tally: Tally, call: i32): f64 {
    const here = calls.at(call);
    if (here.cranes === 0) return 0;
    return (tally.prices.smooth ? likelyLifts(tally, call) : longCrane(tally, call)) * here.hoursPerLift;
  }
}

export function evenShare(tally: Tally, call: i32): f64 {
  let work = 0.0;
  for (let bay = 0; bay < bays.length; bay++) work += tally.ofBay(bay, call, BAY_WORK);
  return work / f64(min(calls.at(call).cranes, rules.craneRoom));
}

/** The lifts of the longest-working crane, at the least. */
export function longCrane(tally: Tally, call: i32): f64 {
  let lifts = Math.ceil(evenShare(tally, call) - 1e-6);
  for (let bay = 0; bay < bays.length; bay++) lifts = max(lifts, tally.reachWork(bay, call));
  return lifts;
}

/** Every run of bays pays for its work beyond a crane's share, and more than in proportion: the worst sets the stay. */
function likelyLifts(tally: Tally, call: i32): f64 {
  const share = calls.at(call).craneShare;
  let work = 0.0;
  let inReach = 0.0;
  let overwork = 0.0;
  for (let bay = 0, end = 0; bay < bays.length; bay++) {
    const isNewReach = end < bays.at(bay).reachEnd;
    for (; end < bays.at(bay).reachEnd; end++) inReach += tally.ofBay(end, call, BAY_WORK);
    if (isNewReach && inReach > share) overwork += (inReach - share) * (0.5 + (2 * (inReach - share)) / share);
    work += tally.ofBay(bay, call, BAY_WORK);
    inReach -= tally.ofBay(bay, call, BAY_WORK);
  }
  return work / f64(min(calls.at(call).cranes, rules.craneRoom)) + overwork;
}

export const berthTime = new BerthTime();
