// The least ballast for one leg. Within a row of the hydrostatic table every limit is nearly linear in the tanks'
// water, so a linear programme gives it, with no more slack tanks than there are limits that bind.

import { hull } from "../model/voyage";
import { Floats, floats, Ints, ints } from "../support/arrays";
import { List } from "../support/list";
import { Simplex } from "../support/simplex";
import { Tally } from "../tally/tally";
import { ShipLoad } from "./ship-load";
import { condition } from "./stability";

/** Against a tonne carried: a tonne pumped in or out since the last call, */
const PUMPING_COST = 0.15;
/** a tonne beyond a limit, */
const EXCESS_COST = 1000.0;
/** and a tonne short of the preferred GM. */
const TENDERNESS_COST = 20.0;
/** Outweighs any amount of water. */
const FAULT_COST = 1e7;
const MOST_SLACK_TANKS = 4;
/** Tonnes inside each limit, which cover the rounding and what is not linear. */
const MARGIN = 2.0;
/** Tanks are sounded to a tenth of a tonne. */
const SOUNDINGS_A_TONNE = 10.0;
/** Limits join the programme as they are found broken, a few at a time. */
const MOST_LIMITS = 32;
const NEW_LIMITS = 3;
/** How often the limits are made linear again around the last answer. */
const REFINEMENTS = 3;
/** How many further rows of the table are tried while none gives a legal ship. */
const FRUITLESS_ROWS = 3;

// What a tank may hold in the programme.
const ANY_FILL = 0;
const EMPTY = 1;
const FULL = 2;

export class BallastPlanner {
  /** The answer, by tank. */
  readonly tonnes: Floats = floats(hull.tanks.length);
  private cost: f64 = 0;
  private before: Floats = floats(0);
  private leg: i32 = 0;

  private readonly trial: Floats = floats(hull.tanks.length);
  private readonly fills: Ints = ints(hull.tanks.length);
  private readonly load: ShipLoad = new ShipLoad();
  /** The room inside each limit with empty tanks, and what a tonne in each tank adds to it. */
  private readonly room: List<f64> = new List<f64>();
  private readonly slopes: List<f64> = new List<f64>();
  private readonly binding: List<i32> = new List<i32>();
  private readonly simplex: Simplex = new Simplex(MOST_LIMITS, 2 * hull.tanks.length + MOST_LIMITS);

  constructor(private readonly tally: Tally) {}

  /** `before` is what the tanks hold on arrival. Where nothing mends the leg, it comes as near as it can. */
  plan(leg: i32, before: Floats): void {
    this.leg = leg;
    this.before = before;
    this.cost = Infinity;
    this.trial.fill(0);
    if (this.offerTrial() && condition.tenderness <= 0) return;

    for (let row = condition.row, fruitless = 0; row < hull.table.length && fruitless <= FRUITLESS_ROWS; row++) {
      const cost = this.cost;
      this.trial.fill(0);
      if (this.planWithin(row)) return;
      if (this.cost >= cost) fruitless++;
    }
  }

  private planWithin(row: i32): bool {
    this.fills.fill(ANY_FILL);
    for (let left = REFINEMENTS; left > 0; left--) {
      this.makeLinear(row);
      let hopeful = this.solve();
      while (hopeful && this.closeASlackTank()) hopeful = this.solve();
      if (this.offerTrial()) return true;
      if (!hopeful) break;
    }
    return false;
  }

  /** Keeps the trial if it is the best so far. Gives whether it breaks no limit. */
  private offerTrial(): bool {
    this.load.fill(this.trial);
    condition.judge(this.tally, this.leg, this.load, 0);
    const faults = condition.brokenLimits > 0 ? FAULT_COST + EXCESS_COST * condition.excess : 0;
    const cost = this.load.ballastTonnes + faults + TENDERNESS_COST * max(0.0, condition.tenderness);
    if (cost < this.cost) {
      this.cost = cost;
      for (let i = 0; i < this.trial.length; i++) this.tonnes[i] = this.trial[i];
    }
    return condition.brokenLimits === 0;
  }

  /** The preferred GM comes last, after the limits. */
  private measureRoom(into: List<f64>, row: i32): void {
    condition.room = into;
    condition.judge(this.tally, this.leg, this.load, MARGIN, row);
    condition.room = null;
    into.push(hull.knowsGm ? -condition.tenderness - MARGIN : 0);
  }

