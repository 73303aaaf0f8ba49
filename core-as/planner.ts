// The order of work for each way of planning. It only wires the parts together.

import { BATCHED, VERTICAL } from "./classic/strategies";
import { loadClassically } from "./classic/voyage";
import { fillBlocks } from "./master/fill";
import { planBlocks } from "./master/plan-blocks";
import { quay } from "./model/stack";
import { boxes, calls, rules, settings } from "./model/voyage";
import { Best } from "./plan/best";
import { Edit } from "./plan/edit";
import { landForcedRestows, returnForcedRestows } from "./plan/forced-restows";
import { Score } from "./plan/score";
import { forgetSeats, Snapshot } from "./plan/snapshot";
import { Bounds, survey } from "./plan/survey";
import { canReshuffleAll, reshuffleAll } from "./reshuffle/index";
import { Annealer, Schedule } from "./search/anneal";
import { easeLashings } from "./search/ease-lashings";
import { Inserter } from "./search/insert";
import { placePins } from "./search/pins";
import { pressAboard } from "./search/press-aboard";
import { makeWayForPriority } from "./search/priority";
import { rebalance } from "./search/rebalance";
import { repair } from "./search/repair";
import { isTooDeep, shedForBalance } from "./search/shed";
import { budget } from "./support/budget";
import { List } from "./support/list";
import { seedRandom } from "./support/random";
import { SURE_ASHORE_PRICE } from "./tally/prices";
import { evenShare, longCrane } from "./terms/berth-time";
import { restows } from "./terms/restows";
import {
  BLOCK_PLAN_SHARE,
  CLASSIC_TIME,
  COLD,
  FEW_NEWCOMERS,
  FIRST_ASHORE,
  FIRST_HATCH_SOFTNESS,
  HOT,
  LEAST_SEARCH,
  PRESS_ASHORE,
  REBALANCE_MOVES,
  REPLAN_COLD,
  REPLAN_FIRST_ASHORE,
  REPLAN_HOT,
  RESHUFFLE_ALONE,
  RESHUFFLE_TRIAL,
  RESHUFFLE_WITH_CRANES,
} from "./tuning";

export class Planner {
  readonly edit: Edit = new Edit();
  readonly bounds: Bounds = survey(this.edit);
  readonly inserter: Inserter = new Inserter(this.edit);
  /** Of the classic strategies that the search has measured itself against, in their order. */
  readonly classicScores: List<Score> = new List<Score>();
  readonly best: Best = new Best();
  private readonly annealer: Annealer = new Annealer(this.edit, this.best, this.bounds);

  planClassically(strategy: i32): void {
    // The classic method has no seed: it gives one plan, alone or as the search's yardstick.
    seedRandom(0);
    loadClassically(this.edit, strategy);
    this.complete();
  }

  /** Looks for the best plan. `previous` may be empty. */
  search(previous: Snapshot): void {
    for (let strategy = VERTICAL; strategy <= BATCHED && this.wantsClassic(strategy); strategy++) {
      this.planClassically(strategy);
      this.classicScores.push(this.best.measure(this.edit));
    }
    this.reseed();
    if (!previous.isEmpty()) this.resume(previous);
    if (canReshuffleAll()) this.searchPlainShip(previous);
    else this.anneal(previous, 1);
    if (this.best.hasPlan()) this.finish();
  }

  /** Fits what has changed into the previous plan, moving as few containers as it can. */
  replan(previous: Snapshot): void {
    this.reseed();
    this.best.restowsAccepted = previous.restows();
    previous.restore(this.edit);
    const newcomers = quay.stints.length;
    const score = this.best.measure(this.edit);
    const stillHolds = settings.sameCargo && score.isLegal() && score.changes === 0;
    if (stillHolds) {
      placePins(this.edit);
      repair(this.edit);
      this.best.offer(this.edit);
    } else {
      this.resume(previous);
      if (newcomers > FEW_NEWCOMERS && !this.isOver()) this.construct(previous);
      this.annealer.run(new Schedule(REPLAN_HOT, REPLAN_COLD, REPLAN_FIRST_ASHORE, 0), 1);
    }
    this.finish();
  }

  /** The first thread makes sure of a plan. The reshuffle needs one to start from. */
  private wantsClassic(strategy: i32): bool {
    if (strategy === VERTICAL) return settings.thread === 0 || canReshuffleAll();
    return settings.thread === 0 && budget.timeSpent() < CLASSIC_TIME;
  }

  /** The reshuffle knows no limits and no cranes, so it gets the budget only if a trial shows that they do not bind. */
  private searchPlainShip(previous: Snapshot): void {
    if (!this.best.score.isComplete()) this.anneal(previous, 0.5);
    const start = budget.spent();
    const isLegal = this.reshuffle(start + RESHUFFLE_TRIAL);
    if (isLegal && this.best.score.restows > this.bounds.restows && this.cranesKeepStep()) {
      this.reshuffle(RESHUFFLE_ALONE);
      this.polish();
    } else if (isLegal && !this.hasCranes()) this.polish();
    else {
      if (isLegal) this.reshuffle(start + RESHUFFLE_WITH_CRANES);
      this.anneal(previous, 1);
    }
  }

