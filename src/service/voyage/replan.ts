/** Plans what is left of a voyage, and joins that to the calls that can no longer change. */

import { checkPlan } from "../../checks/check-plan.ts";
import type { CargoMessage } from "../../model/cargo/message.ts";
import { doneOf, dueBy, isOutdated } from "../../model/changes/alongside.ts";
import { asWorked } from "../../model/changes/as-worked.ts";
import { remainderOf } from "../../model/changes/remainder.ts";
import { reportsLoading } from "../../model/changes/reports.ts";
import { forecastFigures } from "../../model/plan/forecast.ts";
import { type CallWork, isLift, type Move, type Plan } from "../../model/plan/plan.ts";
import type { PlanOptions } from "../../model/plan/plan-options.ts";
import type { Finding } from "../../model/plan/verdict.ts";
import type { Ballast } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { scheduleVoyage } from "../../planning/cranes/schedule-voyage.ts";
import { voyageMatrix } from "../../planning/matrix/voyage-matrix.ts";
import { planVoyage } from "../../planning/plan-voyage.ts";
import { changesSince } from "../../planning/previous.ts";
import type { PlannedVoyage } from "../../store/records.ts";
import { withoutHindsight } from "./hindsight.ts";
import { type Progress, replanAlongside } from "./replan-alongside.ts";

export interface StoredPlan extends PlannedVoyage {
  /** The plan that each reported call had at berthing. A report that comes in parts is always read against it. */
  atBerthing?: Record<number, CallWork>;
  /** The ballast that was planned for each call whose tanks the ship has reported. It returns if that is withdrawn. */
  beforeSounding?: Record<number, Pick<CallWork, "ballast">>;
}

export interface Situation {
  voyage: Voyage;
  /** As it was before any cell was blocked or reserved. */
  submitted: Voyage;
  previous?: StoredPlan;
  /** A plan whose cells to take, rather than the previous one's. An exact one was made for this very voyage. */
  start?: { planned: StoredPlan; isExact: boolean };
  /** The frozen call that is being worked, and for how long it has been. */
  alongside?: { call: number; seconds: number };
  /** How many calls of the previous plan stand. */
  frozen: number;
  reports: Map<number, CargoMessage[]>;
  /** By call: her tanks as she leaves it, where she has reported them. */
  sounded: Map<number, Ballast>;
  /** The booking unit whose place each numbered container took. */
  placesTaken: Map<string, string>;
}

/** A container that has been given its number keeps the cell that was planned for its unit. */
function renumbered(calls: CallWork[], { voyage, placesTaken }: Situation): CallWork[] {
  const named = new Set(calls.flatMap((call) => [...call.moves, ...call.leftAshore].map(({ container }) => container)));
  const present = new Set(voyage.cargo.map(({ id }) => id));
  const taken = [...placesTaken].filter(([number, unit]) => !named.has(number) && !present.has(unit));
  if (taken.length === 0) return calls;
  const numbers = new Map(taken.map(([number, unit]) => [unit, number]));
  const rename = <Item extends { container: string }>(item: Item): Item => ({
    ...item,
    container: numbers.get(item.container) ?? item.container,
  });
  return calls.map((call) => ({ ...call, moves: call.moves.map(rename), leftAshore: call.leftAshore.map(rename) }));
}

/** A report gives cells and no order. Where no crane could work them, they stay as reported for the checker to judge. */
function inWorkingOrder(voyage: Voyage, earlier: CallWork[], work: CallWork): CallWork {
  try {
    return scheduleVoyage(voyage, [...earlier, work]).at(-1) ?? work;
  } catch {
    return { ...work, moves: work.moves.toSorted((a, b) => Number(isLift(b)) - Number(isLift(a))) };
  }
}

