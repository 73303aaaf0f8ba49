// The one way in which a plan changes: make some edits, ask their price, then keep or undo them.

import { NOT_SEGREGATED } from "../boundary/records";
import { Box } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { blocks, rules } from "../model/voyage";
import { breaches } from "../rules/segregation";
import { List } from "../support/list";
import { FAULT_PRICE, Prices } from "../tally/prices";
import { Tally } from "../tally/tally";
import { Costs } from "./costs";
import { Pricing } from "./pricing";
import { attach, detach, link, newTail, release, unlink } from "./stints";

const MOVED = 0;
const SPLIT = 1;
const JOINED = 2;

export class Edit {
  readonly costs: Costs = new Costs();
  readonly tally: Tally = this.costs.tally;
  /** Pairs of containers that are not segregated. */
  breaches: i32 = 0;

  private readonly pricing: Pricing = new Pricing(this.costs);
  private readonly kinds: List<i32> = new List<i32>();
  private readonly subjects: List<Stint> = new List<Stint>();
  private readonly origins: List<Stack> = new List<Stack>();
  /** Each as block, from, to, port and count. They are booked only if the stacks take the edits. */
  private readonly parcels: List<i32> = new List<i32>();
  private newBreaches: i32 = 0;
  private ashoreCost: f64 = 0;

  /** Makes these the prices of what follows, or takes note that they have changed. */
  use(prices: Prices): void {
    this.costs.use(prices);
  }

  /** After pricing: the rules that stood in the way. */
  obstacles(): i32 {
    return this.pricing.obstacles;
  }

  move(stint: Stint, target: Stack): void {
    this.record(MOVED, stint, stint.stack);
    const changesBlock = stint.stack.block !== target.block;
    // The target first: it is the likelier to break a rule, which ends the pricing.
    this.touch(target, stint.from, stint.to);
    this.takeOut(stint, changesBlock);
    this.putIn(stint, target, changesBlock);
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
    const pricing = this.pricing;
    const touched = pricing.touched;
    pricing.obstacles = this.newBreaches > 0 ? NOT_SEGREGATED : 0;
    this.costs.balanceCost = 0;
    let faultsAllowed = -this.newBreaches;
    for (let i = 0; i < touched.length; i++) faultsAllowed += touched.at(i).summary.faults + touched.at(i).clashes;

    let cost = pricing.replayStacks(limit >= FAULT_PRICE ? i32.MAX_VALUE : max(0, faultsAllowed));
    if (cost === Infinity || (this.tally.prices.keepsRestows && pricing.addedRestows() > 0)) return Infinity;
    cost += this.ashoreCost + f64(this.newBreaches) * FAULT_PRICE;
    const parcels = this.parcels;
    for (let i = 0; i < parcels.length; i += 5) {
      const block = blocks.at(parcels.at(i));
      this.tally.bookParcel(block, parcels.at(i + 1), parcels.at(i + 2), parcels.at(i + 3), parcels.at(i + 4));
    }
    return cost + pricing.priceShip(limit - cost);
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
    this.pricing.undo();
    this.tally.undo();
    this.reset();
  }

  /** The price of the edits, which are then undone. */
  quote(limit: f64): f64 {
    const price = this.price(limit);
    this.undo();
    return price;
  }

  /** The same, for only what the stacks touched and their neighbours add. */
  quoteStacks(limit: f64): f64 {
    let price = this.pricing.replayStacks(0) + f64(this.newBreaches) * FAULT_PRICE;
    if (price <= limit) price += this.pricing.priceNeighbours();
    this.undo();
    return price;
  }

  /** Keeps the edits whatever they cost. */
  force(): void {
    this.price(Infinity);
    this.keep();
  }

  /** Has a stack replayed between two calls at the next pricing. */
  touch(stack: Stack, from: i32, to: i32): void {
    if (stack === quay) return;
    stack.touchedFrom = stack.touched ? min(stack.touchedFrom, from) : from;
    stack.touchedTo = stack.touched ? max(stack.touchedTo, to) : to;
    if (!stack.touched) this.pricing.touched.push(stack);
    stack.touched = true;
  }

  private record(kind: i32, subject: Stint, origin: Stack): void {
    this.kinds.push(kind);
    this.subjects.push(subject);
    this.origins.push(origin);
  }

  private takeOut(stint: Stint, leavesBlock: bool = true): void {
    if (stint.stack === quay) this.ashoreCost -= this.tally.prices.ashoreOf(stint.box);
    else if (leavesBlock) this.noteParcel(stint, stint.stack, -1);
    if (rules.hazards > 1) this.newBreaches -= breaches(stint, stint.stack);
    this.touch(stint.stack, stint.from, stint.to);
    detach(stint);
  }

  private putIn(stint: Stint, stack: Stack, entersBlock: bool = true): void {
    if (stack === quay) this.ashoreCost += this.tally.prices.ashoreOf(stint.box);
    else if (entersBlock) this.noteParcel(stint, stack, 1);
    if (rules.hazards > 1) this.newBreaches += breaches(stint, stack);
    this.touch(stack, stint.from, stint.to);
    attach(stint, stack);
  }

  private noteParcel(stint: Stint, stack: Stack, count: i32): void {
    const parcels = this.parcels;
    // Two of one route that change places leave the parcels as they were.
    for (let i = max(0, parcels.length - 20); i < parcels.length; i += 5) {
      const sameCalls = parcels.at(i + 1) === stint.from && parcels.at(i + 2) === stint.to;
      if (!sameCalls || parcels.at(i) !== stack.blockIndex || parcels.at(i + 3) !== stint.box.to) continue;
      parcels.set(i + 4, parcels.at(i + 4) + count);
      return;
    }
    parcels.push(stack.blockIndex);
    parcels.push(stint.from);
    parcels.push(stint.to);
    parcels.push(stint.box.to);
    parcels.push(count);
  }

  private reset(): void {
    this.pricing.reset();
    this.kinds.clear();
    this.subjects.clear();
    this.origins.clear();
    this.parcels.clear();
    this.newBreaches = 0;
    this.ashoreCost = 0;
  }
}
