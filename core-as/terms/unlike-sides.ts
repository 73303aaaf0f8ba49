import { Block } from "../model/stack";
import { blocks, calls } from "../model/voyage";
import { PARCELS, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** A full ship needs her room wherever it is, and being full keeps her even. */
const WAIVED_WHEN_FULL = 0.8;

/**
 * Containers that have none of their port opposite them. A bay that is alike on both sides keeps the ship upright
 * and untwisted at every later port, and while it is worked.
 */
export class UnlikeSides extends Term {
  constructor() {
    super("unlikeSides", BLOCK);
  }

  /** The first block of each pair counts for both. */
  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    const attention = calls.at(leg).attention;
    if (attention === 0 || block.mirrorIndex <= block.index) return 0;
    const sums = tally.sums;
    const here = tally.blockAt(block, leg) + PARCELS;
    const there = tally.blockAt(blocks.at(block.mirrorIndex), leg) + PARCELS;
    let unmatched = 0.0;
    for (let i = 0, end = tally.parcelsOn(leg); i < end; i++) unmatched += abs(sums[here + i] - sums[there + i]);
    return unmatched * attention * (1 - WAIVED_WHEN_FULL * calls.at(leg).tightness);
  }
}
