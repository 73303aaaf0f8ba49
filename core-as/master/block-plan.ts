// How many containers of each lot each block takes. It is priced by the same tally and terms as the plan itself, so
// it settles parcels, hatches, the crane split and the moments before any container has a stack.

import { blocks, calls, rules } from "../model/voyage";
import { Costs } from "../plan/costs";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { Journal } from "../tally/journal";
import { SURE_ASHORE_PRICE, worthOf } from "../tally/prices";
import { DECK_STANDING, HOLD_FREE_TEU, Tally } from "../tally/tally";
import {
  BLOCK_LEG_TERM_SHARE,
  BURY_PRICE,
  CLASH_PRICE,
  COMFORTABLE_FILL,
  CROWD_PRICE,
  FAMILY_PRICE,
  LEAST_WORTH,
} from "../tuning";
import { formLots, Lot } from "./lot";
import { KINDS_OF_ROOM, Share, Space } from "./space";

/** Stands for the quay among the spaces. */
export const ASHORE = -1;
/** Each change is a lot, a space and a count. */
const CHANGE = 3;

export class BlockPlan {
  readonly costs: Costs = new Costs();
  readonly lots: List<Lot> = formLots();
  readonly spaces: List<Space> = new List<Space>();
  /** For each lot, the spaces that hold some of it. */
  readonly homes: List<List<i32>> = new List<List<i32>>();
  readonly ashore: List<i32> = new List<i32>();
  // In restows, for a TEU.
  ashorePrice: f64 = 0;
  overflowPrice: f64 = 0;

  /** By space, leg and kind of room. */
  private readonly used: Floats = floats(blocks.length * calls.length * KINDS_OF_ROOM);
  private readonly journal: Journal = new Journal(this.used);
  /** Since the last `settle`. */
  private readonly changes: List<i32> = new List<i32>();
  private readonly spare: List<Share> = new List<Share>();
  private cost: f64 = 0;

  constructor(base: Tally) {
    this.costs.tally.copyFrom(base);
    for (let i = 0; i < blocks.length; i++) {
      const space = new Space(blocks.at(i));
      this.spaces.push(space);
      for (let at = 0; at < calls.length * KINDS_OF_ROOM; at++) {
        this.used[this.usedAt(i, 0) + at] = space.taken(i32(at / KINDS_OF_ROOM), at % KINDS_OF_ROOM);
      }
      this.bookFreeRoom(i, 0, calls.length);
    }
    this.costs.tally.keep();
    for (let i = 0; i < this.lots.length; i++) {
      this.homes.push(new List<i32>());
      this.ashore.push(this.lots.at(i).stints.length);
    }
  }

  countIn(space: i32, lot: Lot): i32 {
    if (space === ASHORE) return this.ashore.at(lot.index);
    const shares = this.spaces.at(space).shares;
    for (let i = 0; i < shares.length; i++) if (shares.at(i).lot === lot) return shares.at(i).count;
    return 0;
  }

  /** How many more of a lot a space has room for. */
  roomFor(index: i32, lot: Lot): i32 {
    const space = this.spaces.at(index);
    const first = this.usedAt(index, 0);
    let room = 1e6;
    for (let kind = 0; kind < KINDS_OF_ROOM; kind++) {
      const need = space.need(lot, kind);
      if (need === 0) continue;
      let least = 1e6;
      for (let at = lot.from * KINDS_OF_ROOM + kind; at < lot.to * KINDS_OF_ROOM; at += KINDS_OF_ROOM) {
        const left = space.capacity[at] - this.used[first + at];
        if (left < least) least = left;
      }
      if (least < room * need) room = least / need;
    }
    return room > 0 ? i32(room) : 0;
  }

  shift(lot: Lot, count: i32, origin: i32, target: i32): void {
    if (count === 0) return;
    this.add(lot, origin, -count);
    this.add(lot, target, count);
  }

