import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { TEU } from "../../model/summary";
import { Edit } from "../../plan/edit";
import { hasRoom, suits } from "../../plan/room";
import { chance } from "../../support/random";
import { mateOf } from "../pick";
import { Move } from "./move";

/** A container goes to the lower of two other stacks of its block, which changes no parcel, hatch or crane. */
export class Level extends Move {
  constructor() {
    super("level");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() && stint.stack !== quay ? 14 : 0;
  }

  propose(edit: Edit, stint: Stint, call: i32): bool {
    const leg = call >= stint.from && call < stint.to ? call : stint.from;
    const one = stint.stack.block.stacks.any();
    const other = stint.stack.block.stacks.any();
    const target = other.summary.at(leg, TEU) < one.summary.at(leg, TEU) ? other : one;
    const mate = chance(70) ? mateOf(stint) : null;
    if (target === stint.stack || !suits(target, stint)) return false;
    if (!hasRoom(target, stint, stint.from, mate === null ? 1 : 2)) return false;
    edit.moveWithMate(stint, mate, target);
    return true;
  }
}
