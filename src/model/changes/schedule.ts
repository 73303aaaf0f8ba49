import type { Call } from "../voyage/voyage.ts";
import { newEtaAt } from "./by-hand/marks.ts";
import { Rerouting } from "./by-hand/rerouting.ts";
import type { Edits } from "./edits.ts";
import type { Course } from "./manifest.ts";
import { Refusal, TooLate } from "./refusal.ts";
import type { CallChange, ScheduleChange } from "./update.ts";

const isoOf = (time: number): string => new Date(time).toISOString().replace(".000", "");

/** Puts off each open call that a delay has passed, keeping its interval from the call before. */
function inSequence(calls: Call[], before: Call[], closed: number, change: ScheduleChange): Call[] {
  const given = change.calls.filter(({ eta, omit }) => eta !== undefined && !omit);
  const stated = given.map(({ port }) => calls.findIndex((call, at) => at >= closed && call.port === port));
  const sequenced = [...calls];
  let last: { port: string; index: number; due: number; was: number } | undefined;
  for (const [index, call] of calls.entries()) {
    if (index < closed || call.eta === undefined) continue;
    const was = Date.parse(before[index]?.eta ?? "");
    let due = Date.parse(call.eta);
    if (last && due <= last.due && (due !== was || last.due !== last.was)) {
      // NaN where either had no ETA, and so there is no interval to keep.
      const interval = was - last.was;
      if (!stated.includes(index) && !Number.isNaN(interval)) {
        due = last.due + Math.max(0, interval);
        sequenced[index] = { ...call, eta: isoOf(due) };
      } else if (due < last.due) {
        const bothGiven = stated.includes(index) && stated.includes(last.index);
        const advice = bothGiven ? "to call there first, change the order of the rotation" : "give both ETAs, in order";
        throw new Refusal(`${call.port} would be due before ${last.port}, which comes first: ${advice}`);
      }
    }
    last = { port: call.port, index, due, was };
  }
  return sequenced;
}

function indexOf({ departed, closed }: Course, calls: Call[], { port, call, omit }: CallChange): number {
  const visits = calls.flatMap((other, at) => (other.port === port && (call ?? at + 1) === at + 1 ? [at] : []));
  const index = visits.find((at) => at >= closed) ?? visits.at(-1);
  if (index === undefined)
    throw new Refusal(call ? `call ${call} is not at ${port}` : `the ship does not call at ${port}`);
  if (index < departed) throw new TooLate("its schedule", port);
  if (index < closed && omit) throw new TooLate("omitting it", port, "berthed at");
  return index;
}

export function editForSchedule(edits: Edits, change: ScheduleChange): void {
  const { manifest, course } = edits;
  const rerouting = new Rerouting(edits);
  let before = course.calls;
  for (const callChange of change.calls) {
    const { omit, dischargeAt, call: _, ...facts } = callChange;
    const index = indexOf(course, course.calls, callChange);
    if (omit) {
      rerouting.follow(course.calls.toSpliced(index, 1), [index], new Map([[facts.port, dischargeAt]]));
      before = before.toSpliced(index, 1);
      continue;
    }
    if (facts.eta !== undefined && facts.eta !== course.calls[index]?.eta)
      newEtaAt(course, index, manifest.reports.has(index));
    course.calls = course.calls.with(index, { ...course.calls[index], ...facts });
  }
  course.calls = inSequence(course.calls, before, course.closed, change);
}
