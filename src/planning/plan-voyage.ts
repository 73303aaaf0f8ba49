import { availableParallelism } from "node:os";
import { asStowed } from "../model/plan/as-stowed.ts";
import { type Plan, type SearchRecord, STRATEGIES } from "../model/plan/plan.ts";
import { type PlanOptions, withPreset } from "../model/plan/plan-options.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { type Finished, finish } from "./finish.ts";
import { voyageMatrix } from "./matrix/voyage-matrix.ts";
import { isBetter, type Score } from "./outcome.ts";
import { changesSince } from "./previous.ts";
import { DEFAULT_SEED, Problem } from "./problem.ts";
import { searchOnThreads } from "./threads.ts";
import { searchSeconds } from "./time-budget.ts";

const MOST_DEFAULT_THREADS = 4;
/** Above so many containers a schedule is as short as its bays allow, so the core's own comparison stands. */
const SMALL_VOYAGE = 2000;

const now = (): number => performance.timeOrigin + performance.now();

function threadsFor({ strategy = "search", threads, iterations }: PlanOptions): number {
  if (strategy !== "search") return 1;
  // A counted run is meant to repeat, on any machine.
  return threads ?? (iterations === undefined ? Math.min(availableParallelism(), MOST_DEFAULT_THREADS) : 1);
}

/** On a small ship cranes get in each other's way, so a classic plan that the core rated lower may prove better. */
async function orClassic(voyage: Voyage, searched: Finished, classicScores: Score[]): Promise<Finished> {
  let best = searched;
  for (const [index, score] of classicScores.entries()) {
    // The core errs on the safe side of the special-cargo rules, so its count of faults is no reason to pass one by.
    if (!isBetter({ ...score, stowageFaults: 0 }, best.score)) continue;
    const problem = new Problem(voyage, { strategy: STRATEGIES[index + 1] });
    for (const outcome of await searchOnThreads([problem.inputFor(0)], Infinity)) {
      const classic = finish(voyage, problem.containers, outcome);
      if (isBetter(classic.score, best.score)) best = classic;
    }
  }
  return best;
}

/** Plans a whole voyage on worker threads. A plan that breaks a rule is no error: its verdict says so. */
export async function planVoyage(given: Voyage, options: PlanOptions = {}): Promise<Plan> {
  const voyage = asStowed(withPreset(given, options));
  const started = now();
  const { strategy = "search", seed = DEFAULT_SEED, previous } = options;
  const threads = threadsFor(options);
  const problem = new Problem(voyage, options);
  const { containers } = problem;
  const inputs = Array.from({ length: threads }, (_, thread) => problem.inputFor(thread));
  const outcomes = await searchOnThreads(inputs, started + 1000 * searchSeconds(containers.length, options), options);
  const best = outcomes.reduce((one, other) => (isBetter(other.score, one.score) ? other : one));
  const search: SearchRecord = {
    strategy,
    preset: voyage.objective?.preset,
    seed,
    threads,
    iterations: outcomes.reduce((sum, { iterations }) => sum + iterations, 0),
    seconds: Math.round(now() - started) / 1000,
    restowsLowerBound: best.restowsLowerBound,
    moves: best.answer.MoveCount,
  };

  const rivals = containers.length <= SMALL_VOYAGE ? (outcomes[0]?.classicScores ?? []) : [];
  const { plan } = await orClassic(voyage, finish(voyage, containers, best), rivals);
  options.onProgress?.({ done: 1, restows: plan.totals.restows, leftAshore: plan.totals.leftAshore });
  const changes = previous && { changes: changesSince(voyage, previous, plan.calls) };
  return { ...plan, search, ...changes, matrix: voyageMatrix(voyage) };
}
