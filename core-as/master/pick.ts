// Where the shifts of the block plan look: random choices, leaning towards what is likely to work.

import { Block } from "../model/stack";
import { blocks, calls } from "../model/voyage";
import { below, chance } from "../support/random";
import { Marks } from "../tally/marks";
import { DECK_STANDING, LIFTS_BELOW, Tally } from "../tally/tally";
import { FREE_HATCH_DRAWS, ROOMY_PICKS } from "../tuning";
import { BlockPlan } from "./block-plan";
import { Lot } from "./lot";

/** A space that is worked at the lot's ports anyway, or lies over or under one, or else any. */
function spaceNearKin(plan: BlockPlan, lot: Lot): i32 {
  const way = below(10);
  let kin = plan.lots.at(lot.routeStart + below(lot.routeEnd - lot.routeStart));
  for (let tries = 0; way >= 3 && way < 7 && tries < 12; tries++) {
    kin = plan.lots.any();
    if (kin.to === lot.to || (way === 3 && kin.from === lot.from)) break;
  }
  const homes = plan.homes.at(kin.index);
  if (way >= 7 || homes.length === 0) return below(plan.spaces.length);
  const home = homes.any();
  const across = plan.spaces.at(home).block.across;
  return across.length > 0 && chance(20) ? across.any().index : home;
}

/** Whether the lot would stand on a cover that opens, or open one that stays shut under cargo. */
function isInTheWay(tally: Tally, lot: Lot, block: Block): bool {
  for (let call = lot.from + 1; call < lot.to && block.onDeck; call++) {
    if (tally.ofBlock(block, call, LIFTS_BELOW) > 0) return true;
  }
  for (let i = 0; i < block.across.length && !block.onDeck; i++) {
    const deck = block.across.at(i);
    if (isShut(tally, deck, lot.from) || (calls.length > lot.to && isShut(tally, deck, lot.to))) return true;
  }
  return false;
}

function isShut(tally: Tally, deck: Block, call: i32): bool {
  return tally.ofBlock(deck, call, DECK_STANDING) > 0 && tally.ofBlock(deck, call, LIFTS_BELOW) === 0;
}

/** Pricing a shift costs far more than drawing again, so a few draws go to finding a space that can take the lot. */
export function likelySpace(plan: BlockPlan, lot: Lot): i32 {
  const wantsRoom = chance(ROOMY_PICKS);
  let space = spaceNearKin(plan, lot);
  for (let left = FREE_HATCH_DRAWS; left > 0; left--) {
    if (!isInTheWay(plan.costs.tally, lot, blocks.at(space)) && (!wantsRoom || plan.roomFor(space, lot) > 0)) break;
    space = spaceNearKin(plan, lot);
  }
  return space;
}

/** Marks each deck block at each call at which its cargo is lifted for the hatch. */
export function markHatchRestows(tally: Tally, into: Marks): void {
  into.clear();
  for (let call = 0; call < calls.length; call++) {
    for (let i = 0; i < blocks.length; i++) if (tally.hatchRestows(blocks.at(i), call) > 0) into.add(i, call);
  }
}
