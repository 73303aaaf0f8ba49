import { removeEnded } from "../src/service/archive/remove.ts";
import { service, wrap } from "./lib/wrap.ts";

export const handler = wrap(({ days }: { days: number }, msLeft, now) => removeEnded(service, days, now, msLeft));
