import { HIGH_CUBE_MM, STANDARD_MM } from "../model/box";
import { Stack } from "../model/stack";
import { HEIGHT_AFT, HEIGHT_FORE, TEU } from "../model/summary";

/** Stands for the stack with no cargo, among the legs. */
export const EMPTY = -1;

/**
 * What still fits into a stack, in TEU. Metres would not do: what is left over above each stack adds up to tiers that
 * no container can use.
 */
export class Headroom {
  /** If all are standard containers, and if all are high cubes. */
  standard: f64 = 0;
  highCubes: f64 = 0;
  /** How much of a high cube's room a standard container takes, in a stack that is filled with both. */
  standardShare: f64 = 1;

  measure(stack: Stack, leg: i32): void {
    const summary = stack.summary;
    const teu = leg === EMPTY ? 0 : summary.at(leg, TEU);
    const height = leg === EMPTY ? 0 : max(summary.at(leg, HEIGHT_FORE), summary.at(leg, HEIGHT_AFT));
    const teuATier = f64(stack.teu) / f64(max(1, stack.levels));
    const levels = teu === 0 ? stack.levels : max(0, i32(f64(stack.teu - teu) / teuATier + 1e-6));
    const mm = max(0, stack.maxHeightMm - height);
    const tiers = min(levels, i32(mm / STANDARD_MM));
    const highTiers = min(levels, i32(mm / HIGH_CUBE_MM));
    this.standard = teuATier * f64(tiers);
    this.highCubes = teuATier * f64(highTiers);
    this.standardShare = 1;
    if (tiers === highTiers) return;
    // One more tier fits, if no more than so many are high cubes.
    const mixed = i32((mm - (highTiers + 1) * STANDARD_MM) / (HIGH_CUBE_MM - STANDARD_MM));
    this.standardShare = f64(highTiers - mixed) / f64(highTiers + 1 - mixed);
  }
}