  /** Makes the shifts so far on the other side of the ship too, as far as that has such cargo. */
  mirrorShifts(): void {
    const changes = this.changes;
    for (let i = 0, end = changes.length; i < end; i += 2 * CHANGE) {
      const lot = this.lots.at(changes.at(i));
      const origin = mirrorOf(changes.at(i + 1));
      const target = mirrorOf(changes.at(i + CHANGE + 1));
      const count = changes.at(i + CHANGE + 2);
      if (origin !== target && origin !== changes.at(i + CHANGE + 1)) this.shiftOfFamily(lot, count, origin, target);
    }
  }

  /** The lot's own containers first, and then others of its family. */
  private shiftOfFamily(lot: Lot, count: i32, origin: i32, target: i32): void {
    const lots = lot.routeEnd - lot.routeStart;
    for (let i = 0, left = count; i < lots && left > 0; i++) {
      const other = this.lots.at(lot.routeStart + ((lot.index - lot.routeStart + i) % lots));
      const going = other.family === lot.family ? min(left, this.countIn(origin, other)) : 0;
      this.shift(other, going, origin, target);
      left -= going;
    }
  }

  /** Keeps the shifts if they cost no more than the limit. */
  settle(limit: f64): bool {
    const changes = this.changes;
    const kept = changes.length > 0 && this.price(limit) <= limit;
    if (kept) {
      this.costs.tally.keep();
      this.journal.keep();
    } else {
      this.costs.tally.undo();
      this.journal.undo();
      for (let i = changes.length - CHANGE; i >= 0; i -= CHANGE) {
        this.count(this.lots.at(changes.at(i)), changes.at(i + 1), -changes.at(i + 2));
      }
    }
    changes.clear();
    this.cost = 0;
    return kept;
  }

  private price(limit: f64): f64 {
    const costs = this.costs;
    const changes = this.changes;
    let firstLeg = calls.length;
    let endLeg = 0;
    for (let i = 0; i < changes.length; i += CHANGE) {
      const lot = this.lots.at(changes.at(i));
      if (changes.at(i + 1) !== ASHORE) this.bookWork(lot, changes.at(i + 1), changes.at(i + 2));
      firstLeg = min(firstLeg, lot.from);
      endLeg = max(endLeg, lot.to);
    }
    const cost = this.cost + costs.repriceWork();
    if (cost - costs.legGain(firstLeg, endLeg, BLOCK_LEG_TERM_SHARE) > limit) return Infinity;
    for (let i = 0; i < changes.length; i += CHANGE) {
      if (changes.at(i + 1) !== ASHORE)
        this.bookWeight(this.lots.at(changes.at(i)), changes.at(i + 1), changes.at(i + 2));
    }
    return cost + costs.repriceLegs();
  }

  private add(lot: Lot, index: i32, count: i32): void {
    this.changes.push(lot.index);
    this.changes.push(index);
    this.changes.push(count);
    const opened = this.count(lot, index, count);
    const boxes = f64(count);
    if (index === ASHORE) {
      const price = min(rules.ashoreInRestows, this.ashorePrice * f64(lot.teu));
      this.cost += boxes * price * max(LEAST_WORTH, worthOf(lot.sample.box.priority));
      return;
    }
    const space = this.spaces.at(index);
    this.cost += this.takeRoom(index, lot, boxes);
    this.cost += boxes * (lot.estimates[index] + space.chanceOfBurying(lot) * BURY_PRICE);
    if (opened !== 0) this.cost += f64(opened) * familyCost(space, lot);
    if (lot.sample.box.zone > 0 && !space.admits(lot)) this.cost += boxes * SURE_ASHORE_PRICE;
  }

  /** Gives 1 if the lot is new to the space, -1 if it has left, and else 0. */
  private count(lot: Lot, index: i32, count: i32): i32 {
    if (index === ASHORE) {
      this.ashore.set(lot.index, this.ashore.at(lot.index) + count);
      return 0;
    }
    const shares = this.spaces.at(index).shares;
    const homes = this.homes.at(lot.index);
    let at = 0;
    while (at < shares.length && shares.at(at).lot.index < lot.index) at++;
    if (at < shares.length && shares.at(at).lot === lot) {
      shares.at(at).count += count;
      if (shares.at(at).count > 0) return 0;
      this.spare.push(shares.removeAt(at));
      homes.removeAt(homes.indexOf(index));
      return -1;
    }
    const share = this.spare.length > 0 ? this.spare.pop() : new Share(lot);
    share.lot = lot;
    share.count = count;
    shares.insertAt(at, share);
    homes.push(index);
    return 1;
  }

