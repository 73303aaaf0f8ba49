// A lone tower on deck catches the wind and is hard to lash. This spreads towers over their hatch, at no cost.
import { teuOf } from "../model/box";
import { Block, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { TEU } from "../model/summary";
import { blocks, calls } from "../model/voyage";
import { Edit } from "../plan/edit";
import { prices } from "../plan/prices";
import { hasRoom, suits } from "../plan/room";
import { stability } from "../rules/stability";
import { budget } from "../support/budget";
import { mateOf } from "./pick";

const PASSES = 3;

/** Above 0 if the two stacks would be more even over the stint's legs. */
function evening(stint: Stint, teu: i32, target: Stack): i32 {
  let gain = 0;
  for (let leg = stint.from; leg < stint.to; leg++)
    gain += stint.stack.summary.at(leg, TEU) - target.summary.at(leg, TEU) - teu;
  return gain;
}

function lower(edit: Edit, stint: Stint, block: Block): void {
  const mate = mateOf(stint);
  const count = mate === null ? 1 : 2;
  for (let i = 0; i < block.stacks.length; i++) {
    const target = block.stacks.at(i);
    if (evening(stint, count * teuOf(stint.traits), target) <= 0) continue;
    if (!suits(target, stint) || !hasRoom(target, stint, stint.from, count)) continue;
    edit.moveWithMate(stint, mate, target);
    if (edit.settle(0)) return;
  }
}

/** For a plan that is within its limits of balance, which it stays within. */
export function levelDecks(edit: Edit): void {
  stability.margin = 0;
  for (let leg = 0; leg < calls.length; leg++) calls.at(leg).balancePrice = 1000;
  prices.forgetGuides();
  recount(edit);
  for (let i = 0; i < blocks.length && !budget.isFarOverdue(); i++) {
    const block = blocks.at(i);
    for (let pass = 0; pass < PASSES && block.onDeck; pass++) {
      for (let j = 0; j < block.stacks.length; j++) {
        const stints = block.stacks.at(j).stints;
        // From the top, which is the end of the list. A move takes one or two out of it.
        for (let k = stints.length - 1; k >= 0; k = min(k - 1, stints.length - 1)) {
          if (stints.at(k).isMovable()) lower(edit, stints.at(k), block);
        }
      }
    }
  }
}

import { recount } from "../plan/snapshot";
