/** Plans the rest of a call that is being worked, and the calls after it. */
import { onQuayAfter, voyageAfter } from "../../model/changes/alongside.ts";
import type { CallSchedule } from "../../model/plan/crane-work.ts";
import type { BarePlan, CallWork, Move, MoveKind } from "../../model/plan/plan.ts";
import type { PlanOptions } from "../../model/plan/plan-options.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { planVoyage } from "../../planning/plan-voyage.ts";

type Work = CallWork & Partial<CallSchedule>;

/** How far the work has come. */
export interface Progress {
  call: number;
  done: Move[];
  /** Since berthing. */
  seconds: number;
}

function recast(moves: Move[], landed: Map<string, string>, from: MoveKind, to: MoveKind): Move[] {
  return moves.map((move) => (move.kind === from && landed.has(move.container) ? { ...move, kind: to } : move));
}

function continued({ done, seconds }: Progress, rest: Work): Work {
  const later = <Timed extends { start?: number; end?: number }>(item: Timed): Timed =>
    item.start === undefined ? item : { ...item, start: item.start + seconds, end: (item.end ?? item.start) + seconds };
  const landed = onQuayAfter(done);
  const samples = rest.balance?.samples.map((sample) => ({
    ...sample,
    moves: sample.moves + done.length,
    seconds: sample.seconds === undefined ? undefined : sample.seconds + seconds,
  }));
  return {
    ...rest,
    moves: [...done, ...recast(rest.moves, landed, "load", "restow-on").map(later)],
    // A restow that finds no cell is a fault for the checker to name, and no cargo left ashore.
    leftAshore: rest.leftAshore.filter(({ container }) => !landed.has(container)),
    hatchMoves: rest.hatchMoves?.map(later),
    balance: rest.balance && samples && { ...rest.balance, samples },
    replannedAt: seconds,
  };
}

/** `voyage` and `previous` start with the call in hand. */
export async function replanAlongside(
  voyage: Voyage,
  progress: Progress,
  previous: BarePlan,
  options: PlanOptions,
): Promise<Work[]> {
  const { done } = progress;
  const made = new Set(done.map(({ kind, container }) => `${kind} ${container}`));
  const calls = previous.calls.map((work, call) => {
    if (call > 0) return work;
    const toMake = work.moves.filter(({ kind, container }) => !made.has(`${kind} ${container}`));
    return { ...work, moves: recast(toMake, onQuayAfter(done), "restow-on", "load") };
  });
  const rest = await planVoyage(voyageAfter(voyage, done), { ...options, previous: { ...previous, calls } });
  return rest.calls.map((work, call) => (call === 0 && done.length > 0 ? continued(progress, work) : work));
}
