// Turns the block plan into a plan: gives each block its containers, and each of those a stack.
import { Block, quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { DUE, TEU } from "../model/summary";
import { calls } from "../model/voyage";
import { Edit } from "../plan/edit";
import { hasRoom, suits } from "../plan/room";
import { floats, ints } from "../support/arrays";
import { budget } from "../support/budget";
import { List } from "../support/list";
import { Prices } from "../tally/prices";
import { FILL_ASHORE, FILL_SKYLINE, FILL_STRAIN, SLACK_PRICE } from "../tuning";
import { BlockPlan } from "./block-plan";
import { Lot } from "./lot";

/** 20 ft containers without a mate, and their blocks. One alone would close its stack to all longer cargo. */
const odd = new List<Stint>();
const oddBlocks = new List<Block>();

/** Gives false if no stack of the block takes them at a fair price. With `levels`, it must fill half a cell. */
function stow(edit: Edit, stint: Stint, mate: Stint | null, block: Block, levels: bool = false): bool {
  let best = quay;
  let lowest = FILL_ASHORE * (mate === null ? 1 : 2);
  for (let i = 0; i < block.stacks.length; i++) {
    const stack: Stack = block.stacks.at(i);
    if (!suits(stack, stint) || !hasRoom(stack, stint, stint.from)) continue;
    if (levels && (stack.summary.at(stint.from, TEU) & 1) === 0) continue;
    const slack = max(0, min(stack.summary.at(stint.from, DUE), calls.length + 1) - stint.to);
    edit.moveWithMate(stint, mate, stack);
    // The block plan has weighed hatches, cranes and balance for the full ship; a half-filled one would only mislead.
    const price = edit.quoteStacks(lowest) + f64(slack) * SLACK_PRICE;
    if (price >= lowest) continue;
    lowest = price;
    best = stack;
  }
  if (best === quay) return false;
  edit.moveWithMate(stint, mate, best);
  edit.force();
  return true;
}

/** It levels a stack, or shares a cell with another that waits for the block, or else waits itself. */
function stowOdd(edit: Edit, stint: Stint, block: Block): void {
  if (stow(edit, stint, null, block, true)) return;
  for (let i = odd.length - 1; i >= 0; i--) {
    if (oddBlocks.at(i) !== block || !stow(edit, stint, odd.at(i), block)) continue;
    odd.removeAt(i);
    oddBlocks.removeAt(i);
    return;
  }
  odd.push(stint);
  oddBlocks.push(block);
}

/** Deals a lot's containers out to its blocks, heaviest first and in turn, so that each gets the lot's mean weight. */
function deal(edit: Edit, plan: BlockPlan, lot: Lot): void {
  const homes = plan.homes.at(lot.index);
  const stints = lot.stints;
  const left = ints(homes.length);
  const wanted = floats(homes.length);
  for (let i = 0; i < homes.length; i++) {
    left[i] = plan.countIn(homes.at(i), lot);
    wanted[i] = f64(left[i]);
  }
  for (let at = 0; at < stints.length; at++) {
    let turn = -1;
    for (let i = 0; i < homes.length; i++) {
      if (left[i] > 0 && (turn < 0 || f64(left[i]) * wanted[turn] > f64(left[turn]) * wanted[i])) turn = i;
    }
    if (turn < 0) return;
    const block = plan.spaces.at(homes.at(turn)).block;
    const stint = stints.at(at);
    const paired = lot.teu === 1 && at + 1 < stints.length && (left[turn] > 1 || calls.at(lot.from).pairedTwenties);
    if (paired && stow(edit, stint, stints.at(at + 1), block)) {
      left[turn]--;
      at++;
    } else if (stint.isLong()) stow(edit, stint, null, block);
    else stowOdd(edit, stint, block);
    left[turn]--;
  }
}

/** Lots come by loading call and then furthest first, which is the order in which they are stacked. */
export function fillBlocks(edit: Edit, plan: BlockPlan): void {
  const prices = new Prices();
  prices.smooth = true;
  prices.skyline = FILL_SKYLINE;
  prices.strain = FILL_STRAIN;
  edit.costs.passage.rollAs(plan.costs.passage);
  edit.use(prices);
  const lots = plan.lots;
  for (let i = 0; i < lots.length && !budget.isOverdue(); i++) {
    deal(edit, plan, lots.at(i));
    const endsCall = i === lots.length - 1 || lots.at(i + 1).from !== lots.at(i).from;
    while (endsCall && odd.length > 0) stow(edit, odd.pop(), null, oddBlocks.pop());
  }
  odd.clear();
  oddBlocks.clear();
}