  private takeRoom(index: i32, lot: Lot, boxes: f64): f64 {
    const space = this.spaces.at(index);
    const first = this.usedAt(index, 0);
    let over = 0.0;
    let crowding = 0.0;
    for (let kind = 0; kind < KINDS_OF_ROOM; kind++) {
      const need = boxes * space.need(lot, kind);
      if (need === 0) continue;
      for (let at = lot.from * KINDS_OF_ROOM + kind; at < lot.to * KINDS_OF_ROOM; at += KINDS_OF_ROOM) {
        const capacity = space.capacity[at];
        const comfortable = capacity * COMFORTABLE_FILL;
        const before = this.journal.add(first + at, need);
        const after = before + need;
        if (before <= comfortable && after <= comfortable) continue;
        over += positive(after - capacity) - positive(before - capacity);
        if (capacity > 0)
          crowding += crowdingOf(after, comfortable, capacity) - crowdingOf(before, comfortable, capacity);
      }
    }
    return over * this.overflowPrice + crowding * CROWD_PRICE;
  }

  private bookWork(lot: Lot, index: i32, count: i32): void {
    const tally = this.costs.tally;
    const block = blocks.at(index);
    const boxes = f64(count);
    tally.bookLifts(block, lot.from, boxes * lot.liftsAt(lot.from));
    if (lot.to < calls.length) tally.bookLifts(block, lot.to, boxes * lot.liftsAt(lot.to));
    tally.bookParcel(block, lot.from, lot.to, lot.to, boxes);
    if (block.onDeck)
      for (let call = lot.from + 1; call < lot.to; call++) tally.book(block, call, DECK_STANDING, boxes);
    else this.bookFreeRoom(index, lot.from, lot.to);
  }

  private bookFreeRoom(index: i32, from: i32, to: i32): void {
    const tally = this.costs.tally;
    const space = this.spaces.at(index);
    for (let leg = from; leg < to && !space.block.onDeck; leg++) {
      const added =
        space.freeTeu(leg, this.used, this.usedAt(index, leg)) - tally.ofBlock(space.block, leg, HOLD_FREE_TEU);
      if (added !== 0) tally.book(space.block, leg, HOLD_FREE_TEU, added);
    }
  }

  private bookWeight(lot: Lot, index: i32, count: i32): void {
    const position = this.spaces.at(index).position;
    for (let leg = lot.from; leg < lot.to; leg++) this.costs.tally.bookWeight(position, leg, f64(count) * lot.kg, 0);
  }

  private usedAt(space: i32, leg: i32): i32 {
    return (space * calls.length + leg) * KINDS_OF_ROOM;
  }
}

function mirrorOf(space: i32): i32 {
  return space === ASHORE ? ASHORE : blocks.at(space).mirrorIndex;
}

/** What a lot's family costs in a space, or 0 if another lot of it is there. Shares stand in the order of their lots. */
function familyCost(space: Space, lot: Lot): f64 {
  let clashes = 0;
  for (let i = 0, family = -1; i < space.shares.length; i++) {
    const other = space.shares.at(i).lot;
    if (other === lot || other.family === family) continue;
    if (other.family === lot.family) return 0;
    family = other.family;
    if (lot.clashesWith(other)) clashes++;
  }
  return FAMILY_PRICE + f64(clashes) * CLASH_PRICE;
}

function crowdingOf(used: f64, comfortable: f64, capacity: f64): f64 {
  const beyond = positive((used < capacity ? used : capacity) - comfortable);
  return (beyond * beyond) / (capacity - comfortable);
}

function positive(value: f64): f64 {
  return value > 0 ? value : 0;
}
