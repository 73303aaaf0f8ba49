import { OVER_LEFT } from "../../boundary/records";
import { quay, Stack } from "../../model/stack";
import { Stint } from "../../model/stint";
import { stacks } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { List } from "../../support/list";
import { below, chance } from "../../support/random";
import { suitableStack } from "../pick";
import { Move } from "./move";

const leaving = new List<Stint>();

/** Of the cargo that is in a stack while the newcomer is: all, some at random, or so many from the top. */
function chooseLeaving(stack: Stack, newcomer: Stint): void {
  const share = chance(30) ? 50 : 100;
  let left = chance(50) ? 1 + below(4) : stack.stints.length;
  for (let i = stack.stints.length - 1; i >= 0 && left > 0; i--) {
    const other = stack.stints.at(i);
    if (!other.overlaps(newcomer) || !other.isMovable() || !other.isWhole() || !chance(share)) continue;
    leaving.push(other);
    left--;
  }
}

/**
 * A container that has long been ashore clears a stack for itself, and the stacks that it overhangs. Several go
 * ashore for one, which pays only by its urgency, and works because ordinary cargo finds other room.
 */
export class MakeRoom extends Move {
  constructor() {
    super("make room");
  }

  share(stint: Stint): i32 {
    return stint.stack === quay && stint.isMovable() && stint.box.urgency > 1 ? 60 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const target = suitableStack(stint);
    if (target === quay) return false;

    leaving.clear();
    chooseLeaving(target, stint);
    for (let i = 0; i < target.neighbours.length; i++) {
      const isOverhung = (stint.traits & (OVER_LEFT << target.neighbourSides[i])) !== 0;
      if (isOverhung && target.neighbours[i] >= 0) chooseLeaving(stacks.at(target.neighbours[i]), stint);
    }
    edit.move(stint, target);
    for (let i = 0; i < leaving.length; i++) if (leaving.at(i).stack !== quay) edit.move(leaving.at(i), quay);
    return true;
  }
}
