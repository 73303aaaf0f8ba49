import { FORTY_FIVE, LONG, REEFER } from "../boundary/records";
import { Call } from "../model/call";
import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { List } from "../support/list";
import { Row } from "./row";

export const NONE = -1;
/** Reefers, then others, of 20, 45 and 40 ft: those that fewer cells take come first. */
const KINDS = 6;
const SHORT_KINDS = 2;
/** A container may use this many times its share of the weight that a stack has left. */
const WEIGHT_SHARE = 1.3;

function kindOf(stint: Stint): i32 {
  const length = (stint.traits & LONG) === 0 ? 0 : (stint.traits & FORTY_FIVE) !== 0 ? 2 : 4;
  return length + ((stint.traits & REEFER) !== 0 ? 0 : 1);
}

/** Containers of one destination and kind, heaviest first, that are taken from either end. */
class Line {
  readonly stints: List<Stint> = new List<Stint>();
  first: i32 = 0;

  isEmpty(): bool {
    return this.first >= this.stints.length;
  }

  end(heavy: bool): Stint {
    return this.stints.at(heavy ? this.first : this.stints.length - 1);
  }

  take(heavy: bool): Stint {
    return heavy ? this.stints.at(this.first++) : this.stints.pop();
  }

  putBack(stint: Stint, heavy: bool): void {
    if (heavy) this.stints.set(--this.first, stint);
    else this.stints.push(stint);
  }
}

/** Cargo waiting to be loaded, grouped by destination. */
export class Queue {
  private readonly lines: List<Line> = new List<Line>();
  private readonly teus: List<i32> = new List<i32>();
  private tookHeavy: bool = false;

  constructor(readonly call: Call) {
    for (let to = 0; to <= calls.length; to++) this.teus.push(0);
    for (let i = 0; i < this.teus.length * KINDS; i++) this.lines.push(new Line());
  }

  add(stint: Stint): void {
    this.lines.at(stint.to * KINDS + kindOf(stint)).stints.push(stint);
    this.count(stint, 1);
  }

  teuFor(destination: i32): i32 {
    return this.teus.at(destination);
  }

  /** The furthest destination with cargo, up to `reach`. */
  furthest(reach: i32): i32 {
    let to = min(reach, calls.length);
    while (to >= 0 && this.teuFor(to) === 0) to--;
    return to;
  }

  nearest(): i32 {
    for (let to = 0; to <= calls.length; to++) if (this.teuFor(to) > 0) return to;
    return NONE;
  }

  /** The next container for a destination that has cargo, in the queue's order. */
  take(destination: i32): Stint {
    let at = destination * KINDS;
    while (this.lines.at(at).isEmpty()) at++;
    const stint = this.lines.at(at).take(true);
    this.count(stint, -1);
    return stint;
  }

  /** Fills the next cell of a row with cargo for a destination, if any of it can stand there. */
  loadInto(row: Row, destination: i32): bool {
    for (let kind = 0; kind < KINDS && this.teuFor(destination) > 0; kind++) {
      const line = this.lines.at(destination * KINDS + kind);
      const stint = this.tryLine(row, line);
      if (stint === null) continue;
      const heavy = this.tookHeavy;
      const mate = row.hasOpenHalf() ? this.tryMate(row, destination) : null;
      if (mate === null && row.hasOpenHalf() && this.call.pairedTwenties) {
        row.retract(stint);
        line.putBack(stint, heavy);
        this.count(stint, 1);
        continue;
      }
      row.confirm(stint);
      if (mate !== null) row.confirm(mate);
      return true;
    }
    return false;
  }

  /** A second 20 ft container for the cell: of the same destination, or else of a nearer one. */
  private tryMate(row: Row, destination: i32): Stint | null {
    for (let to = this.furthest(destination); to >= 0; to = this.furthest(to - 1)) {
      for (let kind = 0; kind < SHORT_KINDS; kind++) {
        const mate = this.tryLine(row, this.lines.at(to * KINDS + kind));
        if (mate !== null) return mate;
      }
    }
    return null;
  }

  /** Heavy goes first, unless the stack would then reach its weight limit with cells to spare. */
  private tryLine(row: Row, line: Line): Stint | null {
    if (line.isEmpty()) return null;
    const heaviest = line.end(true);
    const spareKg = heaviest.isLong() ? row.stack.maxKg40 - row.pile.kg() : 2 * row.stack.maxKg20 - row.pile.kg();
    const share = (f64(spareKg) * (heaviest.isLong() ? 2 : 1)) / f64(max(1, row.freeTeu()));
    const heavyFirst = this.call.lighterOnTop || f64(heaviest.kg) <= WEIGHT_SHARE * share;
    this.tookHeavy = heavyFirst && row.tryOn(heaviest, this.call);
    if (!this.tookHeavy && !row.tryOn(line.end(false), this.call)) return null;
    const stint = line.take(this.tookHeavy);
    this.count(stint, -1);
    return stint;
  }

  private count(stint: Stint, sign: i32): void {
    this.teus.set(stint.to, this.teuFor(stint.to) + sign * (stint.isLong() ? 2 : 1));
  }
}
