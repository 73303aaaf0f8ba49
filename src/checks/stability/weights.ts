/** What the ship weighs, and where. */
import { isSlack, waterCentre, waterIn } from "../../model/plan/ballast.ts";
import type { BallastFigures } from "../../model/plan/stability.ts";
import type { Ballast, Hydrostatics, Tank } from "../../model/ship/vessel.ts";
import { isLong, type Pile } from "../pile.ts";
import type { Ship } from "../ship.ts";

/** A moment is NaN when a stack in use has no position. */
export interface Weights {
  /** One for each hull section, with its weight's moment about the centreline. */
  sections: { tonnes: number; heeling: number }[];
  /** About the keel. */
  vertical: number;
  freeSurface: number;
}

export function sum<Item>(items: readonly Item[], of: (item: Item, index: number) => number): number {
  return items.reduce((total, item, index) => total + of(item, index), 0);
}

type Add = (section: number, tonnes: number, tcg: number, vcg: number) => void;

/** Each container's centre is at half its height. */
function addPile(pile: Pile, section: number, add: Add): void {
  const { tcg = Number.NaN, vcg = Number.NaN } = pile.stack;
  let base = vcg;
  for (let height = 0; height <= pile.top; height++) {
    const metres = pile.slotMm(height) / 1000;
    for (const unit of pile.at(height)) {
      add(section, unit.container.weightKg / (isLong(unit) ? 2000 : 1000), tcg, base + metres / 2);
    }
    base += metres;
  }
}

export function weightsOf(ship: Ship, { sections, tanks = [] }: Hydrostatics): Weights {
  const weights: Weights = {
    sections: sections.map(({ tonnes }) => ({ tonnes, heeling: 0 })),
    vertical: sum(sections, ({ tonnes, vcg }) => tonnes * vcg),
    freeSurface: sum(tanks, (tank) => (isSlack(ship.ballast, tank) ? (tank.freeSurface ?? 0) : 0)),
  };
  const add: Add = (index, tonnes, tcg, vcg) => {
    const section = weights.sections[index];
    if (!section) return;
    section.tonnes += tonnes;
    section.heeling += tonnes * tcg;
    weights.vertical += tonnes * vcg;
  };
  for (const stack of ship.vessel.stacks) {
    // A bay that two sections list weighs on the foremost.
    const section = sections.findIndex(({ bays }) => bays.includes(stack.bay));
    for (const pile of ship.pilesOf(stack)) addPile(pile, section, add);
  }
  for (const tank of tanks) {
    const water = waterIn(ship.ballast, tank);
    const vcg = waterCentre(tank, water);
    for (const { section, share } of tank.shares) add(section, water * share, tank.tcg, vcg);
  }
  return weights;
}

export function ballastFigures(tanks: Tank[], onArrival: Ballast, now: Ballast): BallastFigures {
  return {
    tonnes: sum(tanks, (tank) => waterIn(now, tank)),
    slackTanks: tanks.filter((tank) => isSlack(now, tank)).length,
    pumpedTonnes: sum(tanks, (tank) => Math.abs(waterIn(now, tank) - waterIn(onArrival, tank))),
  };
}
