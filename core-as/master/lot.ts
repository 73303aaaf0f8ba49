import { FORTY_FIVE, LONG, REEFER } from "../boundary/records";
import { STANDARD_MM, teuOf } from "../model/box";
import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { blocks, calls, rules } from "../model/voyage";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { objective } from "../terms/objective";
import { LASHED_WEIGHT_CLASSES, SMALLEST_CLASS, WEIGHT_CLASSES } from "../tuning";

/** Containers that the block plan does not tell apart: of one route, length, priority and weight, reefers or not. */
export class Lot {
  index: i32 = 0;
  readonly stints: List<Stint> = new List<Stint>();
  readonly from: i32;
  readonly to: i32;
  readonly teu: i32;
  /** Means. */
  kg: f64 = 0;
  highCubeShare: f64 = 0;
  /** The lots of its route stand together, from `routeStart` up to `routeEnd`. */
  routeStart: i32 = 0;
  routeEnd: i32 = 0;
  /** The lots of one route and length are a family: they stack together as one. */
  family: i32 = 0;
  /** For each block, what the objective's terms of stacks are likely to charge for one container. */
  readonly estimates: Floats = floats(blocks.length);

  constructor(readonly sample: Stint) {
    this.from = sample.from;
    this.to = sample.to;
    this.teu = teuOf(sample.traits);
  }

  liftsAt(call: i32): f64 {
    return this.teu === 1 && calls.at(call).twinLift ? 0.5 : 1;
  }

  overlaps(other: Lot): bool {
    return this.from < other.to && other.from < this.to;
  }

  /** Whether the two cannot share a stack without a restow. */
  clashesWith(other: Lot): bool {
    if (!this.overlaps(other)) return false;
    const canBeUnder = this.from <= other.from && other.to <= this.to && this.teu <= other.teu;
    const canBeOver = other.from <= this.from && this.to <= other.to && other.teu <= this.teu;
    return !canBeUnder && !canBeOver;
  }
}

function isOfOneKind(a: Stint, b: Stint): bool {
  const sameShape = ((a.traits ^ b.traits) & (LONG | FORTY_FIVE | REEFER)) === 0;
  return sameShape && a.box.priority === b.box.priority && a.box.zone === b.box.zone;
}

/** As they are stacked: by loading call, far under near, short under long, reefers low, heavy under light. */
function goesLower(a: Stint, b: Stint): bool {
  if (a.from !== b.from) return b.from > a.from;
  if (a.to !== b.to) return a.to > b.to;
  const shapeA = 4 * (a.traits & LONG) + (a.traits & FORTY_FIVE) - ((a.traits & REEFER) >> 2);
  const shapeB = 4 * (b.traits & LONG) + (b.traits & FORTY_FIVE) - ((b.traits & REEFER) >> 2);
  if (shapeA !== shapeB) return shapeA < shapeB;
  if (a.box.zone !== b.box.zone) return a.box.zone > b.box.zone;
  if (a.box.priority !== b.box.priority) return a.box.priority > b.box.priority;
  return a.kg !== b.kg ? a.kg > b.kg : a.box.index < b.box.index;
}

function lotOf(stints: List<Stint>, first: i32, end: i32): Lot {
  const lot = new Lot(stints.at(first));
  for (let i = first; i < end; i++) {
    lot.stints.push(stints.at(i));
    lot.kg += f64(stints.at(i).kg);
    if (stints.at(i).heightMm > STANDARD_MM) lot.highCubeShare++;
  }
  lot.kg = Math.round(lot.kg / f64(end - first));
  lot.highCubeShare /= f64(end - first);
  for (let i = 0; i < blocks.length; i++) lot.estimates[i] = objective.estimate(lot.sample, lot.kg, blocks.at(i));
  return lot;
}

function addLots(lots: List<Lot>, route: List<Stint>): void {
  for (let first = 0, end = 0; first < route.length; first = end) {
    while (end < route.length && isOfOneKind(route.at(first), route.at(end))) end++;
    const count = end - first;
    const most =
      route.at(first).kg === route.at(end - 1).kg ? 1 : rules.hasLashing ? LASHED_WEIGHT_CLASSES : WEIGHT_CLASSES;
    const classes = max(1, min(most, i32(count / SMALLEST_CLASS)));
    for (let i = 0; i < classes; i++) {
      lots.push(lotOf(route, first + i32((count * i) / classes), first + i32((count * (i + 1)) / classes)));
    }
  }
}

/** The cargo that is on the quay, by route. */
export function formLots(): List<Lot> {
  const waiting = new List<Stint>();
  for (let i = 0; i < quay.stints.length; i++) if (quay.stints.at(i).isMovable()) waiting.push(quay.stints.at(i));
  waiting.sort(goesLower);

  const lots = new List<Lot>();
  const route = new List<Stint>();
  for (let at = 0; at < waiting.length; ) {
    const first = lots.length;
    const sample = waiting.at(at);
    route.clear();
    while (at < waiting.length && waiting.at(at).from === sample.from && waiting.at(at).to === sample.to) {
      route.push(waiting.at(at++));
    }
    addLots(lots, route);
    for (let i = first; i < lots.length; i++) {
      const lot = lots.at(i);
      lot.index = i;
      lot.routeStart = first;
      lot.routeEnd = lots.length;
      lot.family = 2 * first + lot.teu;
    }
  }
  return lots;
}
