import { FORECAST } from "../boundary/records";
import { Stint } from "../model/stint";
import { Pile } from "../rules/pile";
import { List } from "../support/list";
import { LOADING, Term } from "./term";

/** A booked container that does not get its cell of the previous plan. */
export class Changes extends Term {
  constructor() {
    super("changes", LOADING);
  }

  ofLoading(placed: List<Stint>, _pile: Pile, call: i32): f64 {
    let count = 0;
    for (let i = 0; i < placed.length; i++) {
      const stint = placed.at(i);
      if (stint.from === call && stint.missesSeat() && stint.box.priority !== FORECAST) count++;
    }
    return f64(count);
  }
}
