import { condition } from "../sea/stability";
import { Tally } from "../tally/tally";
import { LEG, Term } from "./term";

/** Added for falling short at all, or a small ship would sail tender to save one restow. */
const SHORT_TONNES = 20.0;

/** The tonnes that must move down for a GM of 0.15 m, whether or not the profile sets a limit. */
export class LowGm extends Term {
  constructor() {
    super("lowGm", LEG);
  }

  ofLeg(_tally: Tally, _leg: i32): f64 {
    return condition.isKnown && condition.tenderness > 0 ? SHORT_TONNES + condition.tenderness : 0;
  }
}
