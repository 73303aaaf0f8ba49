// The shifts of the block plan. Each moves some lots between spaces, and leaves pricing them to the plan.

import { Block } from "../model/stack";
import { blocks } from "../model/voyage";
import { List } from "../support/list";
import { below, chance } from "../support/random";
import { EXCHANGE_SHIFTS, FAMILY_SHIFTS, MIRROR_SHIFTS, PARCEL_SHIFTS, UNLOAD_SHIFTS } from "../tuning";
import { ASHORE, BlockPlan } from "./block-plan";
import { Lot } from "./lot";
import { likelySpace } from "./pick";

// Where each kind of shift ends, in a draw below a hundred.
const UNLOADS = UNLOAD_SHIFTS;
const EXCHANGES = UNLOADS + EXCHANGE_SHIFTS;
const PARCELS = EXCHANGES + PARCEL_SHIFTS;
const FAMILIES = PARCELS + FAMILY_SHIFTS;
const MIRRORS = FAMILIES + MIRROR_SHIFTS;

const MOST_EXCHANGED = 30;
const lotsGoing = new List<Lot>();
const countsGoing = new List<i32>();

function someOf(count: i32): i32 {
  const way = below(10);
  return way < 5 ? count : way < 8 ? 1 + below(count) : 1 + below(min(count, 4));
}

/** Part of a lot goes to another space. What that has no room for pushes other lots out. */
function shiftLot(plan: BlockPlan, lot: Lot, origin: i32, target: i32): void {
  const count = someOf(plan.countIn(origin, lot));
  const room = plan.roomFor(target, lot);
  if (room >= count || (room > 0 && chance(40))) {
    plan.shift(lot, min(count, room), origin, target);
    return;
  }

  const shares = plan.spaces.at(target).shares;
  let taken = room;
  for (let tries = 0; tries < 6 && shares.length > 0 && taken < count; tries++) {
    const share = shares.any();
    const other = share.lot;
    if (other === lot || !other.overlaps(lot)) continue;
    const pushed = min(share.count, i32(((count - taken) * lot.teu + other.teu - 1) / other.teu));
    let refuge = origin;
    if (chance(origin === ASHORE ? 70 : 25)) {
      refuge = likelySpace(plan, other);
      if (refuge === target || plan.roomFor(refuge, other) < pushed) continue;
    }
    plan.shift(other, pushed, target, refuge);
    taken = chance(50) ? max(taken, plan.roomFor(target, lot)) : taken + i32((pushed * other.teu) / lot.teu);
    if (taken > room && chance(50)) break;
  }
  plan.shift(lot, min(count, taken), origin, target);
}

/** All that a space holds of a lot's family, route or port goes to other spaces that have room. */
function shiftParcel(plan: BlockPlan, lot: Lot, origin: i32, target: i32): void {
  const shares = plan.spaces.at(origin).shares;
  const way = below(3);
  lotsGoing.clear();
  for (let i = 0; i < shares.length; i++) {
    const other = shares.at(i).lot;
    const isKin =
      way === 0 ? other.family === lot.family : other.to === lot.to && (way === 1 || other.from === lot.from);
    if (isKin && other.overlaps(lot)) lotsGoing.push(other);
  }
  rehouse(plan, origin, target);
}

/** A hatch is cleared at a call: what stands on it goes elsewhere, or what is worked under it. */
export function clearHatch(plan: BlockPlan, deck: Block, call: i32): void {
  const origin = chance(50) ? deck.index : deck.across.any().index;
  const shares = plan.spaces.at(origin).shares;
  lotsGoing.clear();
  for (let i = 0; i < shares.length; i++) {
    const lot = shares.at(i).lot;
    const isWorked = lot.from === call || lot.to === call;
    if (origin === deck.index ? lot.from < call && call < lot.to : isWorked) lotsGoing.push(lot);
  }
  if (lotsGoing.length === 0) return;
  if (chance(50)) {
    rehouse(plan, origin, likelySpace(plan, lotsGoing.at(0)));
    return;
  }
  const lot = lotsGoing.any();
  const target = likelySpace(plan, lot);
  if (target === origin) return;
  if (chance(30)) exchange(plan, lot, origin, target);
  else shiftLot(plan, lot, origin, target);
}

/** The lots that are going leave a space, for the target while it has room. */
function rehouse(plan: BlockPlan, origin: i32, target: i32): void {
  for (let i = 0, tries = 0; i < lotsGoing.length && tries < 4; ) {
    const going = lotsGoing.at(i);
    const count = plan.countIn(origin, going);
    const room = target === origin ? 0 : plan.roomFor(target, going);
    plan.shift(going, min(count, room), origin, target);
    if (room >= count) i++;
    else {
      target = likelySpace(plan, going);
      tries++;
    }
  }
}

