import type { Fragility } from "../../model/fragility.ts";

export type { ForecastOffer } from "../../model/forecast.ts";

export interface FragilityAnswer extends Fragility {
  /** The number of the plan that was tried. */
  plan: number;
}
