// Which container of a call's queue goes into a stack next.
import { BOTH, NO_SEAT, PINNED, REEFER } from "../boundary/records";
import { levelOfSeat, seatAt, spanOfSeat, stackOfSeat } from "../model/seat";
import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { Pile } from "../rules/pile";
import { List } from "../support/list";

/** The cell that a stint of the queue wants: its seat, or where restows go back in place, the one that it had. */
export function wantedSeat(stint: Stint, call: i32): i32 {
  if (stint.from === call) return stint.seat;
  return calls.at(call).restowInPlace ? seatAt(stint.stack.index, stint.level, stint.span) : NO_SEAT;
}

/** How many levels above the top of the pile that cell is; negative if it has none that is still free. */
export function levelsToSeat(stint: Stint, pile: Pile, call: i32): i32 {
  const seat = wantedSeat(stint, call);
  if (stackOfSeat(seat) !== pile.stack.index || (spanOfSeat(seat) === BOTH) !== stint.isLong()) return -1;
  return levelOfSeat(seat) - pile.nextLevel(spanOfSeat(seat));
}

function isAlike(a: Stint, b: Stint): bool {
  return a.to === b.to && a.isLong() === b.isLong();
}

/** In natural order, but a reefer waits for a cell with a plug while others of its group can go first. */
export function nextInOrder(queue: List<Stint>, first: i32, pile: Pile): i32 {
  const stint = queue.at(first);
  if ((stint.traits & REEFER) === 0 || pile.hasPlug(pile.spanFor(stint, false))) return first;
  for (let i = first + 1; i < queue.length && isAlike(stint, queue.at(i)); i++) {
    if ((queue.at(i).traits & REEFER) === 0) return i;
  }
  return first;
}

/**
 * Each takes its seat when the pile reaches it. A gap under a seat is filled by a newcomer,
 * or else by the highest of the group, so that those between keep their cells.
 */
export function nextBySeat(queue: List<Stint>, first: i32, pile: Pile, call: i32): i32 {
  let newcomer = -1;
  let lowest = -1;
  for (let i = first; i < queue.length; i++) {
    const stint = queue.at(i);
    const gap = levelsToSeat(stint, pile, call);
    if (gap === 0 && (!stint.isLong() || pile.isLevel())) return i;
    if (gap < 0 && newcomer < 0) newcomer = i;
    if (gap >= 0 && (lowest < 0 || wantedSeat(queue.at(lowest), call) > wantedSeat(stint, call))) lowest = i;
  }
  if (newcomer >= 0) return newcomer;
  let highest = lowest;
  for (let i = first; i < queue.length; i++) {
    const stint = queue.at(i);
    const standIn = queue.at(highest);
    if ((stint.traits & PINNED) !== 0) continue;
    if ((standIn.traits & PINNED) !== 0 || (isAlike(stint, standIn) && stint.seat > standIn.seat)) highest = i;
  }
  return highest;
}
