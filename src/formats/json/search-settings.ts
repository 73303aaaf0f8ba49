import { z } from "zod";
import { SEARCH_LIMITS } from "../../model/limits.ts";
import { STRATEGIES } from "../../model/plan/plan.ts";
import { presetSchema } from "./objective.ts";

// Coerced, because a query string gives them as text.
const whole = z.coerce.number().int().min(0);

export const searchSettingsSchema = z.object({
  timeLimit: z.coerce.number().positive().max(SEARCH_LIMITS.timeLimit).optional(),
  iterations: whole.optional(),
  seed: whole.max(SEARCH_LIMITS.seed).optional(),
  threads: whole.min(1).max(SEARCH_LIMITS.threads).optional(),
  strategy: z.enum(STRATEGIES).optional(),
  preset: presetSchema.optional(),
});
