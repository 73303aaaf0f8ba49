import { isLift } from "../../model/plan/plan.ts";
import { craneRate } from "../../model/voyage/crane-rate.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import { tierOf } from "../overhang.ts";
import type { Departure, Report, Rule, Step } from "../rule.ts";
import { rounded, subjectOf } from "../wording.ts";

/** One free 40 ft bay between two cranes, in bay numbers. */
const CLEARANCE = 8;
/** Times are often whole seconds. */
export const ROUNDING_S = 1;

/** Where a crane is at work, and when. */
export interface CraneTime {
  crane: number;
  start: number;
  end: number;
  bay: number;
}

export interface Job extends Step, CraneTime {}

function isTwinLift(a: Job, b: Job): boolean {
  const [one, other] = [a.unit.place, b.unit.place];
  const oneCell = a.bay === b.bay && one.stack.row === other.stack.row && tierOf(one) === tierOf(other);
  return oneCell && one !== other && a.start === b.start && a.end === b.end && isLift(a.move) === isLift(b.move);
}

/** What is wrong with starting `job` while `other` is still under way. */
function clash(job: Job, other: Job, call: Call): string | undefined {
  if (job.crane === other.crane) {
    if (call.twinLift && isTwinLift(job, other)) return undefined;
    return `crane ${job.crane} is still busy with ${other.move.container}`;
  }
  return tooClose(job, other);
}

/** Why two cranes cannot be at work in these bays at once, if they cannot. */
export function tooClose(one: CraneTime, other: CraneTime): string | undefined {
  const [forward, after] = one.crane < other.crane ? [one, other] : [other, one];
  if (after.bay - forward.bay >= CLEARANCE * (after.crane - forward.crane)) return undefined;
  const how = after.bay < forward.bay ? "cross" : "stand too close";
  return `crane ${forward.crane} in bay ${forward.bay} and crane ${after.crane} in bay ${after.bay} ${how}`;
}

const isUntimed = ({ move }: Step): boolean =>
  move.crane === undefined || move.start === undefined || move.end === undefined;

/** Of a call that was replanned, only the work still to do: what is done may have had other cranes. */
export function timedJobs({ steps, schedule: { replannedAt = -Infinity } }: Departure): Job[] {
  const jobs: Job[] = [];
  for (const { move, unit } of steps) {
    const { crane, start, end } = move;
    if (crane === undefined || start === undefined || end === undefined || end <= replannedAt) continue;
    jobs.push({ move, unit, crane, start, end, bay: unit.place.stack.bay });
  }
  return jobs;
}

function faultUntimed(steps: Step[], report: Report): void {
  const untimed = steps.filter(isUntimed);
  const [first] = untimed;
  if (!first) return;
  const message = `${untimed.length} of ${steps.length} moves lack a crane or times, first that of ${first.move.container}`;
  report.fault(message, subjectOf(first.unit));
}

/** Cranes keep their order and their distance, and none works faster than its rate. */
export const cranes: Rule = {
  name: "cranes",
  departure(departure, report) {
    const { call, steps, schedule } = departure;
    if (!call.cranes) return;
    if (schedule.replannedAt !== undefined) {
      const when = `${rounded(schedule.replannedAt / 3600, 1)} h after berthing`;
      report.warn(
        `the call was replanned ${when}: the moves before that are taken as done, and their cranes are not judged`,
      );
    }
    const latest = new Map<number, Job>();
    const landedAt = new Map<string, number>();
    let clock = 0;
    faultUntimed(steps, report);
    for (const job of timedJobs(departure)) {
      const { crane, start, end, move } = job;
      const fault = (why: string): void => report.fault(`${move.container} at ${start} s: ${why}`, subjectOf(job.unit));
      const cycle = 3600 / craneRate(call, crane);
      if (!Number.isInteger(crane) || crane < 1 || crane > call.cranes) fault(`the call has no crane ${crane}`);
      else if (start < clock) fault(`it is listed after a move that starts at ${clock} s`);
      if (!(end - start >= cycle - ROUNDING_S)) {
        fault(`it takes ${rounded(end - start)} s, and crane ${crane} needs ${rounded(cycle, 1)} s`);
      }
      for (const other of latest.values()) {
        const why = other.end > start ? clash(job, other, call) : undefined;
        if (why) fault(why);
      }
      if (move.kind === "restow-off") landedAt.set(move.container, end);
      if (move.kind === "restow-on" && (landedAt.get(move.container) ?? start) > start) {
        fault("it is put back before it has been landed");
      }
      latest.set(crane, job);
      clock = start;
    }
  },
};
