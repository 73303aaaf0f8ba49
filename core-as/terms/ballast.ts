import { calls } from "../model/voyage";
import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** Water carried on a leg: fuel burnt, and cargo not carried. */
export class Ballast extends Term {
  constructor() {
    super("ballast", LEG);
  }

  ofLeg(_tally: Tally, leg: i32): f64 {
    return condition.isKnown && !calls.at(leg).outlook ? condition.ballastTonnes : 0;
  }
}
