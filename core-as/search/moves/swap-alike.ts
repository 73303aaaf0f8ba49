import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { anyAlike } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { Move } from "./move";

/** Two containers of the same ports and length change places. That moves only weight, height and plugs. */
export class SwapAlike extends Move {
  constructor() {
    super("swap alike");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() && stint.isWhole() ? 24 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const other = anyAlike(stint.box).first;
    const here = stint.stack;
    const there = other.stack;
    if (here === there || !other.isMovable() || !other.isWhole()) return false;
    if (other.kg === stint.kg && other.heightMm === stint.heightMm && other.traits === stint.traits) {
      if (other.box.priority === stint.box.priority && other.box.hazard === stint.box.hazard) return false;
    }
    if ((there !== quay && !suits(there, stint)) || (here !== quay && !suits(here, other))) return false;
    edit.move(stint, there);
    edit.move(other, here);
    return true;
  }
}
