import { Block } from "../model/stack";
import { calls, rules } from "../model/voyage";
import { HOLD_FREE_TEU, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** Weight, lashings and the line of sight keep the rest of a deck's cells empty. */
const USABLE_DECK = 0.8;

/**
 * The room that calls with unknown cargo will find free, but only for near ports: it lies over cargo that leaves
 * sooner, or under a laden cover. Each TEU counts by the share of cargo that it must turn away.
 */
export class ShortRoom extends Term {
  constructor() {
    super("shortRoom", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    if (!calls.at(leg).facesUnknown) return 0;
    const last = leg + tally.parcelsOn(leg);
    let aboard = tally.containersIn(block, leg);
    const free = block.onDeck
      ? USABLE_DECK * block.teu - aboard * rules.meanTeu
      : tally.ofBlock(block, leg, HOLD_FREE_TEU);

    // From the last port back, so that `due` is the first at which anything is lifted after each call.
    let due = calls.length;
    let isSealed = false;
    let amount = 0.0;
    for (let call = last - 1; call > leg; call--) {
      const own = tally.parcel(block, leg, call + 1);
      const across = parcelAcross(tally, block, leg, call + 1);
      aboard -= own;
      if (own > 0 || (block.onDeck && across > 0)) due = call + 1;
      if (!block.onDeck && across > 0) isSealed = true;
      const reach = isSealed ? call : due;
      if (!calls.at(call).isUnknown || reach === calls.length) continue;
      amount += max(0.0, free + aboard * rules.meanTeu) * calls.at(reach).shareBeyond;
    }
    return amount;
  }
}

function parcelAcross(tally: Tally, block: Block, leg: i32, port: i32): f64 {
  let count = 0.0;
  for (let i = 0; i < block.across.length; i++) count += tally.parcel(block.across.at(i), leg, port);
  return count;
}
