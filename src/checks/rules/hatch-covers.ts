import { groupBy } from "../../model/group-by.ts";
import type { HatchMove } from "../../model/plan/crane-work.ts";
import { isLift } from "../../model/plan/plan.ts";
import type { Call } from "../../model/voyage/voyage.ts";
import type { Report, Rule } from "../rule.ts";
import type { Ship } from "../ship.ts";
import { rounded, subjectOf } from "../wording.ts";
import { tripTooShort } from "./crane-travel.ts";
import { type CraneTime, type Job, ROUNDING_S, timedJobs, tooClose } from "./cranes.ts";

type CoverLift = HatchMove & CraneTime;

/** The bays that a cover lies in, and the moves on and under it, by their start. */
interface Hatch {
  bays: Set<number>;
  jobs: Job[];
  /** How many containers stand on it as she sails. */
  carried: number;
}

const isBelow = ({ unit }: Job): boolean => unit.place.stack.level === "hold";
const isTimed = (lift: HatchMove): lift is CoverLift => [lift.crane, lift.start, lift.end].every(Number.isFinite);
const nameOf = (work: Job | CoverLift): string => ("move" in work ? work.move.container : `cover ${work.hatch}`);

function hatchesOf(ship: Ship, jobs: Job[]): Map<string, Hatch> {
  const hatches = new Map<string, Hatch>();
  for (const { bay, hatches: names = [] } of ship.vessel.stacks) {
    for (const name of names) {
      const bays = (hatches.get(name)?.bays ?? new Set<number>()).add(bay);
      hatches.set(name, { bays, jobs: [], carried: ship.countOnCover(name) });
    }
  }
  for (const job of jobs) for (const name of job.unit.place.stack.hatches ?? []) hatches.get(name)?.jobs.push(job);
  return hatches;
}

function flawOf({ crane, start, end, bay }: CoverLift, hatch: Hatch | undefined, call: Call): string | undefined {
  const { cranes = 0, hatchCoverSeconds = 0 } = call;
  if (!hatch?.bays.has(bay)) return `the vessel has no such cover in bay ${bay}`;
  if (!Number.isInteger(crane) || crane < 1 || crane > cranes) return `the call has no crane ${crane}`;
  if (start < 0) return "the ship has not berthed";
  if (end - start >= hatchCoverSeconds - ROUNDING_S) return undefined;
  return `it takes ${rounded(end - start)} s, and a cover needs ${rounded(hatchCoverSeconds)} s`;
}

/** A cover occupies a crane as a container does. Between two containers, that is for the crane rules. */
function judgeCranes(jobs: Job[], lifts: CoverLift[], call: Call, report: Report): void {
  const latest = new Map<number, Job | CoverLift>();
  for (const work of [...jobs, ...lifts].sort((a, b) => a.start - b.start)) {
    for (const other of latest.values()) {
      if ("move" in work && "move" in other) continue;
      let why: string | undefined;
      if (other.crane !== work.crane) why = other.end > work.start ? tooClose(work, other) : undefined;
      else if (other.end > work.start) why = `crane ${work.crane} is still busy with ${nameOf(other)}`;
      else why = tripTooShort(other, work, call);
      if (why) report.fault(`${nameOf(work)} at ${work.start} s: ${why}`, "move" in work ? subjectOf(work.unit) : {});
    }
    latest.set(work.crane, work);
  }
}

/** Whatever time it is given, a cover comes off and goes back in turn, and is on when she sails. */
function flawInTurns(name: string, lifts: HatchMove[]): string | undefined {
  const outOfTurn = lifts.find(({ kind }, turn) => kind !== (turn % 2 === 0 ? "cover-off" : "cover-on"));
  if (!outOfTurn) return lifts.length % 2 === 1 ? `cover ${name} is lifted off and not put back` : undefined;
  const when = outOfTurn.start === undefined ? "" : ` at ${outOfTurn.start} s`;
  return `cover ${name}${when}: it is already ${outOfTurn.kind.replace("cover-", "")}`;
}

function carriesAt(seconds: number, { jobs, carried }: Hatch): boolean {
  const later = jobs.filter((job) => !isBelow(job) && job.start >= seconds);
  return later.reduce((count, { move }) => count + (isLift(move) ? 1 : -1), carried) > 0;
}

