import { asStowed } from "../model/plan/as-stowed.ts";
import { isForecast } from "../model/plan/forecast.ts";
import type { BarePlan, CallWork, Plan, PlannedCall } from "../model/plan/plan.ts";
import { type Container, containersOf } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { cautionsOf } from "./cautions.ts";
import { Findings } from "./findings.ts";
import { Replay } from "./replay.ts";
import { CARGO, checkTotals } from "./rules/cargo.ts";
import { assumptionsOf } from "./rules/declarations.ts";
import { RULES } from "./rules/index.ts";
import { ShapeSurvey } from "./shape/shape-survey.ts";
import type { Ship } from "./ship.ts";
import { isUnlocated, notCheckedFor, withoutGuesswork } from "./unlocated.ts";

function notChecked(stowed: Voyage, containers: Container[]): string[] {
  const { vessel } = stowed;
  const voyage = { ...stowed, vessel: { ...vessel, stacks: vessel.stacks.filter(({ estimate }) => !estimate) } };
  return [
    ...(vessel.inferred ? ["The true ship: this vessel is inferred from bay plans, and its cells are guesses."] : []),
    ...RULES.flatMap((rule) => rule.notChecked?.(voyage, containers) ?? []),
  ];
}

/** Judges the first `callCount` calls of the rotation, and gives the ship as it leaves the last of them. */
export function checkCalls(
  given: Voyage,
  works: CallWork[],
  callCount: number,
  findings: Findings,
): { plan: Plan; ship: Ship } {
  const voyage = asStowed(given, works.slice(0, callCount));
  const containers = containersOf(voyage);
  const unlocated = containers.filter((container) => isUnlocated(container, voyage.vessel));
  const replay = new Replay(voyage, containers, findings);
  const survey = new ShapeSurvey(replay.ship);
  const calls = voyage.calls.slice(0, callCount).map((call, index): PlannedCall => {
    const work = works[index];
    const figures = withoutGuesswork(replay.call(call, index, work), unlocated, index, replay.ship);
    // A bay plan has one call, and a shape whether or not anything was loaded there.
    if (figures.loaded > 0 || callCount === 1) figures.shape = survey.measure();
    return { moves: [], leftAshore: [], ...work, port: call.port, figures };
  });

  const sum = (of: (figures: PlannedCall["figures"]) => number | undefined): number =>
    calls.reduce((total, { figures }) => total + (of(figures) ?? 0), 0);
  const expected = new Set(containers.filter(isForecast).map(({ id }) => id));
  const ashore = calls.flatMap(({ leftAshore }) => leftAshore);
  const totals = {
    restows: sum(({ restows }) => restows),
    leftAshore: sum(({ leftAshore }) => leftAshore),
    forecastAshore: ashore.filter(({ container }) => expected.has(container)).length || undefined,
    containers: containers.length,
    moves: replay.movesMade,
    berthHours: sum(({ berthHours }) => berthHours),
    idealHours: sum(({ idealHours }) => idealHours),
  };

  const found = findings.verdict([...notCheckedFor(unlocated), ...notChecked(voyage, containers)]);
  const verdict = { ...found, ...cautionsOf(found, calls, containers, voyage.vessel) };
  const assumed = assumptionsOf(containers);
  return {
    plan: { format: 1, voyage: voyage.id, calls, totals, verdict, assumed, shape: survey.overall() },
    ship: replay.ship,
  };
}

/** Replays a plan move by move, and adds its verdict, figures and totals. Other fields are kept. */
export function checkPlan(voyage: Voyage, plan: BarePlan): Plan {
  const findings = new Findings();
  const { calls, totals, verdict, assumed, shape } = checkCalls(voyage, plan.calls, voyage.calls.length, findings).plan;
  const report = findings.at(undefined, CARGO);
  checkTotals(plan.totals, totals, report);
  if (plan.voyage !== voyage.id) report.warn(`the plan is for voyage ${plan.voyage}, not ${voyage.id}`);
  for (const { port } of plan.calls.slice(calls.length))
    report.warn(`the plan's call at ${port} is beyond the rotation`);
  return {
    ...plan,
    calls,
    totals: { ...plan.totals, ...totals },
    assumed,
    shape,
    verdict: { ...verdict, ...findings.verdict(verdict.notChecked) },
  };
}
