// The sums that tie stacks together, for each call: work under hatch covers, crane work and weights.
// Every entry is journalled, so a move that is turned down costs only its own undoing.
import { Block, Position } from "../model/stack";
import { blocks, calls, hull, terms } from "../model/voyage";
import { CARGO_KG, LCG_MOMENT, SECTION_KG, stability, TCG_MOMENT, VCG_MOMENT } from "../rules/stability";
import { Floats, floats } from "../support/arrays";
import { Journal } from "./journal";
import { prices } from "./prices";

// The columns of each block.
export const BLOCK_LIFTS = 0;
export const DECK_STANDING = 1;
/** In a deck block's column: the lifts in the holds under it. */
export const LIFTS_BELOW = 2;
const BLOCK_COLUMNS = 3;

function hatchCost(standing: f64, liftsBelow: f64): f64 {
  return liftsBelow === 0 ? 0 : (standing * liftsBelow) / (liftsBelow + prices.hatchSoftness);
}

/** The work beyond one crane's share. It grows faster than the excess, as only the worst reach sets the stint. */
function overwork(lifts: f64, share: f64): f64 {
  const excess = max(0.0, lifts - share);
  return excess * (0.5 + (2 * excess) / share);
}

export class Tally {
  private readonly excessAt: i32 = SECTION_KG + max(1, hull.sections.length);
  private readonly reachesAt: i32 = this.excessAt + 1;
  private readonly blocksAt: i32 = this.reachesAt + terms.reaches;
  private readonly width: i32 = this.blocksAt + blocks.length * BLOCK_COLUMNS;
  readonly sums: Floats = floats(this.width * calls.length);
  private readonly journal: Journal = new Journal(this.sums);
  private readonly weighs: bool = hull.hasLimits();
  /** The legs whose weights have changed since they were judged. */
  private firstWeighed: i32 = calls.length;
  private lastWeighed: i32 = -1;

  ofBlock(block: Block, call: i32, column: i32): f64 {
    return this.sums[this.blockAt(block, call) + column];
  }

  ofReach(reach: i32, call: i32): f64 {
    return this.sums[call * this.width + this.reachesAt + reach];
  }

  /** Books lifts in a block, and gives what they cost. */
  work(block: Block, call: i32, lifts: f64): f64 {
    const at = this.blockAt(block, call);
    const before = this.journal.add(at + BLOCK_LIFTS, lifts);
    let cost = before === 0 ? prices.blockVisit : before + lifts === 0 ? -prices.blockVisit : 0.0;

    const here = calls.at(call);
    if (here.cranes > 0) {
      let extra = here.twinLift ? lifts / f64(here.cranes) : 0.0;
      for (let i = 0; i < block.reaches.length; i++) {
        const held = this.journal.add(call * this.width + this.reachesAt + block.reaches.at(i), lifts);
        extra += overwork(held + lifts, here.craneShare) - overwork(held, here.craneShare);
      }
      cost += extra * here.liftPrice;
    }

    for (let i = 0; i < block.across.length && !block.onDeck; i++) {
      const deckAt = this.blockAt(block.across.at(i), call);
      const standing = this.sums[deckAt + DECK_STANDING];
      const below = this.journal.add(deckAt + LIFTS_BELOW, lifts);
      if (standing > 0) cost += hatchCost(standing, below + lifts) - hatchCost(standing, below);
    }
    return cost;
  }

  /** Books containers that stand on a deck block through a call, and gives what they cost. */
  stand(block: Block, call: i32, standing: f64): f64 {
    const at = this.blockAt(block, call);
    this.journal.add(at + DECK_STANDING, standing);
    return hatchCost(standing, this.sums[at + LIFTS_BELOW]);
  }

  /** Books a weight on a leg. `moment` is in kilogram-metres above the position. `rebalance` gives the cost. */
  weigh(position: Position, leg: i32, kg: f64, moment: f64): void {
    if (!this.weighs || !calls.at(leg).binds) return;
    const at = leg * this.width;
    const journal = this.journal;
    journal.add(at + CARGO_KG, kg);
    journal.add(at + LCG_MOMENT, kg * position.lcgMm);
    journal.add(at + TCG_MOMENT, kg * position.tcgMm);
    journal.add(at + VCG_MOMENT, kg * position.vcgMm + moment * 1000);
    journal.add(at + SECTION_KG + position.section, kg);
    this.firstWeighed = min(this.firstWeighed, leg);
    this.lastWeighed = max(this.lastWeighed, leg);
  }

  /** What the legs from `first` up to `last` are out of balance by: the most that any move can gain there. */
  imbalanceCost(first: i32, last: i32): f64 {
    let cost = 0.0;
    for (let leg = first; leg < last && this.weighs; leg++) {
      cost += this.sums[leg * this.width + this.excessAt] * calls.at(leg).balancePrice;
    }
    return cost;
  }

  /** Judges the legs whose weights changed, and gives the change in cost. */
  rebalance(): f64 {
    let cost = 0.0;
    for (let leg = this.firstWeighed; leg <= this.lastWeighed; leg++) {
      const at = leg * this.width;
      const excess = stability.judge(this.sums, at);
      cost += (excess - this.journal.set(at + this.excessAt, excess)) * calls.at(leg).balancePrice;
    }
    this.forgetWeighed();
    return cost;
  }

  /** Takes over another tally's sums. */
  copyFrom(other: Tally): void {
    for (let i = 0; i < this.sums.length; i++) this.sums[i] = other.sums[i];
  }

  /** Whether cargo stands on a deck block while a hold under it is worked. */
  isInTheWay(deck: Block, call: i32): bool {
    const at = this.blockAt(deck, call);
    return this.sums[at + LIFTS_BELOW] > 0 && this.sums[at + DECK_STANDING] > 0;
  }

  /** Gives a leg's excess, judged afresh as is needed after the margin changes. Not for the middle of a move. */
  rejudge(leg: i32): f64 {
    const excess = this.weighs ? stability.judge(this.sums, leg * this.width) : 0;
    this.sums[leg * this.width + this.excessAt] = excess;
    return excess;
  }

  /** An empty ship is not judged. Its first container would pay for all that the light ship is out of balance by. */
  waiveEmptyLegs(): void {
    for (let leg = 0; leg < calls.length && this.weighs; leg++) {
      if (this.sums[leg * this.width + CARGO_KG] === 0) calls.at(leg).balancePrice = 0;
    }
  }

  brokenLimits(leg: i32): i32 {
    if (!this.weighs) return 0;
    stability.judge(this.sums, leg * this.width);
    return stability.brokenLimits;
  }

  keep(): void {
    this.journal.keep();
  }

  undo(): void {
    this.journal.undo();
    this.forgetWeighed();
  }

  clear(): void {
    this.undo();
    this.sums.fill(0);
  }

  private forgetWeighed(): void {
    this.firstWeighed = calls.length;
    this.lastWeighed = -1;
  }

  private blockAt(block: Block, call: i32): i32 {
    return call * this.width + this.blocksAt + block.index * BLOCK_COLUMNS;
  }
}
