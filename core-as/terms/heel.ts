import { calls, hull } from "../model/voyage";
import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** So much is upright, to a clinometer. */
const TOLERATED_DEGREES = 0.3;
/** A lower GM is a fault of its own, and would swamp every other term here. */
const LEAST_GM = 1.0;

/** The list with which she sails. A TCG within its limit can still heel her by degrees. */
export class Heel extends Term {
  constructor() {
    super("heel", LEG);
  }

  ofLeg(_tally: Tally, leg: i32): f64 {
    if (!condition.isKnown || !hull.knowsGm || calls.at(leg).outlook) return 0;
    const degrees = (abs(condition.tcg) / max(LEAST_GM, condition.gm)) * (180 / Math.PI);
    return max(0.0, degrees - TOLERATED_DEGREES);
  }
}
