import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { LIFTS } from "../../model/summary";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { below, chance } from "../../support/random";
import { likelyStack, mateOf, stackWithRoom } from "../pick";

/** A call within the stint, by choice one at which its stack is worked anyway. */
function callWithin(stint: Stint): i32 {
  let call = 0;
  for (let tries = 0; tries < 3; tries++) {
    call = stint.from + 1 + below(stint.to - stint.from - 1);
    if (stint.stack.summary.at(call, LIFTS) > 0) break;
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
 * it is in the way anyhow, and elsewhere one early restow can save many. `suggested` may be -1.
 */
export function restow(edit: Edit, stint: Stint, suggested: i32): bool {
  if (stint.stack === quay || stint.to - stint.from < 2) return false;
  const call = suggested > stint.from && suggested < stint.to ? suggested : callWithin(stint);
  if (chance(20)) return restowInPlaceOfAnother(edit, stint, call);
  const mate = chance(60) ? mateOf(stint) : null;
  const target = chance(10) ? stint.stack : stackWithRoom(stint, call, quay, mate === null ? 1 : 2);
  if (target === quay) return false;
  edit.split(stint, call, target);
  if (mate !== null) edit.split(mate, call, target);
  return true;
}

/** A restow is dropped: the container spends both stints in one of their two stacks. */
export function dropRestow(edit: Edit, stint: Stint): bool {
  const tail = stint.previous === null ? stint.next : stint;
  if (tail === null) return false;
  const head = changetype<Stint>(tail.previous);
  const later = tail.stack;
  const mate = chance(50) ? mateOf(tail) : null;
  edit.join(tail);
  if (mate !== null && mate.previous !== null) edit.join(mate);
  else if (head.isMovable() && head.stack !== later && chance(50)) edit.move(head, later);
  return true;
}
