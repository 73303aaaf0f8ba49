import type { Call } from "../../model/voyage/voyage.ts";
import type { Rule } from "../rule.ts";
import { rounded, subjectOf } from "../wording.ts";
import { type CraneTime, ROUNDING_S, timedJobs } from "./cranes.ts";

const BAY_NUMBERS_A_BAY = 4;

/** Why a crane cannot get from one piece of work to its next in time, if it cannot. */
export function tripTooShort(before: CraneTime, next: CraneTime, { bayTravelSeconds }: Call): string | undefined {
  if (!bayTravelSeconds || before.bay === next.bay) return undefined;
  const needed = (Math.abs(next.bay - before.bay) / BAY_NUMBERS_A_BAY) * bayTravelSeconds;
  const given = next.start - before.end;
  if (given >= needed - ROUNDING_S) return undefined;
  const trip = `${rounded(needed)} s from bay ${before.bay} to bay ${next.bay}`;
  return `crane ${next.crane} needs ${trip}, and has ${rounded(given)} s`;
}

/** With `bayTravelSeconds`, a crane needs that long for each 40 ft bay between two of its moves. */
export const craneTravel: Rule = {
  name: "crane-travel",
  departure(departure, report) {
    const { call } = departure;
    if (!call.cranes || !call.bayTravelSeconds) return;
    const latest = new Map<number, CraneTime>();
    for (const job of timedJobs(departure)) {
      const before = latest.get(job.crane);
      latest.set(job.crane, job);
      const why = before && tripTooShort(before, job, call);
      if (why) report.fault(`${job.move.container} at ${job.start} s: ${why}`, subjectOf(job.unit));
    }
  },
};
