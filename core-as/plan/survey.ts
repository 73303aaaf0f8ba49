// What can be told from the ship as it arrives and the cargo booked, before any planning.
import { ARRIVAL, IN_BREACH, LONG, OVERHANG, teuOf, UNSOUND } from "../model/box";
import { levelOfSeat, spanOfSeat } from "../model/seat";
import { Stack } from "../model/stack";
import { NEVER } from "../model/stint";
import { boxes, calls, stacks, terms } from "../model/voyage";
import { NOT_ADMITTED } from "../rules/obstacles";
import { Pile } from "../rules/pile";
import { breaches, registerHazard } from "../rules/segregation";
import { floats, ints } from "../support/arrays";
import { Edit } from "./edit";
import { longCrane, Score } from "./score";
import { Snapshot } from "./snapshot";

/** Cranes cannot keep exactly in step, so the bays are planned for a little less than an even share. */
const CRANE_SLACK = 0.95;

/** What no plan that loads everything can beat. */
export class Bounds {
  restows: i32 = 0;
  berth: f64 = 0;

  areMetBy(score: Score): bool {
    return score.isComplete() && score.work <= f64(this.restows) + this.berth + 1e-9;
  }
}

export function survey(edit: Edit): Bounds {
  const bounds = new Bounds();
  const arrival = new Snapshot();
  for (let i = 0; i < boxes.length; i++) if (boxes.at(i).hazard > 0) registerHazard(boxes.at(i).first);
  measureLegs();
  arrival.restore(edit);
  for (let i = 0; i < stacks.length; i++) markUnsound(stacks.at(i));
  for (let i = 0; i < stacks.length; i++) bounds.restows += forcedRestows(stacks.at(i));
  for (let call = 0; call < calls.length; call++) {
    const here = calls.at(call);
    if (here.cranes === 0) continue;
    // Neighbouring bays that arrive full of this port's cargo set a stint that no loading can shorten.
    const least = max(Math.ceil(here.craneShare / CRANE_SLACK - 1e-9), longCrane(edit.tally, call));
    here.craneShare = max(1.0, least * CRANE_SLACK);
    bounds.berth += least * here.liftPrice;
  }
  arrival.restore(edit);
  return bounds;
}

function measureLegs(): void {
  const lifts = floats(calls.length + 1);
  const loadedTeu = ints(calls.length + 1);
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    if (box.from !== ARRIVAL) lifts[box.from] += liftsOf(box.traits, box.from);
    if (box.to < calls.length) lifts[box.to] += liftsOf(box.traits, box.to);
    loadedTeu[max(0, box.from)] += teuOf(box.traits);
    loadedTeu[box.to] -= teuOf(box.traits);
  }
  let capacity = 1;
  for (let i = 0; i < stacks.length; i++) capacity += stacks.at(i).teu;
  for (let call = 0, teu = 0; call < calls.length; call++) {
    const here = calls.at(call);
    teu += loadedTeu[call];
    here.tightness = min(1.0, max(0.0, (f64(teu) / f64(capacity) - 0.55) / 0.25));
    here.craneShare = max(0.1, (CRANE_SLACK * lifts[call]) / f64(max(1, min(here.cranes, terms.craneRoom))));
  }
}

function liftsOf(traits: i32, call: i32): f64 {
  return calls.at(call).twinLift && (traits & LONG) === 0 ? 0.5 : 1;
}

const pile = new Pile();

/** Real ships arrive breaking rules. Such cargo may stay, but if it is lifted it cannot go back as it was. */
function markUnsound(stack: Stack): void {
  pile.reset(stack);
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    const span = spanOfSeat(stint.seat);
    const level = levelOfSeat(stint.seat);
    const misplaced = (pile.misfit(stint, span) & ~NOT_ADMITTED) !== 0 || pile.nextLevel(span) !== level;
    if (misplaced || (stint.traits & OVERHANG) !== 0) stint.box.traits |= UNSOUND;
    if (breaches(stint, stack, true) > 0) stint.box.traits |= IN_BREACH;
    pile.put(stint, span, level);
  }
  stack.arrivesOverLimits = pile.overLimits() !== 0;
}

/** Containers that arrive above one that leaves sooner, in their stack or in a hold under it. */
function forcedRestows(stack: Stack): i32 {
  let opening = NEVER;
  for (let i = 0; i < stack.block.across.length && stack.block.onDeck; i++) {
    const hold = stack.block.across.at(i).stacks;
    for (let j = 0; j < hold.length; j++) {
      for (let k = 0; k < hold.at(j).stints.length; k++) opening = min(opening, hold.at(j).stints.at(k).to);
    }
  }
  let restows = 0;
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    if (min(stint.due, opening) < stint.to) restows++;
  }
  return restows;
}
