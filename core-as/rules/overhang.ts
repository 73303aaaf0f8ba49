// Out-of-gauge cargo takes its neighbours' cells from its own tier up, and bars work under it.
import { AFT, FORE, OVER_LEFT } from "../boundary/records";
import { OVERHANG } from "../model/box";
import { Stack } from "../model/stack";
import { OUTLINE, STANDING } from "../model/summary";
import { calls, stacks } from "../model/voyage";
import { ground, Pile, under } from "./pile";

// An outline packs the sides overhung (as traits), these flags, the lowest overhanging tier and the top tier.
/** Something was put down at the call. */
export const LOADED = 1;
/** An overhang stood through the call. */
export const OVERHANG_STOOD = 2;
/** An overhang is there by the plan's doing. */
const OVERHANG_MOVED = 4;
const OVERHANG_TIER = 8;
const TOP_TIER = 19;
const TIER_MASK = 2047;

export function hasOverhang(outline: i32): bool {
  return (outline & OVERHANG) !== 0;
}

export function outlineOf(pile: Pile): i32 {
  if (pile.count === 0) return 0;
  const stack = pile.stack;
  let outline = (stack.tiers[min(max(pile.fore.level, pile.aft.level), stack.levels - 1)] + 1) << TOP_TIER;
  let lowest = stack.levels - 1;
  for (let side = FORE; side <= AFT && pile.irregular > 0; side++) {
    for (let stint = side === FORE ? pile.fore : pile.aft; stint !== ground; stint = under(stint, side)) {
      if ((stint.traits & OVERHANG) === 0) continue;
      outline |= (stint.traits & OVERHANG) | (stint.moved ? OVERHANG_MOVED : 0);
      lowest = min(lowest, stint.level);
    }
  }
  return outline | ((stack.tiers[lowest] + 1) << OVERHANG_TIER);
}

/** Whether a stack's overhang, of this outline, is in the way of its neighbour at a call or on the leg after it. */
function isInTheWay(outline: i32, beside: i32, worked: bool): bool {
  if ((outline & OVERHANG_MOVED) === 0) return (beside & LOADED) !== 0;
  if (beside >> TOP_TIER >= ((outline >> OVERHANG_TIER) & TIER_MASK)) return true;
  return (outline & OVERHANG_STOOD) !== 0 && worked;
}

/** Whether cargo that sails from this call overhangs to that side by more than the gap. */
function reaches(stack: Stack, call: i32, side: i32, gapCm: i32): bool {
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    if (stint.from > call || stint.to <= call || (stint.traits & OVERHANG) === 0) continue;
    if (stint.box.reachCm[side] > gapCm) return true;
  }
  return false;
}

export function clashesOf(stack: Stack): i32 {
  let clashes = 0;
  for (let call = 0; call < calls.length; call++) {
    const outline = stack.summary.at(call, OUTLINE);
    for (let i = 0; i < stack.neighbours.length && hasOverhang(outline); i++) {
      const side = stack.neighbourSides[i];
      const gapCm = stack.neighbourGapsCm[i];
      if ((outline & (OVER_LEFT << side)) === 0 || stack.neighbours[i] < 0) continue;
      if (gapCm > 0 && !reaches(stack, call, side, gapCm)) continue;
      const neighbour = stacks.at(stack.neighbours[i]);
      const summary = neighbour.summary;
      // Cargo on another hatch cover may have to come off while the overhang stays.
      const mayBeLifted = stack.block.onDeck && neighbour.block !== stack.block && summary.at(call, STANDING) > 0;
      if (isInTheWay(outline, summary.at(call, OUTLINE), mayBeLifted || summary.lifts(call) > 0)) clashes++;
    }
  }
  return clashes;
}
