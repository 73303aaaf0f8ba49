import { Block } from "../model/stack";
import { calls, rules } from "../model/voyage";
import { Tally } from "../tally/tally";
import { BLOCK, Term } from "./term";

const LOW_TIERS = 3.0;
/** What a slot in those counts, against a higher one. */
const LOW_SHARE = 0.3;

/** The slots that a light ship fills on deck, mostly the high ones. Empties weigh little, but stand in the wind. */
export class HighDecks extends Term {
  constructor() {
    super("highDecks", BLOCK);
  }

  ofBlock(tally: Tally, block: Block, leg: i32): f64 {
    const here = calls.at(leg);
    if (!block.onDeck || here.lightness === 0 || here.facesUnknown) return 0;
    const slots = (tally.containersIn(block, leg) * rules.meanTeu) / 2;
    const above = max(0.0, slots - LOW_TIERS * f64(block.stacks.length));
    return (above + LOW_SHARE * (slots - above)) * here.lightness * here.attention;
  }
}
