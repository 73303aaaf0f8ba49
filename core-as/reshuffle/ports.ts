import { Stint } from "../model/stint";
import { calls } from "../model/voyage";
import { List } from "../support/list";
import { demand } from "./demand";

/** The calls at which some stacks are worked, numbered from 0. At any other, a restow gains nothing. */
export class Ports {
  readonly calls: List<i32> = new List<i32>();
  /** For each call, and one more for cargo that stays aboard. */
  private readonly ports: List<i32> = new List<i32>();

  number(trips: List<Stint>): void {
    const ports = this.ports;
    ports.clear();
    for (let call = 0; call <= calls.length; call++) ports.push(-1);
    for (let i = 0; i < trips.length; i++) {
      ports.set(max(0, trips.at(i).from), 0);
      ports.set(trips.at(i).to, 0);
    }
    this.calls.clear();
    for (let call = 0; call <= calls.length; call++) {
      if (ports.at(call) < 0) continue;
      ports.set(call, this.calls.length);
      this.calls.push(call);
    }
  }

  at(call: i32): i32 {
    return this.ports.at(call);
  }

  /** Not for cargo that is aboard on arrival. */
  routeOf(stint: Stint): i32 {
    return demand.route(this.at(stint.from), this.at(stint.to));
  }
}
