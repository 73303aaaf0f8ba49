import { calls, hull } from "../model/voyage";
import { condition, PREFERRED_GM } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** So that the search, which wanders about its aim, ends above the preferred GM. */
const AIMED_ABOVE_M = 0.02;

/**
 * The metres by which GM is short of 0.15, whether or not the profile sets a limit. One container moves GM by
 * millimetres, so this never outweighs its price ashore, as a count of tonnes would.
 */
export class LowGm extends Term {
  constructor() {
    super("lowGm", LEG);
  }

  ofLeg(tally: Tally, leg: i32): f64 {
    if (!condition.isKnown || !hull.knowsGm || calls.at(leg).outlook) return 0;
    return max(0.0, PREFERRED_GM + (tally.prices.smooth ? AIMED_ABOVE_M : 0) - condition.gm);
  }
}
