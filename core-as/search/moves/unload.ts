import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";
import { mateOf } from "../pick";
import { Move } from "./move";

/** A container is left ashore, for the sake of a rule or to be loaded better later. */
export class Unload extends Move {
  constructor() {
    super("unload");
  }

  share(stint: Stint): i32 {
    return stint.stack !== quay && stint.box.first.isMovable() ? 2 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const mate = chance(50) ? mateOf(stint) : null;
    edit.unload(stint.box);
    if (mate !== null && mate.box.first.isMovable()) edit.unload(mate.box);
    return true;
  }
}
