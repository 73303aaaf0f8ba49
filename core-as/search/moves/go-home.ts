import { stackOfSeat } from "../../model/seat";
import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { settings, stacks } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";
import { Move } from "./move";

/** A container returns to its stack of the previous plan, at times in exchange for a stranger there. */
export class GoHome extends Move {
  constructor() {
    super("go home");
  }

  share(stint: Stint): i32 {
    return settings.keepsCells && stint.isMovable() && stint.isAway() ? 40 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const origin = stint.stack;
    const home = stacks.at(stackOfSeat(stint.seat));
    let stranger: Stint | null = null;
    for (let i = 0; i < home.stints.length && stranger === null; i++) {
      const other = home.stints.at(i);
      const isStranger = stackOfSeat(other.seat) !== home.index && other.isMovable() && other.overlaps(stint);
      if (isStranger && (origin !== quay || other.isWhole()) && chance(60)) stranger = other;
    }
    edit.move(stint, home);
    if (stranger !== null) edit.move(stranger, origin);
    return true;
  }
}
