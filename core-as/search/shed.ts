import { Box } from "../model/box";
import { quay } from "../model/stack";
import { boxes, calls } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { budget } from "../support/budget";

/** Beyond this, a limit is better reported as broken: the mend is ballast or other bookings, not an empty ship. */
const MOST_SHED_SHARE = 0.01;
const MOST_SHED_ANYWAY = 40;
const CANDIDATES = 200;

function bestToShed(edit: Edit): Box | null {
  let best: Box | null = null;
  let lowest = Infinity;
  for (let i = 0, tried = 0; i < boxes.length && tried < CANDIDATES; i++) {
    const box = boxes.length > CANDIDATES ? boxes.any() : boxes.at(i);
    if (box.first.stack === quay || !box.first.isMovable() || !sailsOutOfBalance(edit, box)) continue;
    tried++;
    edit.unload(box);
    const price = edit.quote(Infinity);
    if (price >= lowest || edit.obstacles !== 0) continue;
    lowest = price;
    best = box;
  }
  return best;
}

function sailsOutOfBalance(edit: Edit, box: Box): bool {
  return edit.tally.imbalanceCost(box.from, box.to) > 0;
}

/** The last resort for a plan that is out of balance: leaves ashore, one by one, what helps most. */
export function shedForBalance(edit: Edit, best: Best): void {
  for (let leg = 0; leg < calls.length; leg++) calls.at(leg).balancePrice = 1000;
  let left = max(MOST_SHED_ANYWAY, i32(MOST_SHED_SHARE * f64(boxes.length)));
  for (; left > 0 && best.score.balanceFaults > 0 && !budget.isFarOverdue(); left--) {
    const box = bestToShed(edit);
    if (box === null) return;
    edit.unload(box);
    edit.force();
    best.offer(edit);
  }
}
