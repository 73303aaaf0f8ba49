import { Stint } from "../../model/stint";
import { Edit } from "../../plan/edit";
import { Prices } from "../../tally/prices";

/**
 * One way to change a plan. It makes edits around one stint, and neither prices nor keeps them, so it cannot make
 * a plan illegal.
 */
export abstract class Move {
  /** How often it found something to try, and how often that made the plan cheaper. */
  tries: f64 = 0;
  gains: f64 = 0;

  constructor(readonly name: string) {}

  /** How often it is chosen for this stint, against the other moves. 0 where it does not apply. */
  abstract share(stint: Stint): i32;

  /** What it must gain before it is kept, if it is hard to take back. */
  handicap(_stint: Stint, _prices: Prices): f64 {
    return 0;
  }

  /** Gives whether it found something to try. `call` is where the stint is in trouble, or NO_CALL. */
  abstract propose(edit: Edit, stint: Stint, call: i32): bool;
}

export const NO_CALL = -1;
