/** Cargo that is aboard, though nobody can say where. No figure that depends on its place is given out. */

import type { CallFigures } from "../model/plan/verdict.ts";
import { placesOf } from "../model/ship/places.ts";
import type { Vessel } from "../model/ship/vessel.ts";
import { type Container, ON_ARRIVAL } from "../model/voyage/container.ts";
import type { Ship } from "./ship.ts";
import { firstFew } from "./wording.ts";

/** A unit of a bundle is not: the first of its cell bears its weight and hazards. */
export function isUnlocated({ loadCall, cell, weightKg, dangerous }: Container, vessel: Vessel): boolean {
  if (loadCall !== ON_ARRIVAL) return false;
  const place = placesOf(vessel).get(cell ?? "");
  return place ? place.stack.estimate === "rough" : weightKg > 0 || Boolean(dangerous?.length);
}

/** The rules have judged the rest of the cargo all the same, so that one such container lets no bad stow pass. */
export function withoutGuesswork(figures: CallFigures, unlocated: Container[], call: number, ship: Ship): CallFigures {
  const aboard = unlocated.filter((container) => {
    const place = ship.aboard.get(container)?.place;
    return container.dischargeCall > call && (!place || place.stack.estimate === "rough");
  });
  if (aboard.length === 0) return figures;
  const unweighed = aboard.filter((container) => !ship.aboard.has(container));
  const { containers, teu, tonnes } = figures.aboard;
  const sum = (of: (container: Container) => number): number => unweighed.reduce((total, one) => total + of(one), 0);
  const all = {
    containers: containers + unweighed.length,
    teu: teu + sum(({ lengthFt }) => (lengthFt === 20 ? 1 : 2)),
    tonnes: tonnes + sum(({ weightKg }) => weightKg / 1000),
  };
  const { stability } = figures;
  const upright = { tcg: undefined, gm: undefined, gz: undefined, criteria: undefined, weather: undefined };
  return { ...figures, aboard: all, ...(stability && { stability: { ...stability, ...upright } }) };
}

export function notCheckedFor(unlocated: Container[]): string[] {
  if (unlocated.length === 0) return [];
  const what = "Stability, stack limits, access and segregation";
  return [`${what} with ${firstFew(unlocated)} aboard, whose place cannot be estimated. No GM is given meanwhile.`];
}
