import { type Failure, recordFailure } from "../src/service/voyage/lifecycle.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input }: Task<Failure>, _, now) => recordFailure(service, input, now));
