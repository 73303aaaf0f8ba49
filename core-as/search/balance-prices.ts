import { calls } from "../model/voyage";
import { Costs } from "../plan/costs";
import { Leg } from "../sea/passage";
import { condition } from "../sea/stability";
import { Floats, floats } from "../support/arrays";
import { Prices } from "../tally/prices";
import { objective } from "../terms/objective";
import {
  BALANCE_FALL,
  BALANCE_PROGRESS,
  BALANCE_RISE,
  BALLAST_WITHHELD,
  EXCESS_IN_BALLAST,
  FIRST_BALANCE_PRICE,
  GIVEN_UP_PRICE,
  LOWEST_BALANCE_PRICE,
} from "../tuning";

/** Keeps each leg's price of imbalance as low as it can be while the leg stays within its limits. */
export class BalancePrices {
  /** For each leg at the highest price: its least excess, and the share of the search since that. */
  private readonly least: Floats = floats(calls.length);
  private readonly stuck: Floats = floats(calls.length);
  private readonly waterPrice: f64 = objective.weightOf("ballast") * EXCESS_IN_BALLAST;
  private readonly slackTankPrice: f64 = objective.weightOf("slackTanks");

  /** A leg that comes no nearer at the highest price, for `patience` of the search, is given up. */
  constructor(
    private readonly prices: Prices,
    private readonly highest: f64,
    private readonly patience: f64,
  ) {
    prices.balance.fill(FIRST_BALANCE_PRICE);
    prices.ballastWithheld = BALLAST_WITHHELD;
  }

  /** `step` is the share of the search since the last adjustment. Gives whether a leg has just been given up. */
  adjust(costs: Costs, step: f64): bool {
    const balance = this.prices.balance;
    const rise = Math.exp(min(0.7, BALANCE_RISE * step));
    const fall = Math.exp(-min(0.2, BALANCE_FALL * step));
    let gaveUp = false;
    for (let leg = 0; leg < calls.length; leg++) {
      if (this.stuck[leg] > this.patience) continue;
      const broken = costs.brokenLimits(leg) > 0;
      const highest = this.highestOn(costs.passage.legs.at(leg));
      balance[leg] = max(LOWEST_BALANCE_PRICE, min(highest, balance[leg] * (broken ? rise : fall)));
      if (balance[leg] < this.highest || condition.excess < this.least[leg] * BALANCE_PROGRESS) {
        this.least[leg] = condition.excess;
        this.stuck[leg] = 0;
      } else this.stuck[leg] += step;
      if (this.stuck[leg] <= this.patience) continue;
      balance[leg] = GIVEN_UP_PRICE;
      gaveUp = true;
    }
    return gaveUp;
  }

  /** Where ballast mends a leg, the cargo is pressed only as far as the water and its slack tanks are worth. */
  private highestOn(leg: Leg): f64 {
    if (!leg.isMendedByBallast) return this.highest;
    const slack = (this.slackTankPrice * f64(leg.load.slackTanks)) / max(1.0, leg.load.ballastTonnes);
    return min(this.highest, this.waterPrice + slack);
  }
}