  private makeLinear(row: i32): void {
    const room = this.room;
    const slopes = this.slopes;
    room.clear();
    slopes.clear();
    this.load.fill(this.trial);
    this.measureRoom(room, row);
    for (let i = 0; i < hull.tanks.length; i++) {
      // As high as a full tank's centre, so that the answer errs towards more GM.
      const vcg = hull.tanks.at(i).vcgFull;
      this.load.pour(i, 1, vcg);
      this.measureRoom(slopes, row);
      this.load.pour(i, -1, vcg);
    }
    for (let limit = 0; limit < room.length; limit++) {
      const atTrial = room.at(limit);
      for (let i = 0, at = limit; i < hull.tanks.length; i++, at += room.length) {
        slopes.set(at, slopes.at(at) - atTrial);
        room.set(limit, room.at(limit) - slopes.at(at) * this.trial[i]);
      }
    }
  }

  private slope(limit: i32, tank: i32): f64 {
    return this.slopes.at(tank * this.room.length + limit);
  }

  private roomAtTrial(limit: i32): f64 {
    let room = this.room.at(limit);
    for (let i = 0; i < hull.tanks.length; i++) room += this.slope(limit, i) * this.trial[i];
    return room;
  }

  /** Gives whether the trial meets the linear limits. */
  private solve(): bool {
    this.binding.clear();
    this.solveBinding();
    while (this.addBrokenLimits()) this.solveBinding();
    for (let limit = 0; limit < this.room.length - 1; limit++) if (this.roomAtTrial(limit) < -MARGIN) return false;
    return true;
  }

  private addBrokenLimits(): bool {
    const binding = this.binding;
    const known = binding.length;
    while (binding.length < min(MOST_LIMITS, known + NEW_LIMITS)) {
      let worst = -1;
      let least = -MARGIN / 4;
      for (let limit = 0; limit < this.room.length; limit++) {
        const room = this.roomAtTrial(limit);
        if (room >= least || binding.has(limit)) continue;
        least = room;
        worst = limit;
      }
      if (worst < 0) break;
      binding.push(worst);
    }
    return binding.length > known;
  }

  /** A tank has two values: the water that it keeps, and what is pumped in. Each limit has one for its excess. */
  private solveBinding(): void {
    const simplex = this.simplex;
    const tanks = hull.tanks.length;
    simplex.reset(this.binding.length, 2 * tanks + this.binding.length);
    for (let i = 0; i < tanks; i++) {
      const most = this.fills[i] === ANY_FILL ? hull.tanks.at(i).maxTonnes : 0;
      const kept = min(most, this.before[i]);
      simplex.setValue(2 * i, 1 - PUMPING_COST, kept);
      simplex.setValue(2 * i + 1, 1 + PUMPING_COST, most - kept);
    }
    for (let row = 0; row < this.binding.length; row++) {
      const limit = this.binding.at(row);
      let constant = this.room.at(limit);
      for (let i = 0; i < tanks; i++) {
        if (this.fills[i] === FULL) constant += this.slope(limit, i) * hull.tanks.at(i).maxTonnes;
        simplex.setFactor(row, 2 * i, this.slope(limit, i));
        simplex.setFactor(row, 2 * i + 1, this.slope(limit, i));
      }
      simplex.setConstant(row, constant);
      simplex.setFactor(row, 2 * tanks + row, 1);
      simplex.setValue(2 * tanks + row, limit === this.room.length - 1 ? TENDERNESS_COST : EXCESS_COST, Infinity);
    }
    simplex.solve();
    for (let i = 0; i < tanks; i++) {
      const most = hull.tanks.at(i).maxTonnes;
      const water = this.fills[i] === FULL ? most : simplex.valueOf(2 * i) + simplex.valueOf(2 * i + 1);
      this.trial[i] = min(most, Math.round(water * SOUNDINGS_A_TONNE) / SOUNDINGS_A_TONNE);
    }
  }

  /** With too many slack tanks, the one that is nearest to it is made empty or full. Gives whether one was. */
  private closeASlackTank(): bool {
    let slack = 0;
    let nearest = -1;
    let least = Infinity;
    for (let i = 0; i < hull.tanks.length; i++) {
      const tank = hull.tanks.at(i);
      const water = this.trial[i];
      if (water === 0 || water >= tank.fullTonnes) continue;
      slack++;
      if (min(water, tank.maxTonnes - water) >= least) continue;
      least = min(water, tank.maxTonnes - water);
      nearest = i;
    }
    if (slack <= MOST_SLACK_TANKS) return false;
    this.fills[nearest] = least === this.trial[nearest] ? EMPTY : FULL;
    return true;
  }
}
