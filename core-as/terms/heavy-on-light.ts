import { AFT, FORE } from "../boundary/records";
import { Stint } from "../model/stint";
import { attentionBetween } from "../model/voyage";
import { ground, Pile, under } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/** In each 20 ft slot: 5 t for a 40 ft container. */
const TOLERATED_KG = 2500;
/** So much more counts as a second one. */
const DOUBLING_KG = 12000.0;

function slotKg(stint: Stint): i32 {
  return stint.isLong() ? stint.kg >> 1 : stint.kg;
}

function outweighs(stint: Stint, below: Stint): f64 {
  const excess = slotKg(stint) - slotKg(below) - TOLERATED_KG;
  return excess <= 0 || below === ground ? 0 : 1 + f64(excess) * (1 / DOUBLING_KG);
}

/** A container on deck that is much heavier than the one under it. Each 20 ft slot counts for itself. */
export class HeavyOnLight extends Term {
  constructor() {
    super("heavyOnLight", LOADING);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    if (!pile.stack.block.onDeck) return 0;
    let count = 0.0;
    for (let i = 0; i < placed.length; i++) {
      const stint = placed.at(i);
      let slots = 0.0;
      if (stint.span !== AFT) slots += outweighs(stint, under(stint, FORE));
      if (stint.span !== FORE) slots += outweighs(stint, under(stint, AFT));
      if (slots > 0) count += slots * attentionBetween(call, stint.due);
    }
    return count;
  }
}
