import type { BarePlan } from "../model/plan/plan.ts";
import { departures } from "../model/plan/stowage.ts";
import { placesOf } from "../model/ship/places.ts";
import { containersOf } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";

/** The part of the stacks that meet each condition of the classic method, from 0 to 1. */
export interface StackConditions {
  /** U1: destinations never fall from top to bottom. */
  ordered: number;
  /** U2: one destination. */
  uniform: number;
  /** U3: cargo for the last port, topped only with cargo for the next. */
  capped: number;
}

/** The calls of discharge in a stack's fore and aft pile, bottom up. */
type Piles = [number[], number[]];

const isOrdered = (pile: number[]): boolean => pile.every((call, height) => call <= (pile[height - 1] ?? call));

/** Counts every stack that holds cargo, once for each departure. */
export function stackConditions(voyage: Voyage, plan: BarePlan): StackConditions {
  const places = placesOf(voyage.vessel);
  const lastCall = voyage.calls.length - 1;
  const bound = new Map(containersOf(voyage).map(({ id, dischargeCall }) => [id, dischargeCall]));
  let [stacks, ordered, uniform, capped] = [0, 0, 0, 0];

  departures(voyage, plan).forEach((stowage, call) => {
    const inStacks = new Map<number, Piles>();
    for (const [id, cell] of stowage) {
      const [place, dischargeCall] = [places.get(cell), bound.get(id)];
      if (!place || dischargeCall === undefined) continue;
      const piles = inStacks.get(place.stackIndex) ?? [[], []];
      inStacks.set(place.stackIndex, piles);
      if (place.span !== "aft") piles[0][place.height] = dischargeCall;
      if (place.span !== "fore") piles[1][place.height] = dischargeCall;
    }
    for (const sparse of inStacks.values()) {
      const piles = sparse.map((pile) => Object.values(pile));
      const calls = [...new Set(piles.flat())].sort((a, b) => a - b);
      const inOrder = piles.every(isOrdered);
      stacks++;
      if (inOrder) ordered++;
      if (calls.length === 1) uniform++;
      if (inOrder && calls.length === 2 && calls[0] === call + 1 && (calls[1] ?? 0) >= lastCall) capped++;
    }
  });
  const share = (count: number): number => count / Math.max(1, stacks);
  return { ordered: share(ordered), uniform: share(uniform), capped: share(capped) };
}
