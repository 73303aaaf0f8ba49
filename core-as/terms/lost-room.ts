import { UNLIMITED } from "../boundary/records";
import { STANDARD_MM } from "../model/box";
import { calls } from "../model/voyage";
import { Pile } from "../rules/pile";
import { PILE, Term } from "./term";

/** A light 40 ft container: a tier that cannot take even this is lost. */
const LIGHT_KG = 9000.0;

/** On a full leg, the TEU that a pile puts out of use: tiers lost to high cubes or weight, and a half-filled cell. */
export class LostRoom extends Term {
  constructor() {
    super("lostRoom", PILE);
  }

  ofPile(pile: Pile, leg: i32): f64 {
    const stack = pile.stack;
    const tightness = calls.at(leg).tightness;
    if (tightness === 0 || (stack.maxHeightMm === UNLIMITED && stack.maxKg40 === UNLIMITED)) return 0;
    const used = max(pile.fore.level, pile.aft.level) + 1;
    const free = stack.levels - used;
    const byHeight = i32((stack.maxHeightMm - max(pile.heightFore, pile.heightAft)) / STANDARD_MM);
    const byWeight = f64(stack.maxKg40 - pile.kgLong - ((pile.kgFore + pile.kgAft) >> 1)) * (1.0 / LIGHT_KG);
    const usable = max(0.0, min(f64(min(free, byHeight)), byWeight));
    return (2 * (f64(free) - usable) + f64(2 * used - pile.teu)) * tightness;
  }
}
