// Cargo that arrives in the way has to be lifted anyhow. Put on the quay at that call, it gets room in the block plan
// like any other cargo, where it would otherwise go back into the way.

import { TOP_ONLY } from "../boundary/records";
import { ARRIVAL, OVERHANG } from "../model/box";
import { quay, Stack } from "../model/stack";
import { NEVER, Stint } from "../model/stint";
import { calls, stacks } from "../model/voyage";
import { List } from "../support/list";
import { Edit } from "./edit";

const inTheWay = new List<Stint>();
const liftedAt = new List<i32>();

/** The first call at which cargo in the holds under a stack is lifted. */
export function hatchOpening(stack: Stack): i32 {
  let opening = NEVER;
  for (let i = 0; i < stack.block.across.length && stack.block.onDeck; i++) {
    const hold = stack.block.across.at(i).stacks;
    for (let j = 0; j < hold.length; j++) {
      for (let k = 0; k < hold.at(j).stints.length; k++) opening = min(opening, hold.at(j).stints.at(k).to);
    }
  }
  return opening;
}

/** The block plan knows nothing of gauge or segregation, so such cargo stays where it is. */
function isOrdinary(stint: Stint): bool {
  return (stint.traits & (TOP_ONLY | OVERHANG)) === 0 && stint.box.hazard === 0;
}

export function landForcedRestows(edit: Edit): void {
  for (let i = 0; i < stacks.length; i++) {
    const stints = stacks.at(i).stints;
    const opening = hatchOpening(stacks.at(i));
    for (let j = 0; j < stints.length; j++) {
      const stint = stints.at(j);
      const call = min(stint.due, opening);
      if (stint.from !== ARRIVAL || stint.next !== null || call >= stint.to) continue;
      if (!isOrdinary(stint) || calls.at(call).restowInPlace) continue;
      inTheWay.push(stint);
      liftedAt.push(call);
    }
  }
  while (inTheWay.length > 0) edit.split(inTheWay.pop(), liftedAt.pop(), quay);
  edit.force();
}

/** Those that found no other room go back where they were, since a restow is never left ashore. */
export function returnForcedRestows(edit: Edit): void {
  for (let i = quay.stints.length - 1; i >= 0; i--) {
    if (quay.stints.at(i).previous !== null) inTheWay.push(quay.stints.at(i));
  }
  while (inTheWay.length > 0) edit.join(inTheWay.pop());
  edit.force();
}
