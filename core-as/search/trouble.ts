// What is wrong with the plan now, so that most moves are tried where they can gain something.

import { NO_SEAT } from "../boundary/records";
import { ARRIVAL } from "../model/box";
import { Block, quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { FAULTS, MISSED_PINS, RESTOWS } from "../model/summary";
import { blocks, boxes, calls, rules, settings, stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { breaches } from "../rules/segregation";
import { List } from "../support/list";
import { below, chance } from "../support/random";
import { Marks } from "../tally/marks";
import { BLOCK_LIFTS, SKYLINE_COST, STRAIN, Tally } from "../tally/tally";
import { PRESSED_ASHORE_PICKS, UNTIDY } from "../tuning";
import { NO_CALL } from "./moves/move";

/** How often a random stint is drawn before giving up on one that fits. */
const DRAWS = 12;

// Of a hundred picks, those for each kind of trouble. What a kind does not use goes to any container.
const ASHORE_PICKS = 15;
const RESTOW_PICKS = 15;
const HATCH_PICKS = 6;
const CRANE_PICKS = 4;
const STRAIN_PICKS = 25;
const UNTIDY_PICKS = 20;
const STRAY_PICKS = 5;
/** Before any of those. */
const FAULT_PICKS = 20;
/** A handful of spots takes no more than this many picks each, of a hundred. */
const PICKS_A_SPOT = 2;

export class Trouble {
  /** The call at which the stint last picked is in trouble, or NO_CALL. */
  call: i32 = NO_CALL;
  /** Whether time runs short for cargo that is still ashore. */
  isPressedToLoad: bool = false;
  private readonly faulty: List<Stack> = new List<Stack>();
  private readonly restowing: List<Stack> = new List<Stack>();
  private readonly unliftableDecks: Marks = new Marks(blocks.length);
  private readonly decksInTheWay: Marks = new Marks(blocks.length);
  private readonly busyBlocks: Marks = new Marks(blocks.length);
  private readonly strained: Marks = new Marks(stacks.length);
  private readonly untidy: Marks = new Marks(stacks.length);
  private tally: Tally | null = null;
  private drawn: i32 = 0;

  survey(edit: Edit): void {
    const tally = edit.tally;
    this.tally = tally;
    this.faulty.clear();
    this.restowing.clear();
    for (let i = 0; i < stacks.length; i++) {
      const stack = stacks.at(i);
      if (stack.isFaulty() || (edit.breaches > 0 && holdsBreach(stack))) this.faulty.push(stack);
      if (hasAvoidableRestow(stack) || (settings.keepsCells && holdsNewcomer(stack))) this.restowing.push(stack);
    }
    this.unliftableDecks.clear();
    this.decksInTheWay.clear();
    this.busyBlocks.clear();
    for (let call = 0; call < calls.length; call++) this.surveyCall(tally, call);
    this.surveyStacks(tally);
  }

  hasFaults(): bool {
    return this.faulty.length + this.unliftableDecks.length > 0;
  }

  /** A stint that has a part in a fault. */
  pickFaulty(): Stint | null {
    this.call = NO_CALL;
    if (below(this.faulty.length + this.unliftableDecks.length) >= this.faulty.length) {
      return this.pickAtHatch(this.unliftableDecks);
    }
    const stack = this.faulty.any();
    const beside = stack.clashes > 0 && below(2) === 0 ? stack.neighbours[below(stack.neighbours.length)] : -1;
    return anyIn(beside < 0 ? stack : stacks.at(beside));
  }

  pick(): Stint | null {
    this.call = NO_CALL;
    if (this.hasFaults() && chance(FAULT_PICKS)) return this.pickFaulty();
    if (this.isPressedToLoad && chance(PRESSED_ASHORE_PICKS) && quay.stints.length > 0) return quay.stints.any();
    this.drawn = below(100);
    if (this.isTurnOf(ASHORE_PICKS, quay.stints.length)) return quay.stints.any();
    if (this.isTurnOf(RESTOW_PICKS, this.restowing.length)) return culpritIn(this.restowing.any());
    if (this.isTurnOf(HATCH_PICKS, this.decksInTheWay.length)) return this.pickAtHatch(this.decksInTheWay);
    if (this.isTurnOf(CRANE_PICKS, this.busyBlocks.length)) {
      const spot = below(this.busyBlocks.length);
      return handledAt(blocks.at(this.busyBlocks.index(spot)), this.busyBlocks.call(spot));
    }
    if (this.isTurnOf(STRAIN_PICKS, this.strained.length)) return this.pickAboard(this.strained);
    if (this.isTurnOf(UNTIDY_PICKS, this.untidy.length)) return this.pickAboard(this.untidy);
    if (this.isTurnOf(STRAY_PICKS, boxes.length)) return this.pickStray();
    const stint = anyFreeStint();
    return stint.next !== null && below(2) === 0 ? stint.next : stint;
  }

  stackWithRestows(): Stack | null {
    return this.restowing.length > 0 ? this.restowing.any() : null;
  }

  private isTurnOf(picks: i32, spots: i32): bool {
    this.drawn -= min(picks, spots * PICKS_A_SPOT);
    return this.drawn < 0;
  }

  private surveyCall(tally: Tally, call: i32): void {
    const here = calls.at(call);
    for (let i = 0; i < blocks.length; i++) {
      const block = blocks.at(i);
      if (tally.hatchFaults(block, call) > 0) this.unliftableDecks.add(i, call);
      else if (tally.hatchRestows(block, call) > 0) this.decksInTheWay.add(i, call);
      if (here.cranes === 0 || tally.ofBlock(block, call, BLOCK_LIFTS) === 0) continue;
      const work = max(tally.reachWork(block.bayIndex, call), tally.reachWork(max(0, block.bayIndex - 1), call));
      if (work > here.craneShare + 1) this.busyBlocks.add(i, call);
    }
  }

  private surveyStacks(tally: Tally): void {
    let total = 0.0;
    let count = 0.0;
    for (let leg = 0; leg < calls.length; leg++) {
      for (let i = 0; i < stacks.length; i++) {
        const cost = untidiness(tally, stacks.at(i), leg);
        total += cost;
        if (cost > 0) count++;
      }
    }
    this.strained.clear();
    this.untidy.clear();
    for (let leg = 0; leg < calls.length; leg++) {
      for (let i = 0; i < stacks.length; i++) {
        if (tally.ofStack(stacks.at(i), leg, STRAIN) > 1) this.strained.add(i, leg);
        if (untidiness(tally, stacks.at(i), leg) * count > UNTIDY * total) this.untidy.add(i, leg);
      }
    }
  }

  /** One that stands on the cover, or one in the hold that makes it open. */
  private pickAtHatch(spots: Marks): Stint | null {
    const spot = below(spots.length);
    const deck = blocks.at(spots.index(spot));
    const call = spots.call(spot);
    if (below(2) === 0) return handledAt(deck.across.any(), call);
    this.call = call;
    for (let left = DRAWS; left > 0; left--) {
      const stint = anyIn(deck.stacks.any());
      if (stint !== null && stint.from < call && call < stint.to) return stint;
    }
    return null;
  }

  private pickAboard(spots: Marks): Stint | null {
    const spot = below(spots.length);
    this.call = spots.call(spot);
    for (let left = DRAWS; left > 0; left--) {
      const stint = anyIn(stacks.at(spots.index(spot)));
      if (stint !== null && stint.from <= this.call && this.call < stint.to) return stint;
    }
    return null;
  }

  /** Of a few containers, the one with the fewest for its port in its block. */
  private pickStray(): Stint | null {
    const tally = changetype<Tally>(this.tally);
    let found: Stint | null = null;
    let fewest = Infinity;
    for (let left = DRAWS; left > 0; left--) {
      const stint = boxes.any().first;
      if (stint.stack === quay || stint.from === ARRIVAL) continue;
      const parcel = tally.parcel(stint.stack.block, stint.from, stint.box.to);
      if (parcel >= fewest) continue;
      fewest = parcel;
      found = stint;
    }
    return found;
  }
}

/** What a stack costs on a leg, unless it has restows or faults, which are troubles of their own. */
function untidiness(tally: Tally, stack: Stack, leg: i32): f64 {
  const summary = stack.summary;
  if (summary.at(leg, RESTOWS) + summary.at(leg, FAULTS) + summary.at(leg, MISSED_PINS) > 0) return 0;
  return summary.costs[leg] + tally.ofStack(stack, leg, SKYLINE_COST);
}

/** Cargo that arrived aboard can only be restowed, so it is drawn less often. */
function anyFreeStint(): Stint {
  let stint = boxes.any().first;
  for (let left = 3; left > 0 && stint.from === ARRIVAL; left--) stint = boxes.any().first;
  return stint;
}

function anyIn(stack: Stack): Stint | null {
  return stack.stints.length > 0 ? stack.stints.any() : null;
}

function handledAt(block: Block, call: i32): Stint | null {
  for (let left = DRAWS; left > 0; left--) {
    const stint = anyIn(block.stacks.any());
    if (stint !== null && (stint.from === call || stint.to === call)) return stint;
  }
  return null;
}

/** Whether its container arrived in the way, and is given another stack just that once. */
function isRestowedByForce(stint: Stint): bool {
  const second = stint.box.first.next;
  return stint.box.isInTheWay && second !== null && second.next === null;
}

function hasAvoidableRestow(stack: Stack): bool {
  let left = stack.summary.restows;
  for (let i = 0; i < stack.stints.length && left > 0; i++) {
    if (stack.stints.at(i).previous !== null && isRestowedByForce(stack.stints.at(i))) left--;
  }
  return left > 0;
}

/** One that is restowed, buries another or is buried; failing that, any. */
function culpritIn(stack: Stack): Stint | null {
  const stints = stack.stints;
  for (let left = DRAWS >> 1; left > 0 && stints.length > 0; left--) {
    const stint = stints.any();
    if ((!stint.isWhole() && !isRestowedByForce(stint)) || (settings.keepsCells && isNewcomer(stint))) return stint;
    for (let i = 0; i < stints.length; i++) {
      const other = stints.at(i);
      // Of one call's cargo, 20 ft goes under longer, however soon it leaves.
      const underLonger = other.from === stint.from && other.isLong() !== stint.isLong() && other.to !== stint.to;
      if (stint.crosses(other.from, other.to) || (underLonger && other.to > stint.to === other.isLong())) return stint;
    }
  }
  return anyIn(stack);
}

/** In a replan: one that the previous plan did not have in this stack. */
function isNewcomer(stint: Stint): bool {
  return stint.seat === NO_SEAT || stint.isAway();
}

function holdsNewcomer(stack: Stack): bool {
  for (let i = 0; i < stack.stints.length; i++) if (isNewcomer(stack.stints.at(i))) return true;
  return stack.summary.changes > 0;
}

function holdsBreach(stack: Stack): bool {
  for (let i = 0; i < stack.stints.length && rules.hazards > 1; i++) {
    if (breaches(stack.stints.at(i), stack) > 0) return true;
  }
  return false;
}
