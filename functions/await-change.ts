import { awaitChange, type Wait } from "../src/service/voyage/await-change.ts";
import { service, type Task, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ input, token = "" }: Task<Wait>, _, now) => awaitChange(service, input, token, now));
