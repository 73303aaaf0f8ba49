import { quay } from "../../model/stack";
import { Stint } from "../../model/stint";
import { anyOfRoute, boxes } from "../../model/voyage";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { chance } from "../../support/random";
import { likelyStack, mateOf } from "../pick";
import { Move } from "./move";

function partnerOf(stint: Stint): Stint {
  if (chance(25)) return anyOfRoute(stint.box).first;
  const stints = likelyStack(stint).stints;
  for (let tries = 0; tries < 4 && stints.length > 0; tries++) {
    const other = stints.any();
    if (other.overlaps(stint)) return other;
  }
  return boxes.any().first;
}

/** Two containers change places, or a long one and two of 20 ft. */
export class Swap extends Move {
  constructor() {
    super("swap");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() ? 14 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const other = partnerOf(stint);
    const here = stint.stack;
    const there = other.stack;
    if (here === there || !other.isMovable() || !other.overlaps(stint)) return false;
    if (there === quay ? !stint.isWhole() : !suits(there, stint)) return false;
    if (here === quay ? !other.isWhole() : !suits(here, other)) return false;

    const inPairs = stint.isLong() !== other.isLong() || chance(30);
    const mate = inPairs ? mateOf(stint) : null;
    const othersMate = inPairs ? mateOf(other) : null;
    edit.move(stint, there);
    edit.move(other, here);
    if (mate !== null && (there !== quay || mate.isWhole())) edit.move(mate, there);
    if (othersMate !== null && (here !== quay || othersMate.isWhole())) edit.move(othersMate, here);
    return true;
  }
}