function settle(
  situation: Situation,
  planned: CallWork[],
  count: number,
): Pick<StoredPlan, "atBerthing"> & { worked: CallWork[] } {
  const { voyage, previous, frozen, reports } = situation;
  const worked: CallWork[] = [];
  const atBerthing: Record<number, CallWork> = {};
  for (const [call, { port }] of voyage.calls.slice(0, count).entries()) {
    const standing = planned[call]?.port === port ? planned[call] : { port, moves: [], leftAshore: [] };
    // Only the last frozen call can still be reported on.
    if (call < frozen - 1 || (call < frozen && !reports.has(call))) {
      worked.push(standing);
      continue;
    }
    const kept = previous?.atBerthing?.[call];
    const [ordered = standing] = kept ? renumbered([kept], situation) : [];
    const differs = asWorked(voyage, worked, ordered, reports.get(call) ?? []);
    worked.push(differs ? inWorkingOrder(voyage, worked, differs) : ordered);
    atBerthing[call] = ordered;
  }
  return { worked, atBerthing };
}

/** The ship's own word on her tanks goes before the plan's. */
function asSounded(
  { sounded }: Situation,
  calls: CallWork[],
): Pick<StoredPlan, "beforeSounding"> & { worked: CallWork[] } {
  const beforeSounding: StoredPlan["beforeSounding"] = {};
  const worked = calls.map((work, call) => {
    if (!sounded.has(call)) return work;
    beforeSounding[call] = { ballast: work.ballast };
    return { ...work, ballast: sounded.get(call) };
  });
  return { worked, ...(sounded.size > 0 && { beforeSounding }) };
}

function joined(situation: Situation, previous: Plan, calls: CallWork[], isPast: (fault: Finding) => boolean): Plan {
  const { voyage } = situation;
  const restows = calls.flatMap(({ moves }) => moves).filter(({ kind }) => kind === "restow-off").length;
  const totals = { restows, leftAshore: calls.flatMap(({ leftAshore }) => leftAshore).length };
  const checked = checkPlan(voyage, { format: 1, voyage: voyage.id, calls, totals });
  // The search's record is left out: its bound on restows is for the remainder alone.
  return { ...withoutHindsight(checked, situation, previous, isPast), matrix: voyageMatrix(voyage) };
}

/** The previous plan's calls. One whose reports have been taken back has the plan that it had before them. */
function standingCalls(situation: Situation, { plan, atBerthing, beforeSounding }: StoredPlan): CallWork[] {
  const calls = plan.calls.map((work, call) => {
    const standing = situation.reports.has(call) ? work : (atBerthing?.[call] ?? work);
    const planned = beforeSounding?.[call];
    return planned ? { ...standing, ballast: planned.ballast } : standing;
  });
  return renumbered(calls, situation);
}

/** Whether a plan has all the work that has been done by now. Reported calls are the same in any plan of the voyage. */
function agreesWithWork({ frozen, alongside, reports }: Situation, planned: CallWork[], { calls }: Plan): boolean {
  const keyOf = ({ kind, container, cell }: Move): string => `${kind} ${cell} ${container}`;
  return planned.slice(0, frozen).every((work, call) => {
    if (reports.has(call)) return true;
    const theirs = new Set(calls[call]?.moves.map(keyOf));
    const isWorking = call === alongside?.call;
    const done = isWorking ? dueBy(work, alongside.seconds) : work.moves;
    return done.every((move) => theirs.has(keyOf(move))) && (isWorking || done.length === theirs.size);
  });
}

/** How far the call in hand has come, if a change has outdated its plan and she has not been reported gone. */
function progressOf(situation: Situation, previous: StoredPlan, planned: CallWork[]): Progress | undefined {
  const { voyage, alongside: { call, seconds } = { call: -1, seconds: 0 }, reports } = situation;
  const standing = planned[call];
  if (!standing || reports.get(call)?.some(reportsLoading)) return undefined;
  if (!isOutdated(standing, call, previous.voyage, voyage)) return undefined;
  const due = dueBy(standing, seconds);
  const done = doneOf(due, call, previous.voyage, voyage);
  // If all was due long ago, the new work follows on from it.
  const ended = due.reduce((latest, { end = 0 }) => Math.max(latest, end), 0);
  return { call, done, seconds: due.length < standing.moves.length ? seconds : ended };
}

