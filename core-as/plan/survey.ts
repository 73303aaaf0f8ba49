// What can be told from the ship as it arrives and the cargo booked, before any planning.

import { FORECAST, LONG, NOT_ADMITTED } from "../boundary/records";
import { ARRIVAL, IN_BREACH, OVERHANG, teuOf, UNSOUND } from "../model/box";
import { levelOfSeat, spanOfSeat } from "../model/seat";
import { Stack } from "../model/stack";
import { boxes, calls, hull, rules, stacks } from "../model/voyage";
import { Pile } from "../rules/pile";
import { breaches, registerHazard } from "../rules/segregation";
import { floats, ints } from "../support/arrays";
import { List } from "../support/list";
import { Tally } from "../tally/tally";
import { berthTime, evenShare, longCrane } from "../terms/berth-time";
import { restows } from "../terms/restows";
import {
  BOOKED_OPENNESS,
  CRANE_SLACK,
  EXPECTED_LIFTS,
  FORECAST_ATTENTION,
  FORECAST_OPENNESS,
  LAST_LEGS,
  OUTLOOK_ATTENTION,
  QUIET_ATTENTION,
  TELLING_FILL,
  TIGHT_FROM,
  TIGHT_RANGE,
} from "../tuning";
import { Edit } from "./edit";
import { hatchOpening } from "./forced-restows";
import { Score } from "./score";
import { Snapshot } from "./snapshot";
import { expectUnknownCargo } from "./unknown-cargo";

/** What no plan that loads everything can beat. */
export class Bounds {
  restows: i32 = 0;
  /** Of those restows and the least berth time. Every other term is taken to reach 0. */
  cost: f64 = 0;

  areMetBy(score: Score): bool {
    return score.isComplete() && score.cost <= this.cost + 1e-7;
  }
}

export function survey(edit: Edit): Bounds {
  const bounds = new Bounds();
  const arrival = new Snapshot();
  for (let i = 0; i < boxes.length; i++) if (boxes.at(i).hazard > 0) registerHazard(boxes.at(i).first);
  if (rules.hasLashing) surveyLashings(edit);
  surveyLegs();
  expectUnknownCargo();
  arrival.restore(edit);
  for (let i = 0; i < stacks.length; i++) markUnsound(stacks.at(i));
  for (let i = 0; i < stacks.length; i++) bounds.restows += forcedRestows(stacks.at(i));
  let cheapestRestow = Infinity;
  for (let call = 0; call < calls.length; call++) cheapestRestow = min(cheapestRestow, calls.at(call).restowPrice);
  bounds.cost = f64(bounds.restows) * cheapestRestow * restows.weight + shareCranes(edit.tally) * berthTime.weight;
  arrival.restore(edit);
  return bounds;
}

/** Sails the arrival stow as it is for one leg, to see how it strains its lashings. */
function surveyLashings(edit: Edit): void {
  const ports = new List<i32>();
  for (let i = 0; i < boxes.length && boxes.at(i).from === ARRIVAL; i++) {
    ports.push(boxes.at(i).to);
    boxes.at(i).to = calls.length;
  }
  calls.at(0).attention = 1;
  new Snapshot().restore(edit);
  edit.costs.passage.surveyArrival();
  for (let i = 0; i < ports.length; i++) boxes.at(i).to = ports.at(i);
}

/** Sets each call's share of work for a crane, from a tally of the arrival cargo. Gives the least hours at berth. */
function shareCranes(tally: Tally): f64 {
  const lifts = floats(calls.length + 1);
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    if (box.from === ARRIVAL) continue;
    lifts[box.from] += liftsOf(box.traits, box.from);
    if (box.to < calls.length) lifts[box.to] += liftsOf(box.traits, box.to);
  }
  let hours = 0.0;
  let firstLifts = 0.0;
  for (let call = 0; call < calls.length; call++) {
    const here = calls.at(call);
    if (here.cranes === 0) continue;
    const cranes = f64(min(here.cranes, rules.craneRoom));
    // Neighbouring bays that arrive full of this port's cargo set a stay that no loading can shorten.
    const least = max(Math.ceil(evenShare(tally, call) + lifts[call] / cranes - 1e-6), longCrane(tally, call));
    if (firstLifts === 0) firstLifts = least * cranes;
    const expected = here.outlook ? (EXPECTED_LIFTS * firstLifts) / cranes : 0;
    here.craneShare = max(1.0, max(least, expected) * CRANE_SLACK);
    hours += least * here.hoursPerLift;
  }
  return hours;
}

function surveyLegs(): void {
  const loadedTeu = ints(calls.length + 1);
  const booked = ints(calls.length);
  const forecast = ints(calls.length);
  for (let i = 0; i < boxes.length; i++) {
    const box = boxes.at(i);
    loadedTeu[max(0, box.from)] += teuOf(box.traits);
    loadedTeu[box.to] -= teuOf(box.traits);
    if (box.from === ARRIVAL) continue;
    if (box.priority === FORECAST) forecast[box.from]++;
    else booked[box.from]++;
  }

  // From the end, as a leg is kept open for the calls after it. Nothing is loaded at the last.
  let openness = BOOKED_OPENNESS;
  for (let call = calls.length - 1; call >= 0; call--) {
    const here = calls.at(call);
    if (booked[call] > 0) here.attention = openness === 1 ? OUTLOOK_ATTENTION : 1;
    else here.attention = forecast[call] > 0 ? FORECAST_ATTENTION : here.outlook ? 0 : QUIET_ATTENTION;
    here.openness = openness * min(1.0, here.attention);
    here.facesUnknown = here.openness === 1;
    here.isUnknown = forecast[call] === 0 && here.outlook && call < calls.length - 1;
    if (forecast[call] > 0) openness = max(openness, FORECAST_OPENNESS);
    else if (here.isUnknown) openness = 1;
  }

  let capacity = 1;
  for (let i = 0; i < stacks.length; i++) capacity += stacks.at(i).teu;
  for (let call = 0, teu = 0; call < calls.length; call++) {
    const here = calls.at(call);
    teu += loadedTeu[call];
    const fill = f64(teu) / f64(capacity);
    here.tightness = min(1.0, max(0.0, (fill - TIGHT_FROM) / TIGHT_RANGE));
    here.lightness = min(1.0, max(0.0, (TIGHT_FROM - fill) / TIGHT_RANGE));
    const wantsBalance = here.isUnknown && hull.tanks.length === 0 && call + LAST_LEGS + 1 >= calls.length;
    if (wantsBalance) here.foresight = min(1.0, fill / TELLING_FILL);
    if (call === 0) continue;
    const before = calls.at(call - 1);
    here.attentionBefore = before.attentionBefore + before.attention;
    here.opennessBefore = before.opennessBefore + before.openness;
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
  const opening = hatchOpening(stack);
  let forced = 0;
  for (let i = 0; i < stack.stints.length; i++) {
    const stint = stack.stints.at(i);
    stint.box.isInTheWay = min(stint.due, opening) < stint.to;
    if (stint.box.isInTheWay) forced++;
  }
  return forced;
}
