// Keeps the costs in the tally up to date. Each method prices again what has changed, and gives the difference.

import { Block, Stack } from "../model/stack";
import { blocks, calls } from "../model/voyage";
import { Passage } from "../sea/passage";
import { condition } from "../sea/stability";
import { FAULT_PRICE, Prices } from "../tally/prices";
import {
  BLOCK_COST,
  BLOCK_LIFTS,
  BLOCK_WORK,
  CALL_COST,
  CARGO_KG,
  EXCESS,
  LEG_COST,
  SKYLINE_COST,
  STRAIN,
  Tally,
} from "../tally/tally";
import { objective } from "../terms/objective";

export class Costs {
  readonly tally: Tally = new Tally();
  readonly passage: Passage = new Passage(this.tally);
  /** The part of the last `repriceLegs` that is for balance. */
  balanceCost: f64 = 0;

  /** Needed whenever a price or the ballast has changed. Not for the middle of a move. */
  use(prices: Prices): void {
    const tally = this.tally;
    tally.prices = prices;
    this.passage.withhold(prices.ballastWithheld);
    for (let call = 0; call < calls.length; call++) {
      for (let i = 0; i < blocks.length; i++) this.repriceBlock(blocks.at(i), call);
      tally.changedCalls.add(0, call);
      tally.changedLegs.add(0, call);
    }
    this.repriceWork();
    this.repriceLegs();
    tally.keep();
  }

  /** Plans the ballast for the cargo as it stands. */
  settle(prices: Prices): void {
    this.passage.settle();
    this.use(prices);
  }

  /** The blocks, and then the calls whose work they change. */
  repriceWork(): f64 {
    const tally = this.tally;
    let added = 0.0;
    for (let i = 0; i < tally.changedBlocks.length; i++) {
      added += this.repriceBlock(blocks.at(tally.changedBlocks.index(i)), tally.changedBlocks.call(i));
    }
    for (let i = 0; i < tally.changedCalls.length; i++) {
      const call = tally.changedCalls.call(i);
      added += this.replace(tally.shipAt(call) + CALL_COST, objective.ofCall(tally, call));
    }
    tally.changedBlocks.clear();
    tally.changedCalls.clear();
    return added;
  }

  repriceLegs(): f64 {
    const tally = this.tally;
    let added = 0.0;
    this.balanceCost = 0;
    for (let i = 0; i < tally.changedLegs.length; i++) {
      const leg = tally.changedLegs.call(i);
      this.passage.judge(leg);
      this.balanceCost += this.replace(tally.shipAt(leg) + EXCESS, condition.excess) * tally.prices.balance[leg];
      added += this.replace(tally.shipAt(leg) + LEG_COST, objective.ofLeg(tally, leg));
    }
    tally.changedLegs.clear();
    return added + this.balanceCost;
  }

  repriceSkyline(stack: Stack, leg: i32): f64 {
    const added = this.replace(this.tally.stackAt(stack, leg) + SKYLINE_COST, objective.ofSkyline(stack, leg));
    return added * this.tally.prices.skyline;
  }

  repriceStrain(stack: Stack, leg: i32): f64 {
    const passage = this.passage;
    const strain = passage.strain(stack, leg);
    const before = this.tally.journal.set(this.tally.stackAt(stack, leg) + STRAIN, strain);
    return passage.strainCost(strain, leg) - passage.strainCost(before, leg);
  }

  /** What the legs from `first` up to `end` are out of balance by. */
  imbalance(first: i32, end: i32): f64 {
    let cost = 0.0;
    for (let leg = first; leg < end; leg++) cost += this.tally.ofShip(leg, EXCESS) * this.tally.prices.balance[leg];
    return cost;
  }

  /** The most that a move between these legs is taken to gain in `repriceLegs`, if it can undo so much of all terms. */
  legGain(first: i32, end: i32, termShare: f64): f64 {
    let ofAll = 0.0;
    let ofThese = 0.0;
    for (let leg = 0; leg < calls.length; leg++) {
      ofAll += this.tally.ofShip(leg, LEG_COST);
      if (leg >= first && leg < end) ofThese += this.tally.ofShip(leg, LEG_COST);
    }
    return this.imbalance(first, end) + min(ofThese, ofAll * termShare);
  }

  /** Leaves the leg's figures in `condition`. */
  brokenLimits(leg: i32): i32 {
    this.passage.judge(leg);
    return condition.brokenLimits;
  }

  /** An empty ship is not judged. Its first container would pay for all that the light ship is out of balance by. */
  waiveEmptyLegs(): void {
    for (let leg = 0; leg < calls.length; leg++) {
      if (this.tally.ofShip(leg, CARGO_KG) === 0) this.tally.prices.balance[leg] = 0;
    }
  }

  private repriceBlock(block: Block, call: i32): f64 {
    const tally = this.tally;
    const at = tally.blockAt(block, call);
    if (calls.at(call).cranes > 0) {
      const work = this.replace(at + BLOCK_WORK, craneWork(tally, block, call));
      if (work !== 0) tally.bookBayWork(block.bayIndex, call, work);
    }
    const faults = tally.hatchFaults(block, call) * FAULT_PRICE;
    return this.replace(at + BLOCK_COST, faults + objective.ofBlock(tally, block, call));
  }

  private replace(place: i32, value: f64): f64 {
    const before = this.tally.sums[place];
    if (value !== before) this.tally.journal.set(place, value);
    return value - before;
  }
}

/** In lifts: the block's own, those for its hatch, and its part of the way to its bay. */
function craneWork(tally: Tally, block: Block, call: i32): f64 {
  const here = calls.at(call);
  const lifts = tally.ofBlock(block, call, BLOCK_LIFTS);
  const gettingThere = lifts > 0 ? block.covers * here.coverLifts + block.bayShare * here.travelLifts : 0;
  return lifts + gettingThere + 2 * tally.hatchRestows(block, call);
}
