import { type Deployment, fastestCrane } from "./deployment.ts";
import { groupByBay, type Hoist } from "./hoists.ts";
import { type Pass, splitIntoPasses } from "./passes.ts";
import { type Direction, type Sweep, stintsOf, sweepOf } from "./sweep.ts";
import { finishOf, type TimedStint, timetableOf } from "./timetable.ts";
import { leastSeconds } from "./workload.ts";

interface Draft {
  sweeps: Sweep[];
  timetable: TimedStint[];
  finish: number;
}

/** Longer lengths for each crane can keep cranes of unlike speed out of each other's way. */
const STRETCHES = [1, 1.05, 1.1, 1.2];
const DIRECTIONS: Direction[] = [1, -1];
const CUT_SHIFTS = [32, 8, 2, 1];
const MAX_CUT_TRIALS = 300;

function draftOf(deployment: Deployment, sweeps: Sweep[], hoistCount: number): Draft | undefined {
  const timetable = timetableOf(deployment, sweeps.flatMap(stintsOf), hoistCount);
  return timetable && { sweeps, timetable, finish: finishOf(timetable) };
}

/** Simplest first. The last two always give a schedule. */
function* waysToPass(deployment: Deployment, hoists: Hoist[]): Generator<Pass[]> {
  yield [groupByBay(hoists)];
  if (!hoists.some(({ awaits }) => awaits.length > 0)) return;
  yield splitIntoPasses(deployment, hoists, true);
  yield splitIntoPasses(deployment, hoists, false);
}

function* drafts(deployment: Deployment, hoists: Hoist[]): Generator<Draft> {
  for (const stretch of STRETCHES) {
    for (const passes of waysToPass(deployment, hoists)) {
      for (const first of DIRECTIONS) {
        const turned = first > 0 ? -1 : 1;
        const sweeps = passes.map((pass, index) =>
          sweepOf(deployment, pass, index % 2 === 0 ? first : turned, stretch),
        );
        const draft = draftOf(deployment, sweeps, hoists.length);
        if (draft) yield draft;
      }
    }
  }
}

/** Each way to move a run of neighbouring cuts of one sweep, which hands work from one crane to another. */
function* shiftedCuts(sweeps: Sweep[], by: number): Generator<Sweep[]> {
  for (const [index, sweep] of sweeps.entries()) {
    for (let last = 0; last < sweep.cuts.length - 1; last++) {
      for (let first = last; first >= 0; first--) {
        for (const shift of [by, -by]) {
          const cuts = sweep.cuts.map((cut, crane) => (crane >= first && crane <= last ? cut + shift : cut));
          if (cuts.every((cut, crane) => cut >= (cuts[crane - 1] ?? 0))) yield sweeps.with(index, { ...sweep, cuts });
        }
      }
    }
  }
}

/** Moves the cuts for as long as that ends the work sooner. */
function refine(deployment: Deployment, draft: Draft, hoistCount: number, goodEnough: number): Draft {
  let best = draft;
  let trials = 0;
  const improve = (by: number): boolean => {
    for (const sweeps of shiftedCuts(best.sweeps, by)) {
      if (best.finish <= goodEnough || ++trials > MAX_CUT_TRIALS) return false;
      const trial = draftOf(deployment, sweeps, hoistCount);
      if (trial && trial.finish < best.finish) {
        best = trial;
        return true;
      }
    }
    return false;
  };
  for (const by of CUT_SHIFTS) while (improve(by));
  return best;
}

/** Shares the hoists among the deployment so that the work ends early: the best of a few sweeps, refined. */
export function shareWork(deployment: Deployment, hoists: Hoist[]): TimedStint[] {
  const bound = leastSeconds(deployment, groupByBay(hoists));
  const goodEnough = Math.max(bound * 1.004, bound + fastestCrane(deployment).moveSeconds - 1);
  let best: Draft | undefined;
  for (const draft of drafts(deployment, hoists)) {
    if (!best || draft.finish < best.finish) best = draft;
    if (best.finish <= goodEnough) break;
  }
  if (!best) throw new Error("a pass of the cranes awaits work of a later pass");
  return refine(deployment, best, hoists.length, goodEnough).timetable;
}
