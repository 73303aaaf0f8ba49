// Finds room for the last few containers ashore, where the budget left the annealing no time to.

import { quay } from "../model/stack";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { budget } from "../support/budget";
import { geometric, tolerance } from "../support/random";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import {
  FIRST_ASHORE,
  HOT,
  LAST_BALANCE_MARGIN,
  LAST_STRAIN,
  PRESS_MOVES,
  PRESS_ROUNDS,
  REBALANCE_HIGHEST_PRICE,
  URGENT_UNTIL,
} from "../tuning";
import { tryMove } from "./moves/index";
import { NO_CALL } from "./moves/move";
import { forgetUrgency, raiseUrgency } from "./urgency";

export function pressAboard(edit: Edit, best: Best): void {
  const prices = mendingPrices(FIRST_ASHORE);
  prices.balance.fill(REBALANCE_HIGHEST_PRICE);
  prices.balanceMargin = LAST_BALANCE_MARGIN;
  prices.strain = LAST_STRAIN;
  for (let round = 1; round <= PRESS_ROUNDS && quay.stints.length > 0 && !budget.isFarOverdue(); round++) {
    const share = f64(round) / f64(PRESS_ROUNDS);
    prices.ashore = geometric(FIRST_ASHORE, SURE_ASHORE_PRICE, share);
    if (share < URGENT_UNTIL) raiseUrgency(1 / f64(PRESS_ROUNDS));
    else forgetUrgency();
    edit.use(prices);
    for (let i = 0; i < PRESS_MOVES && quay.stints.length > 0; i++) {
      tryMove(edit, quay.stints.any(), NO_CALL, tolerance(HOT));
    }
    if (quay.stints.length < best.score.leftAshore) best.offer(edit);
  }
  forgetUrgency();
}
