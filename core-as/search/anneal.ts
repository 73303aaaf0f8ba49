// Simulated annealing over the stints, with prices that harden as it cools.
import { boxes, terms } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { prices, SURE_ASHORE_PRICE } from "../plan/prices";
import { Bounds } from "../plan/survey";
import { reshuffleAround } from "../reshuffle/index";
import { stability } from "../rules/stability";
import { budget } from "../support/budget";
import { geometric, tolerance } from "../support/random";
import { Audit } from "./audit";
import { BalancePrices } from "./balance-prices";
import { proposeMove } from "./moves/index";
import { Trouble } from "./trouble";

// Shares of the annealing.
const ASHORE_HARD_AT = 0.91;
const HATCHES_HARD_AT = 0.77;
const RESHUFFLE_SHARE = 0.05;
const BALANCE_PATIENCE = 0.12;

const HIGHEST_BALANCE_PRICE = 100.0;
const FIRST_BALANCE_MARGIN = 10.0;
const SETTLING_ITERATIONS = 200000.0;

/** Temperatures and prices are in restows. */
export class Schedule {
  constructor(
    readonly hot: f64,
    readonly cold: f64,
    /** At first cheap, so that the quay is a way through a full ship. */
    readonly firstAshorePrice: f64,
    readonly firstHatchSoftness: f64,
  ) {}
}

export class Annealer {
  audit: Audit | null = null;
  private readonly trouble: Trouble = new Trouble();
  /** The iterations that reshuffling has had. */
  private reshuffled: f64 = 0;

  constructor(
    private readonly edit: Edit,
    private readonly best: Best,
    private readonly bounds: Bounds,
  ) {}

  /** Goes on until so much of the budget is spent, or no plan can be better. */
  run(schedule: Schedule, until: f64): void {
    const edit = this.edit;
    const balance = new BalancePrices(HIGHEST_BALANCE_PRICE, BALANCE_PATIENCE);
    const start = budget.spent();
    const lastAshorePrice = min(terms.ashoreInRestows, SURE_ASHORE_PRICE);
    const batch = max(20, min(4000, boxes.length >> 1));
    for (let spent = start, before = 0.0; spent < until; spent = budget.spent()) {
      const share = (spent - start) / (until - start);
      this.best.offer(edit);
      if (this.bounds.areMetBy(this.best.score) || this.hasSettled()) return;
      prices.ashore = geometric(
        min(schedule.firstAshorePrice, lastAshorePrice),
        lastAshorePrice,
        min(1.0, share / ASHORE_HARD_AT),
      );
      prices.hatchSoftness = schedule.firstHatchSoftness * max(0.0, 1 - share / HATCHES_HARD_AT);
      stability.margin = geometric(FIRST_BALANCE_MARGIN, 1, share);
      // Pressing a hopeless leg has only spoilt the plan.
      if (balance.adjust(edit.tally, share - before)) this.best.plan.restore(edit);
      before = share;
      this.tryMoves(i32(min(f64(batch), budget.left())), geometric(schedule.hot, schedule.cold, share));
      this.reshuffle();
    }
    this.best.offer(edit);
  }

  /** A replan is waited for, so it ends once it is as good as the plan before and has stopped saving changes. */
  private hasSettled(): bool {
    const score = this.best.score;
    if (prices.change === 0 || !score.isComplete()) return false;
    const settling = SETTLING_ITERATIONS + 100 * f64(score.changes);
    return (
      score.restows <= max(prices.restowsAccepted, this.bounds.restows) &&
      budget.iterations - this.best.foundAt > settling
    );
  }

  /** Reorders a few whole stacks at once, which single moves cannot do without first making things worse. */
  private reshuffle(): void {
    const stack = this.trouble.stackWithRestows();
    const before = budget.iterations;
    if (stack === null || prices.change > 0 || this.reshuffled > RESHUFFLE_SHARE * before) return;
    reshuffleAround(this.edit, stack);
    this.reshuffled += budget.iterations - before;
  }

  private tryMoves(count: i32, temperature: f64): void {
    const edit = this.edit;
    const audit = this.audit;
    const trouble = this.trouble;
    trouble.survey(edit);
    if (audit !== null) audit.begin(edit);
    for (let i = 0; i < count; i++) {
      const stint = trouble.pick();
      if (stint === null) continue;
      const limit = tolerance(temperature);
      const price = proposeMove(edit, stint, trouble.call) ? edit.price(limit) : Infinity;
      if (price <= limit) edit.keep();
      else edit.undo();
      if (audit !== null) audit.check(edit, price <= limit ? price : 0);
    }
    budget.iterations += f64(count);
  }
}
