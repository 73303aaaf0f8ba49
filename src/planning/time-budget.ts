import type { PlanOptions } from "../model/plan/plan-options.ts";

const LONGEST_DEFAULT_S = 60;
/** What ordering the moves and checking them takes after the search, on a slow machine. */
const FINISH_S_PER_CONTAINER = 80e-6;

function defaultSeconds(containers: number, { previous }: PlanOptions): number {
  return Math.min(LONGEST_DEFAULT_S, previous ? 1 + containers / 4000 : 1 + containers / 500);
}

/** The seconds that the search may take, out of those for the whole plan. Infinite when only iterations count. */
export function searchSeconds(containers: number, options: PlanOptions): number {
  const { timeLimit, iterations, strategy = "search", maxSeconds = Infinity } = options;
  const isTimed = iterations === undefined && strategy === "search";
  const seconds = Math.min(timeLimit ?? (isTimed ? defaultSeconds(containers, options) : Infinity), maxSeconds);
  return Math.max(seconds / 2, seconds - containers * FINISH_S_PER_CONTAINER);
}
