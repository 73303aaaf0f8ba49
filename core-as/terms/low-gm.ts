import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** The tonnes that must move down for a GM of 0.15 m, whether or not the profile sets a limit. */
export class LowGm extends Term {
  constructor() {
    super("lowGm", LEG);
  }

  ofLeg(_tally: Tally, _leg: i32): f64 {
    return condition.isKnown ? max(0.0, condition.tenderness) : 0;
  }
}
