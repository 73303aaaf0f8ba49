// Prices the stacks that an edit has touched, from the cheapest test to the dearest, and stops as soon as the edit is
// sure to cost too much.

import { NO_CLEARANCE, OVERSTRAINS } from "../boundary/records";
import { Stack } from "../model/stack";
import { FREE_TEU, HEIGHT_AFT, HEIGHT_FORE, KG, LIFTS_OFF, LIFTS_ON, STANDING, UNLIFTABLE } from "../model/summary";
import { boxes, calls, rules, stacks } from "../model/voyage";
import { clashesOf } from "../rules/overhang";
import { List } from "../support/list";
import { Marks } from "../tally/marks";
import { FAULT_PRICE } from "../tally/prices";
import { DECK_STANDING, DECK_UNLIFTABLE, HOLD_FREE_TEU, SKYLINE_COST, STRAIN } from "../tally/tally";
import { Costs } from "./costs";
import { replay } from "./replay";

/** One move shifts a few containers of thousands, so it undoes no more than this part of the legs' terms. */
const LEG_TERM_SHARE = 0.1;
/** But on a small ship it may undo them all. */
const FEW_BOXES = 200.0;

export class Pricing {
  /** The rules that stood in the way. */
  obstacles: i32 = 0;
  readonly touched: List<Stack> = new List<Stack>();
  private replayed: i32 = 0;
  private readonly legTermShare: f64 = max(LEG_TERM_SHARE, min(1.0, FEW_BOXES / f64(boxes.length)));
  private readonly clashing: List<Stack> = new List<Stack>();
  private readonly formerClashes: List<i32> = new List<i32>();
  private readonly skylines: Marks = new Marks(stacks.length);
  private readonly strains: Marks = new Marks(rules.hasLashing ? stacks.length : 0);

  constructor(private readonly costs: Costs) {}

  /** What the stacks' own summaries add. Infinite at the first fault beyond `faultsAllowed`. */
  replayStacks(faultsAllowed: i32): f64 {
    let cost = 0.0;
    while (this.replayed < this.touched.length) {
      const stack = this.touched.at(this.replayed++);
      const whole = replay.run(stack, faultsAllowed);
      if (stack.summary.faults > stack.former.faults) this.obstacles |= stack.summary.obstacles;
      if (!whole) return Infinity;
      cost += stack.summary.cost - stack.former.cost;
    }
    return rules.hasOverhangs ? cost + this.priceClashes() : cost;
  }

  /** In those stacks, once they have been replayed. */
  addedRestows(): i32 {
    let added = 0;
    for (let i = 0; i < this.touched.length; i++) {
      added += this.touched.at(i).summary.restows - this.touched.at(i).former.restows;
    }
    return added;
  }

  /** What ties those stacks to the rest of the ship adds. Infinite once it is sure to be above the limit. */
  priceShip(limit: f64): f64 {
    const touched = this.touched;
    const costs = this.costs;
    for (let i = 0; i < touched.length; i++) this.bookWork(touched.at(i));
    let cost = costs.repriceWork();

    for (let i = 0; i < touched.length; i++) this.noteNeighbours(touched.at(i));
    const strainGain = this.strainCost();
    const laterGain = this.legGain() + strainGain;
    if (cost - laterGain - this.skylineCost() > limit) return Infinity;
    cost += this.priceSkylines();
    if (cost - laterGain > limit) return Infinity;

    for (let i = 0; i < touched.length; i++) this.bookWeights(touched.at(i));
    cost += costs.repriceLegs();
    return cost - strainGain > limit ? Infinity : cost + this.priceStrains();
  }

  /** In place of `priceShip`, for edits that will be undone: only the skyline and the lashings. */
  priceNeighbours(): f64 {
    for (let i = 0; i < this.touched.length; i++) this.noteNeighbours(this.touched.at(i));
    return this.priceSkylines() + this.priceStrains();
  }

  undo(): void {
    for (let i = 0; i < this.replayed; i++) {
      const stack = this.touched.at(i);
      stack.summary.copyFrom(stack.former, stack.firstReplayed, stack.endReplayed);
    }
    while (this.clashing.length > 0) this.clashing.pop().clashes = this.formerClashes.pop();
  }

  reset(): void {
    while (this.touched.length > 0) this.touched.pop().touched = false;
    this.clashing.clear();
    this.formerClashes.clear();
    this.skylines.clear();
    this.strains.clear();
    this.replayed = 0;
  }

  private priceClashes(): f64 {
    let added = 0;
    for (let i = 0; i < this.touched.length; i++) {
      const stack = this.touched.at(i);
      added += this.recountClashes(stack);
      for (let j = 0; j < stack.neighbours.length; j++) {
        if (stack.neighbours[j] >= 0) added += this.recountClashes(stacks.at(stack.neighbours[j]));
      }
    }
    if (added > 0) this.obstacles |= NO_CLEARANCE;
    return f64(added) * FAULT_PRICE;
  }

