import { teuOf } from "../../model/box";
import { quay, Stack } from "../../model/stack";
import { NEVER, Stint } from "../../model/stint";
import { TEU } from "../../model/summary";
import { Edit } from "../../plan/edit";
import { suits } from "../../plan/room";
import { ints } from "../../support/arrays";
import { List } from "../../support/list";
import { below, chance } from "../../support/random";
import { likelyStack, mateOf, stackWithRoom } from "../pick";
import { Move } from "./move";

const MOST_DISPLACED = 6;
const displaced = new List<Stint>();
/** For each leg, the TEU that still have to be freed. */
const wanted = ints(NEVER);

function isWithin(other: Stint, stint: Stint): bool {
  return other.from >= stint.from && other.to <= stint.to;
}

/** One that is in the stack on this leg, by choice one of lower priority, or one whose trip fits the room that the newcomer leaves. */
function occupant(stack: Stack, leg: i32, newcomer: Stint): Stint | null {
  const stints = stack.stints;
  let found: Stint | null = null;
  for (let left = stints.length, i = below(left); left > 0; left--, i = i === 0 ? stints.length - 1 : i - 1) {
    const other = stints.at(i);
    if (other.from > leg || other.to <= leg || !other.isMovable() || displaced.has(other)) continue;
    if (newcomer.stack === quay && other.box.priority < newcomer.box.priority) return other;
    if (isWithin(other, newcomer) && chance(90)) return other;
    if (found === null) found = other;
  }
  return found;
}

function chooseDisplaced(stack: Stack, stint: Stint, teu: i32): bool {
  // Height and weight can fill a stack that has cells to spare, so at times those are not counted on.
  const trustsCells = chance(50);
  displaced.clear();
  for (let leg = stint.from; leg < stint.to; leg++) {
    const free = stack.teu - stack.summary.at(leg, TEU);
    wanted[leg] = trustsCells || free > 4 ? teu - free : teu;
  }
  for (let leg = stint.from; leg < stint.to; leg++) {
    while (wanted[leg] > 0) {
      const other = occupant(stack, leg, stint);
      if (other === null || displaced.length === MOST_DISPLACED) return false;
      displaced.push(other);
      for (let freed = leg; freed < other.to; freed++) wanted[freed] -= teuOf(other.traits);
    }
  }
  return true;
}

/** A container goes into a full stack. Those that it displaces take its place, find other room, or go ashore. */
export class Displace extends Move {
  constructor() {
    super("displace");
  }

  share(stint: Stint): i32 {
    return stint.isMovable() ? (stint.stack === quay ? 60 : 14) : 0;
  }

  propose(edit: Edit, stint: Stint, _call: i32): bool {
    const origin = stint.stack;
    const target = likelyStack(stint);
    if (target === origin || !suits(target, stint)) return false;
    const mate = chance(60) ? mateOf(stint) : null;
    if (!chooseDisplaced(target, stint, mate === null ? teuOf(stint.traits) : 2)) return false;

    edit.moveWithMate(stint, mate, target);
    for (let i = 0; i < displaced.length; i++) {
      const other = displaced.at(i);
      const goesBack = origin !== quay && suits(origin, other) && chance(isWithin(other, stint) ? 85 : 30);
      const refuge = goesBack ? origin : stackWithRoom(other, other.from, target);
      if (refuge === quay && !other.isWhole()) return false;
      edit.move(other, refuge);
    }
    return true;
  }
}
