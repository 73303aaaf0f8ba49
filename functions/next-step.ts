import { type Cursor, nextStep } from "../src/service/voyage/next-step.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input }: Task<Cursor>, _, now) => nextStep(service, input, now));
