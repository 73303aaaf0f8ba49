// Anneals the block plan, starting with all cargo ashore.

import { quay } from "../model/stack";
import { blocks, calls, rules } from "../model/voyage";
import { Edit } from "../plan/edit";
import { BalancePrices } from "../search/balance-prices";
import { budget, Pace } from "../support/budget";
import { below, chance, geometric, tolerance } from "../support/random";
import { Marks } from "../tally/marks";
import { Prices } from "../tally/prices";
import {
  AMPLE_SHIFTS,
  BLOCK_BALANCE_MARGIN,
  BLOCK_COLD,
  BLOCK_FIRST_ASHORE,
  BLOCK_FIRST_HATCH_SOFTNESS,
  BLOCK_FIRST_OVERFLOW,
  BLOCK_HIGHEST_BALANCE_PRICE,
  BLOCK_HOT,
  BLOCK_LAST_ASHORE,
  BLOCK_LAST_HATCH_SOFTNESS,
  BLOCK_LAST_OVERFLOW,
  BLOCK_SETTLINGS,
  HATCH_SHIFTS,
  LEAST_SHIFTS,
  LEAST_SHIFTS_TIME,
  MIRRORED_SHIFTS,
} from "../tuning";
import { BlockPlan } from "./block-plan";
import { clearHatch, proposeShift } from "./moves";
import { markHatchRestows } from "./pick";

/** The shifts between two looks at the whole plan. A look costs as the ship's size does, so a huge one has more. */
const BATCH = 1000.0;
const BATCH_A_BLOCK_AND_CALL = 0.25;

/** How far the annealing has come: it takes its share of the budget, and on a small budget more. */
class BlockPace {
  private readonly startTime: f64 = budget.timeSpent();
  private readonly leastShifts: f64 = LEAST_SHIFTS * f64(quay.stints.length);
  private readonly pace: Pace;
  private shifts: f64 = 0;

  constructor(until: f64) {
    this.pace = new Pace(until, AMPLE_SHIFTS * f64(quay.stints.length));
  }

  /** From 0 to 1. */
  share(): f64 {
    if (this.startTime >= 1) return 1;
    const ofTime = (budget.timeSpent() - this.startTime) / ((1 - this.startTime) * LEAST_SHIFTS_TIME);
    return max(ofTime, min(this.pace.share(), this.shifts / this.leastShifts));
  }

  /** The next shifts. Like the classic plans, those beyond its share count as no iterations. */
  takeBatch(): i32 {
    const enough = isFinite(budget.limit) ? budget.left() : AMPLE_SHIFTS * f64(quay.stints.length);
    const most = max(BATCH, BATCH_A_BLOCK_AND_CALL * f64(blocks.length * calls.length));
    const batch = Math.ceil(min(most, max(enough, this.leastShifts) / 50));
    this.shifts += batch;
    if (budget.spent() < this.pace.until) budget.iterations += min(batch, Math.ceil(budget.left() / 20));
    return i32(batch);
  }
}

/** Plans the ballast for the cargo as it stands, and gives the decks the room that their lashings then allow. */
function settle(plan: BlockPlan): void {
  const passage = plan.costs.passage;
  passage.settle();
  for (let leg = 0; leg < calls.length && rules.hasLashing; leg++) {
    for (let i = 0; i < plan.spaces.length; i++) plan.spaces.at(i).lash(leg, passage.legs.at(leg).roll);
  }
}

/** Goes on until so much of the budget is spent. */
export function planBlocks(edit: Edit, until: f64): BlockPlan {
  const plan = new BlockPlan(edit.tally);
  if (plan.lots.length === 0) return plan;
  const prices = new Prices();
  prices.smooth = true;
  prices.balanceMargin = BLOCK_BALANCE_MARGIN;
  const balance = new BalancePrices(prices, BLOCK_HIGHEST_BALANCE_PRICE, Infinity);
  const pace = new BlockPace(until);
  const hatches = new Marks(blocks.length);
  plan.costs.use(prices);
  for (let share = pace.share(), before = 0.0, settled = 0.0; share < 1; share = pace.share()) {
    if ((share - settled) * BLOCK_SETTLINGS >= 1) {
      settle(plan);
      settled = share;
    }
    prices.hatchSoftness = geometric(BLOCK_FIRST_HATCH_SOFTNESS, BLOCK_LAST_HATCH_SOFTNESS, share);
    plan.ashorePrice = geometric(BLOCK_FIRST_ASHORE, BLOCK_LAST_ASHORE, share);
    plan.overflowPrice = geometric(BLOCK_FIRST_OVERFLOW, BLOCK_LAST_OVERFLOW, share);
    balance.adjust(plan.costs, share - before);
    plan.costs.waiveEmptyLegs();
    plan.costs.use(prices);
    before = share;
    const temperature = geometric(BLOCK_HOT, BLOCK_COLD, share);
    markHatchRestows(plan.costs.tally, hatches);
    for (let left = pace.takeBatch(); left > 0; left--) {
      if (chance(min(HATCH_SHIFTS, 2 * hatches.length))) {
        const spot = below(hatches.length);
        clearHatch(plan, blocks.at(hatches.index(spot)), hatches.call(spot));
      } else proposeShift(plan);
      if (chance(MIRRORED_SHIFTS)) plan.mirrorShifts();
      plan.settle(tolerance(temperature));
    }
  }
  return plan;
}
