// The one way in which a plan changes: make some edits, ask their price, then keep or undo them.
import { Box } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { KG, LIFTS, MOMENT, ROW, STANDING } from "../model/summary";
import { calls, stacks, terms } from "../model/voyage";
import { NO_CLEARANCE, NOT_SEGREGATED } from "../rules/obstacles";
import { clashesOf } from "../rules/overhang";
import { breaches } from "../rules/segregation";
import { List } from "../support/list";
import { FAULT_PRICE, prices } from "./prices";
import { replay } from "./replay";
import { attach, detach, link, newTail, release, unlink } from "./stints";
import { Tally } from "./tally";

const MOVED = 0;
const SPLIT = 1;
const JOINED = 2;

export class Edit {
  readonly tally: Tally = new Tally();
  /** Pairs of containers that are not segregated. */
  breaches: i32 = 0;
  /** After pricing: the rules that stood in the way, and the part of the price that is for balance. */
  obstacles: i32 = 0;
  balanceCost: f64 = 0;

  private readonly kinds: List<i32> = new List<i32>();
  private readonly subjects: List<Stint> = new List<Stint>();
  private readonly origins: List<Stack> = new List<Stack>();
  private readonly touched: List<Stack> = new List<Stack>();
  private readonly clashing: List<Stack> = new List<Stack>();
  private readonly formerClashes: List<i32> = new List<i32>();
  private replayed: i32 = 0;
  private newBreaches: i32 = 0;
  private ashoreCost: f64 = 0;

  move(stint: Stint, target: Stack): void {
    this.record(MOVED, stint, stint.stack);
    // The target first: it is the likelier to break a rule, which ends the pricing.
    this.touch(target);
    this.takeOut(stint);
    this.putIn(stint, target);
  }

  moveWithMate(stint: Stint, mate: Stint | null, target: Stack): void {
    this.move(stint, target);
    if (mate !== null) this.move(mate, target);
  }

  /** Restows a container at a call within its stint, into the target. Gives the new stint. */
  split(stint: Stint, call: i32, target: Stack): Stint {
    const stack = stint.stack;
    const tail = newTail(stint.box);
    this.record(SPLIT, tail, target);
    this.takeOut(stint);
    link(stint, tail, call);
    this.putIn(tail, target);
    this.putIn(stint, stack);
    return tail;
  }

  /** Leaves a container ashore, with any restows that it had. */
  unload(box: Box): void {
    const stint = box.first;
    while (stint.next !== null) this.join(changetype<Stint>(stint.next));
    this.move(stint, quay);
  }

  /** Drops the restow that begins this tail: the container stays where it was before. */
  join(tail: Stint): void {
    const stint = changetype<Stint>(tail.previous);
    const stack = stint.stack;
    this.record(JOINED, tail, tail.stack);
    this.takeOut(stint);
    this.takeOut(tail);
    unlink(stint, tail);
    this.putIn(stint, stack);
  }

  /** What the edits add to the plan's cost. Infinite as soon as it is sure to be above the limit. */
  price(limit: f64): f64 {
    const touched = this.touched;
    let cost = this.ashoreCost + f64(this.newBreaches) * FAULT_PRICE;
    this.obstacles = this.newBreaches > 0 ? NOT_SEGREGATED : 0;
    this.balanceCost = 0;
    const tolerant = limit >= FAULT_PRICE;
    let faultsAllowed = -this.newBreaches;
    for (let i = 0; i < touched.length; i++) faultsAllowed += touched.at(i).summary.faults + touched.at(i).clashes;

    while (this.replayed < touched.length) {
      const stack = touched.at(this.replayed++);
      swapSummaries(stack);
      const whole = replay.run(stack, stack.summary, tolerant ? i32.MAX_VALUE : max(0, faultsAllowed));
      if (stack.summary.faults > stack.former.faults) this.obstacles |= stack.summary.obstacles;
      if (!whole) return Infinity;
      cost += stack.summary.cost - stack.former.cost;
    }
    if (terms.hasOverhangs) cost += this.priceClashes();
    for (let i = 0; i < touched.length; i++) cost += this.bookWork(touched.at(i));
    if (cost - this.tally.imbalanceCost(0, calls.length) > limit) return Infinity;
    for (let i = 0; i < touched.length; i++) this.bookWeights(touched.at(i));
    this.balanceCost = this.tally.rebalance();
    return cost + this.balanceCost;
  }

