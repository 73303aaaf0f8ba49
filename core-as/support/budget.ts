import { poll } from "./host";

/** How much of the search is spent, by iterations or by the host's clock, whichever is further on. */
class Budget {
  /** Infinite when only the clock counts. */
  limit: f64 = 0;
  iterations: f64 = 0;
  /** Of the best plan so far, for the progress report. */
  restows: i32 = 0;
  leftAshore: i32 = 0;

  /** From 0 to 1. */
  spent(): f64 {
    const counted = this.iterations >= this.limit ? 1.0 : this.iterations / this.limit;
    return min(1.0, max(counted, poll(counted, this.restows, this.leftAshore)));
  }

  /** From 0 to 1, by the clock alone. */
  timeSpent(): f64 {
    return min(1.0, poll(0, this.restows, this.leftAshore));
  }

  left(): f64 {
    return this.limit - this.iterations;
  }

  /** Whether even the last chores, which finish a plan after the search, have to stop. */
  isFarOverdue(): bool {
    return poll(0, this.restows, this.leftAshore) >= 2;
  }

  /** Whether the clock has run out, which cuts short even the work that no iteration counts. */
  isOverdue(): bool {
    return poll(0, this.restows, this.leftAshore) >= 1;
  }
}

export const budget = new Budget();

/** How far one phase has come. It starts when it is made. */
export class Pace {
  private readonly start: f64 = budget.spent();
  private readonly firstIteration: f64 = budget.iterations;

  /** It has the budget up to `until`. Where only the clock counts, it also ends after `ample` iterations. */
  constructor(
    readonly until: f64,
    private readonly ample: f64,
  ) {}

  /** From 0 to 1. */
  share(): f64 {
    if (this.until <= this.start) return 1;
    const ofBudget = (budget.spent() - this.start) / (this.until - this.start);
    return isFinite(budget.limit) ? ofBudget : max(ofBudget, (budget.iterations - this.firstIteration) / this.ample);
  }
}
