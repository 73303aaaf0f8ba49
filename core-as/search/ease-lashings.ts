// The last resort for stacks that strain their lashings: their cargo goes ashore, or is restowed if it came aboard.

import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { calls, stacks } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { hasRoom, suits } from "../plan/room";
import { mendingPrices } from "../tally/prices";
import { STRAIN, Tally } from "../tally/tally";
import { PRESSING, REPAIR_ASHORE } from "../tuning";
import { unloadOne } from "./repair";

const NO_LEG = -1;

function firstStrainedLeg(tally: Tally, stack: Stack): i32 {
  for (let leg = 0; leg < calls.length; leg++) if (tally.ofStack(stack, leg, STRAIN) > 1) return leg;
  return NO_LEG;
}

/** Restows the container of a stack whose going gains most, if any gains. */
function restowOne(edit: Edit, stack: Stack, call: i32): bool {
  if (calls.at(call).restowInPlace) return false;
  let best: Stint | null = null;
  let refuge = quay;
  let lowest = 0.0;
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    if (stint.from >= call || stint.to <= call) continue;
    for (let j = 0; j < stacks.length; j++) {
      const target = stacks.at(j);
      if (target === stack || !suits(target, stint) || !hasRoom(target, stint, call)) continue;
      edit.split(stint, call, target);
      const price = edit.quote(lowest);
      if (price >= lowest) continue;
      lowest = price;
      best = stint;
      refuge = target;
    }
  }
  if (best === null) return false;
  edit.split(best, call, refuge);
  edit.force();
  return true;
}

/** Gives whether anything has left the stack. */
function ease(edit: Edit, stack: Stack): bool {
  let isEased = false;
  for (let leg = firstStrainedLeg(edit.tally, stack); leg !== NO_LEG; leg = firstStrainedLeg(edit.tally, stack)) {
    if (!unloadOne(edit, stack, PRESSING) && !restowOne(edit, stack, leg)) break;
    isEased = true;
  }
  return isEased;
}

/** In rounds, since a lower stack raises the GM and no longer shelters its neighbours from the wind. */
export function easeLashings(edit: Edit, best: Best): void {
  const prices = mendingPrices(REPAIR_ASHORE);
  prices.strain = PRESSING;
  edit.use(prices);
  for (let isEased = true; best.offer(edit).strainedStacks > 0 && isEased; ) {
    isEased = false;
    for (let i = 0; i < stacks.length; i++) if (ease(edit, stacks.at(i))) isEased = true;
  }
}
