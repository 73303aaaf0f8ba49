/** What counts when two sources speak of one container. */
import type { CargoEntry, Hazard, OverDimensions } from "./cargo.ts";

/** A weight, and how well it is known. The three change together, or a guess would pass for a verified mass. */
export type Weight = Pick<CargoEntry, "weightKg" | "weightAssumed" | "verified">;

function weightOf({ weightKg, weightAssumed, verified }: Weight): Weight {
  return { weightKg, weightAssumed, verified: weightAssumed ? undefined : verified };
}

/** A later message corrects a weight. But a guess displaces nothing, and only a verified mass lowers a verified one. */
export function correctedWeight(known: Weight | undefined, later: Partial<Weight>): Weight | undefined {
  const { weightKg } = later;
  if (weightKg === undefined) return known && weightOf(known);
  const stands = known && (later.weightAssumed || (known.verified && !later.verified && weightKg <= known.weightKg));
  return weightOf(stands ? known : { ...later, weightKg });
}

/** Of two sources that neither corrects, the heavier counts. A stated weight comes before a guess. */
function heavier(known: Weight, other: Partial<Weight>): Weight {
  const { weightKg } = other;
  if (weightKg === undefined || other.weightAssumed) return weightOf(known);
  const counts = known.weightAssumed || weightKg > known.weightKg || (weightKg === known.weightKg && other.verified);
  return weightOf(counts ? { ...other, weightKg } : known);
}

/** Whether one declaration says all that another does to keep cargo apart. A blank number or flashpoint says nothing. */
function covers(known: Hazard, other: Hazard): boolean {
  return (
    known.class === other.class &&
    (other.limitedQuantity || !known.limitedQuantity) &&
    (other.un === undefined || known.un === other.un) &&
    (other.segregateAs === undefined || known.segregateAs === other.segregateAs) &&
    (other.subsidiary ?? []).every((risk) => known.subsidiary?.includes(risk)) &&
    (other.flashpointC ?? Infinity) >= (known.flashpointC ?? -Infinity)
  );
}

/** What the other source declares, and the known one does not. */
export function furtherHazards(known: Hazard[] = [], other: Hazard[] = []): Hazard[] {
  return other.filter((hazard) => !known.some((own) => covers(own, hazard)));
}

function widest(known: OverDimensions | undefined, other: OverDimensions = {}): OverDimensions | undefined {
  const sides = Object.keys(other) as (keyof OverDimensions)[];
  const wider = sides.filter((side) => (other[side] ?? 0) > (known?.[side] ?? 0));
  return wider.length > 0 ? { ...known, ...Object.fromEntries(wider.map((side) => [side, other[side]])) } : known;
}

/** The container as the worse of two sources has it: the heavier weight, and the hazards and needs of both. */
export function worseOf<Entry extends CargoEntry>(known: Entry, other: Partial<CargoEntry>): Entry {
  const further = furtherHazards(known.dangerous, other.dangerous);
  const overCm = widest(known.overCm, other.overCm);
  const starts = other.reefer && !known.reefer;
  return {
    ...known,
    ...heavier(known, other),
    ...(further.length > 0 && { dangerous: [...(known.dangerous ?? []), ...further] }),
    ...(overCm && { overCm }),
    ...(starts && { reefer: true, temperatureC: known.temperatureC ?? other.temperatureC }),
    ...(other.topOfStack && { topOfStack: true }),
    ...(other.stow && !known.stow && { stow: other.stow }),
  };
}
