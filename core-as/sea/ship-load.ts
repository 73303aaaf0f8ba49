import { hull } from "../model/voyage";
import { Floats, floats } from "../support/arrays";

/** All that the ship weighs on one leg but her cargo: the light ship and her ballast. Tonnes and tonne-metres. */
export class ShipLoad {
  /** By tank. */
  readonly ballast: Floats = floats(hull.tanks.length);
  ballastTonnes: f64 = 0;
  slackTanks: i32 = 0;
  readonly sectionTonnes: Floats = floats(hull.sections.length);
  readonly sectionHeel: Floats = floats(hull.sections.length);
  tonnes: f64 = 0;
  moment: f64 = 0;
  heel: f64 = 0;
  /** With free surfaces. */
  vertical: f64 = 0;

  constructor() {
    this.sumUp();
  }

  /** Fills the tanks with a share of these tonnes. */
  fill(ballast: Floats, share: f64 = 1): void {
    for (let i = 0; i < ballast.length; i++) this.ballast[i] = ballast[i] * share;
    this.sumUp();
  }

  /** Adds water to the sums at one height, and with no free surface. */
  pour(index: i32, tonnes: f64, vcg: f64): void {
    const tank = hull.tanks.at(index);
    for (let i = 0; i < hull.sections.length; i++) {
      const part = tonnes * tank.shares[i];
      if (part !== 0) this.weigh(i, part, tank.tcg, vcg);
    }
    this.ballastTonnes += tonnes;
  }

  private sumUp(): void {
    this.sectionTonnes.fill(0);
    this.sectionHeel.fill(0);
    this.ballastTonnes = 0;
    this.slackTanks = 0;
    this.tonnes = 0;
    this.moment = 0;
    this.heel = 0;
    this.vertical = 0;
    for (let i = 0; i < hull.sections.length; i++)
      this.weigh(i, hull.sections.at(i).tonnes, 0, hull.sections.at(i).vcg);
    for (let i = 0; i < hull.tanks.length; i++) {
      const tank = hull.tanks.at(i);
      const water = this.ballast[i];
      if (water === 0) continue;
      this.pour(i, water, tank.vcgEmpty + ((tank.vcgFull - tank.vcgEmpty) * water) / tank.maxTonnes);
      if (water >= tank.fullTonnes) continue;
      this.vertical += tank.freeSurface;
      this.slackTanks++;
    }
  }

  private weigh(section: i32, tonnes: f64, tcg: f64, vcg: f64): void {
    this.sectionTonnes[section] += tonnes;
    this.sectionHeel[section] += tonnes * tcg;
    this.tonnes += tonnes;
    this.moment += tonnes * hull.sections.at(section).lcg;
    this.heel += tonnes * tcg;
    this.vertical += tonnes * vcg;
  }
}
