import { FIRM, HIGH } from "../model/box";
import { UNSOUND_PILE } from "../model/summary";

export const FAULT_PRICE: f64 = UNSOUND_PILE;
/** A missed pin, and each tier that it is missed by. */
export const PIN_PRICE: f64 = FAULT_PRICE / 2;
export const PIN_GAP_PRICE: f64 = 400;

/** More than any container costs to load, and less than a fault. */
export const SURE_ASHORE_PRICE: f64 = 200;

/** What things cost the search, in restows. The annealing changes some of them as it cools. */
class Prices {
  /** A firm container left ashore. */
  ashore: f64 = SURE_ASHORE_PRICE;
  /** A container that loses its cell of the previous plan. */
  change: f64 = 0;
  /** In a replan, so many restows were there before, and saving one of them is worth no change. */
  restowsAccepted: i32 = 0;
  /** Above 0, a few lifts in a hold pay for only part of the deck above it, which shows the way to closing it. */
  hatchSoftness: f64 = 0;
  /** Each call at which a block, or a stack, is worked. These keep like cargo together. */
  blockVisit: f64 = 0;
  stackVisit: f64 = 0;
  /** A TEU that a stack's height or weight puts out of use on a full leg. */
  waste: f64 = 0;

  /** Guides draw cargo of one port together and keep stacks full. They are no part of a plan's score. */
  useGuides(): void {
    this.blockVisit = 0.2;
    this.stackVisit = 0.05;
    this.waste = 0.02;
  }

  forgetGuides(): void {
    this.hatchSoftness = 0;
    this.blockVisit = 0;
    this.stackVisit = 0;
    this.waste = 0;
  }

  ashoreFor(priority: i32): f64 {
    return this.ashore * worthOf(priority);
  }
}

/** Against a firm container. */
export function worthOf(priority: i32): f64 {
  return priority === FIRM ? 1 : priority === HIGH ? 8 : 1.0 / 16;
}

export const prices = new Prices();
