import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { calls } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { below, chance } from "../../support/random";
import { likelyStack, mateOf, stackWithRoom } from "../pick";
import { Move } from "./move";

/** A call within the stint, by choice one at which its stack is worked anyway. */
function callWithin(stint: Stint): i32 {
  let call = 0;
  for (let tries = 0; tries < 3; tries++) {
    call = stint.from + 1 + below(stint.to - stint.from - 1);
    if (stint.stack.summary.lifts(call) > 0) break;
  }
  return call;
}

/** The container changes places with one that is loaded at that call. */
function restowInPlaceOfAnother(edit: Edit, stint: Stint, call: i32): bool {
  const origin = stint.stack;
  const target = likelyStack(stint);
  if (target === origin || target.stints.length === 0 || !suits(target, stint)) return false;
  for (let tries = 0; tries < 6; tries++) {
    const other = target.stints.any();
    if (other.from !== call || !other.isMovable()) continue;
    edit.split(stint, call, target);
    edit.move(other, origin);
    return true;
  }
  return false;
}

/**
 * A container is lifted on its way and put somewhere else, or back in better order. That costs nothing more where
 * it is in the way anyhow, and elsewhere one early restow can save many.
 */
export class Restow extends Move {
  constructor() {
    super("restow");
  }

  share(stint: Stint): i32 {
    return stint.stack !== quay && stint.to - stint.from >= 2 ? 4 : 0;
  }

  propose(edit: Edit, stint: Stint, suggested: i32): bool {
    const call = suggested > stint.from && suggested < stint.to ? suggested : callWithin(stint);
    if (calls.at(call).restowInPlace) return false;
    if (chance(20)) return restowInPlaceOfAnother(edit, stint, call);
    const mate = chance(60) ? mateOf(stint) : null;
    const target = chance(10) ? stint.stack : stackWithRoom(stint, call, quay, mate === null ? 1 : 2);
    if (target === quay) return false;
    edit.split(stint, call, target);
    if (mate !== null) edit.split(mate, call, target);
    return true;
  }
}
