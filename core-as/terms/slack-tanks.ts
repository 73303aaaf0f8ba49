import { calls } from "../model/voyage";
import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** Each has a free surface and must be sounded, however little is in it. */
export class SlackTanks extends Term {
  constructor() {
    super("slackTanks", LEG);
  }

  ofLeg(_tally: Tally, leg: i32): f64 {
    return condition.isKnown && !calls.at(leg).outlook ? f64(condition.slackTanks) : 0;
  }
}
