import { type Container, containersOf } from "../model/container.ts";
import type { BarePlan, CallWork, Plan, PlannedCall } from "../model/plan.ts";
import type { Voyage } from "../model/voyage.ts";
import { Findings } from "./findings.ts";
import { Replay } from "./replay.ts";
import { CARGO, checkTotals } from "./rules/cargo.ts";
import { RULES } from "./rules/index.ts";
import { ShapeSurvey } from "./shape/shape-survey.ts";
import type { Ship } from "./ship.ts";

function notChecked(voyage: Voyage, containers: Container[]): string[] {
  const { inferred, stacks } = voyage.vessel;
  const open = stacks.some(({ level }) => level === "deck") && !stacks.some(({ hatches }) => hatches?.length);
  return [
    ...(inferred ? ["The true ship: this vessel is inferred from bay plans, and its cells are guesses."] : []),
    ...(open ? ["Access to the holds: the profile has no hatch covers."] : []),
    ...RULES.flatMap((rule) => rule.notChecked?.(voyage, containers) ?? []),
  ];
}

/** Judges the first `callCount` calls of the rotation, and gives the ship as it leaves the last of them. */
export function checkCalls(
  voyage: Voyage,
  works: CallWork[],
  callCount: number,
  findings: Findings,
): { plan: Plan; ship: Ship } {
  const containers = containersOf(voyage);
  const replay = new Replay(voyage, containers, findings);
  const survey = new ShapeSurvey(replay.ship);
  const calls = voyage.calls.slice(0, callCount).map((call, index): PlannedCall => {
    const work = works[index];
    const figures = replay.call(call, index, work);
    // A bay plan has one call, and a shape whether or not anything was loaded there.
    if (figures.loaded > 0 || callCount === 1) figures.shape = survey.measure();
    return { moves: [], leftAshore: [], ...work, port: call.port, figures };
  });

  const sum = (of: (figures: PlannedCall["figures"]) => number | undefined): number =>
    calls.reduce((total, { figures }) => total + (of(figures) ?? 0), 0);
  const totals = {
    restows: sum(({ restows }) => restows),
    leftAshore: sum(({ leftAshore }) => leftAshore),
    containers: containers.length,
    moves: replay.movesMade,
    berthHours: sum(({ berthHours }) => berthHours),
    idealHours: sum(({ idealHours }) => idealHours),
  };

  const verdict = findings.verdict(notChecked(voyage, containers));
  return { plan: { format: 1, voyage: voyage.id, calls, totals, verdict, shape: survey.overall() }, ship: replay.ship };
}

/** Replays a plan move by move, and adds its verdict, figures and totals. Other fields are kept. */
export function checkPlan(voyage: Voyage, plan: BarePlan): Plan {
  const findings = new Findings();
  const { calls, totals, verdict, shape } = checkCalls(voyage, plan.calls, voyage.calls.length, findings).plan;
  const report = findings.at(undefined, CARGO);
  checkTotals(plan.totals, totals, report);
  if (plan.voyage !== voyage.id) report.warn(`the plan is for voyage ${plan.voyage}, not ${voyage.id}`);
  for (const { port } of plan.calls.slice(calls.length))
    report.warn(`the plan's call at ${port} is beyond the rotation`);
  return {
    ...plan,
    calls,
    totals: { ...plan.totals, ...totals },
    shape,
    verdict: findings.verdict(verdict.notChecked),
  };
}
