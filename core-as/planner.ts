// The order of work for each way of planning. It only wires the parts together.
import { BATCHED, VERTICAL } from "./classic/strategies";
import { loadClassically } from "./classic/voyage";
import { fillBlocks } from "./master/fill";
import { planBlocks } from "./master/plan-blocks";
import { quay } from "./model/stack";
import { boxes, calls } from "./model/voyage";
import { Best } from "./plan/best";
import { Edit } from "./plan/edit";
import { prices } from "./plan/prices";
import { Score } from "./plan/score";
import { forgetSeats, Snapshot } from "./plan/snapshot";
import { Bounds, survey } from "./plan/survey";
import { reshuffleAll } from "./reshuffle/index";
import { isPlainShip, onlyRestowsCount } from "./reshuffle/plain-voyage";
import { stability } from "./rules/stability";
import { Annealer, Schedule } from "./search/anneal";
import { Audit } from "./search/audit";
import { Inserter } from "./search/insert";
import { levelDecks } from "./search/level-decks";
import { placePins } from "./search/pins";
import { makeWayForPriority } from "./search/priority";
import { repair } from "./search/repair";
import { shedForBalance } from "./search/shed";
import { budget } from "./support/budget";
import { List } from "./support/list";
import { seedRandom } from "./support/random";

/** Of the budget that is left when it starts. */
const BLOCK_PLAN_SHARE = 0.25;
/** On a plain ship whose cranes or balance count too. If it is full, annealing may never get all the cargo back in. */
const RESHUFFLE_SHARE = 0.25;
/** With more newcomers than this, a replan gives them a block plan of their own. */
const FEW_NEWCOMERS = 100;
/** A shorter stay is welcome in a replan, but it is no reason to give a container another cell. */
const REPLAN_BERTH_DISCOUNT = 8.0;

const SEARCHING = new Schedule(0.2, 0.03, 2, 2);
/** Cold, so that a container leaves its cell only for a gain. */
const REPLANNING = new Schedule(0.02, 0.005, 4, 0);

export class Planner {
  readonly edit: Edit = new Edit();
  readonly bounds: Bounds = survey(this.edit);
  readonly inserter: Inserter = new Inserter(this.edit);
  /** Of the classic strategies that the search has measured itself against, in their order. */
  readonly classicScores: List<Score> = new List<Score>();
  private readonly best: Best = new Best();
  private readonly annealer: Annealer = new Annealer(this.edit, this.best, this.bounds);

  constructor(
    private readonly seed: i32,
    private readonly thread: i32,
    audited: bool,
  ) {
    if (audited) this.annealer.audit = new Audit();
  }

  planClassically(strategy: i32): void {
    // The classic method has no seed: it gives one plan, alone or as the search's yardstick.
    seedRandom(0);
    loadClassically(this.edit, strategy);
    this.complete();
  }

  /** Looks for the best plan. `previous` may be empty. */
  search(previous: Snapshot): void {
    for (let strategy = VERTICAL; strategy <= BATCHED; strategy++) {
      if (strategy > VERTICAL && (this.thread > 0 || budget.isOverdue())) break;
      this.planClassically(strategy);
      this.classicScores.push(this.score());
    }
    this.reseed();
    if (!previous.isEmpty()) this.resume(previous);
    const plain = onlyRestowsCount();
    if (!plain && isPlainShip()) this.reshuffle(RESHUFFLE_SHARE);
    if (!this.isOver() && !(plain && this.best.score.isComplete())) this.anneal(previous, plain ? 0.5 : 1);
    if (plain) this.reshuffle(1);
    this.finish();
    this.tidyUp();
  }

  /** Fits what has changed into the previous plan, moving as few containers as it can. */
  replan(previous: Snapshot, sameCargo: bool): void {
    this.reseed();
    prices.change = 0.1;
    prices.restowsAccepted = previous.restows();
    for (let call = 0; call < calls.length; call++) calls.at(call).liftPrice /= REPLAN_BERTH_DISCOUNT;
    this.bounds.berth /= REPLAN_BERTH_DISCOUNT;
    previous.restore(this.edit);
    const newcomers = quay.stints.length;
    const score = this.score();
    const stillHolds = sameCargo && score.isLegal() && score.changes === 0;
    if (stillHolds) {
      placePins(this.edit);
      repair(this.edit);
      this.best.offer(this.edit);
    } else {
      this.resume(previous);
      if (newcomers > FEW_NEWCOMERS && !this.isOver()) this.construct(previous);
      this.annealer.run(REPLANNING, 1);
    }
    this.finish();
  }

  /** Of the plan that is in place. */
  score(): Score {
    const score = new Score();
    score.measure(this.edit);
    return score;
  }

  private reshuffle(until: f64): void {
    if (this.isOver() || !this.best.score.isLegal()) return;
    this.best.plan.restore(this.edit);
    reshuffleAll(this.edit, this.bounds.restows, until);
    this.best.offer(this.edit);
  }

  private anneal(previous: Snapshot, until: f64): void {
    prices.useGuides();
    if (previous.isEmpty()) this.construct(previous);
    else this.best.plan.restore(this.edit);
    if (budget.isOverdue()) return;
    forgetSeats(this.edit);
    this.annealer.run(SEARCHING, until);
  }

  /** Loads the cargo that a plan leaves ashore, in two steps: first into blocks, then into their stacks. */
  private construct(base: Snapshot): void {
    const edit = this.edit;
    base.restore(edit);
    placePins(edit);
    repair(edit);
    const spent = budget.spent();
    fillBlocks(edit, planBlocks(edit, spent + (1 - spent) * BLOCK_PLAN_SHARE));
    if (!budget.isOverdue()) repair(edit);
  }

  private resume(previous: Snapshot): void {
    previous.restore(this.edit);
    this.complete();
  }

  /** Makes the plan legal, balance apart, and loads all that it can. */
  private complete(): void {
    placePins(this.edit);
    repair(this.edit);
    this.inserter.loadWhatFits(false);
    if (makeWayForPriority(this.edit)) this.inserter.loadWhatFits(false);
    this.best.offer(this.edit);
  }

  /** Puts the best plan in place, and loads whatever still fits. */
  private finish(): void {
    if (this.best.score.balanceFaults > 0) {
      stability.margin = 0;
      this.best.plan.restore(this.edit);
      shedForBalance(this.edit, this.best);
    }
    this.best.plan.restore(this.edit);
    for (let leg = 0; leg < calls.length; leg++) calls.at(leg).balancePrice = 0.001;
    this.inserter.loadWhatFits(true);
  }

  private tidyUp(): void {
    if (!this.best.offer(this.edit).isLegal()) return;
    levelDecks(this.edit);
    if (this.best.score.isBetterThan(this.score())) this.best.plan.restore(this.edit);
  }

  private isOver(): bool {
    return boxes.length === 0 || this.bounds.areMetBy(this.best.score) || budget.spent() >= 1;
  }

  private reseed(): void {
    seedRandom(this.seed ^ (this.thread << 20));
  }
}
