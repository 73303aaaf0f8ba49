// Anneals the block plan, starting with all cargo ashore.
import { quay } from "../model/stack";
import { Edit } from "../plan/edit";
import { prices } from "../plan/prices";
import { stability } from "../rules/stability";
import { BalancePrices } from "../search/balance-prices";
import { budget } from "../support/budget";
import { geometric, tolerance } from "../support/random";
import { BlockPlan } from "./block-plan";
import { proposeShift } from "./moves";

const BATCH = 1000.0;
// In restows, at the start and at the end.
const HOT = 3.0;
const COLD = 0.1;
const FIRST_ASHORE_PRICE = 2.0;
const LAST_ASHORE_PRICE = 10.0;
const FIRST_OVERFLOW_PRICE = 0.2;
const LAST_OVERFLOW_PRICE = 2.0;
const FIRST_HATCH_SOFTNESS = 60.0;
const LAST_HATCH_SOFTNESS = 0.3;
/** Mean weights give only rough moments, so balance is not pressed hard, and is aimed well inside its limits. */
const HIGHEST_BALANCE_PRICE = 0.3;
const BALANCE_MARGIN = 10.0;
/** With fewer shifts than this, the block plan is no start for a search: it would leave the ship half empty. */
const LEAST_SHIFTS_PER_CONTAINER = 15.0;
/** Of the time that is left, what those shifts may take. */
const MOST_TIME_SHARE = 0.6;

/** How far the annealing has come: it takes its share of the budget, and on a small budget more. */
class Pace {
  private readonly start: f64 = budget.spent();
  private readonly startTime: f64 = budget.timeSpent();
  private readonly leastShifts: f64 = LEAST_SHIFTS_PER_CONTAINER * f64(quay.stints.length);
  private shifts: f64 = 0;

  constructor(private readonly until: f64) {}

  /** From 0 to 1. */
  share(): f64 {
    if (this.startTime >= 1) return 1;
    const ofBudget = this.until > this.start ? (budget.spent() - this.start) / (this.until - this.start) : 1.0;
    const ofTime = (budget.timeSpent() - this.startTime) / ((1 - this.startTime) * MOST_TIME_SHARE);
    return max(ofTime, min(ofBudget, this.shifts / this.leastShifts));
  }

  /** The next shifts. Like the classic plans, those beyond its share count as no iterations. */
  takeBatch(): i32 {
    const batch = Math.ceil(min(BATCH, max(budget.left(), this.leastShifts) / 50));
    this.shifts += batch;
    if (budget.spent() < this.until) budget.iterations += min(batch, Math.ceil(budget.left() / 20));
    return i32(batch);
  }
}

/** Goes on until so much of the budget is spent. */
export function planBlocks(edit: Edit, until: f64): BlockPlan {
  const plan = new BlockPlan(edit.tally);
  if (plan.lots.length === 0) return plan;
  const balance = new BalancePrices(HIGHEST_BALANCE_PRICE, Infinity);
  stability.margin = BALANCE_MARGIN;
  const pace = new Pace(until);
  for (let share = pace.share(), before = 0.0; share < 1; share = pace.share()) {
    prices.hatchSoftness = geometric(FIRST_HATCH_SOFTNESS, LAST_HATCH_SOFTNESS, share);
    plan.ashorePrice = geometric(FIRST_ASHORE_PRICE, LAST_ASHORE_PRICE, share);
    plan.overflowPrice = geometric(FIRST_OVERFLOW_PRICE, LAST_OVERFLOW_PRICE, share);
    balance.adjust(plan.tally, share - before);
    plan.tally.waiveEmptyLegs();
    before = share;
    const temperature = geometric(HOT, COLD, share);
    for (let left = pace.takeBatch(); left > 0; left--) if (proposeShift(plan)) plan.settle(tolerance(temperature));
  }
  return plan;
}
