import { Block } from "../model/stack";
import { calls } from "../model/voyage";
import { PARCELS, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** Each port of discharge in each block. Few and large parcels are easy to find, and to feed from the yard. */
export class Parcels extends Term {
  constructor() {
    super("parcels", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    const attention = calls.at(leg).attention;
    if (attention === 0) return 0;
    const sums = tally.sums;
    const first = tally.blockAt(block, leg) + PARCELS;
    let parcels = 0;
    for (let at = first, end = first + tally.parcelsOn(leg); at < end; at++) parcels += i32(sums[at] > 0);
    return f64(parcels) * attention;
  }
}
