// Simulated annealing over the stints, with prices that harden as it cools.

import { boxes, calls, rules, settings, stacks } from "../model/voyage";
import { Best } from "../plan/best";
import { Edit } from "../plan/edit";
import { Bounds } from "../plan/survey";
import { reshuffleAround } from "../reshuffle/index";
import { budget, Pace } from "../support/budget";
import { geometric, tolerance } from "../support/random";
import { Prices, SURE_ASHORE_PRICE } from "../tally/prices";
import {
  AMPLE_MOVES,
  ASHORE_HARD_AT,
  BALANCE_PATIENCE,
  FIRST_BALANCE_MARGIN,
  FIRST_STRAIN,
  FIRST_STRAIN_MARGIN,
  HATCHES_HARD_AT,
  HIGHEST_BALANCE_PRICE,
  LARGEST_BATCH,
  LAST_BALANCE_MARGIN,
  LAST_STRAIN,
  LAST_STRAIN_MARGIN,
  PRESSED_FROM,
  RESHUFFLE_SHARE,
  SETTLING_MOVES,
  SETTLING_MOVES_A_CHANGE,
  SHED_AT,
  URGENT_UNTIL,
} from "../tuning";
import { Audit } from "./audit";
import { BalancePrices } from "./balance-prices";
import { easeLashings } from "./ease-lashings";
import { tryMove } from "./moves/index";
import { Trouble } from "./trouble";
import { forgetUrgency, raiseUrgency } from "./urgency";

/** Temperatures and prices are in restows. */
export class Schedule {
  keepsRestows: bool = false;

  constructor(
    readonly hot: f64,
    readonly cold: f64,
    readonly firstAshore: f64,
    readonly firstHatchSoftness: f64,
  ) {}
}

export class Annealer {
  /** Tried so far, over all runs. */
  moves: f64 = 0;
  private readonly audit: Audit | null = settings.audited ? new Audit() : null;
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
    const prices = new Prices();
    prices.smooth = true;
    prices.keepsRestows = schedule.keepsRestows;
    const balance = new BalancePrices(prices, HIGHEST_BALANCE_PRICE, BALANCE_PATIENCE);
    const pace = new Pace(until, AMPLE_MOVES * f64(boxes.length));
    // A look at the whole plan costs as the ship's size does, and prices need a hundred looks to settle.
    const forTheShip = i32(min(f64((stacks.length * calls.length) >> 1), budget.left() / 100));
    const batch = max(20, min(LARGEST_BATCH, max(boxes.length >> 1, forTheShip)));
    edit.use(prices);
    for (let share = pace.share(), before = 0.0; share < 1; share = pace.share()) {
      this.best.offer(edit);
      if (this.bounds.areMetBy(this.best.score) || this.hasSettled()) break;
      // High stacks that shelter each other cannot be lowered one move at a time.
      if (before < SHED_AT && share >= SHED_AT && this.best.score.strainedStacks > 0) easeLashings(edit, this.best);
      harden(prices, schedule, share);
      // Pressing a hopeless leg has only spoilt the plan.
      if (balance.adjust(edit.costs, share - before)) this.best.plan.restore(edit);
      if (share < URGENT_UNTIL) raiseUrgency(share - before);
      else if (before < URGENT_UNTIL) forgetUrgency();
      this.trouble.isPressedToLoad = share > PRESSED_FROM && this.best.score.shortfall > 0;
      before = share;
      edit.use(prices);
      this.tryMoves(i32(min(f64(batch), budget.left())), geometric(schedule.hot, schedule.cold, share));
      this.reshuffle();
    }
    forgetUrgency();
    this.best.offer(edit);
  }

  /** Whether a replan is as good as the plan before, and has stopped saving changes. */
  private hasSettled(): bool {
    const score = this.best.score;
    if (!settings.keepsCells || !score.isComplete()) return false;
    const settling = SETTLING_MOVES + SETTLING_MOVES_A_CHANGE * f64(score.changes);
    const fewRestows = score.restows <= max(this.best.restowsAccepted, this.bounds.restows);
    return fewRestows && budget.iterations - this.best.foundAt > settling;
  }

  /** Reorders a block's stacks at once, which single moves cannot do without first making things worse. */
  private reshuffle(): void {
    const stack = this.trouble.stackWithRestows();
    const before = budget.iterations;
    if (stack === null || settings.keepsCells || this.reshuffled > RESHUFFLE_SHARE * before) return;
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
      const price = tryMove(edit, stint, trouble.call, tolerance(temperature));
      if (audit !== null) audit.check(edit, price);
    }
    this.moves += f64(count);
    budget.iterations += f64(count);
  }
}

function harden(prices: Prices, schedule: Schedule, share: f64): void {
  const lastAshore = min(rules.ashoreInRestows, SURE_ASHORE_PRICE);
  prices.ashore = geometric(min(schedule.firstAshore, lastAshore), lastAshore, min(1.0, share / ASHORE_HARD_AT));
  prices.hatchSoftness = schedule.firstHatchSoftness * max(0.0, 1 - share / HATCHES_HARD_AT);
  prices.balanceMargin = geometric(FIRST_BALANCE_MARGIN, LAST_BALANCE_MARGIN, share);
  prices.strain = geometric(FIRST_STRAIN, LAST_STRAIN, share);
  prices.strainMargin = geometric(FIRST_STRAIN_MARGIN, LAST_STRAIN_MARGIN, share);
}
