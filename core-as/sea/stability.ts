// Balance, stability, draught and strength on one leg. Each excess is put as the tonnes that must move by a typical
// arm to mend it, so that one price serves them all.

import { HydrostaticRowRecord } from "../boundary/records";
import { calls, hull } from "../model/voyage";
import { List } from "../support/list";
import { CARGO_KG, LCG_MOMENT, SECTION_MOMENT, SECTIONS, Tally, TCG_MOMENT, VCG_MOMENT } from "../tally/tally";
import { ShipLoad } from "./ship-load";

const ARM_ALONG_M = 50.0;
const ARM_ACROSS_M = 10.0;
const ARM_UP_M = 15.0;
/** A limit that is broken by a hair is still broken. */
const BREACH_TONNES = 1.0;
/** The IS Code's least GM, which the search prefers where the profile sets none. */
export const PREFERRED_GM = 0.15;
const ANY_ROW = -1;

/** What trimming does to the buoyancy between two rows of the table: a section gains by its waterplane. */
class Waterplane {
  centre: f64 = 0;
  inertia: f64 = 0;
  /** Of the lower row's buoyancy, and of what the upper row adds. */
  lowMoment: f64 = 0;
  addedMoment: f64 = 0;

  constructor(low: HydrostaticRowRecord, high: HydrostaticRowRecord) {
    const sections = hull.sections;
    let added = 0.0;
    for (let i = 0; i < sections.length; i++) {
      added += high.buoyancy[i] - low.buoyancy[i];
      this.lowMoment += low.buoyancy[i] * sections.at(i).lcg;
      this.addedMoment += (high.buoyancy[i] - low.buoyancy[i]) * sections.at(i).lcg;
    }
    this.centre = added === 0 ? 0 : this.addedMoment / added;
    for (let i = 0; i < sections.length; i++) {
      const arm = sections.at(i).lcg - this.centre;
      this.inertia += (high.buoyancy[i] - low.buoyancy[i]) * arm * arm;
    }
  }
}

/** How the ship floats on the leg that was last judged. */
class Condition {
  /** Tonnes beyond all limits and their margins. */
  excess: f64 = 0;
  /** The same at an outlook call, where no limit binds. */
  unboundExcess: f64 = 0;
  brokenLimits: i32 = 0;
  isTooDeep: bool = false;
  /** Whether the figures below are known: she has hydrostatics, and cargo aboard. */
  isKnown: bool = false;
  /** The first row of the table at or above her displacement. */
  row: i32 = 0;
  displacement: f64 = 0;
  ballastTonnes: f64 = 0;
  slackTanks: i32 = 0;
  tcg: f64 = 0;
  gm: f64 = 0;
  /** The tonnes that must move down for the preferred GM. Negative when she has it. */
  tenderness: f64 = 0;
  draught: f64 = 0;
  trim: f64 = 0;

  /** If set, it is given the room inside each limit and its margin, always in the same order. */
  room: List<f64> | null = null;
  private margin: f64 = 0;
  /** Excesses add as squares. Added plainly, limits that pull against each other leave no single move that helps. */
  private squares: f64 = 0;
  private readonly waterplanes: List<Waterplane> = new List<Waterplane>();

  /** `row` holds the ship to one row of the table, within which every limit is nearly linear. */
  judge(tally: Tally, leg: i32, load: ShipLoad, margin: f64, row: i32 = ANY_ROW): void {
    const tonnes = tally.ofShip(leg, CARGO_KG) * 1e-3;
    this.margin = margin;
    this.squares = 0;
    this.excess = 0;
    this.unboundExcess = 0;
    this.brokenLimits = 0;
    this.isTooDeep = false;
    this.isKnown = tonnes > 0 && hull.sections.length > 0;
    if (tonnes === 0) return;

    const along = tonnes / ARM_ALONG_M;
    const across = tonnes / ARM_ACROSS_M;
    this.hold(tally.ofShip(leg, LCG_MOMENT) * (1e-6 / ARM_ALONG_M), hull.minCargoLcg * along, hull.maxCargoLcg * along);
    const heel = tally.ofShip(leg, TCG_MOMENT) * (1e-6 / ARM_ACROSS_M);
    this.hold(heel, -hull.maxCargoTcg * across, hull.maxCargoTcg * across);
    if (this.isKnown) this.judgeShip(tally, leg, load, load.tonnes + tonnes, row);
    if (calls.at(leg).outlook) {
      this.unboundExcess = Math.sqrt(this.squares);
      this.brokenLimits = 0;
      this.isTooDeep = false;
    } else this.excess = Math.sqrt(this.squares) + (this.brokenLimits > 0 ? BREACH_TONNES : 0);
  }

