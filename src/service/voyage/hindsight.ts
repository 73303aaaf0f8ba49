import { checkPlan } from "../../checks/check-plan.ts";
import type { Plan } from "../../model/plan/plan.ts";
import type { Finding } from "../../model/plan/verdict.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";

const keyOf = ({ call, rule, message }: Finding): string => `${call} ${rule} ${message}`;

/**
 * Work that was right when it was done does not become a fault because its cell is blocked or reserved later.
 * `isPast` tells the faults that are about such work, and `previous` is how it was judged then.
 */
export function withoutHindsight(
  plan: Plan,
  { voyage, submitted }: { voyage: Voyage; submitted: Voyage },
  previous: Plan,
  isPast: (fault: Finding) => boolean,
): Plan {
  const known = new Set(previous.verdict.faults.map(keyOf));
  const suspect = new Set(plan.verdict.faults.filter((fault) => isPast(fault) && !known.has(keyOf(fault))));
  if (suspect.size === 0) return plan;
  const unrestricted = { ...voyage, vessel: submitted.vessel, rules: submitted.rules };
  const anyway = new Set(checkPlan(unrestricted, plan).verdict.faults.map(keyOf));
  const faults = plan.verdict.faults.filter((fault) => !suspect.has(fault) || anyway.has(keyOf(fault)));
  return { ...plan, verdict: { ...plan.verdict, faults, passed: faults.length === 0 } };
}
