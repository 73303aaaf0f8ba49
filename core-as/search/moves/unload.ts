import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { boxes } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { chance } from "../../support/random";
import { mateOf } from "../pick";
import { Move } from "./move";

const DRAWS = 8;

function canGoAshore(stint: Stint): bool {
  return stint.stack !== quay && stint.box.first.isMovable();
}

function unloadWithMate(edit: Edit, stint: Stint): void {
  const mate = chance(50) ? mateOf(stint) : null;
  edit.unload(stint.box);
  if (mate !== null && canGoAshore(mate)) edit.unload(mate.box);
}

/**
 * A container is left ashore, for the sake of a rule or to be loaded better later. Out of balance, a second may go
 * with it: a ship that must be lighter at the same trim sheds from both ends at once.
 */
export class Unload extends Move {
  constructor() {
    super("unload");
  }

  share(stint: Stint): i32 {
    return canGoAshore(stint) ? 2 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const wantsSecond = edit.costs.imbalance(stint.from, stint.to) > 0 && chance(70);
    unloadWithMate(edit, stint);
    for (let left = DRAWS; left > 0 && wantsSecond; left--) {
      const second = boxes.any().first;
      if (!canGoAshore(second)) continue;
      unloadWithMate(edit, second);
      break;
    }
    return true;
  }
}
