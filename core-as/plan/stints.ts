// Puts stints into stacks and takes them out. Nothing here prices or remembers a change: plan/edit.ts does.

import { NO_SEAT, PINNED } from "../boundary/records";
import { ARRIVAL, Box, IN_BREACH, UNSOUND } from "../model/box";
import { quay, Stack } from "../model/stack";
import { loadsBefore, rankOf, Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { List } from "../support/list";

const spare = new List<Stint>();

export function attach(stint: Stint, stack: Stack): void {
  const stints = stack.stints;
  let at = stints.length;
  stint.stack = stack;
  stint.rank = stint.from === ARRIVAL ? stint.seat : rankOf(stint, calls.at(stint.from).lighterOnTop);
  stints.push(stint);
  if (stack === quay) {
    stint.quayIndex = at;
    return;
  }
  for (; at > 0 && loadsBefore(stint, stints.at(at - 1)); at--) stints.set(at, stints.at(at - 1));
  stints.set(at, stint);
}

export function detach(stint: Stint): void {
  const stints = stint.stack.stints;
  if (stint.stack !== quay) {
    stints.removeAt(stints.indexOf(stint));
    return;
  }
  const last = stints.pop();
  stints.set(stint.quayIndex, last);
  last.quayIndex = stint.quayIndex;
}

/** A stint that is in no stack and no chain yet. */
export function newTail(box: Box): Stint {
  const tail = spare.length > 0 ? spare.pop() : new Stint(box);
  tail.box = box;
  tail.kg = box.kg;
  tail.heightMm = box.heightMm;
  tail.traits = box.traits & ~(PINNED | UNSOUND | IN_BREACH);
  tail.seat = NO_SEAT;
  return tail;
}

export function release(tail: Stint): void {
  spare.push(tail);
}

/** Ends a stint at a call, where the tail takes over. */
export function link(stint: Stint, tail: Stint, call: i32): void {
  const after = stint.next;
  tail.from = call;
  tail.to = stint.to;
  tail.previous = stint;
  tail.next = after;
  if (after !== null) after.previous = tail;
  stint.to = call;
  stint.next = tail;
}

/** The reverse of `link`. */
export function unlink(stint: Stint, tail: Stint): void {
  const after = tail.next;
  stint.to = tail.to;
  stint.next = after;
  if (after !== null) after.previous = stint;
}

/** Makes a box's trip one stint again, in no stack. */
export function resetTrip(box: Box): Stint {
  const stint = box.first;
  while (stint.next !== null) {
    const tail = changetype<Stint>(stint.next);
    unlink(stint, tail);
    release(tail);
  }
  stint.from = box.from;
  stint.to = box.to;
  stint.kg = box.kg;
  stint.heightMm = box.heightMm;
  stint.traits = box.traits;
  stint.seat = box.seat;
  stint.stack = quay;
  return stint;
}
