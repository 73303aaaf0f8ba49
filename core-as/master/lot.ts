import { FORTY_FIVE, LONG, REEFER, teuOf } from "../model/box";
import { quay } from "../model/stack";
import { Stint } from "../model/stint";
import { boxes, calls } from "../model/voyage";
import { List } from "../support/list";

/** Containers that the block plan does not tell apart: of one route, length and priority, reefers or not. */
export class Lot {
  index: i32 = 0;
  readonly stints: List<Stint> = new List<Stint>();
  readonly from: i32;
  readonly to: i32;
  readonly teu: i32;
  /** Means. */
  kg: f64 = 0;
  heightMm: f64 = 0;
  /** The lots of its route stand together, from `routeStart` up to `routeEnd`. */
  routeStart: i32 = 0;
  routeEnd: i32 = 0;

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

function kindOf(stint: Stint): i32 {
  return (stint.traits & (LONG | FORTY_FIVE | REEFER)) + 16 * stint.box.priority;
}

/** The cargo that is still ashore, by route. */
export function formLots(): List<Lot> {
  const lots = new List<Lot>();
  for (let start = 0; start < boxes.length; start = boxes.at(start).routeEnd) {
    const first = lots.length;
    for (let i = start; i < boxes.at(start).routeEnd; i++) {
      const stint = boxes.at(i).first;
      if (stint.stack !== quay || !stint.isMovable()) continue;
      let at = first;
      while (at < lots.length && kindOf(lots.at(at).sample) !== kindOf(stint)) at++;
      if (at === lots.length) lots.push(new Lot(stint));
      const lot = lots.at(at);
      lot.stints.push(stint);
      lot.kg += f64(stint.kg);
      lot.heightMm += f64(stint.heightMm);
    }
    for (let i = first; i < lots.length; i++) {
      const lot = lots.at(i);
      lot.index = i;
      lot.routeStart = first;
      lot.routeEnd = lots.length;
      lot.kg = Math.round(lot.kg / f64(lot.stints.length));
      lot.heightMm /= f64(lot.stints.length);
    }
  }
  return lots;
}
