// Turns the block plan into a plan: gives each block its containers, and each of those a stack.

import { Block, quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { DUE } from "../model/summary";
import { calls, terms } from "../model/voyage";
import { Edit } from "../plan/edit";
import { prices } from "../plan/prices";
import { hasRoom, suits } from "../plan/room";
import { floats, ints } from "../support/arrays";
import { budget } from "../support/budget";
import { List } from "../support/list";
import { BlockPlan } from "./block-plan";
import { Lot } from "./lot";

/** For each call between a container's discharge and that of the cargo under it: room that further cargo could use. */
const SLACK_PRICE = 0.02;
/** What would cost more than this in its block is left for the annealing, which can look at the whole ship. */
const ASHORE_PRICE = 1.5;
/** Only enough to choose between stacks that are otherwise alike. */
const BALANCE_PRICE = 1e-5;

function isHeavier(a: Stint, b: Stint): bool {
  return a.kg !== b.kg ? a.kg > b.kg : a.box.index < b.box.index;
}

function stow(edit: Edit, stint: Stint, mate: Stint | null, block: Block): bool {
  let best = quay;
  let lowest = 0.0;
  for (let i = 0; i < block.stacks.length; i++) {
    const stack: Stack = block.stacks.at(i);
    if (!suits(stack, stint) || !hasRoom(stack, stint, stint.from)) continue;
    const slack = max(0, min(stack.summary.at(stint.from, DUE), calls.length + 1) - stint.to);
    edit.moveWithMate(stint, mate, stack);
    const price = edit.quote(lowest) + f64(slack) * SLACK_PRICE;
    if (price >= lowest) continue;
    lowest = price;
    best = stack;
  }
  if (best === quay) return false;
  edit.moveWithMate(stint, mate, best);
  edit.force();
  return true;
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
  stints.sort(isHeavier);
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
    } else stow(edit, stint, null, block);
    left[turn]--;
  }
}

/** Lots come by loading call and then furthest first, which is the order in which they are stacked. */
export function fillBlocks(edit: Edit, plan: BlockPlan): void {
  // The block plan has weighed hatches and balance for the full ship; a half-filled one would only mislead.
  const balancePrices = new List<f64>();
  for (let leg = 0; leg < calls.length; leg++) balancePrices.push(calls.at(leg).balancePrice);
  prices.hatchSoftness = 1000;
  prices.ashore = min(terms.ashoreInRestows, ASHORE_PRICE);
  for (let i = 0; i < plan.lots.length && !budget.isOverdue(); i++) {
    for (let leg = 0; leg < calls.length; leg++) calls.at(leg).balancePrice = BALANCE_PRICE;
    edit.tally.waiveEmptyLegs();
    deal(edit, plan, plan.lots.at(i));
  }
  prices.hatchSoftness = 0;
  for (let leg = 0; leg < calls.length; leg++) calls.at(leg).balancePrice = min(0.01, balancePrices.at(leg));
}
