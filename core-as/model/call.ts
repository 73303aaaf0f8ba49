/** A terminal call, and the leg that follows it. */
export class Call {
  cranes: i32 = 0;
  twinLift: bool = false;
  /** What one more lift of the longest-working crane costs, in restows. */
  liftPrice: f64 = 0;
  /** Whether balance and stability are judged at its departure. */
  binds: bool = true;
  pairedTwenties: bool = false;
  lighterOnTop: bool = false;
  /** The lifts that neighbouring bays can hold before they lengthen the stint. */
  craneShare: f64 = 0;
  /** From 0 to 1: how much it matters to waste no room on this leg. */
  tightness: f64 = 0;
  /** What a tonne out of balance costs on this leg, in restows. */
  balancePrice: f64 = 0.01;
}
