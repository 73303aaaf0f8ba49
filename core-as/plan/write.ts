// Writes the plan in the order in which src/planning/decode.ts reads it.
import { write } from "../host";
import { AFT, BOTH, FORE, seatAt } from "../model/seat";
import { quay, Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls, stacks } from "../model/voyage";
import { ground, under } from "../rules/pile";
import { Ints } from "../support/arrays";
import { replay } from "./replay";
import { Score } from "./score";
import { LIFTS_BELOW, Tally } from "./tally";

const END = -1;
const LIFT = 0;
const PLACE = 1;

function writeMove(call: i32, stint: Stint, stack: Stack, way: i32): void {
  write(stint.box.index);
  write(call * 2 + way);
  write(seatAt(stack.index, stint.level, stint.span));
}

/** What stands on a hatch cover that opens comes off, and goes back into the same cells. */
function writeClearing(call: i32, stack: Stack): void {
  for (let side = FORE; side <= AFT; side++) {
    const top = side === FORE ? replay.pile.fore : replay.pile.aft;
    for (let stint = top; stint !== ground; stint = under(stint, side)) {
      if (side === AFT && stint.span === BOTH) continue;
      writeMove(call, stint, stack, LIFT);
      writeMove(call, stint, stack, PLACE);
    }
  }
}

export function writeMoves(tally: Tally): void {
  for (let i = 0; i < stacks.length; i++) {
    const stack = stacks.at(i);
    replay.arrive(stack, stack.former);
    for (let call = 0; call < calls.length; call++) {
      replay.discharge(call, calls.at(call));
      for (let j = 0; j < replay.lifted.length; j++) writeMove(call, replay.lifted.at(j), stack, LIFT);
      if (tally.ofBlock(stack.block, call, LIFTS_BELOW) > 0) writeClearing(call, stack);
      replay.load(call, calls.at(call));
      for (let j = 0; j < replay.queue.length; j++) writeMove(call, replay.queue.at(j), stack, PLACE);
    }
  }
  write(END);
}

export function writeScore(score: Score): void {
  write(score.stowageFaults);
  write(score.balanceFaults);
  write(score.shortfall);
  write(score.work);
  write(score.berth);
}

/** `obstacles` has an entry for each box. */
export function writeAshore(obstacles: Ints): void {
  for (let i = 0; i < boxes.length; i++) {
    if (boxes.at(i).first.stack !== quay) continue;
    write(i);
    write(obstacles[i]);
  }
  write(END);
}
