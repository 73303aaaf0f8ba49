import { calls, hull, rules } from "../model/voyage";
import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** Metres from the trim that the voyage prefers. */
export class Trim extends Term {
  constructor() {
    super("trim", LEG);
  }

  ofLeg(_tally: Tally, leg: i32): f64 {
    if (!condition.isKnown || !hull.knowsDraught || !isFinite(rules.preferredTrim) || calls.at(leg).outlook) return 0;
    return abs(condition.trim - rules.preferredTrim);
  }
}
