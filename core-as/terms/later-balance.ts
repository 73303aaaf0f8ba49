import { calls } from "../model/voyage";
import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/**
 * The tonnes by which the cargo that is known would leave a ship without tanks beyond her limits, on a leg where they
 * do not bind yet. Near the end of a voyage little is loaded, and only restows could mend that.
 */
export class LaterBalance extends Term {
  constructor() {
    super("laterBalance", LEG);
  }

  ofLeg(_tally: Tally, leg: i32): f64 {
    return calls.at(leg).foresight * condition.unboundExcess;
  }
}