/** Heavy for light, or reefers for dry cargo, within one family. That changes no parcel and no crane's work. */
function swapInFamily(plan: BlockPlan, lot: Lot, origin: i32): void {
  const other = plan.lots.at(lot.routeStart + below(lot.routeEnd - lot.routeStart));
  const homes = plan.homes.at(other.index);
  if (other === lot || other.family !== lot.family || homes.length === 0) return;
  const target = homes.any();
  if (target === origin) return;
  const count = someOf(min(plan.countIn(origin, lot), plan.countIn(target, other)));
  plan.shift(lot, count, origin, target);
  plan.shift(other, count, target, origin);
}

function gather(plan: BlockPlan, space: i32, from: i32, to: i32): void {
  const shares = plan.spaces.at(space).shares;
  for (let i = 0; i < shares.length; i++) {
    const share = shares.at(i);
    if (share.lot.from < from || share.lot.to > to) continue;
    lotsGoing.push(share.lot);
    countsGoing.push(share.count);
  }
}

/** Two spaces exchange all the cargo that comes and goes between two calls. */
function exchangeBetween(plan: BlockPlan, here: i32, there: i32, from: i32, to: i32): void {
  lotsGoing.clear();
  countsGoing.clear();
  gather(plan, here, from, to);
  const going = lotsGoing.length;
  gather(plan, there, from, to);
  if (lotsGoing.length > MOST_EXCHANGED) return;
  for (let i = 0; i < lotsGoing.length; i++) {
    plan.shift(lotsGoing.at(i), countsGoing.at(i), i < going ? here : there, i < going ? there : here);
  }
}

/** At times with the blocks across their hatches, which keeps each hold under its own deck cargo. */
function exchange(plan: BlockPlan, lot: Lot, here: i32, there: i32): void {
  const shares = plan.spaces.at(there).shares;
  const other = shares.length > 0 && chance(50) ? shares.any().lot : lot;
  const from = min(lot.from, other.from);
  const to = max(lot.to, other.to);
  exchangeBetween(plan, here, there, from, to);
  const a = blocks.at(here);
  const b = blocks.at(there);
  if (a.onDeck !== b.onDeck || a.across.length === 0 || b.across.length === 0 || chance(50)) return;
  const acrossA = a.across.any().index;
  const acrossB = b.across.any().index;
  if (acrossA !== acrossB) exchangeBetween(plan, acrossA, acrossB, from, to);
}

/** A space and its mirror image share their cargo evenly: all of it, or what is aboard with the lot. */
function mirror(plan: BlockPlan, lot: Lot, here: i32): void {
  const there = blocks.at(here).mirrorIndex;
  if (there === here) return;
  const isAll = chance(40);
  lotsGoing.clear();
  for (let side = 0; side < 2; side++) {
    const shares = plan.spaces.at(side === 0 ? here : there).shares;
    for (let i = 0; i < shares.length; i++) {
      const other = shares.at(i).lot;
      if ((isAll || other.overlaps(lot)) && !lotsGoing.has(other)) lotsGoing.push(other);
    }
  }
  for (let i = 0; i < lotsGoing.length && lotsGoing.length <= MOST_EXCHANGED; i++) {
    const going = lotsGoing.at(i);
    const surplus = i32((plan.countIn(here, going) - plan.countIn(there, going)) / 2);
    plan.shift(going, abs(surplus), surplus > 0 ? here : there, surplus > 0 ? there : here);
  }
}

export function proposeShift(plan: BlockPlan): void {
  let lot = plan.lots.any();
  let origin = ASHORE;
  if (plan.countIn(ASHORE, lot) === 0 || chance(30)) {
    origin = below(plan.spaces.length);
    const shares = plan.spaces.at(origin).shares;
    if (shares.length === 0) return;
    lot = shares.any().lot;
  }
  const target = likelySpace(plan, lot);
  if (target === origin) return;
  const way = origin === ASHORE ? 100 : below(100);
  if (way < UNLOADS) plan.shift(lot, someOf(plan.countIn(origin, lot)), origin, ASHORE);
  else if (way < EXCHANGES) exchange(plan, lot, origin, target);
  else if (way < PARCELS) shiftParcel(plan, lot, origin, target);
  else if (way < FAMILIES) swapInFamily(plan, lot, origin);
  else if (way < MIRRORS) mirror(plan, lot, origin);
  else shiftLot(plan, lot, origin, target);
}
