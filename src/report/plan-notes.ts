// What stowplan's own plan.json says beyond the moves. The checker does not work these out, so they are drawn as given.
import { z } from "zod";
import { PRESET_NAMES, TERM_NAMES } from "../model/cost-terms.ts";
import { type Plan, STRATEGIES } from "../model/plan/plan.ts";

const amount = z.number();
const maybe = amount.optional();

const shift = z.object({
  crane: amount,
  bays: z.array(amount),
  moves: amount,
  twinLifts: amount,
  hatchMoves: amount,
  workSeconds: amount,
  travelSeconds: amount,
  idleSeconds: amount,
});

const balance = z.object({
  samples: z.array(z.object({ moves: amount, seconds: maybe, heelMoment: amount, trimMoment: amount })),
  worstListDegrees: amount,
  warning: z.string().optional(),
});

const search = z.object({
  strategy: z.enum(STRATEGIES),
  preset: z.enum(PRESET_NAMES).optional(),
  seed: amount,
  threads: amount,
  iterations: amount,
  seconds: amount,
  restowsLowerBound: amount,
});

const change = z.object({
  container: z.string(),
  port: z.string(),
  was: z.string().optional(),
  now: z.string().optional(),
});

const termCost = z.object({ term: z.enum(TERM_NAMES), amount, weight: amount, cost: amount });

const outcome = z.object({ scale: amount, containers: amount, restows: amount, leftAshore: amount, faults: amount });
const fragility = z.object({ call: amount, port: z.string(), outcomes: z.array(outcome) });

const call = z.object({
  balance: balance.optional(),
  craneSplit: z.object({ shifts: z.array(shift), windowMissedByHours: maybe }).optional(),
});

const notes = z.object({
  search: search.optional(),
  cost: z.array(termCost).optional(),
  fragility: fragility.optional(),
  changes: z.array(change).optional(),
  calls: z.array(call),
});

/** Another program may use the same names for something else; its plan is then drawn without them. */
export function withNotes(plan: Plan, json: unknown): { plan: Plan; warning?: string } {
  const { data, error } = notes.safeParse(json);
  if (!data) {
    const place = z.core.toDotPath(error.issues[0]?.path ?? []);
    return {
      plan,
      warning: `${place} is not as stowplan writes it, so its cost, crane shifts and changes are not drawn`,
    };
  }
  return { plan: { ...plan, ...data, calls: plan.calls.map((own, index) => ({ ...data.calls[index], ...own })) } };
}
