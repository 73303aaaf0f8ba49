/** What a container of a type weighs empty, and may weigh full. These are the trade's usual figures, not its own plate. */
import type { CargoEntry } from "./cargo.ts";
import { isFlat, isReeferType, isTank, lengthOf } from "./size-type.ts";

/** No container is built lighter than this. Real bay plans give empties a little under the usual tare. */
const LEAST_TARE_KG = { 20: 1900, 40: 3400, 45: 3800, other: 1000 };

export function usualTareKg(type: string): number {
  const [dry, reefer] = type.startsWith("2") ? [2250, 3000] : type.startsWith("4") ? [3850, 4600] : [4800, 5500];
  return isReeferType(type) ? reefer : dry;
}

export function leastTareKg(type: string): number {
  const feet = lengthOf(type);
  return LEAST_TARE_KG[feet ?? "other"];
}

/** The highest gross mass that containers of this type are commonly rated for. */
export function usualRatingKg(type: string): number {
  if (isFlat(type)) return lengthOf(type) === 20 ? 45_000 : 60_000;
  return isReeferType(type) || isTank(type) ? 36_000 : 32_500;
}

/** Under a third of the tare, a weight is a blank or is in another unit. Units of a bundle are weighed with the first. */
export function isNoWeight({ type, weightKg, position }: CargoEntry): boolean {
  return weightKg < leastTareKg(type) && weightKg < usualTareKg(type) / 3 && position === undefined;
}