  private judgeShip(tally: Tally, leg: i32, load: ShipLoad, displacement: f64, heldRow: i32): void {
    const table = hull.table;
    const row = heldRow === ANY_ROW ? this.rowAt(displacement) : heldRow;
    const low = table.at(row - 1);
    const high = table.at(row);
    const share = (displacement - low.displacement) / (high.displacement - low.displacement);
    const moment = load.moment + tally.ofShip(leg, SECTION_MOMENT) * 1e-6;
    const heel = load.heel + tally.ofShip(leg, TCG_MOMENT) * 1e-6;
    const vertical = load.vertical + tally.ofShip(leg, VCG_MOMENT) * 1e-6;
    this.row = row;
    this.displacement = displacement;
    this.ballastTonnes = load.ballastTonnes;
    this.slackTanks = load.slackTanks;
    this.tcg = heel / displacement;
    this.gm = between(low.km, high.km, share) - vertical / displacement;

    if (heldRow === ANY_ROW) this.hold(displacement, table.at(0).displacement, table.at(table.length - 1).displacement);
    else this.hold(displacement, low.displacement, high.displacement);
    const along = displacement / ARM_ALONG_M;
    const across = displacement / ARM_ACROSS_M;
    const up = displacement / ARM_UP_M;
    this.hold(moment / ARM_ALONG_M, high.minLcg * along, high.maxLcg * along);
    this.hold(heel / ARM_ACROSS_M, -hull.maxTcg * across, hull.maxTcg * across);
    this.hold(this.gm * up, max(low.minGm, high.minGm) * up, hull.maxGm * up);
    this.tenderness = hull.knowsGm ? (PREFERRED_GM - this.gm) * up : -1;

    let tilt = 0.0;
    if (hull.knowsDraught) {
      this.judgeDraughts(low, high, share, moment, calls.at(leg).maxDraught);
      const plane = this.waterplane(row);
      if (plane.inertia > 0) tilt = (moment - plane.lowMoment - plane.addedMoment * share) / plane.inertia;
    }
    this.judgeStrength(tally, leg, load, share, tilt);
  }

  private judgeDraughts(
    low: HydrostaticRowRecord,
    high: HydrostaticRowRecord,
    share: f64,
    moment: f64,
    most: f64,
  ): void {
    const lcf = between(low.lcf, high.lcf, share);
    const lever = moment - this.displacement * between(low.lcb, high.lcb, share);
    this.draught = between(low.draught, high.draught, share);
    this.trim = lever / (100 * between(low.mct, high.mct, share));
    const slope = this.trim / (hull.forePerpendicular - hull.aftPerpendicular);
    const tonnesAMetre = (high.displacement - low.displacement) / max(0.01, high.draught - low.draught);

    const broken = this.brokenLimits;
    this.hold((this.draught + slope * (hull.aftPerpendicular - lcf)) * tonnesAMetre, -Infinity, most * tonnesAMetre);
    this.hold((this.draught + slope * (hull.forePerpendicular - lcf)) * tonnesAMetre, -Infinity, most * tonnesAMetre);
    this.isTooDeep = this.brokenLimits > broken;
    const atPropeller = this.draught + slope * (hull.propellerLcg - lcf);
    this.hold(atPropeller * tonnesAMetre, hull.propellerDraught * tonnesAMetre, Infinity);
  }

  private judgeStrength(tally: Tally, leg: i32, load: ShipLoad, share: f64, tilt: f64): void {
    const sections = hull.sections;
    const low = hull.table.at(this.row - 1).buoyancy;
    const high = hull.table.at(this.row).buoyancy;
    const centre = tilt === 0 ? 0 : this.waterplane(this.row).centre;
    const sums = tally.sums;
    let shear = 0.0;
    let bending = 0.0;
    let torsion = 0.0;
    let lastLcg = 0.0;
    for (let i = 0, at = tally.shipAt(leg) + SECTIONS; i < sections.length; i++, at += 2) {
      const section = sections.at(i);
      const buoyancy = low[i] + (high[i] - low[i]) * (share + tilt * (section.lcg - centre));
      bending += shear * (lastLcg - section.lcg);
      shear += load.sectionTonnes[i] + sums[at] * 1e-3 - buoyancy;
      torsion += load.sectionHeel[i] + sums[at + 1] * 1e-6 - buoyancy * this.tcg;
      lastLcg = section.lcg;
      this.hold(shear, section.minShear, section.maxShear);
      this.holdWithin(bending * (1 / ARM_ALONG_M), section.maxBending * (1 / ARM_ALONG_M));
      this.holdWithin(torsion * (1 / ARM_ACROSS_M), section.maxTorsion * (1 / ARM_ACROSS_M));
    }
  }

  /** Starts from the row last used, which is nearly always right. */
  private rowAt(displacement: f64): i32 {
    const table = hull.table;
    let row = max(1, this.row);
    while (row > 1 && table.at(row - 1).displacement >= displacement) row--;
    while (row < table.length - 1 && table.at(row).displacement < displacement) row++;
    return row;
  }

  private waterplane(row: i32): Waterplane {
    const planes = this.waterplanes;
    while (planes.length < row)
      planes.push(new Waterplane(hull.table.at(planes.length), hull.table.at(planes.length + 1)));
    return planes.at(row - 1);
  }

  private holdWithin(value: f64, most: f64): void {
    if (abs(value) > most - this.margin || this.room !== null) this.holdClosely(value, -most, most);
  }

  private hold(value: f64, least: f64, most: f64): void {
    const isInside = value >= least + this.margin && value <= most - this.margin;
    if (!isInside || this.room !== null) this.holdClosely(value, least, most);
  }

  private holdClosely(value: f64, least: f64, most: f64): void {
    const margin = min(this.margin, (most - least) / 3);
    const room = this.room;
    if (room !== null && isFinite(least)) room.push(value - least - margin);
    if (room !== null && isFinite(most)) room.push(most - margin - value);
    const beyond = max(least - value, value - most);
    // The last bits of a sum must not turn an exact balance into a fault.
    if (beyond > 1e-6) this.brokenLimits++;
    if (beyond + margin > 0) this.squares += (beyond + margin) * (beyond + margin);
  }
}

function between(low: f64, high: f64, share: f64): f64 {
  return low + (high - low) * share;
}

export const condition = new Condition();
