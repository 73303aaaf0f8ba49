/** When each thing is due. Times are milliseconds since 1970. */

import type { Course } from "../../model/changes/manifest.ts";
import { DAY, HOUR } from "../../model/time.ts";
import type { Head } from "../../store/voyage-log.ts";

export const DEFAULT_PLAN_AHEAD_HOURS = 24;
export const DEFAULT_DEPARTURE_WAIT_HOURS = 12;
/** A call with no ETA waits this long for one, or for a report from its terminal. */
const UNDATED_WAIT = 14 * DAY;

function nextEta({ calls }: Head, after: number): number {
  const eta = calls.slice(after + 1).find((call) => call.eta !== undefined)?.eta;
  return eta === undefined ? Infinity : Date.parse(eta);
}

export function berthingAt(head: Head, call: number): number {
  const { calls, departed, movedAt, planAheadHours } = head;
  const eta = calls[call]?.eta;
  if (eta !== undefined) return Date.parse(eta);
  const waitEnds = call === departed && call < calls.length ? movedAt + UNDATED_WAIT : Infinity;
  // Calls are issued in order, so a longer wait would hold up the next that has an ETA.
  return Math.min(waitEnds, nextEta(head, call) - planAheadHours * HOUR);
}

export function issueAt(head: Head, call: number): number {
  return berthingAt(head, call) - head.planAheadHours * HOUR;
}

/** When the call in hand is taken as done, if its terminal has not reported by then. */
export function departureAt(head: Head): number {
  const hours = (head.plan?.berthHours[head.departed] ?? 0) + head.departureWaitHours;
  return Math.min(head.movedAt + hours * HOUR, nextEta(head, head.departed));
}

/** No berthing ends the time for the last call's reports, so the voyage waits for any that seem to be missing. */
export function completionAt({ calls, departed, movedAt, partlyReported, departureWaitHours }: Head): number {
  if (departed < calls.length) return Infinity;
  return partlyReported ? movedAt + departureWaitHours * HOUR : -Infinity;
}

/** What a new course does to the head. A call that was put off, or reopened, is issued again when its time comes. */
export function followCourse(head: Head, course: Course, now: number): Partial<Head> {
  const { closed, departed, held } = course;
  const calls = course.calls.map(({ port, eta }) => ({ port, eta }));
  const movedAt = closed !== head.closed || departed !== head.departed ? now : head.movedAt;
  const stands = ({ port }: Head["calls"][number], call: number): boolean => {
    if (call < closed) return true;
    if (port !== calls[call]?.port) return false;
    if (call < head.closed) return issueAt({ ...head, calls, departed, movedAt }, call) <= now;
    return issueAt({ ...head, calls }, call) <= Math.max(now, issueAt(head, call));
  };
  const changed = head.calls.findIndex((call, index) => !stands(call, index));
  const issued = Math.max(closed, changed < 0 ? head.issued : Math.min(head.issued, changed));
  // Back at an earlier call, all her work there is long due.
  const berthedAt = closed > head.closed ? now : closed < head.closed ? 0 : (head.berthedAt ?? head.movedAt);
  return { calls, issued, closed, frozen: Math.min(head.frozen, closed), departed, held, movedAt, berthedAt };
}
