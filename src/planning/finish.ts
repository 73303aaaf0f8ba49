import { checkPlan } from "../checks/check-plan.ts";
import type { TermCost, TermName } from "../model/cost-terms.ts";
import type { Plan } from "../model/plan/plan.ts";
import type { Container } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { scheduleVoyage } from "./cranes/schedule-voyage.ts";
import { decodePlan } from "./decode.ts";
import type { Outcome, Score } from "./outcome.ts";
import { weightsOf } from "./weights.ts";

const SEA_RULES = new Set(["balance", "stability", "draught", "righting-lever", "lashing"]);

export interface Finished {
  plan: Plan;
  /** With the checker's faults and the schedule's berth time in place of the core's estimates. */
  score: Score;
}

const hundredths = (value: number): number => Math.round(value * 100) / 100;

function costsOf(voyage: Voyage, { answer }: Outcome, berthHours: number): TermCost[] {
  const weights = weightsOf(voyage);
  return answer.Cost.map((counted) => {
    const term = counted.term as TermName;
    const amount = term === "berthTime" ? berthHours : counted.amount;
    return { term, amount: hundredths(amount), weight: weights[term], cost: hundredths(amount * weights[term]) };
  });
}

/** Orders the core's moves, shares them among the cranes, and has the checker judge the result. */
export function finish(voyage: Voyage, containers: Container[], outcome: Outcome): Finished {
  const calls = scheduleVoyage(voyage, decodePlan(voyage, containers, outcome.answer));
  const totals = { restows: 0, leftAshore: 0 };
  for (const { moves, leftAshore } of calls) {
    totals.restows += moves.filter(({ kind }) => kind === "restow-off").length;
    totals.leftAshore += leftAshore.length;
  }
  const plan = checkPlan(voyage, { format: 1, voyage: voyage.id, calls, totals });

  const { faults } = plan.verdict;
  const seaFaults = faults.filter(({ rule }) => SEA_RULES.has(rule)).length;
  const berthCost = plan.totals.berthHours * weightsOf(voyage).berthTime;
  const cost = outcome.score.cost - outcome.score.berthCost + berthCost;
  return {
    plan: { ...plan, cost: costsOf(voyage, outcome, plan.totals.berthHours) },
    score: { ...outcome.score, stowageFaults: faults.length - seaFaults, seaFaults, berthCost, cost },
  };
}