  /** Keeps the edits if they cost no more than the limit. */
  settle(limit: f64): bool {
    const kept = this.price(limit) <= limit;
    if (kept) this.keep();
    else this.undo();
    return kept;
  }

  /** Only after `price` has given a finite figure. */
  keep(): void {
    for (let i = 0; i < this.kinds.length; i++) if (this.kinds.at(i) === JOINED) release(this.subjects.at(i));
    this.breaches += this.newBreaches;
    this.tally.keep();
    this.reset();
  }

  undo(): void {
    for (let i = this.kinds.length - 1; i >= 0; i--) {
      const kind = this.kinds.at(i);
      const subject = this.subjects.at(i);
      if (kind !== JOINED) detach(subject);
      if (kind !== MOVED) {
        const stint = changetype<Stint>(subject.previous);
        detach(stint);
        if (kind === SPLIT) unlink(stint, subject);
        else link(stint, subject, subject.from);
        attach(stint, stint.stack);
      }
      if (kind === SPLIT) release(subject);
      else attach(subject, this.origins.at(i));
    }
    for (let i = 0; i < this.replayed; i++) swapSummaries(this.touched.at(i));
    while (this.clashing.length > 0) this.clashing.pop().clashes = this.formerClashes.pop();
    this.tally.undo();
    this.reset();
  }

  /** The price of the edits, which are then undone. */
  quote(limit: f64): f64 {
    const price = this.price(limit);
    this.undo();
    return price;
  }

  /** Keeps the edits whatever they cost. */
  force(): void {
    this.price(Infinity);
    this.keep();
  }

  /** Has a stack replayed at the next pricing. */
  touch(stack: Stack): void {
    if (stack.touched || stack === quay) return;
    stack.touched = true;
    this.touched.push(stack);
  }

  private record(kind: i32, subject: Stint, origin: Stack): void {
    this.kinds.push(kind);
    this.subjects.push(subject);
    this.origins.push(origin);
  }

  private takeOut(stint: Stint): void {
    if (stint.stack === quay) this.ashoreCost -= prices.ashoreFor(stint.box.priority);
    if (terms.hazards > 1) this.newBreaches -= breaches(stint, stint.stack);
    this.touch(stint.stack);
    detach(stint);
  }

  private putIn(stint: Stint, stack: Stack): void {
    if (stack === quay) this.ashoreCost += prices.ashoreFor(stint.box.priority);
    if (terms.hazards > 1) this.newBreaches += breaches(stint, stack);
    this.touch(stack);
    attach(stint, stack);
  }

  private priceClashes(): f64 {
    let added = 0;
    for (let i = 0; i < this.touched.length; i++) {
      const stack = this.touched.at(i);
      added += this.recountClashes(stack);
      for (let side = 0; side < 4; side++) {
        if (stack.neighbours[side] >= 0) added += this.recountClashes(stacks.at(stack.neighbours[side]));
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

  private bookWork(stack: Stack): f64 {
    const now = stack.summary.rows;
    const was = stack.former.rows;
    const block = stack.block;
    let cost = 0.0;
    for (let call = 0, at = 0; call < calls.length; call++, at += ROW) {
      const lifts = now[at + LIFTS] - was[at + LIFTS];
      if (lifts !== 0) cost += this.tally.work(block, call, lifts);
      const standing = block.onDeck ? now[at + STANDING] - was[at + STANDING] : 0;
      if (standing !== 0) cost += this.tally.stand(block, call, standing);
    }
    return cost;
  }

  private bookWeights(stack: Stack): void {
    const now = stack.summary.rows;
    const was = stack.former.rows;
    for (let leg = 0, at = 0; leg < calls.length; leg++, at += ROW) {
      const kg = now[at + KG] - was[at + KG];
      const moment = now[at + MOMENT] - was[at + MOMENT];
      if ((kg | moment) !== 0) this.tally.weigh(stack.position, leg, kg, moment);
    }
  }

  private reset(): void {
    while (this.touched.length > 0) this.touched.pop().touched = false;
    this.kinds.clear();
    this.subjects.clear();
    this.origins.clear();
    this.clashing.clear();
    this.formerClashes.clear();
    this.replayed = 0;
    this.newBreaches = 0;
    this.ashoreCost = 0;
  }
}

function swapSummaries(stack: Stack): void {
  const summary = stack.summary;
  stack.summary = stack.former;
  stack.former = summary;
}
