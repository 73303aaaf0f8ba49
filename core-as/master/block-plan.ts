// How many containers of each lot each block takes. It is priced by the same tally as the plan itself,
// so it settles hatch restows, the crane split and the moments before any container has a stack.

import { blocks, calls, terms } from "../model/voyage";
import { Journal } from "../plan/journal";
import { worthOf } from "../plan/prices";
import { Tally } from "../plan/tally";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { formLots, Lot } from "./lot";
import { KINDS_OF_ROOM, Share, Space } from "./space";

/** Stands for the quay among the spaces. */
export const ASHORE = -1;

// In restows: for each lot in a block, each pair there that clashes, and each container likely to bury another.
const SHARE_PRICE = 0.3;
const CLASH_PRICE = 0.3;
const BURY_PRICE = 0.7;
/** A block that is fuller than this is hard to stack without restows, which has a price that grows as a square. */
const COMFORTABLE_FILL = 0.85;
const CROWD_PRICE = 0.03;

export class BlockPlan {
  readonly tally: Tally = new Tally();
  readonly lots: List<Lot> = formLots();
  readonly spaces: List<Space> = new List<Space>();
  /** For each lot, the spaces that hold some of it. */
  readonly homes: List<List<i32>> = new List<List<i32>>();
  readonly ashore: List<i32> = new List<i32>();
  // In restows.
  ashorePrice: f64 = 0;
  overflowPrice: f64 = 0;

  /** By space, leg and kind of room. */
  private readonly used: Floats = floats(blocks.length * calls.length * KINDS_OF_ROOM);
  private readonly journal: Journal = new Journal(this.used);
  /** The changes since the last `keep`, each as lot, space and count. */
  private readonly changes: List<i32> = new List<i32>();
  private readonly spare: List<Share> = new List<Share>();
  private cost: f64 = 0;

  constructor(base: Tally) {
    this.tally.copyFrom(base);
    for (let i = 0; i < blocks.length; i++) {
      const space = new Space(blocks.at(i));
      this.spaces.push(space);
      for (let at = 0; at < calls.length * KINDS_OF_ROOM; at++) {
        this.used[this.usedAt(i, 0) + at] = space.taken(i32(at / KINDS_OF_ROOM), at % KINDS_OF_ROOM);
      }
    }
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
    let room = 1e6;
    for (let kind = 0; kind < KINDS_OF_ROOM; kind++) {
      const need = space.need(lot, kind);
      if (need === 0) continue;
      let most = 0.0;
      for (let leg = lot.from; leg < lot.to; leg++) most = max(most, this.used[this.usedAt(index, leg) + kind]);
      room = min(room, (space.capacity[kind] - most) / need);
    }
    return i32(max(0.0, room));
  }

  shift(lot: Lot, count: i32, origin: i32, target: i32): void {
    this.add(lot, origin, -count);
    this.add(lot, target, count);
  }

  /** Keeps the shifts if they cost no more than the limit. */
  settle(limit: f64): bool {
    const tally = this.tally;
    const changes = this.changes;
    let kept = this.cost - tally.imbalanceCost(0, calls.length) <= limit;
    if (kept) {
      for (let i = 0; i < changes.length; i += 3)
        this.weigh(this.lots.at(changes.at(i)), changes.at(i + 1), changes.at(i + 2));
      kept = this.cost + tally.rebalance() <= limit;
    }
    if (kept) {
      tally.keep();
      this.journal.keep();
    } else {
      tally.undo();
      this.journal.undo();
      for (let i = changes.length - 3; i >= 0; i -= 3)
        this.count(this.lots.at(changes.at(i)), changes.at(i + 1), -changes.at(i + 2));
    }
    changes.clear();
    this.cost = 0;
    return kept;
  }

  private add(lot: Lot, index: i32, count: i32): void {
    this.changes.push(lot.index);
    this.changes.push(index);
    this.changes.push(count);
    const opened = this.count(lot, index, count);
    if (index === ASHORE) {
      const price = min(terms.ashoreInRestows, this.ashorePrice * f64(lot.teu));
      this.cost += f64(count) * price * worthOf(lot.sample.box.priority);
      return;
    }

    const space = this.spaces.at(index);
    const block = space.block;
    const tally = this.tally;
    const boxes = f64(count);
    let cost = this.takeRoom(index, lot, boxes) + boxes * space.chanceOfBurying(lot) * BURY_PRICE;
    if (opened !== 0) cost += f64(opened) * this.fixedCost(space, lot);
    cost += tally.work(block, lot.from, boxes * lot.liftsAt(lot.from));
    if (lot.to < calls.length) cost += tally.work(block, lot.to, boxes * lot.liftsAt(lot.to));
    for (let call = lot.from + 1; call < lot.to && block.onDeck; call++) cost += tally.stand(block, call, boxes);
    this.cost += cost;
  }

  /** Gives 1 if the lot is new to the space, -1 if it has left, and else 0. */
  private count(lot: Lot, index: i32, count: i32): i32 {
    if (index === ASHORE) {
      this.ashore.set(lot.index, this.ashore.at(lot.index) + count);
      return 0;
    }
    const shares = this.spaces.at(index).shares;
    const homes = this.homes.at(lot.index);
    for (let i = 0; i < shares.length; i++) {
      const share = shares.at(i);
      if (share.lot !== lot) continue;
      share.count += count;
      if (share.count > 0) return 0;
      this.spare.push(shares.removeAt(i));
      homes.removeAt(homes.indexOf(index));
      return -1;
    }
    const share = this.spare.length > 0 ? this.spare.pop() : new Share(lot);
    share.lot = lot;
    share.count = count;
    shares.push(share);
    homes.push(index);
    return 1;
  }

  /** Each lot in a block ends in a stack that is only partly its own, the more so beside lots that it clashes with. */
  private fixedCost(space: Space, lot: Lot): f64 {
    let clashes = 0;
    for (let i = 0; i < space.shares.length; i++) if (lot.clashesWith(space.shares.at(i).lot)) clashes++;
    return SHARE_PRICE + f64(clashes) * CLASH_PRICE;
  }

  private takeRoom(index: i32, lot: Lot, boxes: f64): f64 {
    const space = this.spaces.at(index);
    let over = 0.0;
    let crowding = 0.0;
    for (let kind = 0; kind < KINDS_OF_ROOM; kind++) {
      const need = boxes * space.need(lot, kind);
      if (need === 0) continue;
      const capacity = space.capacity[kind];
      const comfortable = capacity * COMFORTABLE_FILL;
      let squares = 0.0;
      for (let leg = lot.from; leg < lot.to; leg++) {
        const before = this.journal.add(this.usedAt(index, leg) + kind, need);
        const after = before + need;
        if (before <= comfortable && after <= comfortable) continue;
        over += max(0.0, after - capacity) - max(0.0, before - capacity);
        squares += square(min(after, capacity) - comfortable) - square(min(before, capacity) - comfortable);
      }
      if (capacity > 0) crowding += squares / (capacity - comfortable);
    }
    return over * this.overflowPrice + crowding * CROWD_PRICE;
  }

  private weigh(lot: Lot, index: i32, count: i32): void {
    if (index === ASHORE) return;
    const position = this.spaces.at(index).position;
    for (let leg = lot.from; leg < lot.to; leg++) this.tally.weigh(position, leg, f64(count) * lot.kg, 0);
  }

  private usedAt(space: i32, leg: i32): i32 {
    return (space * calls.length + leg) * KINDS_OF_ROOM;
  }
}

/** Of the part above zero. */
function square(value: f64): f64 {
  return value > 0 ? value * value : 0;
}
