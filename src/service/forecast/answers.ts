import type { Fragility } from "../../model/plan/fragility.ts";

export type { ForecastOffer } from "../../model/plan/forecast.ts";

export interface FragilityAnswer extends Fragility {
  /** The number of the plan that was tried. */
  plan: number;
}
