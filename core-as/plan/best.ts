import { budget } from "../support/budget";
import { Edit } from "./edit";
import { Score } from "./score";
import { Snapshot } from "./snapshot";

/** The best plan seen so far. */
export class Best {
  /** Until a plan is offered, the ship as she arrives. */
  readonly plan: Snapshot = new Snapshot();
  score: Score = new Score();
  /** In iterations. */
  foundAt: f64 = 0;
  /** In a replan: the restows of the plan before. */
  restowsAccepted: i32 = 0;
  /** Of the plan last offered, unless that became the best. */
  private candidate: Score = new Score();

  hasPlan(): bool {
    return this.score.stowageFaults < i32.MAX_VALUE;
  }

  /** A new score for the plan that is in place. */
  measure(edit: Edit): Score {
    const score = new Score();
    score.measure(edit, this.restowsAccepted);
    return score;
  }

  /** Keeps the plan that is in place if it is better, and gives its score. */
  offer(edit: Edit): Score {
    const score = this.candidate;
    score.measure(edit, this.restowsAccepted);
    if (score.isBetterThan(this.score)) {
      this.candidate = this.score;
      this.adopt(score);
    }
    return score;
  }

  /** Keeps the plan that is in place, which has this score. */
  adopt(score: Score): void {
    this.score = score;
    this.foundAt = budget.iterations;
    this.plan.take();
    budget.restows = score.restows;
    budget.leftAshore = score.leftAshore;
  }
}
