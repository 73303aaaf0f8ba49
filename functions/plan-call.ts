import { type PlanOrder, planCall } from "../src/service/voyage/plan-call.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input }: Task<PlanOrder>, msLeft, now) => planCall(service, input, now, msLeft));
