// Shifts cargo until the hull is within its limits, where the budget left the annealing no time to.

import { boxes, calls, rules } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { budget } from "../support/budget";
import { tolerance } from "../support/random";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import {
  COLD,
  FIRST_BALANCE_MARGIN,
  FIRST_BALANCE_PRICE,
  REBALANCE_HIGHEST_PRICE,
  REBALANCE_LOOKS,
  REBALANCE_MOVES,
  REBALANCE_RISE,
} from "../tuning";
import { tryMove } from "./moves/index";
import { Trouble } from "./trouble";

/** Between two looks at the clock. */
const MOVES_A_POLL = 500;

export function rebalance(edit: Edit, best: Best): void {
  const prices = mendingPrices(min(rules.ashoreInRestows, SURE_ASHORE_PRICE));
  prices.balance.fill(FIRST_BALANCE_PRICE);
  prices.balanceMargin = FIRST_BALANCE_MARGIN;
  const trouble = new Trouble();
  const moves = i32(Math.ceil((REBALANCE_MOVES * f64(boxes.length)) / REBALANCE_LOOKS));
  let isBalanced = false;
  for (let look = 0; look < REBALANCE_LOOKS && !isBalanced && !budget.isFarOverdue(); look++) {
    for (let leg = 0; leg < calls.length; leg++) {
      if (edit.costs.brokenLimits(leg) === 0) continue;
      prices.balance[leg] = min(REBALANCE_HIGHEST_PRICE, prices.balance[leg] * REBALANCE_RISE);
    }
    edit.use(prices);
    trouble.survey(edit);
    for (let i = 1; i <= moves && (i % MOVES_A_POLL !== 0 || !budget.isFarOverdue()); i++) {
      const stint = trouble.pick();
      if (stint !== null) tryMove(edit, stint, trouble.call, tolerance(COLD));
    }
    isBalanced = !best.offer(edit).breaksHullLimit();
  }
}
