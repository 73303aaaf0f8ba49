import { unlessRemoved } from "../src/service/archive/remove.ts";
import { type Cursor, type NextStep, nextStep } from "../src/service/voyage/next-step.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(async ({ input }: Task<Cursor>, _, now): Promise<NextStep> => {
  const step = await unlessRemoved(service, input.voyage, () => nextStep(service, input, now));
  return step ?? { ...input, action: "end", call: undefined };
});
