import { bays, calls, stacks } from "../model/voyage";
import { BAY_HEEL, Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** Bay by bay, the tonnes that would have to stand in the outermost row to make both sides alike. */
export class Lopsided extends Term {
  private outermostMm: f64 = 0;

  constructor() {
    super("lopsided", LEG);
  }

  ofLeg(tally: Tally, leg: i32): f64 {
    if (this.outermostMm === 0) this.outermostMm = outermostMm();
    let heel = 0.0;
    for (let bay = 0; bay < bays.length; bay++) heel += abs(tally.ofBay(bay, leg, BAY_HEEL));
    return (heel / this.outermostMm) * 1e-3 * calls.at(leg).attention;
  }
}

function outermostMm(): f64 {
  let most = 1.0;
  for (let i = 0; i < stacks.length; i++) most = max(most, abs(stacks.at(i).tcgMm));
  return most;
}
