import { FIRM, HIGH, OPTIONAL } from "../boundary/records";
import { Box } from "../model/box";
import { calls } from "../model/voyage";
import { Floats, floats } from "../support/arrays";
import { FIRST_BALANCE_PRICE, FIRST_STRAIN, ROLLING_FACTOR } from "../tuning";

export const FAULT_PRICE: f64 = 10000;
/** A missed pin, and each tier that it is missed by. */
export const PIN_PRICE: f64 = FAULT_PRICE / 2;
export const PIN_GAP_PRICE: f64 = 400;
/** More than any container costs to load, and less than a fault. */
export const SURE_ASHORE_PRICE: f64 = 200;

/**
 * What a phase of the search pays, in restows, for things that are no terms of the objective. Each phase has its
 * own, and may change them as it goes. As made, they are the exact ones, by which plans are compared.
 */
export class Prices {
  /** A firm container left ashore. */
  ashore: f64 = SURE_ASHORE_PRICE;
  /** Whether terms may give a slope in place of a step, which shows the search the way. */
  smooth: bool = false;
  /** Above 0, a few containers pay for only part of the hatch that they open or seal. */
  hatchSoftness: f64 = 0;
  /** For each leg: a tonne out of balance. */
  readonly balance: Floats = floats(calls.length);
  /** Tonnes by which to keep inside each limit, so that the search's wandering stays legal. */
  balanceMargin: f64 = 0;
  /** Of the water that a leg needs, so many tonnes are left out, for the cargo to do their work. */
  ballastWithheld: f64 = 0;
  /** A lashing's whole limit, for what is used beyond it, and the share to keep inside it. */
  strain: f64 = 0;
  strainMargin: f64 = 0;
  /** Whether one more restow in a stack is beyond any price. */
  keepsRestows: bool = false;
  /** Against the exact weight of the terms that compare neighbouring stacks. */
  skyline: f64 = 1;

  ashoreFor(priority: i32): f64 {
    return this.ashore * worthOf(priority);
  }

  ashoreOf(box: Box): f64 {
    return this.ashoreFor(box.priority) * box.urgency * (box.wasLoaded ? ROLLING_FACTOR : 1);
  }
}

/** For the phases that only make a plan legal or load what is left: balance and lashings just break their ties. */
export function mendingPrices(ashore: f64): Prices {
  const prices = new Prices();
  prices.smooth = true;
  prices.ashore = ashore;
  prices.balance.fill(FIRST_BALANCE_PRICE / 10);
  prices.strain = FIRST_STRAIN;
  return prices;
}

/** Against a firm container. */
export function worthOf(priority: i32): f64 {
  if (priority === FIRM) return 1;
  return priority === HIGH ? 8 : priority === OPTIONAL ? 1.0 / 16 : 1.0 / 64;
}
