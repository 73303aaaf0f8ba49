// The part of the search that reorders destinations among stacks, to save restows.

import { LONG } from "../boundary/records";
import { Stack } from "../model/stack";
import { blocks, boxes, calls, stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { Dealer } from "./deal";
import { engine, Task } from "./engine";
import { gatherAround, ORDINARY } from "./neighbours";
import { Region } from "./region";

const region = new Region();
const dealer = new Dealer(region);

const wholeShip = new Task();
wholeShip.isWholeShip = true;
const fewStacks = new Task();
// A millisecond or two.
fewStacks.replans = 600;

/** If it finds fewer restows, the edits that make them are left pending. */
function improve(edit: Edit, task: Task): bool {
  const restows = region.restows();
  if (restows <= task.fewestRestows) return false;
  const found = region.open(edit) && engine.improve(region.columns, restows, task);
  if (found) dealer.deal(edit, task.isWholeShip);
  else edit.undo();
  return found;
}

/** Whether the engine can plan the whole ship: the cargo is of one length, and no hatch covers tie stacks together. */
export function canReshuffleAll(): bool {
  for (let i = 0; i < blocks.length; i++) if (blocks.at(i).across.length > 0) return false;
  for (let i = 0; i < boxes.length; i++) {
    const traits = boxes.at(i).traits;
    if ((traits & ~ORDINARY) !== 0 || ((traits ^ boxes.at(0).traits) & LONG) !== 0) return false;
  }
  for (let call = 0; call < calls.length; call++) if (calls.at(call).restowInPlace) return false;
  return true;
}

/**
 * For a legal plan of a ship that `canReshuffleAll`. Goes on until it reaches `fewestRestows` or so much of the budget
 * is spent, and leaves the plan with the fewest restows in place, whatever that does to cranes and limits.
 */
export function reshuffleAll(edit: Edit, fewestRestows: i32, until: f64 = 1): void {
  region.stacks.copyFrom(stacks);
  wholeShip.fewestRestows = fewestRestows;
  wholeShip.until = until;
  if (improve(edit, wholeShip)) edit.force();
}

/** A move for any ship: briefly reshuffles a stack with a few like it. Gives whether the plan changed. */
export function reshuffleAround(edit: Edit, stack: Stack): bool {
  return gatherAround(stack, region.stacks) && improve(edit, fewStacks) && edit.settle(0);
}
