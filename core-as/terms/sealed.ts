import { Block } from "../model/stack";
import { calls } from "../model/voyage";
import { HOLD_FREE_TEU, ON_COVERS, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** Usable room in a hold with cargo on its covers: later ports cannot reach it. A light ship has less excuse. */
export class Sealed extends Term {
  constructor() {
    super("sealed", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    const onCovers = tally.ofBlock(block, leg, ON_COVERS);
    if (onCovers === 0) return 0;
    const share = onCovers / (onCovers + tally.prices.hatchSoftness);
    const here = calls.at(leg);
    return tally.ofBlock(block, leg, HOLD_FREE_TEU) * share * here.attention * (1 + here.lightness);
  }
}
