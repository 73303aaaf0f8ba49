import { Block } from "../model/stack";
import { BLOCK_LIFTS, Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

/** Each block that a crane has to visit at a call, with its lashings to undo or its cover to lift. */
export class BlocksWorked extends Term {
  constructor() {
    super("blocksWorked", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, call: i32): f64 {
    return tally.ofBlock(block, call, BLOCK_LIFTS) > 0 ? 1 : 0;
  }
}
