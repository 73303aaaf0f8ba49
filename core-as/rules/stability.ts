// Balance and stability on one leg. Each excess is put as the tonnes that must move by a typical arm to mend it.
import { hull } from "../model/voyage";
import { Floats } from "../support/arrays";

// A leg's weights, as the tally keeps them: kilograms and kilogram-millimetres.
export const CARGO_KG = 0;
export const LCG_MOMENT = 1;
export const TCG_MOMENT = 2;
export const VCG_MOMENT = 3;
export const SECTION_KG = 4;

const ARM_ALONG_M = 50.0;
const ARM_ACROSS_M = 10.0;
const ARM_UP_M = 15.0;
/** A limit that is broken by a hair is still broken. */
const BREACH_TONNES = 1.0;

class Stability {
  /** Tonnes by which the search keeps inside each limit, so that its wandering stays legal. */
  margin: f64 = 0;
  /** Of the leg last judged. */
  brokenLimits: i32 = 0;
  private excess: f64 = 0;

  /** The excess over all limits, for the weights that start at `at`. */
  judge(weights: Floats, at: i32): f64 {
    this.brokenLimits = 0;
    this.excess = 0;
    const tonnes = weights[at + CARGO_KG] / 1e3;
    if (tonnes === 0) return 0;
    const along = tonnes / ARM_ALONG_M;
    const across = tonnes / ARM_ACROSS_M;
    this.hold(weights[at + LCG_MOMENT] / 1e6 / ARM_ALONG_M, hull.minCargoLcg * along, hull.maxCargoLcg * along);
    this.hold(weights[at + TCG_MOMENT] / 1e6 / ARM_ACROSS_M, -hull.maxCargoTcg * across, hull.maxCargoTcg * across);
    if (hull.sections.length > 0) this.judgeShip(weights, at, hull.lightTonnes + tonnes);
    return this.excess;
  }

  private judgeShip(weights: Floats, at: i32, displacement: f64): void {
    const table = hull.table;
    let row = 1;
    while (row < table.length - 1 && table.at(row).displacement < displacement) row++;
    const low = table.at(row - 1);
    const high = table.at(row);
    if (displacement > high.displacement) this.hold(displacement, -Infinity, high.displacement);
    const share = (displacement - low.displacement) / (high.displacement - low.displacement);

    const sections = hull.sections;
    let moment = 0.0;
    let shear = 0.0;
    let bending = 0.0;
    let lastLcg = 0.0;
    for (let i = 0; i < sections.length; i++) {
      const section = sections.at(i);
      const tonnes = section.tonnes + weights[at + SECTION_KG + i] * 1e-3;
      moment += tonnes * section.lcg;
      bending += shear * (lastLcg - section.lcg);
      shear += tonnes - (low.buoyancy[i] + (high.buoyancy[i] - low.buoyancy[i]) * share);
      lastLcg = section.lcg;
      this.hold(shear, section.minShear, section.maxShear);
      this.hold(abs(bending) * (1 / ARM_ALONG_M), -Infinity, section.maxBending * (1 / ARM_ALONG_M));
    }

    const along = displacement / ARM_ALONG_M;
    const maxHeel = (hull.maxTcg * displacement) / ARM_ACROSS_M;
    const km = low.km + (high.km - low.km) * share;
    const vertical = hull.lightVerticalMoment + weights[at + VCG_MOMENT] / 1e6;
    this.hold(moment / ARM_ALONG_M, high.minLcg * along, high.maxLcg * along);
    this.hold(weights[at + TCG_MOMENT] / 1e6 / ARM_ACROSS_M, -maxHeel, maxHeel);
    this.hold(vertical / ARM_UP_M, -Infinity, ((km - hull.minGm) * displacement) / ARM_UP_M);
  }

  private hold(value: f64, least: f64, most: f64): void {
    if (value >= least + this.margin && value <= most - this.margin) return;
    const beyond = max(least - value, value - most);
    // The last bits of a sum must not turn an exact balance into a fault.
    if (beyond > 1e-6) {
      this.brokenLimits++;
      this.excess += BREACH_TONNES;
    }
    this.excess += max(0.0, beyond + min(this.margin, (most - least) / 3));
  }
}

export const stability = new Stability();