  private recountClashes(stack: Stack): i32 {
    const added = clashesOf(stack) - stack.clashes;
    if (added !== 0) {
      this.clashing.push(stack);
      this.formerClashes.push(stack.clashes);
      stack.clashes += added;
    }
    return added;
  }

  private bookWork(stack: Stack): void {
    const tally = this.costs.tally;
    const block = stack.block;
    for (let call = stack.firstReplayed; call < stack.endReplayed; call++) {
      const lifts = change(stack, call, LIFTS_OFF) + change(stack, call, LIFTS_ON);
      if (lifts !== 0) tally.bookLifts(block, call, lifts);
      if (block.onDeck) {
        this.bookChange(stack, call, STANDING, DECK_STANDING);
        this.bookChange(stack, call, UNLIFTABLE, DECK_UNLIFTABLE);
      } else if (calls.at(call).attention > 0) this.bookChange(stack, call, FREE_TEU, HOLD_FREE_TEU);
    }
  }

  private bookChange(stack: Stack, call: i32, ofStack: i32, ofBlock: i32): void {
    const amount = change(stack, call, ofStack);
    if (amount !== 0) this.costs.tally.book(stack.block, call, ofBlock, amount);
  }

  private bookWeights(stack: Stack): void {
    for (let leg = stack.firstReplayed; leg < stack.endReplayed; leg++) {
      const kg = change(stack, leg, KG);
      const moment = stack.summary.moments[leg] - stack.former.moments[leg];
      if (kg !== 0 || moment !== 0) this.costs.tally.bookWeight(stack.position, leg, kg, moment);
    }
  }

  /** Notes the stacks whose skyline or shelter may have changed with this one. */
  private noteNeighbours(stack: Stack): void {
    for (let leg = stack.firstReplayed; leg < min(stack.touchedTo, calls.length); leg++) {
      const here = calls.at(leg);
      const isStrained = stack.isLashed && !here.outlook;
      if (isStrained) this.strains.add(stack.index, leg);
      if (change(stack, leg, HEIGHT_FORE) === 0 && change(stack, leg, HEIGHT_AFT) === 0) continue;
      if (here.attention > 0) addWithNeighbours(this.skylines, stack, leg);
      if (isStrained) addWithNeighbours(this.strains, stack, leg);
    }
    // Opening a hatch lifts what stands on it, which then loses its allowance.
    for (let i = 0; i < stack.block.across.length && rules.hasLashing; i++) {
      const deck = stack.block.across.at(i);
      for (let j = 0; deck.arrivesStrained && j < deck.stacks.length; j++) {
        if (deck.stacks.at(j).strainAllowed === 1) continue;
        for (let leg = 0; leg < calls.length; leg++) this.strains.add(deck.stacks.at(j).index, leg);
      }
    }
  }

  private priceSkylines(): f64 {
    let cost = 0.0;
    for (let i = 0; i < this.skylines.length; i++) {
      cost += this.costs.repriceSkyline(stacks.at(this.skylines.index(i)), this.skylines.call(i));
    }
    return cost;
  }

  private legGain(): f64 {
    let first = calls.length;
    let end = 0;
    for (let i = 0; i < this.touched.length; i++) {
      first = min(first, this.touched.at(i).firstReplayed);
      end = max(end, this.touched.at(i).endReplayed);
    }
    return this.costs.legGain(first, end, this.legTermShare);
  }

  private skylineCost(): f64 {
    const tally = this.costs.tally;
    let cost = 0.0;
    for (let i = 0; i < this.skylines.length; i++) {
      cost += tally.ofStack(stacks.at(this.skylines.index(i)), this.skylines.call(i), SKYLINE_COST);
    }
    return cost * tally.prices.skyline;
  }

  private strainCost(): f64 {
    const costs = this.costs;
    let cost = 0.0;
    for (let i = 0; i < this.strains.length; i++) {
      const leg = this.strains.call(i);
      cost += costs.passage.strainCost(costs.tally.ofStack(stacks.at(this.strains.index(i)), leg, STRAIN), leg);
    }
    return cost;
  }

  private priceStrains(): f64 {
    const costs = this.costs;
    let cost = 0.0;
    for (let i = 0; i < this.strains.length; i++) {
      const stack = stacks.at(this.strains.index(i));
      const leg = this.strains.call(i);
      const before = costs.tally.ofStack(stack, leg, STRAIN);
      cost += costs.repriceStrain(stack, leg);
      if (costs.tally.ofStack(stack, leg, STRAIN) > max(1.0, before)) this.obstacles |= OVERSTRAINS;
    }
    return cost;
  }
}

/** What the replay has added to one column of a stack's summary. */
function change(stack: Stack, call: i32, column: i32): i32 {
  return stack.summary.at(call, column) - stack.former.at(call, column);
}

function addWithNeighbours(into: Marks, stack: Stack, leg: i32): void {
  const toPort = stack.toPort;
  const toStarboard = stack.toStarboard;
  into.add(stack.index, leg);
  if (toPort !== null) into.add(toPort.index, leg);
  if (toStarboard !== null) into.add(toStarboard.index, leg);
}
