// Where the moves look: random choices, leaning towards what is likely to work.
import { ARRIVAL } from "../model/box";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { anyOfRoute, boxes, stacks } from "../model/voyage";
import { hasRoom, suits } from "../plan/room";
import { below } from "../support/random";

const ROOM_TRIES = 12;

/** A stack among or near cargo of the same ports, where a stint adds no new work, or else any. */
export function likelyStack(stint: Stint): Stack {
  const way = below(16);
  let near = quay;
  if (way < 8) near = anyOfRoute(stint.box).first.stack;
  else if (way < 11) near = stint.stack;
  else if (way < 13) near = sharingAPort(stint);
  if (near === quay) return stacks.any();
  return way < 3 ? near : near.block.stacks.any();
}

function sharingAPort(stint: Stint): Stack {
  for (let tries = 0; tries < 8; tries++) {
    const other = boxes.any().first;
    if (other.to === stint.to || other.from === stint.from) return other.stack;
  }
  return quay;
}

/** One that could hold the stint if it were empty. The quay if none turns up. */
export function suitableStack(stint: Stint): Stack {
  let stack = likelyStack(stint);
  for (let left = ROOM_TRIES; left > 0 && !suits(stack, stint); left--) stack = stacks.any();
  return suits(stack, stint) ? stack : quay;
}

/** A likely stack, other than its own and `avoid`, with room from a call on. The quay if none turns up. */
export function stackWithRoom(stint: Stint, from: i32, avoid: Stack, count: i32 = 1): Stack {
  for (let tries = 0; tries < ROOM_TRIES; tries++) {
    const stack = likelyStack(stint);
    if (stack !== avoid && stack !== stint.stack && suits(stack, stint) && hasRoom(stack, stint, from, count))
      return stack;
  }
  return quay;
}

/** Another 20 ft container of the same stack and ports, to share a cell with. */
export function mateOf(stint: Stint): Stint | null {
  if (stint.isLong()) return null;
  if (stint.stack === quay) return mateAshore(stint);
  const stints = stint.stack.stints;
  const at = stints.indexOf(stint);
  const side = below(2) * 2 - 1;
  for (let i = at + side, tries = 0; tries < 2; i = at - side, tries++) {
    if (i < 0 || i >= stints.length) continue;
    const other = stints.at(i);
    const alike = !other.isLong() && other.from === stint.from && other.to === stint.to;
    if (alike && (other.isMovable() || other.from === ARRIVAL)) return other;
  }
  return null;
}

function mateAshore(stint: Stint): Stint | null {
  let mate: Stint | null = null;
  for (let tries = 0; tries < 16; tries++) {
    const other = quay.stints.any();
    if (other === stint || other.isLong() || other.from !== stint.from || !other.isMovable()) continue;
    if (other.to === stint.to) return other;
    mate = other;
  }
  return mate;
}
