// An augmented Lagrangian. Each column in turn takes its best layout at today's prices, breaks come and go by the
// same prices, and the prices follow what is short. A rising penalty presses the mismatch to 0, which gives a plan.
// Then the penalty falls and the next round starts, with what the prices have learnt.

import { budget } from "../support/budget";
import { List } from "../support/list";
import { geometric } from "../support/random";
import { breaks } from "./breaks";
import { Column } from "./column";
import { demand, RESTOW } from "./demand";
import { replan } from "./replan";

// The penalty at the start and end of a round, in restows.
const FIRST_PENALTY = 0.02;
const LAST_PENALTY = 0.4;
/** The steps of the first round, and how much longer each round is than the one before. */
const FIRST_STEPS = 200.0;
const GROWTH = 1.05;
/** A round that has no plan at its end goes on, up to so many times its length, and the penalty rises further. */
const OVERTIME = 2.0;
/** Prices can settle on a poor plan, so they start afresh after this many rounds. */
const ROUNDS_REMEMBERED = 8;
// As shares of the penalty: how far a price moves in a step, and how much it is shaken.
const PRICE_STEP = 0.1;
const NOISE = 0.4;
/** A step replans this many columns, or on a large ship this share of them. */
const BATCH = 12;
const BATCH_SHARE = 0.06;
/** The most breaks that a step adds, and one more for every eight columns or ports. */
const NEW_BREAKS = 2;
/** About a millisecond, where replanning a column takes the cube of the number of ports. */
const WORK_BETWEEN_POLLS = 1000000;

/** When a search ends: at these restows, after so many replans, or with this share of the budget spent. */
export class Task {
  fewestRestows: i32 = 0;
  replans: f64 = Infinity;
  until: f64 = 1;
  isWholeShip: bool = false;
}

class Engine {
  /** Of the best plan, which is in each column's `best` and in `breaks.best`. */
  restows: i32 = 0;
  private columns: List<Column> = new List<Column>();
  private task: Task = new Task();
  private batch: i32 = 0;
  private next: i32 = 0;
  /** Columns start as the plan has them, where trips may cross. No plan counts until each has been replanned. */
  private unplanned: i32 = 0;
  private replansLeft: f64 = 0;
  private work: i32 = 0;

  /** Looks for fewer than `restows`, and gives whether it found that. */
  improve(columns: List<Column>, restows: i32, task: Task): bool {
    const replans = Math.ceil(min(task.replans, budget.limit * task.until - budget.iterations));
    this.task = task;
    this.columns = columns;
    this.restows = restows;
    this.next = 0;
    this.unplanned = columns.length;
    this.replansLeft = replans;
    breaks.current.clear();
    this.batch = max(min(columns.length, BATCH), i32(f64(columns.length) * BATCH_SHARE));
    // A round that is cut short gives nothing, so a small budget has short ones.
    let steps = min(FIRST_STEPS, Math.ceil(replans / f64(this.batch) / OVERTIME));
    for (let rounds = 1; this.restows > task.fewestRestows && this.replansLeft > 0; rounds++, steps *= GROWTH) {
      this.round(steps);
      if (rounds % ROUNDS_REMEMBERED === 0) demand.forgetPrices();
    }
    return this.restows < restows;
  }

  private round(steps: f64): void {
    for (let step = 0.0; step < steps * OVERTIME && this.replansLeft > 0; step++) {
      demand.penalty = i32(RESTOW * geometric(FIRST_PENALTY, LAST_PENALTY, step / steps));
      this.step();
      if (!this.hasPlan()) continue;
      this.keepIfBest();
      breaks.dropLeastUseful();
      return;
    }
  }

  private step(): void {
    const noise = i32(f64(demand.penalty) * NOISE);
    for (let i = 0; i < this.batch && this.replansLeft > 0; i++) {
      replan(this.columns.at(this.next), noise);
      this.countReplan();
      if (this.hasPlan()) return;
    }
    breaks.revise(NEW_BREAKS + ((this.batch + demand.ports) >> 3));
    demand.reprice(i32(f64(demand.penalty) * PRICE_STEP));
  }

  private countReplan(): void {
    this.next = (this.next + 1) % this.columns.length;
    if (this.unplanned > 0) this.unplanned--;
    this.replansLeft--;
    budget.iterations++;
    const size = demand.ports + 4;
    this.work += size * size * size;
    if (this.work < WORK_BETWEEN_POLLS) return;
    this.work = 0;
    if (budget.spent() >= this.task.until) this.replansLeft = 0;
  }

  private hasPlan(): bool {
    return demand.mismatch === 0 && this.unplanned === 0;
  }

  private keepIfBest(): void {
    const columns = this.columns;
    let restows = breaks.current.length;
    for (let i = 0; i < columns.length; i++) restows += columns.at(i).restows();
    if (restows >= this.restows) return;
    this.restows = restows;
    if (this.task.isWholeShip) budget.restows = restows;
    breaks.best.copyFrom(breaks.current);
    for (let i = 0; i < columns.length; i++) columns.at(i).best.copyFrom(columns.at(i).layout);
  }
}

export const engine = new Engine();
