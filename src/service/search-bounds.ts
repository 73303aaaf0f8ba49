import type { PlanOptions } from "../model/plan/plan-options.ts";

/** The share of a function's time that its search may take. The rest is for cranes, the checker and storing. */
const SEARCH_SHARE = 0.8;

// A function that is told to shut down ends its search, and stores the best plan so far.
const shutdown = new AbortController();
process.once("SIGTERM", () => shutdown.abort());

export function searchBounds(msLeft: number): Pick<PlanOptions, "maxSeconds" | "signal"> {
  return { maxSeconds: (msLeft / 1000) * SEARCH_SHARE, signal: shutdown.signal };
}
