// Finds room for the last few containers ashore, where the budget left the annealing no time to. They push ordinary
// cargo out, which finds other room more easily.

import { REEFER } from "../boundary/records";
import { quay } from "../model/stack";
import { boxes } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { budget } from "../support/budget";
import { geometric, tolerance } from "../support/random";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import {
  FIRST_BALANCE_MARGIN,
  HIGHEST_URGENCY,
  HOT,
  LAST_STRAIN,
  PRESS_MOVES,
  PRESS_ROUNDS,
  REBALANCE_HIGHEST_PRICE,
  REPAIR_ASHORE,
} from "../tuning";
import { BalancePrices } from "./balance-prices";
import { tryMove } from "./moves/index";
import { NO_CALL } from "./moves/move";
import { forgetUrgency } from "./urgency";

/** A reefer that was pushed out would be as hard to place as the one that took its plug. */
function makeUrgent(): void {
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    if (box.first.stack === quay || (box.traits & REEFER) !== 0) box.urgency = HIGHEST_URGENCY;
  }
}

export function pressAboard(edit: Edit, best: Best): void {
  const prices = mendingPrices(REPAIR_ASHORE);
  const balance = new BalancePrices(prices, REBALANCE_HIGHEST_PRICE, Infinity);
  prices.balanceMargin = FIRST_BALANCE_MARGIN;
  prices.strain = LAST_STRAIN;
  makeUrgent();
  for (let round = 1; round <= PRESS_ROUNDS && quay.stints.length > 0 && !budget.isFarOverdue(); round++) {
    prices.ashore = geometric(REPAIR_ASHORE, SURE_ASHORE_PRICE, f64(round) / f64(PRESS_ROUNDS));
    balance.adjust(edit.costs, 1 / f64(PRESS_ROUNDS));
    edit.use(prices);
    for (let i = 0; i < PRESS_MOVES && quay.stints.length > 0; i++) {
      tryMove(edit, quay.stints.any(), NO_CALL, tolerance(HOT));
    }
    if (quay.stints.length < best.score.leftAshore) best.offer(edit);
  }
  forgetUrgency();
}
