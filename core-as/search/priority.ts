import { HIGH } from "../model/box";
import { quay } from "../model/stack";
import { boxes } from "../model/voyage";
import { Edit } from "../plan/edit";
import { prices, SURE_ASHORE_PRICE } from "../plan/prices";
import { budget } from "../support/budget";
import { displace } from "./moves/displace";

const TRIES = 200;

/** Lets cargo that is ashore take the place of cargo of lower priority. Gives whether any did. */
export function makeWayForPriority(edit: Edit): bool {
  let lowest = HIGH;
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    if (box.first.stack !== quay && box.first.isMovable()) lowest = min(lowest, box.priority);
  }
  prices.ashore = SURE_ASHORE_PRICE;
  let changed = false;
  for (let i = 0; i < boxes.length; i++) {
    const stint = boxes.at(i).first;
    if (stint.stack !== quay || stint.box.priority <= lowest || budget.isFarOverdue()) continue;
    for (let tries = 0; tries < TRIES && stint.stack === quay; tries++) {
      if (!displace(edit, stint)) edit.undo();
      else if (edit.settle(-prices.ashoreFor(lowest))) changed = true;
    }
  }
  return changed;
}
