// The last resort for a plan that is beyond a limit of the hull: leaves ashore, one by one, what helps most.

import { Box } from "../model/box";
import { quay } from "../model/stack";
import { boxes, calls } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { condition } from "../sea/stability";
import { budget } from "../support/budget";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import { CARGO_KG, Tally } from "../tally/tally";
import { MOST_SHED_ANYWAY, MOST_SHED_SHARE, PRESSING } from "../tuning";

const CANDIDATES = 200;

/** Sailing empty mends no rule. */
function isLastAboard(tally: Tally, box: Box): bool {
  for (let leg = box.from; leg < min(box.to, calls.length); leg++) {
    if (!calls.at(leg).outlook && tally.ofShip(leg, CARGO_KG) <= f64(box.kg)) return true;
  }
  return false;
}

function bestToShed(edit: Edit): Box | null {
  let best: Box | null = null;
  let lowest = Infinity;
  for (let i = 0, tried = 0; i < boxes.length && tried < CANDIDATES; i++) {
    const box = boxes.length > CANDIDATES ? boxes.any() : boxes.at(i);
    if (box.first.stack === quay || !box.first.isMovable() || edit.costs.imbalance(box.from, box.to) === 0) continue;
    tried++;
    if (isLastAboard(edit.tally, box)) continue;
    edit.unload(box);
    const price = edit.quote(Infinity);
    if (price >= lowest || edit.obstacles() !== 0) continue;
    lowest = price;
    best = box;
  }
  return best;
}

export function isTooDeep(edit: Edit): bool {
  for (let leg = 0; leg < calls.length; leg++) if (edit.costs.brokenLimits(leg) > 0 && condition.isTooDeep) return true;
  return false;
}

export function shedForBalance(edit: Edit, best: Best): void {
  const prices = mendingPrices(SURE_ASHORE_PRICE);
  prices.balance.fill(PRESSING);
  edit.use(prices);
  let left = max(MOST_SHED_ANYWAY, i32(MOST_SHED_SHARE * f64(boxes.length)));
  while (left > 0 && best.score.breaksHullLimit() && !budget.isFarOverdue()) {
    // Nothing but less cargo mends a draught.
    if (!isTooDeep(edit)) left--;
    const box = bestToShed(edit);
    if (box === null) return;
    edit.unload(box);
    edit.force();
    best.offer(edit);
  }
}
