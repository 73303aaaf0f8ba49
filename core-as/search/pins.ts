// Builds the stacks in which containers are pinned.

import { NO_SEAT, PINNED } from "../boundary/records";
import { stackOfSeat } from "../model/seat";
import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { anyOfRoute, boxes, stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { suits } from "../plan/room";
import { budget } from "../support/budget";
import { mendingPrices } from "../tally/prices";
import { REPAIR_ASHORE } from "../tuning";
import { mateOf } from "./pick";
import { MENDS, unloadOne } from "./repair";

const ATTEMPTS = 8;
const FILLER_TRIES = 400;
// Light and low containers leave the most of the stack's limits for those that still have to come.
const KG_PRICE = 1e-4;
const MM_PRICE = 1e-3;

/** Brings in cargo to carry a pinned container up to its cell. */
function addFiller(edit: Edit, pinned: Stint): bool {
  const stack = pinned.stack;
  let best: Stint | null = null;
  let bestMate: Stint | null = null;
  let lowest = MENDS;
  for (let tries = 0; tries < FILLER_TRIES; tries++) {
    // Cargo of its own ports buries nothing, but there may be too little of it.
    const stint = tries % 4 < 2 ? anyOfRoute(pinned.box).first : boxes.any().first;
    if (stint.from > pinned.from || stint.to <= pinned.from || stint.stack === stack) continue;
    if (!stint.isMovable() || !suits(stack, stint)) continue;
    const mate = tries % 2 === 0 ? mateOf(stint) : null;
    edit.moveWithMate(stint, mate, stack);
    const price = edit.quote(Infinity) + f64(stint.kg) * KG_PRICE + f64(stint.heightMm) * MM_PRICE;
    if (price >= lowest) continue;
    lowest = price;
    best = stint;
    bestMate = mate;
  }
  if (best === null) return false;
  edit.moveWithMate(best, bestMate, stack);
  edit.force();
  return true;
}

/** Puts each pinned container into its stack, and clears or builds up the stack under it. */
export function placePins(edit: Edit): void {
  edit.use(mendingPrices(REPAIR_ASHORE));
  for (let i = 0; i < boxes.length; i++) {
    const stint = boxes.at(i).first;
    if ((stint.traits & PINNED) === 0 || stint.seat === NO_SEAT || stint.stack !== quay) continue;
    edit.move(stint, stacks.at(stackOfSeat(stint.seat)));
    edit.force();
  }
  for (let i = 0; i < boxes.length; i++) {
    const stint = boxes.at(i).first;
    if ((stint.traits & PINNED) === 0) continue;
    for (let attempt = 0; attempt < ATTEMPTS && stint.stack.isFaulty() && !budget.isFarOverdue(); attempt++) {
      // A dead end is left by taking out more each time.
      for (let left = 2 * attempt; left > 0; left--) unloadOne(edit, stint.stack, Infinity);
      while (stint.stack.isFaulty()) if (!unloadOne(edit, stint.stack, MENDS) && !addFiller(edit, stint)) break;
    }
  }
}
