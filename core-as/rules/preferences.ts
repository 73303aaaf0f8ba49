import { AFT, FORE, HEAVIER_ON_TOP, LONE_TWENTY } from "../boundary/records";
import { Call } from "../model/call";
import { Pile, under } from "./pile";

/** The preferences that a pile breaks in the cells of containers that have moved, or with `allMoved` in any cell. */
export function brokenPreferences(pile: Pile, call: Call, allMoved: bool): i32 {
  let obstacles = 0;
  let fore = pile.fore;
  let aft = pile.aft;
  // The weight of the cell above, if it is judged.
  let kgAbove = 0;
  for (let level = max(fore.level, aft.level); level >= 0; level--) {
    const inFore = fore.level === level;
    const inAft = aft.level === level;
    const kg = (inFore ? fore.kg : 0) + (inAft && aft !== fore ? aft.kg : 0);
    const judged = allMoved || (inFore && fore.moved) || (inAft && aft.moved);
    if (call.lighterOnTop && kgAbove > kg) obstacles |= HEAVIER_ON_TOP;
    if (call.pairedTwenties && judged && inFore !== inAft) obstacles |= LONE_TWENTY;
    kgAbove = judged ? kg : 0;
    if (inFore) fore = under(fore, FORE);
    if (inAft) aft = under(aft, AFT);
  }
  return obstacles;
}
