import { BoxRecord, LONG, OVER_BACK, OVER_FRONT, OVER_LEFT, OVER_RIGHT, PINNED } from "../boundary/records";
import { Stint } from "./stint";

// Traits that the core finds for itself.
/** Only some stacks admit it. */
export const RESTRICTED = PINNED << 1;
/** It arrived in a cell where it may not be put back. */
export const UNSOUND = PINNED << 2;
/** It arrived too close to cargo that it must be kept from, which is excused only in that cell. */
export const IN_BREACH = PINNED << 3;

export const OVER_LENGTH = OVER_FRONT | OVER_BACK;
export const OVERHANG = OVER_LEFT | OVER_RIGHT | OVER_LENGTH;

/** The `from` of cargo that is aboard on arrival. */
export const ARRIVAL = -1;

export const STANDARD_MM = 2591;
export const HIGH_CUBE_MM = 2896;

/** A container. Its trip is a chain of stints, with a restow between each two. */
export class Box extends BoxRecord {
  index: i32 = 0;
  /** The boxes of one route stand together in the list of cargo, from `routeStart` up to `routeEnd`. */
  routeStart: i32 = 0;
  routeEnd: i32 = 0;
  /** So do those of one route that are all 20 ft, or all longer. */
  alikeStart: i32 = 0;
  alikeEnd: i32 = 0;
  /** A factor on its price ashore, while the annealing finds it hard to place. */
  urgency: f64 = 1;
  /** Whether it arrives in the way, so that no plan can spare it one restow. */
  isInTheWay: bool = false;
  /** In a replan: whether the plan before loaded it. */
  wasLoaded: bool = false;
  first: Stint = new Stint(this);
}

export function teuOf(traits: i32): i32 {
  return 1 + (traits & LONG);
}
