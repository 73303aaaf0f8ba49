import { Ints, ints } from "../support/arrays";

// The columns of a summary's row: the work at one call, and the pile on the leg after it.
export const LIFTS = 0;
/** Containers that stand through the call, plus UNSOUND_PILE if they may not be put back as they are. */
export const STANDING = 1;
export const KG = 2;
/** Kilogram-metres above the stack's base. */
export const MOMENT = 3;
export const TEU = 4;
/** Of both 20 ft halves together. */
export const HEIGHT_MM = 5;
/** The first call at which anything in the pile is lifted. */
export const DUE = 6;
/** See rules/overhang.ts. */
export const OUTLINE = 7;
/** What counts against the limit for 40 ft containers. */
export const KG_AS_LONG = 8;
export const ROW = 9;

export const UNSOUND_PILE = 10000;

/** What one stack does over the whole voyage. */
export class Summary {
  rows: Ints;
  /** How many placements break a rule, and the obstacles that they meet. */
  faults: i32 = 0;
  obstacles: i32 = 0;
  /** Not counting those for the sake of a hatch cover. */
  restows: i32 = 0;
  /** Containers that do not have their seat. */
  changes: i32 = 0;
  missedPins: i32 = 0;
  /** In restows: all of the above, and what makes the stack untidy. */
  cost: f64 = 0;

  constructor(calls: i32) {
    this.rows = ints(calls * ROW);
  }

  at(call: i32, column: i32): i32 {
    return this.rows[call * ROW + column];
  }
}
