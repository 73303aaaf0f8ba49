import { NO_SEAT } from "../boundary/records";
import { ARRIVAL } from "../model/box";
import { stackOfSeat } from "../model/seat";
import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls, previousPlacings, stacks } from "../model/voyage";
import { breaches } from "../rules/segregation";
import { List } from "../support/list";
import { Edit } from "./edit";
import { attach, link, newTail, resetTrip } from "./stints";

const ENTRY = 4;
const seats = new List<i32>();

/** A plan put by: each placement as its box, call, stack and seat, by box and then by call. */
export class Snapshot {
  private readonly entries: List<i32> = new List<i32>();

  isEmpty(): bool {
    return this.entries.length === 0;
  }

  /** Placings after a box's first. Only the previous plan lists them all. */
  restows(): i32 {
    let restows = 0;
    for (let at = 0; at < this.entries.length; at += ENTRY) {
      if (this.entries.at(at + 1) > boxes.at(this.entries.at(at)).from) restows++;
    }
    return restows;
  }

  /** Takes the previous plan, in which every placement has its seat. */
  takePrevious(): void {
    for (let i = 0; i < previousPlacings.length; i++) {
      const placing = previousPlacings.at(i);
      this.add(placing.box, placing.call, stackOfSeat(placing.seat), placing.seat);
    }
  }

  take(): void {
    this.entries.clear();
    for (let i = 0; i < boxes.length; i++) {
      for (let stint: Stint | null = boxes.at(i).first; stint !== null; stint = stint.next) {
        if (stint.from !== ARRIVAL && stint.stack !== quay) this.add(i, stint.from, stint.stack.index, stint.seat);
      }
    }
  }

  /** Makes this the plan. An empty snapshot gives the ship as it arrives, with all other cargo ashore. */
  restore(edit: Edit): void {
    const entries = this.entries;
    quay.stints.clear();
    for (let i = 0; i < stacks.length; i++) stacks.at(i).stints.clear();
    for (let i = 0, at = 0; i < boxes.length; i++) {
      let stint = resetTrip(boxes.at(i));
      let stack = stint.from === ARRIVAL ? stacks.at(stackOfSeat(stint.seat)) : quay;
      for (; at < entries.length && entries.at(at) === i; at += ENTRY) {
        const call = entries.at(at + 1);
        if (call > stint.from) {
          // Where restows go back in place, the replay puts them there.
          if (calls.at(call).restowInPlace) continue;
          const tail = newTail(stint.box);
          link(stint, tail, call);
          attach(stint, stack);
          stint = tail;
        }
        stack = stacks.at(entries.at(at + 2));
        stint.seat = entries.at(at + 3);
      }
      attach(stint, stack);
    }
    recount(edit);
    edit.costs.settle(edit.tally.prices);
  }

  private add(box: i32, call: i32, stack: i32, seat: i32): void {
    this.entries.push(box);
    this.entries.push(call);
    this.entries.push(stack);
    this.entries.push(seat);
  }
}

/** Works out every summary and sum from nothing, and gives the cost of the cargo aboard. */
export function recount(edit: Edit): f64 {
  let pairs = 0;
  edit.tally.clear();
  for (let i = 0; i < stacks.length; i++) {
    const stack = stacks.at(i);
    stack.summary.clear();
    stack.clashes = 0;
    for (let j = 0; j < stack.stints.length; j++) {
      const stint = stack.stints.at(j);
      pairs += breaches(stint, stack);
      edit.tally.bookParcel(stack.block, stint.from, stint.to, stint.box.to, 1);
    }
    edit.touch(stack, ARRIVAL, calls.length);
  }
  const cost = edit.price(Infinity);
  edit.keep();
  edit.breaches = pairs >> 1;
  return cost;
}

/** Lets every stack fall into its natural order, unless that breaks a rule or costs a restow. */
export function forgetSeats(edit: Edit): void {
  for (let i = 0; i < stacks.length; i++) {
    const stack = stacks.at(i);
    const stints = stack.stints;
    seats.clear();
    for (let j = 0; j < stints.length; j++) {
      const stint = stints.at(j);
      seats.push(stint.seat);
      if (stint.isMovable()) stint.seat = NO_SEAT;
    }
    edit.touch(stack, ARRIVAL, calls.length);
    if (edit.settle(0.5)) continue;
    for (let j = 0; j < stints.length; j++) stints.at(j).seat = seats.at(j);
  }
}
