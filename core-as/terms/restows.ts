import { Block } from "../model/stack";
import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { Tally } from "../tally/tally";
import { BLOCK, LOADING, Term } from "./term";

/** A container that is lifted before its port: in its stack, or to open the hatch under it. */
class Restows extends Term {
  constructor() {
    super("restows", LOADING | BLOCK);
  }

  ofLoading(placed: List<Stint>, _pile: Pile, call: i32): f64 {
    let count = 0;
    for (let i = 0; i < placed.length; i++) if (placed.at(i).isRestowAt(call)) count++;
    return f64(count) * calls.at(call).restowPrice;
  }

  ofBlock(tally: Tally, block: Block, call: i32): f64 {
    return tally.hatchRestows(block, call) * calls.at(call).restowPrice;
  }
}

export const restows = new Restows();
