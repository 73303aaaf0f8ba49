import { type Deployment, hoistSeconds, travelSeconds } from "./deployment.ts";
import { closedUpBay, type Stint } from "./sweep.ts";

export interface TimedStint extends Stint {
  start: number;
  end: number;
}

/** When the stint may start as far as an earlier one goes: at once, or after a crane has travelled out of the way. */
function clearOf(deployment: Deployment, earlier: TimedStint, stint: Stint): number {
  const apart = closedUpBay(stint) - closedUpBay(earlier);
  const cranesApart = stint.crane.number - earlier.crane.number;
  if (cranesApart !== 0 && apart * cranesApart >= 0) return 0;
  return earlier.end + travelSeconds(deployment, apart);
}

/** Starts each stint as early as those before it allow. Undefined if one awaits work that comes after it. */
export function timetableOf(deployment: Deployment, stints: Stint[], hoistCount: number): TimedStint[] | undefined {
  const doneAt = new Float64Array(hoistCount).fill(Infinity);
  const timed: TimedStint[] = [];
  for (const stint of stints) {
    let start = 0;
    let seconds = 0;
    for (const earlier of timed) start = Math.max(start, clearOf(deployment, earlier, stint));
    for (const hoist of stint.hoists) {
      seconds += hoistSeconds(deployment, stint.crane, hoist);
      for (const { rank } of hoist.awaits) start = Math.max(start, doneAt[rank] ?? Infinity);
    }
    if (start === Infinity) return undefined;
    for (const { rank } of stint.hoists) doneAt[rank] = start + seconds;
    timed.push({ crane: stint.crane, bay: stint.bay, hoists: stint.hoists, start, end: start + seconds });
  }
  return timed;
}

export function finishOf(timetable: { end: number }[]): number {
  return timetable.reduce((finish, { end }) => Math.max(finish, end), 0);
}
