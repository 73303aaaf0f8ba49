import { calls } from "../model/voyage";
import { Tally } from "../plan/tally";
import { Floats, floats } from "../support/arrays";

const LOWEST = 0.0005;
const GIVEN_UP = 0.02;
// How many times a price could grow or shrink by e, over the whole search.
const RISE = 80.0;
const FALL = 25.0;
/** A leg has come nearer to its limits when its excess falls to this part of the least so far. */
const PROGRESS = 0.96;

/** Keeps each leg's price of imbalance as low as it can be while the leg stays within its limits. */
export class BalancePrices {
  /** For each leg at the highest price: its least excess, and the share of the search since that. */
  private readonly least: Floats = floats(calls.length);
  private readonly stuck: Floats = floats(calls.length);

  /** A leg that comes no nearer at the highest price, for `patience` of the search, is given up. */
  constructor(
    private readonly highest: f64,
    private readonly patience: f64,
  ) {}

  /** `step` is the share of the search since the last adjustment. Gives whether a leg has just been given up. */
  adjust(tally: Tally, step: f64): bool {
    const rise = Math.exp(min(0.7, RISE * step));
    const fall = Math.exp(-min(0.2, FALL * step));
    let gaveUp = false;
    for (let leg = 0; leg < calls.length; leg++) {
      const call = calls.at(leg);
      const excess = tally.rejudge(leg);
      if (this.stuck[leg] > this.patience) continue;
      const broken = tally.brokenLimits(leg) > 0;
      call.balancePrice = max(LOWEST, min(this.highest, call.balancePrice * (broken ? rise : fall)));
      if (call.balancePrice < this.highest || excess < this.least[leg] * PROGRESS) {
        this.least[leg] = excess;
        this.stuck[leg] = 0;
      } else this.stuck[leg] += step;
      if (this.stuck[leg] <= this.patience) continue;
      call.balancePrice = GIVEN_UP;
      gaveUp = true;
    }
    return gaveUp;
  }
}
