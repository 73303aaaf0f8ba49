import { FORTY_FIVE, TAKES_45 } from "../boundary/records";
import { teuOf } from "../model/box";
import { Block } from "../model/stack";
import { Stint } from "../model/stint";
import { opennessBetween } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/** A cell for 45 ft containers that is taken by a shorter one. */
export class LongCells extends Term {
  constructor() {
    super("longCells", LOADING);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    if ((pile.stack.takes & TAKES_45) === 0) return 0;
    let teu = 0.0;
    for (let i = 0; i < placed.length; i++) {
      const stint = placed.at(i);
      if ((stint.traits & FORTY_FIVE) !== 0 || (pile.stack.cell(stint.level) & TAKES_45) === 0) continue;
      teu += f64(teuOf(stint.traits)) * opennessBetween(call, stint.due);
    }
    return teu / 2;
  }

  estimate(sample: Stint, _kg: f64, block: Block): f64 {
    const cells = (f64(teuOf(sample.traits)) / 2) * block.longCellShare;
    return (sample.traits & FORTY_FIVE) !== 0 ? 0 : cells * opennessBetween(sample.from, sample.to);
  }
}