async function planOnward(situation: Situation, previous: StoredPlan, options: PlanOptions): Promise<StoredPlan> {
  const { voyage, frozen, reports, start } = situation;
  const planned = standingCalls(situation, previous);
  if (start?.isExact && !options.afresh && agreesWithWork(situation, planned, start.planned.plan)) return start.planned;

  const progress = progressOf(situation, previous, planned);
  const settled = progress?.call ?? Math.max(frozen, ...[...reports.keys()].map((call) => call + 1));
  const { worked: reported, atBerthing } = settle(situation, planned, settled);
  const { worked, beforeSounding } = asSounded(situation, reported);
  const cells = { ...previous.plan, calls: (start ? standingCalls(situation, start.planned) : planned).slice(settled) };
  const remainder = remainderOf(voyage, worked);
  if (!progress && settled === 0) {
    return { voyage, plan: await planVoyage(remainder, { ...options, previous: cells }), atBerthing };
  }
  const isOpen = !progress && settled < voyage.calls.length;
  const onward = isOpen ? await planVoyage(remainder, { ...options, previous: cells }) : undefined;
  const rest = progress ? await replanAlongside(remainder, progress, cells, options) : (onward?.calls ?? []);

  const done = new Set(progress?.done.map(({ container }) => container));
  const isPast = ({ call = Infinity, container = "" }: Finding): boolean =>
    call === settled ? done.has(container) : call < settled && worked[call]?.moves === planned[call]?.moves;
  const plan = { ...joined(situation, previous.plan, [...worked, ...rest], isPast), cost: onward?.cost };
  const stored = { voyage, plan, atBerthing, beforeSounding };
  // What the terminal has reported so far is then read against the new plan.
  const isReported = progress && [...reports.keys()].some((call) => call >= settled);
  return isReported ? planOnward({ ...situation, start: undefined, alongside: undefined }, stored, options) : stored;
}

/** A call that was still being planned has the search's ballast. Its moves now stand, and the rest follows from her tanks. */
async function followSoundings(situation: Situation, planned: StoredPlan, options: PlanOptions): Promise<StoredPlan> {
  const unheeded = [...situation.sounded.keys()].filter((call) => !planned.beforeSounding?.[call]);
  if (unheeded.length === 0) return planned;
  const frozen = Math.max(situation.frozen, ...unheeded.map((call) => call + 1));
  return planOnward({ ...situation, frozen, start: undefined, alongside: undefined }, planned, options);
}

/** A terminal may report on a call whose plan was never issued. The report is then read against one with no forecast. */
async function lapsedInTime(situation: Situation, previous: StoredPlan, options: PlanOptions): Promise<StoredPlan> {
  const { frozen, reports } = situation;
  const first = forecastFigures(previous.voyage, previous.plan.calls).findIndex(
    (own) => own.loaded + own.leftAshore > 0,
  );
  if (first < 0 || (first >= frozen && ![...reports.keys()].some((call) => call >= first))) return previous;
  const earlier = new Map([...reports].filter(([call]) => call < first));
  const before = { frozen: Math.min(frozen, first), reports: earlier, alongside: undefined, start: undefined };
  return planOnward({ ...situation, ...before }, previous, options);
}

export async function replan(situation: Situation, options: PlanOptions): Promise<StoredPlan> {
  const { voyage, previous, reports, sounded } = situation;
  if (!previous) {
    const first = { voyage, plan: await planVoyage(voyage, options) };
    return reports.size + sounded.size === 0 ? first : replan({ ...situation, previous: first }, options);
  }
  const onward = await planOnward(situation, await lapsedInTime(situation, previous, options), options);
  const {
    plan: { number: _, ...plan },
    atBerthing,
    beforeSounding,
  } = await followSoundings(situation, onward, options);
  const before = { ...previous.plan, calls: renumbered(previous.plan.calls, situation) };
  return { voyage, plan: { ...plan, changes: changesSince(voyage, before, plan.calls) }, atBerthing, beforeSounding };
}
