import { AFT, FORE } from "../boundary/records";
import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { ground, Pile, under } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/**
 * A container put above one for an earlier port, before calls whose cargo is unknown. The restow that the plan has
 * for it may look free, as when its hatch opens anyhow, but it counts on room that those calls may take.
 */
export class Overstows extends Term {
  constructor() {
    super("overstows", LOADING);
  }

  ofLoading(placed: List<Stint>, _pile: Pile, call: i32): f64 {
    let count = 0;
    for (let i = 0; i < placed.length && calls.at(call).facesUnknown; i++) count += i32(buries(placed.at(i)));
    return f64(count);
  }
}

function buries(stint: Stint): bool {
  for (let side = FORE; side <= AFT; side++) {
    if (stint.span === (side === FORE ? AFT : FORE)) continue;
    for (let lower = under(stint, side); lower !== ground; lower = under(lower, side)) {
      if (lower.box.to < stint.box.to) return true;
    }
  }
  return false;
}
