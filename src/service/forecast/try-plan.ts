import type { SearchSettings } from "../../model/plan/plan-options.ts";
import { fragilityOf } from "../../planning/fragility.ts";
import { planOf } from "../approval/approvals.ts";
import { found } from "../errors.ts";
import { searchBounds } from "../search-bounds.ts";
import type { Service } from "../service.ts";
import { headOf } from "../voyage/status.ts";
import type { FragilityAnswer } from "./answers.ts";

/** Of the request's time: for scheduling and checking two plans. */
const RESERVE_MS = 4000;

/** How fragile a plan is: by default the current one, with the call kept that she works next. `call` is an index. */
export async function tryPlan(
  service: Service,
  id: string,
  { call, number, ...settings }: SearchSettings & { call?: number; number?: number },
  msLeft: () => number,
): Promise<FragilityAnswer> {
  const head = await headOf(service, id);
  const tried = number ?? found(head.plan, `plan for voyage ${id} yet`).summary.number;
  const { voyage, plan } = await planOf(service, head, tried);
  const kept = call ?? Math.min(head.departed, plan.calls.length - 1);
  const options = { ...head.settings, ...settings, ...searchBounds(msLeft() - RESERVE_MS) };
  return { plan: tried, ...(await fragilityOf(voyage, plan, kept, options)) };
}
