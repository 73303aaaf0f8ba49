// What is wrong with the plan now, so that most moves are tried where they can gain something.

import { Block, quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { UNSOUND_PILE } from "../model/summary";
import { blocks, boxes, calls, stacks, terms } from "../model/voyage";
import { Edit } from "../plan/edit";
import { prices } from "../plan/prices";
import { DECK_STANDING, Tally } from "../plan/tally";
import { breaches } from "../rules/segregation";
import { List } from "../support/list";
import { below } from "../support/random";

const NO_CALL = -1;

/** Blocks, each with a call at which it is in trouble. */
class Spots {
  readonly blocks: List<Block> = new List<Block>();
  readonly calls: List<i32> = new List<i32>();

  add(block: Block, call: i32): void {
    this.blocks.push(block);
    this.calls.push(call);
  }

  clear(): void {
    this.blocks.clear();
    this.calls.clear();
  }
}

export class Trouble {
  /** The call at which the stint last picked is in trouble, or -1. */
  call: i32 = NO_CALL;
  private readonly faulty: List<Stack> = new List<Stack>();
  private readonly untidy: List<Stack> = new List<Stack>();
  private readonly unsoundHatches: Spots = new Spots();
  private readonly hatches: Spots = new Spots();
  private readonly busyBays: Spots = new Spots();

  survey(edit: Edit): void {
    this.faulty.clear();
    this.untidy.clear();
    for (let i = 0; i < stacks.length; i++) {
      const stack = stacks.at(i);
      if (stack.isFaulty() || (edit.breaches > 0 && holdsBreach(stack))) this.faulty.push(stack);
      if (stack.summary.restows > 0 || (stack.summary.changes > 0 && prices.change > 0)) this.untidy.push(stack);
    }
    this.unsoundHatches.clear();
    this.hatches.clear();
    this.busyBays.clear();
    for (let call = 0; call < calls.length; call++) this.surveyCall(edit.tally, call);
  }

  hasFaults(): bool {
    return this.faulty.length + this.unsoundHatches.blocks.length > 0;
  }

  /** A stint that has a part in a fault. */
  pickFaulty(): Stint | null {
    this.call = NO_CALL;
    if (below(this.faulty.length + this.unsoundHatches.blocks.length) >= this.faulty.length) {
      return this.pickAtHatch(this.unsoundHatches);
    }
    const stack = this.faulty.any();
    const beside = stack.clashes > 0 && below(2) === 0 ? stack.neighbours[below(4)] : -1;
    return anyIn(beside < 0 ? stack : stacks.at(beside));
  }

  pick(): Stint | null {
    this.call = NO_CALL;
    const way = below(100);
    if (way < 20 && this.hasFaults()) return this.pickFaulty();
    if (way < 25 && quay.stints.length > 0) return quay.stints.any();
    if (way >= 25 && way < 55 && this.untidy.length > 0) return culpritIn(this.untidy.any());
    if (way >= 55 && way < 63 && this.hatches.blocks.length > 0) return this.pickAtHatch(this.hatches);
    if (way >= 63 && way < 70 && this.busyBays.blocks.length > 0) {
      const spot = below(this.busyBays.blocks.length);
      return handledAt(this.busyBays.blocks.at(spot), this.busyBays.calls.at(spot));
    }
    const stint = boxes.any().first;
    return stint.next !== null && below(2) === 0 ? stint.next : stint;
  }

  stackWithRestows(): Stack | null {
    return this.untidy.length > 0 ? this.untidy.any() : null;
  }

  private surveyCall(tally: Tally, call: i32): void {
    const here = calls.at(call);
    for (let i = 0; i < blocks.length; i++) {
      const block = blocks.at(i);
      if (tally.isInTheWay(block, call)) {
        const unsound = tally.ofBlock(block, call, DECK_STANDING) >= UNSOUND_PILE;
        (unsound ? this.unsoundHatches : this.hatches).add(block, call);
      }
      for (let j = 0; j < block.reaches.length && here.cranes > 0; j++) {
        if (tally.ofReach(block.reaches.at(j), call) > here.craneShare + 1) this.busyBays.add(block, call);
      }
    }
  }

  /** One that stands on the cover, or one in the hold that makes it open. */
  private pickAtHatch(spots: Spots): Stint | null {
    const spot = below(spots.blocks.length);
    const deck = spots.blocks.at(spot);
    const call = spots.calls.at(spot);
    if (below(2) === 0) return handledAt(deck.across.any(), call);
    this.call = call;
    for (let tries = 0; tries < 12; tries++) {
      const stint = anyIn(deck.stacks.any());
      if (stint !== null && stint.from < call && call < stint.to) return stint;
    }
    return null;
  }
}

function anyIn(stack: Stack): Stint | null {
  return stack.stints.length > 0 ? stack.stints.any() : null;
}

function handledAt(block: Block, call: i32): Stint | null {
  for (let tries = 0; tries < 12; tries++) {
    const stint = anyIn(block.stacks.any());
    if (stint !== null && (stint.from === call || stint.to === call)) return stint;
  }
  return null;
}

/** One that is restowed, buries another or is buried; failing that, any. */
function culpritIn(stack: Stack): Stint | null {
  const stints = stack.stints;
  for (let tries = 0; tries < 6 && stints.length > 0; tries++) {
    const stint = stints.any();
    if (!stint.isWhole()) return stint;
    for (let i = 0; i < stints.length; i++) {
      const other = stints.at(i);
      // Of one call's cargo, 20 ft goes under longer, however soon it leaves.
      const underLonger = other.from === stint.from && other.isLong() !== stint.isLong() && other.to !== stint.to;
      if (stint.crosses(other.from, other.to) || (underLonger && other.to > stint.to === other.isLong())) return stint;
    }
  }
  return anyIn(stack);
}

function holdsBreach(stack: Stack): bool {
  for (let i = 0; i < stack.stints.length && terms.hazards > 1; i++)
    if (breaches(stack.stints.at(i), stack) > 0) return true;
  return false;
}
