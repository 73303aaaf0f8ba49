// The sums that tie stacks together, for each call and the leg after it. Every entry is journalled, so a move that
// is turned down costs only its own undoing. What an entry changes is noted, for plan/costs.ts to price again.
import { Block, Position, Stack } from "../model/stack";
import { bays, blocks, calls, hull, stacks } from "../model/voyage";
import { Floats, floats } from "../support/arrays";
import { Journal } from "./journal";
import { Marks } from "./marks";
import { Prices } from "./prices";

// The columns of the whole ship. Weights are in kilograms, and moments in kilogram-millimetres.
export const CARGO_KG = 0;
export const LCG_MOMENT = 1;
/** With each weight at the centre of its hull section. */
export const SECTION_MOMENT = 2;
export const TCG_MOMENT = 3;
export const VCG_MOMENT = 4;
/** As last priced: the terms of the call and of the leg, and the tonnes by which the leg is out of balance. */
export const CALL_COST = 5;
export const LEG_COST = 6;
export const EXCESS = 7;
/** Then each hull section's weight and heeling moment. */
export const SECTIONS = 8;

// The columns of each bay.
/** The time that a crane needs there, in lifts. */
export const BAY_WORK = 0;
export const BAY_HEEL = 1;
const BAY_COLUMNS = 2;

// The columns of each block.
export const BLOCK_LIFTS = 0;
/** Containers that stand on a deck block through the call, and its piles that could not be put back. */
export const DECK_STANDING = 1;
export const DECK_UNLIFTABLE = 2;
/** Of a deck block: the lifts in the holds under it. */
export const LIFTS_BELOW = 3;
/** Of a hold: the containers on its covers, and the slots that could still be used. */
export const ON_COVERS = 4;
export const HOLD_FREE_TEU = 5;
/** As last priced: its part of BAY_WORK, and its terms. */
export const BLOCK_WORK = 6;
export const BLOCK_COST = 7;
/** Then its containers by port of discharge, from the next port on. */
export const PARCELS = 8;
/** Ports further ahead count as one. */
const MOST_PARCELS = 24;

// The columns of each stack, as last priced: the terms that compare it with its neighbours, and its lashings' use.
export const SKYLINE_COST = 0;
export const STRAIN = 1;
const STACK_COLUMNS = 2;

function parcelColumn(leg: i32, port: i32): i32 {
  return PARCELS + min(port - leg, MOST_PARCELS) - 1;
}

export class Tally {
  /** Of the phase that is at work. */
  prices: Prices = new Prices();
  private readonly blockColumns: i32 = PARCELS + min(calls.length, MOST_PARCELS);
  private readonly baysAt: i32 = SECTIONS + 2 * max(1, hull.sections.length);
  private readonly blocksAt: i32 = this.baysAt + bays.length * BAY_COLUMNS;
  private readonly stacksAt: i32 = this.blocksAt + blocks.length * this.blockColumns;
  private readonly width: i32 = this.stacksAt + stacks.length * STACK_COLUMNS;
  readonly sums: Floats = floats(this.width * calls.length);
  readonly journal: Journal = new Journal(this.sums);

  readonly changedBlocks: Marks = new Marks(blocks.length);
  readonly changedCalls: Marks = new Marks(1);
  readonly changedLegs: Marks = new Marks(1);

  shipAt(call: i32): i32 {
    return call * this.width;
  }

  bayAt(bay: i32, call: i32): i32 {
    return call * this.width + this.baysAt + bay * BAY_COLUMNS;
  }

  blockAt(block: Block, call: i32): i32 {
    return call * this.width + this.blocksAt + block.index * this.blockColumns;
  }

  stackAt(stack: Stack, leg: i32): i32 {
    return leg * this.width + this.stacksAt + stack.index * STACK_COLUMNS;
  }

  ofShip(call: i32, column: i32): f64 {
    return this.sums[this.shipAt(call) + column];
  }

  ofBay(bay: i32, call: i32, column: i32): f64 {
    return this.sums[this.bayAt(bay, call) + column];
  }

  ofBlock(block: Block, call: i32, column: i32): f64 {
    return this.sums[this.blockAt(block, call) + column];
  }

  ofStack(stack: Stack, leg: i32, column: i32): f64 {
    return this.sums[this.stackAt(stack, leg) + column];
  }

