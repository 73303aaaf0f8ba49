// Writes the plan that is in place, as the records of the boundary.
import { AFT, AshoreRecord, BallastRecord, BOTH, CostRecord, FORE, LiftRecord } from "../boundary/records";
import { seatAt } from "../model/seat";
import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls, stacks } from "../model/voyage";
import { ground, under } from "../rules/pile";
import { Passage } from "../sea/passage";
import { Ints } from "../support/arrays";
import { LIFTS_BELOW, Tally } from "../tally/tally";
import { objective } from "../terms/objective";
import { Edit } from "./edit";
import { replay } from "./replay";
import { exactPrices } from "./score";
import { recount } from "./snapshot";

const lift = new LiftRecord();

function writeLift(call: i32, stint: Stint, isPlaced: bool): void {
  lift.box = stint.box.index;
  lift.call = call;
  lift.seat = seatAt(stint.stack.index, stint.level, stint.span);
  lift.isPlaced = isPlaced;
  lift.write();
}

/** What stands on a hatch cover that opens comes off, and goes back into the same cells. */
function writeClearing(call: i32): void {
  for (let side = FORE; side <= AFT; side++) {
    for (let stint = replay.pile.top(side); stint !== ground; stint = under(stint, side)) {
      if (side === AFT && stint.span === BOTH) continue;
      writeLift(call, stint, false);
      writeLift(call, stint, true);
    }
  }
}

export function writeLifts(tally: Tally): void {
  for (let i = 0; i < stacks.length; i++) {
    const stack = stacks.at(i);
    replay.start(stack, 0);
    for (let call = 0; call < calls.length; call++) {
      replay.discharge(call);
      for (let j = 0; j < replay.lifted.length; j++) writeLift(call, replay.lifted.at(j), false);
      if (tally.ofBlock(stack.block, call, LIFTS_BELOW) > 0) writeClearing(call);
      replay.load(call);
      for (let j = 0; j < replay.queue.length; j++) writeLift(call, replay.queue.at(j), true);
    }
  }
}

export function writeBallast(passage: Passage): void {
  const record = new BallastRecord();
  for (let call = 0; call < calls.length; call++) {
    record.call = call;
    record.tonnes = passage.legs.at(call).load.ballast;
    if (passage.legs.at(call).isBallasted) record.write();
  }
}

/** Counts the plan once more from nothing, which leaves each term with its own amount. */
export function writeCosts(edit: Edit): void {
  const terms = objective.terms;
  const record = new CostRecord();
  edit.use(exactPrices());
  for (let i = 0; i < terms.length; i++) terms.at(i).total = 0;
  recount(edit);
  for (let i = 0; i < terms.length; i++) {
    record.term = terms.at(i).name;
    record.amount = terms.at(i).total;
    record.write();
  }
}

/** `obstacles` has an entry for each box. */
export function writeAshore(obstacles: Ints): void {
  const record = new AshoreRecord();
  for (let i = 0; i < boxes.length; i++) {
    record.box = i;
    record.obstacle = obstacles[i];
    if (boxes.at(i).first.stack === quay) record.write();
  }
}
