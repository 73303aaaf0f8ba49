import { Block } from "../model/stack";
import { Stint } from "../model/stint";
import { attentionBetween } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/** How much more a tonne counts for each tier that it stands above the cover. */
const A_TIER_UP = 0.2;
const USUAL_TIER = 2.0;

/** Tonnes on deck, the more so the higher they stand: holds come first, and heavy cargo goes low. */
export class DeckWeight extends Term {
  constructor() {
    super("deckWeight", LOADING);
  }

  ofLoading(placed: List<Stint>, pile: Pile, call: i32): f64 {
    if (!pile.stack.block.onDeck) return 0;
    let kg = 0.0;
    for (let i = 0; i < placed.length; i++) {
      const stint = placed.at(i);
      kg += f64(stint.kg) * (1 + A_TIER_UP * f64(stint.level)) * attentionBetween(call, stint.due);
    }
    return kg * 1e-3;
  }

  estimate(sample: Stint, kg: f64, block: Block): f64 {
    return block.onDeck ? kg * 1e-3 * (1 + A_TIER_UP * USUAL_TIER) * attentionBetween(sample.from, sample.to) : 0;
  }
}