/** The hold is worked only while the cover is off, and the deck only while it is on. One fault a cover says enough. */
function judgeSequence(name: string, hatch: Hatch, lifts: CoverLift[], report: Report): void {
  if (flawInTurns(name, lifts)) return;
  const laden = lifts.find(({ kind, start }) => kind === "cover-off" && carriesAt(start, hatch));
  if (laden) report.fault(`cover ${name} at ${laden.start} s: cargo stands on it`);
  const isHindered = (job: Job): boolean => {
    const begun = lifts.filter(({ start }) => start < job.end);
    return begun.some(({ end }) => end > job.start) || isBelow(job) !== (begun.length % 2 === 1);
  };
  const job = hatch.jobs.find(isHindered);
  if (!job) return;
  const why = `its hatch cover ${name} is not ${isBelow(job) ? "off" : "on"}`;
  report.fault(`${job.move.container} at ${job.start} s: ${why}`, subjectOf(job.unit));
}

function judgeListed(listed: HatchMove[], hatches: Map<string, Hatch>, jobs: Job[], call: Call, report: Report): void {
  const untimed = listed.find((lift) => !isTimed(lift));
  if (untimed) {
    report.fault(`the move of cover ${untimed.hatch} lacks a crane or times`);
    return;
  }
  const lifts = listed.filter(isTimed).sort((a, b) => a.start - b.start);
  for (const lift of lifts) {
    const why = flawOf(lift, hatches.get(lift.hatch), call);
    if (why) report.fault(`${nameOf(lift)} at ${lift.start} s: ${why}`);
  }
  judgeCranes(jobs, lifts, call, report);
  const byHatch = groupBy(lifts, ({ hatch }) => hatch);
  for (const [name, hatch] of hatches) judgeSequence(name, hatch, byHatch.get(name) ?? [], report);
}

/** The longest time between `from` and `until` in which none of these jobs is under way. */
function longestPause(jobs: Job[], from: number, until: number): number {
  let [free, longest] = [from, 0];
  for (const { start, end } of jobs) {
    if (start >= until) break;
    longest = Math.max(longest, start - free);
    free = Math.max(free, end);
  }
  return Math.max(longest, until - free);
}

/** With no cover moves to judge, work in the bay must at least pause for each cover that has to move. */
function judgeUnlisted(hatches: Map<string, Hatch>, jobs: Job[], seconds: number, report: Report): void {
  const byBay = groupBy(jobs, ({ bay }) => bay);
  for (const [name, { bays, jobs: own }] of hatches) {
    const hasTime = (from: number, until: number): boolean =>
      [...bays].some((bay) => longestPause(byBay.get(bay) ?? [], from, until) >= seconds - ROUNDING_S);
    const job = own.find((next, at) => {
      const before = own[at - 1];
      return isBelow(next) !== (before !== undefined && isBelow(before)) && !hasTime(before?.end ?? 0, next.start);
    });
    if (!job) continue;
    const task = isBelow(job) ? `lift cover ${name} off` : `put cover ${name} back`;
    const why = `the plan lists no hatchMoves, and does not leave the ${rounded(seconds)} s to ${task}`;
    report.warn(`${job.move.container} at ${job.start} s: ${why}`, subjectOf(job.unit));
  }
}

/** With `hatchCoverSeconds`, a crane needs that long for each cover. A call that lists no `hatchMoves` is only warned. */
export const hatchCovers: Rule = {
  name: "hatch-covers",
  departure(departure, report) {
    const { ship, call, schedule } = departure;
    const inOrder = (schedule.hatchMoves ?? []).toSorted((a, b) => (a.start ?? 0) - (b.start ?? 0));
    for (const [name, lifts] of groupBy(inOrder, ({ hatch }) => hatch)) {
      const flaw = flawInTurns(name, lifts);
      if (flaw) report.fault(flaw);
    }
    if (!call.cranes || !call.hatchCoverSeconds) return;
    const jobs = timedJobs(departure).sort((a, b) => a.start - b.start);
    const hatches = hatchesOf(ship, jobs);
    if (schedule.hatchMoves) judgeListed(schedule.hatchMoves, hatches, jobs, call, report);
    else judgeUnlisted(hatches, jobs, call.hatchCoverSeconds, report);
  },
};
