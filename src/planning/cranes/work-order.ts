import { type Crane, type Deployment, hoistSeconds } from "./deployment.ts";
import type { Hoist } from "./hoists.ts";
import { heelMomentOf } from "./loading.ts";
import type { TimedStint } from "./timetable.ts";

export interface TimedHoist {
  hoist: Hoist;
  crane: Crane;
  start: number;
  end: number;
}

/** A crane's way through its stints. The next hoist in the natural order is the last of `pending`. */
interface Worker {
  crane: Crane;
  stints: TimedStint[];
  pending: Hoist[];
  clock: number;
}

/** How far down its queue a crane looks for a container that rights the ship. */
const LOOK_AHEAD = 96;
/** From so many times the tolerance, righting the ship matters more than finishing the stage. */
const PRESSING = 4;

/** Moving a cover early gives more containers to choose from. Those that end a stint stay last, outside the berth time. */
function freesContainers({ cover }: Hoist, pending: Hoist[]): boolean {
  return cover !== undefined && (cover.kind === "cover-off" || !pending[0]?.cover);
}

function startNextStint(worker: Worker): void {
  const stint = worker.stints.shift();
  worker.pending = stint?.hoists.toReversed() ?? [];
  worker.clock = stint?.start ?? Infinity;
}

/**
 * Orders the hoists of all stints by time. A crane works tier by tier until the heel moment strays more than
 * `tolerance` from midway between arrival and departure; it then takes the first free container that brings it back.
 */
export function orderWork(deployment: Deployment, timetable: TimedStint[], tolerance: number): TimedHoist[] {
  const hoistCount = timetable.reduce((count, { hoists }) => count + hoists.length, 0);
  const momentOf = new Float64Array(hoistCount);
  for (const { hoists } of timetable) {
    for (const { rank, moves } of hoists) momentOf[rank] = moves.reduce((sum, move) => sum + heelMomentOf(move), 0);
  }
  const done = new Uint8Array(hoistCount);
  let heel = -momentOf.reduce((sum, moment) => sum + moment, 0) / 2;

  const choose = (pending: Hoist[]): number => {
    const next = pending.length - 1;
    if (Math.abs(heel) <= tolerance) return next;
    const pressing = Math.abs(heel) > PRESSING * tolerance;
    for (let at = next; at > next - LOOK_AHEAD; at--) {
      const hoist = pending[at];
      if (!hoist || (!pressing && hoist.stage !== pending[next]?.stage)) break;
      const helps = (momentOf[hoist.rank] ?? 0) * heel < 0 || (pressing && freesContainers(hoist, pending));
      if (helps && hoist.after.every(({ rank }) => done[rank])) return at;
    }
    return next;
  };

  const workers = deployment.cranes.map((crane): Worker => {
    return { crane, stints: timetable.filter((stint) => stint.crane === crane), pending: [], clock: 0 };
  });
  workers.forEach(startNextStint);
  const order: TimedHoist[] = [];
  for (;;) {
    const worker = workers.reduce((first, other) => (other.clock < first.clock ? other : first));
    const [hoist] = worker.pending.splice(choose(worker.pending), 1);
    if (!hoist) return order;
    const start = worker.clock;
    worker.clock += hoistSeconds(deployment, worker.crane, hoist);
    order.push({ hoist, crane: worker.crane, start, end: worker.clock });
    done[hoist.rank] = 1;
    heel += momentOf[hoist.rank] ?? 0;
    if (worker.pending.length === 0) startNextStint(worker);
  }
}
