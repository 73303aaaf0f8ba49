import { unlessRemoved } from "../src/service/archive/remove.ts";
import { type Cursor, nextStep } from "../src/service/voyage/next-step.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input }: Task<Cursor>, _, now) =>
  unlessRemoved(service, input.voyage, () => nextStep(service, input, now)).then(
    (step) => step ?? { ...input, action: "end" },
  ),
);
