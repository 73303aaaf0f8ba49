import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { hasRoom } from "../../plan/room";
import { chance } from "../../support/random";
import { mateOf, stackWithRoom } from "../pick";
import { Move } from "./move";

/** A container goes to a stack that has room, alone, with its mate, or with all of its ports in its stack. */
export class Transfer extends Move {
  constructor() {
    super("transfer");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() ? 18 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const origin = stint.stack;
    const mate = chance(60) ? mateOf(stint) : null;
    const target = stackWithRoom(stint, stint.from, origin, mate === null ? 1 : 2);
    if (target === quay) return false;
    edit.moveWithMate(stint, mate, target);
    if (origin === quay || !chance(30)) return true;

    let count = mate === null ? 1 : 2;
    for (let i = origin.stints.length - 1; i >= 0; i--) {
      const other = origin.stints.at(i);
      const alike = other.from === stint.from && other.to === stint.to && other.isLong() === stint.isLong();
      if (alike && other.isMovable() && hasRoom(target, other, other.from, ++count)) edit.move(other, target);
    }
    return true;
  }
}
