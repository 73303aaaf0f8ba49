/** How a voyage weighs the cost terms, and how a plan states its cost. */
import { z } from "zod";
import {
  COST_TERMS,
  type Objective,
  PRESET_NAMES,
  TERM_NAMES,
  type TermCost,
  type TermName,
} from "../../model/cost-terms.ts";

/** In restows. Anything dearer could outweigh a container left ashore. */
const MAX_WEIGHT = 10_000;

function weightOf(term: TermName): z.ZodOptional<z.ZodNumber> {
  const { label, unit, weight } = COST_TERMS[term];
  const meaning = `${label}, counted in ${unit}: what one costs in restows (${weight} by default)`;
  return z.number().min(0).max(MAX_WEIGHT).optional().describe(meaning);
}

export const presetSchema = z.enum(PRESET_NAMES);

export const objectiveSchema = z.object({
  preset: presetSchema.optional(),
  weights: z.object(Object.fromEntries(TERM_NAMES.map((term) => [term, weightOf(term)]))).optional(),
}) satisfies z.ZodType<Objective>;

export const costSchema = z.array(
  z.object({ term: z.enum(TERM_NAMES), amount: z.number(), weight: z.number(), cost: z.number() }),
) satisfies z.ZodType<TermCost[]>;
