import { quay, Stack } from "../../model/stack";
import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { List } from "../../support/list";
import { chance } from "../../support/random";
import { likelyStack } from "../pick";
import { Move } from "./move";

const going = new List<Stint>();
const coming = new List<Stint>();

/** Gives false if one of them cannot go to the other stack. */
function gather(into: List<Stint>, stack: Stack, from: i32, to: i32, other: Stack): bool {
  into.clear();
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    if (stint.from < from || stint.to > to) continue;
    if (!suits(other, stint)) return false;
    into.push(stint);
  }
  return true;
}

/** Two stacks exchange all the cargo that comes and goes between two calls: the tops of both. */
export class Exchange extends Move {
  constructor() {
    super("exchange");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() && stint.stack !== quay ? 10 : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const here = stint.stack;
    const there = likelyStack(stint);
    if (here === there) return false;
    let from = stint.from;
    let to = stint.to;
    if (there.stints.length > 0 && chance(50)) {
      const other = there.stints.any();
      from = min(from, max(0, other.from));
      to = max(to, other.to);
    }
    if (!gather(going, here, from, to, there) || !gather(coming, there, from, to, here)) return false;
    for (let i = 0; i < going.length; i++) edit.move(going.at(i), there);
    for (let i = 0; i < coming.length; i++) edit.move(coming.at(i), here);
    return true;
  }
}
