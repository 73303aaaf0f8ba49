import { HIGH } from "../boundary/records";
import { quay } from "../model/stack";
import { boxes } from "../model/voyage";
import { Edit } from "../plan/edit";
import { budget } from "../support/budget";
import { mendingPrices, SURE_ASHORE_PRICE } from "../tally/prices";
import { Displace } from "./moves/displace";
import { NO_CALL } from "./moves/move";

const TRIES = 200;
const displace = new Displace();

/** Lets cargo that is ashore take the place of cargo of lower priority. Gives whether any did. */
export function makeWayForPriority(edit: Edit): bool {
  let lowest = HIGH;
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    if (box.first.stack !== quay && box.first.isMovable()) lowest = min(lowest, box.priority);
  }
  const prices = mendingPrices(SURE_ASHORE_PRICE);
  edit.use(prices);
  let changed = false;
  for (let i = 0; i < boxes.length; i++) {
    const stint = boxes.at(i).first;
    if (stint.stack !== quay || !stint.isMovable() || stint.box.priority <= lowest || budget.isFarOverdue()) continue;
    for (let tries = 0; tries < TRIES && stint.stack === quay; tries++) {
      if (!displace.propose(edit, stint, NO_CALL)) edit.undo();
      else if (edit.settle(-prices.ashoreFor(lowest) / 2)) changed = true;
    }
  }
  return changed;
}
