// Each leg at sea: the ballast that its cargo needs, and how the ship then rolls and strains her lashings.

import { Stack } from "../model/stack";
import { LIFTS_ON } from "../model/summary";
import { calls, hull, lashing, rules, stacks } from "../model/voyage";
import { Floats, floats } from "../support/arrays";
import { List } from "../support/list";
import { CARGO_KG, LIFTS_BELOW, STRAIN, Tally } from "../tally/tally";
import { LASHING_RESERVE, RESERVE_PRICE } from "../tuning";
import { BallastPlanner } from "./ballast";
import { Roll, strainOf } from "./lashing";
import { ShipLoad } from "./ship-load";
import { condition } from "./stability";

/** A lashing that is strained by a hair is still over its limit. */
const BREACH_STRAIN = 0.02;
/** How much more than on arrival a stack may be strained while it has not been lifted. */
const ARRIVAL_ALLOWANCE = 1.1;

export class Leg {
  readonly load: ShipLoad = new ShipLoad();
  /** As the search sees it, with some of the water withheld. */
  readonly leanLoad: ShipLoad = new ShipLoad();
  roll: Roll = new Roll();
  /** Whether its tanks are the plan's to set, and whether they bring it within its limits. */
  isBallasted: bool = false;
  isMendedByBallast: bool = false;
}

export class Passage {
  readonly legs: List<Leg> = new List<Leg>();
  private readonly onArrival: Floats = floats(hull.tanks.length);
  private readonly planner: BallastPlanner;

  constructor(private readonly tally: Tally) {
    this.planner = new BallastPlanner(tally);
    for (let leg = 0; leg < calls.length; leg++) this.legs.push(new Leg());
    for (let i = 0; i < hull.tanks.length; i++) this.onArrival[i] = hull.tanks.at(i).tonnesOnArrival;
  }

  /** Gives each leg the least ballast for the cargo as it stands, and judges the lashings at the GM that results. */
  settle(): void {
    let before = this.onArrival;
    for (let index = 0; index < calls.length; index++) {
      const leg = this.legs.at(index);
      leg.isBallasted = before.length > 0 && !calls.at(index).outlook && this.tally.ofShip(index, CARGO_KG) > 0;
      if (leg.isBallasted) this.planner.plan(index, before);
      leg.load.fill(leg.isBallasted ? this.planner.tonnes : before);
      before = leg.load.ballast;
      this.float(index);
      leg.isMendedByBallast = leg.isBallasted && leg.load.ballastTonnes > 0 && condition.brokenLimits === 0;
      for (let i = 0; i < stacks.length && rules.hasLashing; i++) {
        const stack = stacks.at(i);
        if (stack.isLashed) this.tally.sums[this.tally.stackAt(stack, index) + STRAIN] = this.strain(stack, index);
      }
    }
  }

  /** The tally's first leg must hold the ship as she arrives. */
  surveyArrival(): void {
    const leg = this.legs.at(0);
    leg.load.fill(this.onArrival);
    this.float(0);
    for (let i = 0; i < stacks.length; i++) {
      const stack = stacks.at(i);
      if (!stack.isLashed) continue;
      // One that arrives within its limits gets none: in mid-voyage, it may have been loaded by the plan itself.
      const strain = strainOf(stack, 0, leg.roll);
      if (strain <= 1) continue;
      stack.strainAllowed = ARRIVAL_ALLOWANCE * strain;
      stack.block.arrivesStrained = true;
    }
  }

  /** Takes over how the ship rolls in another plan. */
  rollAs(other: Passage): void {
    for (let i = 0; i < this.legs.length; i++) this.legs.at(i).roll = other.legs.at(i).roll;
  }

  withhold(tonnes: f64): void {
    for (let i = 0; i < this.legs.length; i++) {
      const leg = this.legs.at(i);
      leg.leanLoad.fill(leg.load.ballast, leg.isMendedByBallast ? max(0.0, 1 - tonnes / leg.load.ballastTonnes) : 1);
    }
  }

  /** Leaves the result in `condition`. */
  judge(leg: i32): void {
    condition.judge(this.tally, leg, this.legs.at(leg).leanLoad, this.tally.prices.balanceMargin);
  }

  /** Against what the stack is allowed: above 1 is a fault. */
  strain(stack: Stack, leg: i32): f64 {
    if (calls.at(leg).outlook) return 0;
    const strain = strainOf(stack, leg, this.legs.at(leg).roll);
    return stack.strainAllowed > 1 && this.isAsArrived(stack, leg) ? strain / stack.strainAllowed : strain;
  }

  strainCost(strain: f64, leg: i32): f64 {
    const prices = this.tally.prices;
    const excess = strain - 1 + prices.strainMargin;
    const cost = excess <= 0 ? 0 : prices.strain * (excess + (strain > 1 ? BREACH_STRAIN : 0));
    if (!prices.smooth || !calls.at(leg).facesUnknown) return cost;
    return cost + RESERVE_PRICE * max(0.0, strain - 1 + LASHING_RESERVE);
  }

  private float(index: i32): void {
    const leg = this.legs.at(index);
    condition.judge(this.tally, index, leg.load, 0);
    const gm = condition.isKnown && hull.knowsGm ? condition.gm : lashing.gm;
    if (rules.hasLashing)
      leg.roll.set(gm, condition.isKnown && hull.knowsDraught ? condition.draught : lashing.draught);
  }

  private isAsArrived(stack: Stack, leg: i32): bool {
    for (let call = 0; call <= leg; call++) {
      if (stack.summary.at(call, LIFTS_ON) > 0 || this.tally.ofBlock(stack.block, call, LIFTS_BELOW) > 0) return false;
    }
    return true;
  }
}
