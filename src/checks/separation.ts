import { positionOf } from "../model/ship/places.ts";
import type { SegregationTerm } from "../model/voyage/dangerous.ts";
import { HALF_M, WIDTH_M } from "./overhang.ts";
import type { Stowed } from "./pile.ts";

const HALF_45_M = 6.86;
const SLACK_M = 0.05;
/** A container space, fore and aft and athwartships. */
const SPACE = { along: 6, across: 2.4 };
const LENGTHWISE_M = 24;

/** Where a container stands, seen from above. */
export interface Footprint {
  aft: number;
  fore: number;
  tcg: number;
  bay: number;
  inHold: boolean;
}

export function footprintOf({ container, place: { stack, span } }: Stowed): Footprint {
  const { lcg, tcg } = positionOf(stack);
  const half = span === "both" && container.lengthFt === 45 ? HALF_45_M : HALF_M;
  return {
    aft: span === "fore" ? lcg : lcg - half,
    fore: span === "aft" ? lcg : lcg + half,
    tcg,
    bay: stack.bay,
    inHold: stack.level === "hold",
  };
}

/** A term of the table, or the distance from a reefer: one container space on deck, and another hold under it. */
export type Separation = SegregationTerm | "reefer";

export const needsDistance = (term: Separation): boolean => term !== 0 && term !== 1;

/** Whether two closed containers are far enough apart. `bulkheads` are the bays with one at their fore end. */
export function areSeparated(term: Separation, a: Footprint, b: Footprint, bulkheads: number[] = []): boolean {
  if (!needsDistance(term)) return true;
  const along = Math.max(a.aft - b.fore, b.aft - a.fore) + SLACK_M;
  const across = Math.abs(a.tcg - b.tcg) - WIDTH_M + SLACK_M;
  const inHolds = a.inHold && b.inHold;
  const isBetween = (bulkhead: number): boolean => a.bay < bulkhead !== b.bay < bulkhead;
  if (term === 4) {
    const isClear = (bulkhead: number): boolean => [a, b].every(({ bay }) => bay !== bulkhead && bay !== bulkhead - 4);
    return along >= LENGTHWISE_M && (!inHolds || bulkheads.some((one) => isBetween(one) && isClear(one)));
  }
  if (a.inHold !== b.inHold) return true;
  if (inHolds && bulkheads.some(isBetween)) return true;
  if (term === 3) return !inHolds && (along >= SPACE.along || across >= 2 * SPACE.across);
  if (term === "reefer" && inHolds) return false;
  return along >= SPACE.along || across >= SPACE.across;
}
