import { Block } from "../model/stack";
import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/** The legs that deck cargo has still to sail. While it stands there, the hold under it is shut. */
export class FarOnDeck extends Term {
  constructor() {
    super("farOnDeck", LOADING);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    if (!pile.stack.block.onDeck) return 0;
    let legs = 0;
    for (let i = 0; i < placed.length; i++) legs += placed.at(i).to - call;
    return f64(legs) * calls.at(call).openness;
  }

  estimate(sample: Stint, _kg: f64, block: Block): f64 {
    return block.onDeck ? f64(sample.to - sample.from) * calls.at(sample.from).openness : 0;
  }
}
