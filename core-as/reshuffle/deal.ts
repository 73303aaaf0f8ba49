// Deals the region's containers into the slots of the engine's best plan. Each stays in its stack if it can.
import { ARRIVAL } from "../model/box";
import { seatAt, stackOfSeat } from "../model/seat";
import { Stint } from "../model/stint";
import { stacks } from "../model/voyage";
import { Edit } from "../plan/edit";
import { List } from "../support/list";
import { breaks, portOfBreak, routeOfBreak } from "./breaks";
import { Column } from "./column";
import { demand } from "./demand";
import { Region } from "./region";

const ONE_TIER = seatAt(0, 1, 0);

/** The containers of one route, and what the plan has for them. */
class Route {
  readonly stints: List<Stint> = new List<Stint>();
  readonly seats: List<i32> = new List<i32>();
  /** The calls at which one of them is restowed. */
  readonly breaks: List<i32> = new List<i32>();

  clear(): void {
    this.stints.clear();
    this.seats.clear();
    this.breaks.clear();
  }
}

export class Dealer {
  private readonly routes: List<Route> = new List<Route>();
  private readonly homeless: List<Stint> = new List<Stint>();
  private readonly vacant: List<i32> = new List<i32>();
  private givesSeats: bool = false;

  constructor(private readonly region: Region) {}

  /** Seats settle which half of a cell a 20 ft container takes, but giving them cannot be undone. */
  deal(edit: Edit, givesSeats: bool): void {
    const region = this.region;
    const ports = demand.ports;
    this.givesSeats = givesSeats;
    while (this.routes.length < ports * ports) this.routes.push(new Route());
    for (let route = 0; route < ports * ports; route++) this.routes.at(route).clear();

    for (let i = 0; i < region.trips.length; i++)
      if (region.trips.at(i).from !== ARRIVAL) this.enter(region.trips.at(i));
    this.liftArrivals(edit);
    for (let i = 0; i < region.columns.length; i++) this.enterSeats(region.columns.at(i));
    for (let i = 0; i < breaks.best.length; i++) {
      const item = breaks.best.at(i);
      this.routes.at(routeOfBreak(item)).breaks.push(region.ports.calls.at(portOfBreak(item)));
    }
    // Longest first, as a restow hands its parts to shorter routes.
    for (let legs = ports - 1; legs > 0; legs--) {
      for (let from = 0; from + legs < ports; from++)
        this.dealRoute(edit, this.routes.at(demand.route(from, from + legs)));
    }
  }

  private enter(stint: Stint): void {
    this.routes.at(this.region.ports.routeOf(stint)).stints.push(stint);
  }

  private liftArrivals(edit: Edit): void {
    const region = this.region;
    for (let i = 0, next = 0; i < region.columns.length; i++) {
      const lifts = region.columns.at(i).best.lifts;
      for (let tier = 0; tier < lifts.length; tier++) {
        const stint = region.arrivals.at(next++);
        const call = region.ports.calls.at(lifts.at(tier));
        if (call < stint.to) this.enter(edit.split(stint, call, stint.stack));
      }
    }
  }

  private enterSeats(column: Column): void {
    const layout = column.best;
    for (let run = 0; run < layout.runCount(); run++) {
      const seats = this.routes.at(layout.route(run)).seats;
      for (let i = 0; i < layout.height(run); i++) seats.push(column.seat + (layout.tier(run) + i) * ONE_TIER);
    }
  }

  private dealRoute(edit: Edit, route: Route): void {
    this.seatAtHome(route);
    const homeless = this.homeless;
    for (let i = 0; i < route.breaks.length; i++) {
      const stint = homeless.pop();
      this.enter(edit.split(stint, route.breaks.at(i), stint.stack));
      this.enter(stint);
    }
    for (let i = 0; i < homeless.length; i++) {
      edit.move(homeless.at(i), stacks.at(stackOfSeat(this.vacant.at(i))));
      this.seat(homeless.at(i), this.vacant.at(i));
    }
  }

  /** Lower seats go first, so that the slots left empty are on top. */
  private seatAtHome(route: Route): void {
    const stints = route.stints;
    const seats = route.seats;
    stints.sort((a: Stint, b: Stint): bool => a.stack.index < b.stack.index);
    seats.sort((a: i32, b: i32): bool => a < b);
    this.homeless.clear();
    this.vacant.clear();
    let next = 0;
    for (let i = 0; i < stints.length; i++) {
      const stint = stints.at(i);
      while (next < seats.length && stackOfSeat(seats.at(next)) < stint.stack.index) this.vacant.push(seats.at(next++));
      if (next < seats.length && stackOfSeat(seats.at(next)) === stint.stack.index) this.seat(stint, seats.at(next++));
      else this.homeless.push(stint);
    }
    while (next < seats.length) this.vacant.push(seats.at(next++));
  }

  private seat(stint: Stint, seat: i32): void {
    if (this.givesSeats) stint.seat = seat;
  }
}