  /** A block's containers for one port. They are counted only on legs whose shape counts. */
  parcel(block: Block, leg: i32, port: i32): f64 {
    return this.ofBlock(block, leg, parcelColumn(leg, port));
  }

  /** The same for all ports together. */
  containersIn(block: Block, leg: i32): f64 {
    let count = 0.0;
    for (let port = leg + 1, last = leg + this.parcelsOn(leg); port <= last; port++) {
      count += this.parcel(block, leg, port);
    }
    return count;
  }

  /** How many of a block's PARCELS columns are in use. */
  parcelsOn(leg: i32): i32 {
    return min(calls.length - leg, MOST_PARCELS);
  }

  /** The containers that come off a deck block, and go back, because a hold under it is worked. */
  hatchRestows(deck: Block, call: i32): f64 {
    const at = this.blockAt(deck, call);
    const below = this.sums[at + LIFTS_BELOW];
    return below === 0 ? 0 : (this.sums[at + DECK_STANDING] * below) / (below + this.prices.hatchSoftness);
  }

  /** The piles among those that cannot go back as they were. */
  hatchFaults(deck: Block, call: i32): f64 {
    const at = this.blockAt(deck, call);
    return this.sums[at + LIFTS_BELOW] === 0 ? 0 : this.sums[at + DECK_UNLIFTABLE];
  }

  /** The work in the bays that are too close to this one, astern, for a second crane. */
  reachWork(bay: i32, call: i32): f64 {
    let work = 0.0;
    for (let other = bay; other < bays.at(bay).reachEnd; other++) work += this.ofBay(other, call, BAY_WORK);
    return work;
  }

  book(block: Block, call: i32, column: i32, amount: f64): void {
    this.journal.add(this.blockAt(block, call) + column, amount);
    this.changedBlocks.add(block.index, call);
  }

  bookLifts(block: Block, call: i32, lifts: f64): void {
    this.book(block, call, BLOCK_LIFTS, lifts);
    if (block.onDeck) return;
    for (let i = 0; i < block.across.length; i++) this.book(block.across.at(i), call, LIFTS_BELOW, lifts);
  }

  bookBayWork(bay: i32, call: i32, lifts: f64): void {
    this.journal.add(this.bayAt(bay, call) + BAY_WORK, lifts);
    this.changedCalls.add(0, call);
  }

  /** Books containers for a port that are in a block between two calls. */
  bookParcel(block: Block, from: i32, to: i32, port: i32, count: f64): void {
    for (let leg = max(0, from); leg < to && count !== 0; leg++) {
      if (calls.at(leg).attention === 0) continue;
      this.book(block, leg, parcelColumn(leg, port), count);
      if (block.mirrorIndex < block.index) this.changedBlocks.add(block.mirrorIndex, leg);
      for (let i = 0; i < block.across.length; i++) {
        if (block.onDeck) this.book(block.across.at(i), leg, ON_COVERS, count);
        // What a deck can still take depends on the ports in the hold.
        else if (calls.at(leg).facesUnknown) this.changedBlocks.add(block.across.at(i).index, leg);
      }
    }
  }

  /** `moment` is in kilogram-metres above the position. */
  bookWeight(position: Position, leg: i32, kg: f64, moment: f64): void {
    const here = calls.at(leg);
    if (here.outlook && here.attention === 0 && here.foresight === 0) return;
    const at = this.shipAt(leg);
    const journal = this.journal;
    const heel = kg * position.tcgMm;
    journal.add(at + CARGO_KG, kg);
    journal.add(at + LCG_MOMENT, kg * position.lcgMm);
    journal.add(at + SECTION_MOMENT, kg * position.sectionLcgMm);
    journal.add(at + TCG_MOMENT, heel);
    journal.add(at + VCG_MOMENT, kg * position.vcgMm + moment * 1000);
    journal.add(at + SECTIONS + 2 * position.section, kg);
    journal.add(at + SECTIONS + 2 * position.section + 1, heel);
    journal.add(this.bayAt(position.bay, leg) + BAY_HEEL, heel);
    this.changedLegs.add(0, leg);
  }

  copyFrom(other: Tally): void {
    for (let i = 0; i < this.sums.length; i++) this.sums[i] = other.sums[i];
  }

  keep(): void {
    this.journal.keep();
  }

  undo(): void {
    this.journal.undo();
    this.changedBlocks.clear();
    this.changedCalls.clear();
    this.changedLegs.clear();
  }

  clear(): void {
    this.undo();
    this.sums.fill(0);
  }
}
