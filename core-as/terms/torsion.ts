import { bays, calls } from "../model/voyage";
import { BAY_HEEL, Tally, TCG_MOMENT } from "../tally/tally";
import { LEG, Term } from "./term";

/** Below this, a moment counts less than in full, so that the effort goes to the peaks. */
const SLIGHT = 2.0;
/** Above this the peak counts too, since one lopsided bay hardly shows in the mean. */
const NOTABLE = 2.4;
/** The higher the peak, the more it counts, up to so many times. */
const STEEPEST = 3.0;
/** What counts at an outlook call whose balance has a price. That price alone is met by bays that pull both ways. */
const OUTLOOK_SHARE = 0.1;

/** The cargo's twisting moment with the heel taken out, in thousands of tonne-metres: its peak, and its mean. */
export class Torsion extends Term {
  constructor() {
    super("torsion", LEG);
  }

  ofLeg(tally: Tally, leg: i32): f64 {
    const even = tally.ofShip(leg, TCG_MOMENT) / f64(bays.length);
    let running = 0.0;
    let sum = 0.0;
    let peak = 0.0;
    for (let bay = 0; bay < bays.length; bay++) {
      running += tally.ofBay(bay, leg, BAY_HEEL) - even;
      const twist = abs(running) * 1e-9;
      sum += twist < SLIGHT ? twist * twist * (0.5 / SLIGHT) : twist - SLIGHT / 2;
      if (twist > peak) peak = twist;
    }
    const notable = max(0.0, peak - NOTABLE);
    const attention = max(calls.at(leg).attention, calls.at(leg).foresight > 0 ? OUTLOOK_SHARE : 0);
    return (sum / f64(bays.length) + notable * min(STEEPEST, 1 + notable / 2)) * attention;
  }
}
