import { Block } from "../model/stack";
import { calls } from "../model/voyage";
import { PARCELS, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** A container that is not for its block's main port. */
export class Strays extends Term {
  constructor() {
    super("strays", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    const attention = calls.at(leg).attention;
    if (attention === 0) return 0;
    const sums = tally.sums;
    const first = tally.blockAt(block, leg) + PARCELS;
    let all = 0.0;
    let most = 0.0;
    for (let at = first, end = first + tally.parcelsOn(leg); at < end; at++) {
      all += sums[at];
      if (sums[at] > most) most = sums[at];
    }
    return (all - most) * attention;
  }
}
