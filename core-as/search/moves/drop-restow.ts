import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";
import { mateOf } from "../pick";
import { Move } from "./move";

/** A restow is dropped: the container spends both stints in one of their two stacks. */
export class DropRestow extends Move {
  constructor() {
    super("drop restow");
  }

  share(stint: Stint): i32 {
    if (stint.isWhole()) return 0;
    return stint.isMovable() ? 30 : 2;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const tail = changetype<Stint>(stint.previous === null ? stint.next : stint);
    const head = changetype<Stint>(tail.previous);
    const later = tail.stack;
    const mate = chance(50) ? mateOf(tail) : null;
    edit.join(tail);
    if (mate !== null && mate.previous !== null) edit.join(mate);
    else if (head.isMovable() && head.stack !== later && chance(50)) edit.move(head, later);
    return true;
  }
}
