import { FIRM, FORECAST, HIGH, ScoreRecord } from "../boundary/records";
import { quay, Stack } from "../model/stack";
import { blocks, calls, rules, stacks } from "../model/voyage";
import { Prices, worthOf } from "../tally/prices";
import { BLOCK_COST, CALL_COST, LEG_COST, SKYLINE_COST, STRAIN, Tally } from "../tally/tally";
import { berthTime } from "../terms/berth-time";
import { restows } from "../terms/restows";
import { Costs } from "./costs";
import { Edit } from "./edit";

/** Each priority outweighs any number of containers of the one below. */
const PRIORITY_STEP = 1e5;
/** A forecast may never come, so a container of it is worth only so many restows. */
const FORECAST_IN_RESTOWS = 2.0;
/** For rolling a container that the plan before loaded, where a newcomer could wait in its place. */
const ROLLED_IN_RESTOWS = 5.0;

/** What a plan is truly worth, free of the prices that only guide the search. */
export class Score extends ScoreRecord {
  leftAshore: i32 = 0;
  restows: i32 = 0;
  changes: i32 = 0;
  /** The part of `seaFaults` that is for lashings. */
  strainedStacks: i32 = 0;

  constructor() {
    super();
    this.stowageFaults = i32.MAX_VALUE;
  }

  /** Plans the ballast too. `restowsAccepted` were in the plan before, and saving one of those is worth nothing. */
  measure(edit: Edit, restowsAccepted: i32): void {
    const phase = edit.tally.prices;
    edit.costs.settle(exactPrices());
    this.stowageFaults = edit.breaches;
    this.seaFaults = 0;
    this.strainedStacks = 0;
    this.restows = 0;
    this.changes = 0;
    this.cost = 0;
    this.berthCost = 0;
    for (let i = 0; i < stacks.length; i++) this.measureStack(edit.tally, stacks.at(i));
    for (let call = 0; call < calls.length; call++) this.measureCall(edit.costs, call);
    this.seaFaults += this.strainedStacks;
    this.cost += f64(max(0, restowsAccepted - this.restows)) * restows.weight;
    this.measureAshore();
    edit.use(phase);
  }

  isLegal(): bool {
    return this.stowageFaults === 0 && this.seaFaults === 0;
  }

  /** Of balance, stability, draught or strength. */
  breaksHullLimit(): bool {
    return this.seaFaults > this.strainedStacks;
  }

  isComplete(): bool {
    return this.isLegal() && this.leftAshore === 0;
  }

  isBetterThan(other: Score): bool {
    if (this.stowageFaults !== other.stowageFaults) return this.stowageFaults < other.stowageFaults;
    if (this.seaFaults !== other.seaFaults) return this.seaFaults < other.seaFaults;
    if (this.shortfall !== other.shortfall) return this.shortfall < other.shortfall;
    return this.cost < other.cost - 1e-7;
  }

  private measureStack(tally: Tally, stack: Stack): void {
    const summary = stack.summary;
    this.stowageFaults += summary.faults + summary.missedPins + stack.clashes;
    this.restows += summary.restows;
    this.changes += summary.changes;
    this.cost += summary.cost;
    for (let leg = 0; leg < calls.length; leg++) {
      this.cost += tally.ofStack(stack, leg, SKYLINE_COST);
      if (tally.ofStack(stack, leg, STRAIN) > 1) this.strainedStacks++;
    }
  }

  private measureCall(costs: Costs, call: i32): void {
    const tally = costs.tally;
    for (let i = 0; i < blocks.length; i++) {
      const block = blocks.at(i);
      this.stowageFaults += i32(tally.hatchFaults(block, call));
      this.restows += i32(tally.hatchRestows(block, call));
      this.cost += tally.ofBlock(block, call, BLOCK_COST);
    }
    this.seaFaults += costs.brokenLimits(call);
    this.cost += tally.ofShip(call, CALL_COST) + tally.ofShip(call, LEG_COST);
    this.berthCost += berthTime.weight * berthTime.ofCall(tally, call);
  }

  private measureAshore(): void {
    this.leftAshore = quay.stints.length;
    this.shortfall = 0;
    for (let i = 0; i < quay.stints.length; i++) {
      const priority = quay.stints.at(i).box.priority;
      if (quay.stints.at(i).box.wasLoaded && priority !== FORECAST) this.cost += ROLLED_IN_RESTOWS;
      if (priority === FORECAST) this.cost += min(FORECAST_IN_RESTOWS, rules.ashoreInRestows * worthOf(priority));
      else if (isFinite(rules.ashoreInRestows)) this.cost += rules.ashoreInRestows * worthOf(priority);
      else this.shortfall += priority === HIGH ? PRIORITY_STEP * PRIORITY_STEP : priority === FIRM ? PRIORITY_STEP : 1;
    }
  }
}

let exact: Prices | null = null;

/** Made when first needed, since prices have an entry for each call. */
export function exactPrices(): Prices {
  if (exact === null) exact = new Prices();
  return changetype<Prices>(exact);
}
