import { NO_SEAT } from "./seat";
import { Stint } from "./stint";

// Traits of a container. src/planning/encode-cargo.ts sets the first nine.
export const LONG = 1;
export const FORTY_FIVE = 2;
export const REEFER = 4;
/** Nothing may stand on it. */
export const TOP_ONLY = 8;
export const OVER_LEFT = 16;
const OVER_RIGHT = 32;
const OVER_FRONT = 64;
const OVER_BACK = 128;
export const PINNED = 256;
/** Only some stacks admit it. */
export const RESTRICTED = 512;
/** It arrived in a cell where it may not be put back. */
export const UNSOUND = 1024;
/** It arrived too close to cargo that it must be kept from, which is excused only in that cell. */
export const IN_BREACH = 2048;

export const OVER_LENGTH = OVER_FRONT | OVER_BACK;
export const OVERHANG = OVER_LEFT | OVER_RIGHT | OVER_LENGTH;

export const OPTIONAL = 0;
export const FIRM = 1;
export const HIGH = 2;

/** The `from` of cargo that is aboard on arrival. */
export const ARRIVAL = -1;

/** A container. Its trip is a chain of stints, with a restow between each two. */
export class Box {
  index: i32 = 0;
  from: i32 = 0;
  to: i32 = 0;
  kg: i32 = 0;
  heightMm: i32 = 0;
  overTopMm: i32 = 0;
  traits: i32 = 0;
  priority: i32 = FIRM;
  /** Its row in the segregation table; 0 for none. */
  hazard: i32 = 0;
  /** Its row in the table of stacks that admit it; 0 for all. */
  zone: i32 = 0;
  /** The cell that it arrives in or is pinned to. */
  seat: i32 = NO_SEAT;
  /** The boxes of one route stand together in the list of cargo, from `routeStart` up to `routeEnd`. */
  routeStart: i32 = 0;
  routeEnd: i32 = 0;
  first: Stint = new Stint(this);
}

export function teuOf(traits: i32): i32 {
  return 1 + (traits & LONG);
}
