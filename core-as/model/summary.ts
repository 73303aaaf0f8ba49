import { Floats, floats, Ints, ints } from "../support/arrays";

// The columns of a summary's row. First the work at one call:
export const LIFTS_OFF = 0;
export const LIFTS_ON = 1;
/** Containers that stand through the call, and 1 if they could not be lifted and put back as they are. */
export const STANDING = 2;
export const UNLIFTABLE = 3;
/** Placings that break a rule, put back a restow, miss their seat, or miss their pin. */
export const FAULTS = 4;
export const RESTOWS = 5;
export const CHANGES = 6;
export const MISSED_PINS = 7;
// Then the pile on the leg after it:
export const KG = 8;
/** What counts against the limit for 40 ft containers. */
export const KG_AS_LONG = 9;
export const TEU = 10;
/** In a hold: empty slots with the headroom for a standard container. */
export const FREE_TEU = 11;
export const HEIGHT_FORE = 12;
export const HEIGHT_AFT = 13;
/** The first call at which anything in the pile is lifted. */
export const DUE = 14;
/** See rules/overhang.ts. */
export const OUTLINE = 15;
export const ROW = 16;

/** Ends a list in `piles`. */
export const NO_BOX = -1;

/** What one stack does over the whole voyage. */
export class Summary {
  readonly rows: Ints;
  /** For each leg: kilogram-metres above the stack's base. */
  readonly moments: Floats;
  /** For each call and its leg, in restows. */
  readonly costs: Floats;
  /** Of a lashed stack, for each leg and half: its boxes from the top down. */
  readonly piles: Ints;
  // Of all calls together.
  faults: i32 = 0;
  restows: i32 = 0;
  changes: i32 = 0;
  missedPins: i32 = 0;
  cost: f64 = 0;
  /** What the faults of the last replay met. */
  obstacles: i32 = 0;

  /** `pileRoom` is the length of each list in `piles`. */
  constructor(
    calls: i32,
    readonly pileRoom: i32,
  ) {
    this.rows = ints(calls * ROW);
    this.moments = floats(calls);
    this.costs = floats(calls);
    this.piles = ints(2 * calls * pileRoom);
  }

  at(call: i32, column: i32): i32 {
    return this.rows[call * ROW + column];
  }

  lifts(call: i32): i32 {
    return this.at(call, LIFTS_OFF) + this.at(call, LIFTS_ON);
  }

  pileAt(leg: i32, side: i32): i32 {
    return (2 * leg + side) * this.pileRoom;
  }

  /** Takes over another's totals, and its calls from `first` up to `end`. */
  copyFrom(other: Summary, first: i32, end: i32): void {
    const rows = this.rows;
    const others = other.rows;
    for (let at = first * ROW; at < end * ROW; at++) rows[at] = others[at];
    for (let at = this.pileAt(first, 0), last = this.pileAt(end, 0); at < last; at++) this.piles[at] = other.piles[at];
    for (let call = first; call < end; call++) {
      this.moments[call] = other.moments[call];
      this.costs[call] = other.costs[call];
    }
    this.faults = other.faults;
    this.restows = other.restows;
    this.changes = other.changes;
    this.missedPins = other.missedPins;
    this.cost = other.cost;
  }

  /** Adds the calls from `first` up to `end` to the totals, or with a sign of -1 takes them out. */
  count(first: i32, end: i32, sign: i32): void {
    for (let call = first; call < end; call++) {
      this.faults += sign * this.at(call, FAULTS);
      this.restows += sign * this.at(call, RESTOWS);
      this.changes += sign * this.at(call, CHANGES);
      this.missedPins += sign * this.at(call, MISSED_PINS);
      this.cost += f64(sign) * this.costs[call];
    }
  }

  clear(): void {
    this.rows.fill(0);
    this.moments.fill(0);
    this.costs.fill(0);
    this.faults = 0;
    this.restows = 0;
    this.changes = 0;
    this.missedPins = 0;
    this.cost = 0;
  }
}
