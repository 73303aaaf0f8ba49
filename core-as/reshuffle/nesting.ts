// The most valuable way to fill some tiers between two ports with trips that nest, by dynamic programming:
// a few slots run the whole way at the bottom, and the tiers above them are emptied at some port between.

import { Ints, ints } from "../support/arrays";
import { below } from "../support/random";
import { demand } from "./demand";
import { IMPOSSIBLE, LANES, Rows } from "./lanes";
import { Layout } from "./layout";

/** How many more slots of one route a column may offer than are wanted. */
const SURPLUS = 1;
/** Where lane 0 stands in its row, so that lane 1 starts a vector. */
const LEAD = 3;
const SHAKE_BITS = 10;
const SHAKES = 1 << SHAKE_BITS;

class Nesting {
  // Each table has a row for each route, and in it a lane for each number of tiers.
  private stride: i32 = 0;
  private readonly filled: Rows = new Rows(ints(0));
  /** The best with no slot that runs the whole way. Each row follows one that is IMPOSSIBLE, for shifts to read. */
  private readonly divided: Rows = new Rows(ints(0));
  /** What so many slots that run the whole way are worth. */
  private gains: Ints = ints(0);
  /** Random numbers, drawn ahead: one for each route is too slow. */
  private readonly shakes: Ints = ints(SHAKES);
  private nextShake: i32 = 0;
  private noise: i32 = 0;

  /** Makes room for columns of up to so many tiers. */
  reset(tiers: i32): void {
    this.stride = LEAD + 1 + LANES * i32((tiers + LANES - 1) / LANES);
    const routes = demand.ports * demand.ports;
    const size = routes * this.stride;
    if (this.gains.length < size) {
      this.gains = ints(size);
      this.filled.cells = ints(size);
      this.divided.cells = ints(2 * size);
    }
    this.gains.fill(0, 0, size);
    this.filled.cells.fill(0, 0, size);
    this.divided.cells.fill(IMPOSSIBLE, 0, 2 * size);
    for (let route = 0; route < routes; route++) this.divided.cells[this.dividedRow(route)] = 0;
    for (let i = 0; i < SHAKES; i++) this.shakes[i] = below(SHAKES) - (SHAKES >> 1);
  }

  /** Fills in the tables at today's prices, each shaken within a band of `noise` so that ties fall differently. */
  solve(tiers: i32, noise: i32): void {
    const ports = demand.ports;
    const stride = this.stride;
    const filled = this.filled;
    const divided = this.divided;
    filled.tiers = tiers;
    divided.tiers = tiers;
    this.noise = noise;
    this.nextShake = below(SHAKES);
    for (let from = 0; from + 1 < ports; from++) this.value(filled.cells, demand.route(from, from + 1), tiers);

    for (let legs = 2; legs < ports; legs++) {
      // In two passes, since a shifted read of a row that was only just written stalls the processor.
      for (let from = 0, route = legs; from + legs < ports; from++, route += ports + 1) {
        const firstLeg = this.row(route - legs + 1);
        const rest = this.row(route + ports);
        divided.setToBestSum(this.dividedRow(route), filled.cells, firstLeg, stride, rest, ports * stride, legs - 1);
      }
      for (let from = 0, route = legs; from + legs < ports; from++, route += ports + 1) {
        const most = min(tiers, max(0, demand.unmet[route]) + SURPLUS);
        this.value(this.gains, route, most);
        filled.setToBestShift(this.row(route), divided.cells, this.dividedRow(route), this.gains, most);
      }
    }
  }

  /** What so many tiers are worth between two ports, which may be the same. */
  best(from: i32, to: i32, tiers: i32): i32 {
    return this.filled.cells[this.row(demand.route(from, to)) + tiers];
  }

  /** Offers the slots that make up `best`, from a tier up to the column's top. */
  lay(layout: Layout, from: i32, to: i32, tier: i32, top: i32): void {
    if (from === to || tier === top) return;
    const route = demand.route(from, to);
    const through = to === from + 1 ? top - tier : this.slotsThrough(route, top - tier);
    if (through > 0) layout.offer(route, tier, through);
    const above = top - tier - through;
    if (above === 0) return;
    const worth = this.divided.cells[this.dividedRow(route) + above];
    let port = from + 1;
    while (this.best(from, port, above) + this.best(port, to, above) !== worth) port++;
    this.lay(layout, from, port, tier + through, top);
    this.lay(layout, port, to, tier + through, top);
  }

  private slotsThrough(route: i32, tiers: i32): i32 {
    const row = this.row(route);
    const above = this.dividedRow(route) + tiers;
    let slots = 0;
    while (this.gains[row + slots] + this.divided.cells[above - slots] !== this.filled.cells[row + tiers]) slots++;
    return slots;
  }

  /** Writes what 1 to `most` slots of a route are worth into its row. */
  private value(table: Ints, route: i32, most: i32): void {
    const row = this.row(route);
    const unmet = demand.unmet[route];
    const shake = (this.shakes[this.nextShake++ & (SHAKES - 1)] * this.noise) >> SHAKE_BITS;
    for (let slots = 0, sum = 0; slots < most; slots++) {
      sum += demand.worth(route, unmet - slots) + shake;
      table[row + slots + 1] = sum;
    }
  }

  private row(route: i32): i32 {
    return route * this.stride + LEAD;
  }

  private dividedRow(route: i32): i32 {
    return this.row(2 * route + 1);
  }
}

export const nesting = new Nesting();
