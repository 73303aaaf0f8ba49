import { PLUG, REEFER } from "../boundary/records";
import { teuOf } from "../model/box";
import { Block } from "../model/stack";
import { Stint } from "../model/stint";
import { calls, opennessBetween } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { PLUG_HELD_CALLS } from "../tuning";
import { LOADING, Term } from "./term";

function worthBetween(from: i32, to: i32): f64 {
  const held = min(1.0, f64(to - from - 1) / PLUG_HELD_CALLS);
  return opennessBetween(from, to) * (1 + calls.at(from).plugScarcity * held);
}

/** A cell with a plug that is taken by cargo which needs none. */
export class Plugs extends Term {
  constructor() {
    super("plugs", LOADING);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    if ((pile.stack.takes & PLUG) === 0) return 0;
    let teu = 0.0;
    for (let i = 0; i < placed.length; i++) {
      const stint = placed.at(i);
      if ((stint.traits & REEFER) !== 0 || pile.stack.cell(stint.level) < PLUG) continue;
      teu += f64(teuOf(stint.traits)) * worthBetween(call, stint.due);
    }
    return teu / 2;
  }

  estimate(sample: Stint, _kg: f64, block: Block): f64 {
    const cells = (f64(teuOf(sample.traits)) / 2) * block.plugShare;
    return (sample.traits & REEFER) !== 0 ? 0 : cells * worthBetween(sample.from, sample.to);
  }
}
