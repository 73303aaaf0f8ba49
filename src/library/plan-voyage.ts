import { z } from "zod";
import { searchSettingsSchema } from "../formats/json/search-settings.ts";
import { validate } from "../formats/json/validate.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { PlanOptions } from "../model/plan/plan-options.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { planVoyage as plan } from "../planning/plan-voyage.ts";

const limitsSchema = searchSettingsSchema.extend({ maxSeconds: z.number().positive().optional() });

/**
 * Plans a whole voyage on worker threads. A plan that breaks a rule is no error: its verdict says so.
 * The voyage must come from `loadVoyage`, `loadVoyageFrom` or `parseVoyage`, which validate it.
 */
export async function planVoyage(voyage: Voyage, options: PlanOptions = {}): Promise<Plan> {
  return plan(voyage, { ...options, ...validate(limitsSchema, options, "the options") });
}
