import { isLift } from "../../model/plan/plan.ts";
import { isEstimated } from "../../model/ship/places.ts";
import { isLong, type Stowed } from "../pile.ts";
import type { Rule } from "../rule.ts";
import { cannotBe, named, subjectOf } from "../wording.ts";

/** Twistlocks take up this much difference between two piles. */
const LEVEL_MM = 50;

export function wrongLength({ container: { lengthFt, type }, place }: Stowed): string | undefined {
  if (lengthFt === undefined) return `no cell takes the length of type ${type}`;
  const takes = place.stack.cells[place.height]?.takes ?? [];
  const takesIt = isEstimated(place) ? lengthFt > 20 : takes.some((length) => length === String(lengthFt));
  const fits = place.span === "both" ? takesIt : lengthFt === 20;
  return fits ? undefined : `the cell takes no ${lengthFt} ft container`;
}

export function taken({ piles, place }: Stowed): string | undefined {
  for (const pile of piles) for (const other of pile.at(place.height)) return `${named(other)} is there`;
  return undefined;
}

function unsupported(unit: Stowed): string | undefined {
  const { height } = unit.place;
  const bearers = unit.piles.filter((pile) => height > pile.floor).map((pile) => pile.at(height - 1));
  if (bearers.some((slot) => slot.length === 0)) return "nothing carries it";
  const longer = isLong(unit) ? undefined : bearers[0]?.find(isLong);
  return longer && `it is a 20 ft container on the longer ${longer.container.id}`;
}

function uneven({ piles: [fore, aft], place }: Stowed): string | undefined {
  // Piles that start at different tiers stand on a step in the hull, whose height is not known.
  if (!fore || !aft || fore.floor !== aft.floor) return undefined;
  if (place.height <= fore.floor && Math.max(fore.top, aft.top) >= place.height) return undefined;
  const step = Math.abs(fore.heightMm() - aft.heightMm());
  return step > LEVEL_MM ? `the two 20 ft piles under it differ in height by ${step} mm` : undefined;
}

/** The cell takes the container's length, is free, and has something fit to carry it. */
export const support: Rule = {
  name: "support",
  move({ move, unit }, _ship, report) {
    if (isLift(move)) return;
    const why = wrongLength(unit) ?? taken(unit) ?? unsupported(unit) ?? uneven(unit);
    if (why) report.fault(cannotBe(move, why), subjectOf(unit));
  },
  arrival({ placed }, report) {
    for (const unit of placed) {
      const why = wrongLength(unit) ?? unsupported(unit);
      if (why) report.warn(`${named(unit)}: ${why}`, subjectOf(unit));
      const first = unit.piles.map((pile) => pile.at(unit.place.height)[0]).find((other) => other !== unit);
      if (first) report.warn(`${named(unit)} shares its cell with ${first.container.id}`, subjectOf(unit));
    }
  },
};