  /** Gives whether its plan is legal. */
  private reshuffle(until: f64): bool {
    const best = this.best;
    if (this.isOver() || !best.score.isLegal()) return false;
    best.plan.restore(this.edit);
    reshuffleAll(this.edit, this.bounds.restows, min(1.0, until));
    const score = best.measure(this.edit);
    // It leaves the shape to the polish, so a tidier plan is no reason to turn it down.
    const saved = f64(best.score.restows - score.restows) * restows.weight + best.score.berthCost - score.berthCost;
    if (score.isLegal() && saved > 0) best.adopt(score);
    return score.isLegal();
  }

  /** Tidies the best plan, and adds no restow to it. */
  private polish(): void {
    const schedule = new Schedule(HOT, COLD, SURE_ASHORE_PRICE, 0);
    schedule.keepsRestows = true;
    if (this.isOver()) return;
    this.best.plan.restore(this.edit);
    forgetSeats(this.edit);
    this.annealer.run(schedule, 1);
  }

  private hasCranes(): bool {
    for (let call = 0; call < calls.length; call++) if (calls.at(call).cranes > 1) return true;
    return false;
  }

  /** Whether no bay of the plan in place holds up the cranes. */
  private cranesKeepStep(): bool {
    const tally = this.edit.tally;
    for (let call = 0; call < calls.length; call++) {
      if (calls.at(call).cranes > 0 && longCrane(tally, call) > Math.ceil(evenShare(tally, call))) return false;
    }
    return true;
  }

  private anneal(previous: Snapshot, until: f64): void {
    if (this.isOver() || (this.best.hasPlan() && budget.limit < LEAST_SEARCH * f64(boxes.length))) return;
    if (previous.isEmpty()) this.construct(previous);
    else this.best.plan.restore(this.edit);
    if (budget.isOverdue()) return;
    forgetSeats(this.edit);
    this.annealer.run(new Schedule(HOT, COLD, FIRST_ASHORE, FIRST_HATCH_SOFTNESS), until);
  }

  /** Loads the cargo that a plan leaves ashore, in two steps: first into blocks, then into their stacks. */
  private construct(base: Snapshot): void {
    const edit = this.edit;
    base.restore(edit);
    placePins(edit);
    landForcedRestows(edit);
    repair(edit);
    const spent = budget.spent();
    fillBlocks(edit, planBlocks(edit, spent + (1 - spent) * BLOCK_PLAN_SHARE));
    returnForcedRestows(edit);
    if (!budget.isOverdue()) repair(edit);
  }

  private resume(previous: Snapshot): void {
    previous.restore(this.edit);
    this.complete();
  }

  /** Makes the plan legal, the sea's limits apart, and loads all that it can. */
  private complete(): void {
    placePins(this.edit);
    repair(this.edit);
    this.inserter.loadWhatFits(false);
    if (makeWayForPriority(this.edit)) this.inserter.loadWhatFits(false);
    this.best.offer(this.edit);
  }

  /** Puts the best plan in place, and loads whatever still fits. */
  private finish(): void {
    const edit = this.edit;
    const best = this.best;
    const wasShort = this.annealer.moves < REBALANCE_MOVES * f64(boxes.length);
    if (wasShort && best.score.breaksHullLimit()) {
      best.plan.restore(edit);
      if (!isTooDeep(edit)) rebalance(edit, best);
    }
    if (wasShort && !settings.keepsCells && best.score.shortfall > 0) {
      best.plan.restore(edit);
      forgetSeats(edit);
      if (quay.stints.length > PRESS_ASHORE) this.inserter.loadWhatFits(true);
      if (quay.stints.length <= PRESS_ASHORE) pressAboard(edit, best);
      if (best.offer(edit).breaksHullLimit() && !isTooDeep(edit)) rebalance(edit, best);
    }
    if (best.score.strainedStacks > 0) {
      best.plan.restore(edit);
      easeLashings(edit, best);
    }
    if (best.score.breaksHullLimit()) {
      best.plan.restore(edit);
      shedForBalance(edit, best);
    }
    best.plan.restore(edit);
    this.inserter.loadWhatFits(true);
    // What was loaded has changed the GM, and may have strained a lashing elsewhere.
    if (rules.hasLashing && best.measure(edit).seaFaults > best.score.seaFaults) best.plan.restore(edit);
    this.inserter.explainTheRest();
  }

  private isOver(): bool {
    return boxes.length === 0 || this.bounds.areMetBy(this.best.score) || budget.spent() >= 1;
  }

  private reseed(): void {
    seedRandom(settings.seed ^ (settings.thread << 20));
  }
}
