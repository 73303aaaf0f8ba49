// Some stacks that hold one length of cargo, put as columns and demand.
import { AFT, BOTH, FORE } from "../boundary/records";
import { ARRIVAL } from "../model/box";
import { seatAt, spanOfSeat } from "../model/seat";
import { Stack } from "../model/stack";
import { Stint } from "../model/stint";
import { stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { List } from "../support/list";
import { Column } from "./column";
import { demand } from "./demand";
import { nesting } from "./nesting";
import { Ports } from "./ports";
import { floorOf, Kind } from "./tiers";

export class Region {
  readonly stacks: List<Stack> = new List<Stack>();
  readonly columns: List<Column> = new List<Column>();
  readonly ports: Ports = new Ports();
  /** Each container's unbroken time in the region. */
  readonly trips: List<Stint> = new List<Stint>();
  /** For each column in turn, its cargo on arrival, from the bottom. */
  readonly arrivals: List<Stint> = new List<Stint>();
  private readonly spare: List<Column> = new List<Column>();
  private readonly tails: List<Stint> = new List<Stint>();
  private readonly kind: Kind = new Kind();

  /** Those that another plan for the region could avoid: a container that is restowed into it is not its concern. */
  restows(): i32 {
    let restows = 0;
    for (let i = 0; i < this.stacks.length; i++) {
      const stack = this.stacks.at(i);
      restows += stack.summary.restows;
      for (let j = 0; j < stack.stints.length; j++) {
        const stint = stack.stints.at(j);
        if (stint.previous !== null && !this.continues(stint)) restows--;
      }
    }
    return restows;
  }

  /**
   * Drops the region's restows, as edits that the caller must keep or undo, and sets the demand.
   * Gives false if some cargo stands where no column is.
   */
  open(edit: Edit): bool {
    this.joinTrips(edit);
    this.ports.number(this.trips);
    let levels = 0;
    for (let i = 0; i < this.stacks.length; i++) levels = max(levels, this.stacks.at(i).levels);
    demand.reset(this.ports.calls.length, levels);
    nesting.reset(levels);

    this.arrivals.clear();
    while (this.columns.length > 0) this.spare.push(this.columns.pop());
    for (let i = 0; i < this.stacks.length; i++) {
      const stack = this.stacks.at(i);
      if (!(this.kind.isLong() ? this.addColumn(stack, BOTH) : this.addHalves(stack))) return false;
    }
    return true;
  }

  private continues(stint: Stint): bool {
    const previous = stint.previous;
    return previous !== null && (this.stacks.length === stacks.length || this.stacks.has(previous.stack));
  }

  private joinTrips(edit: Edit): void {
    this.trips.clear();
    this.kind.clear();
    for (let i = 0; i < this.stacks.length; i++) {
      const stints = this.stacks.at(i).stints;
      for (let j = 0; j < stints.length; j++) {
        const stint = stints.at(j);
        (this.continues(stint) ? this.tails : this.trips).push(stint);
        this.kind.add(stint);
      }
    }
    while (this.tails.length > 0) edit.join(this.tails.pop());
  }

  private addHalves(stack: Stack): bool {
    return this.addColumn(stack, FORE) && this.addColumn(stack, AFT);
  }

  /** Its first layout is what it holds now, crossings and all. */
  private addColumn(stack: Stack, span: i32): bool {
    const column = this.spare.length > 0 ? this.spare.pop() : new Column();
    column.reset(seatAt(stack.index, floorOf(stack, span), span), this.kind.tiersIn(stack, span));
    for (let i = 0; i < stack.stints.length; i++) {
      const stint = stack.stints.at(i);
      if (stint.from !== ARRIVAL) {
        if (span === BOTH || (span === AFT) === (stint.span === AFT)) column.hold(this.ports.routeOf(stint));
      } else if (spanOfSeat(stint.seat) === span) {
        column.arriveWith(this.ports.at(stint.to));
        this.arrivals.push(stint);
      }
    }
    column.holdEmptySlots();
    // The other half of a stack for 20 ft containers alone has no cells.
    (column.tiers === 0 && column.isBare() ? this.spare : this.columns).push(column);
    return column.arrivals.length <= column.tiers;
  }
}
