import { unlessRemoved } from "../src/service/archive/remove.ts";
import { type PlanOrder, planCall } from "../src/service/voyage/plan-call.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input }: Task<PlanOrder>, msLeft, now) =>
  unlessRemoved(service, input.voyage, () => planCall(service, input, now, msLeft)),
);
