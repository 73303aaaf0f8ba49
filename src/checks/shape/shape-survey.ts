import type { Shape } from "../../model/plan/shape.ts";
import type { Stack } from "../../model/ship/vessel.ts";
import { isLong, type Pile, type Stowed, tonnesOf } from "../pile.ts";
import type { Ship } from "../ship.ts";
import { type Grouping, groupingOf } from "./blocks.ts";

/** Half of the 5 t that make a 40 ft container too heavy for the one below, since a pile is one 20 ft half. */
const HEAVIER_TONNES_A_SLOT = 2.5;
const TOWER_MM = 4000;
const STANDARD_MM = 2591;

/** So many out of so many. Departures are added up before they are divided, so a full ship counts for more. */
class Ratio {
  private part = 0;
  private whole = 0;

  add(part: number, whole: number): void {
    this.part += part;
    this.whole += whole;
  }

  include(other: Ratio): void {
    this.add(other.part, other.whole);
  }

  times(scale: number): number {
    return this.whole === 0 ? 0 : Number(((scale * this.part) / this.whole).toFixed(1));
  }
}

class Counts {
  readonly parcelSize = new Ratio();
  readonly strays = new Ratio();
  readonly heavyOnLight = new Ratio();
  readonly towers = new Ratio();
  readonly sealed = new Ratio();
  torsion = 0;

  include(other: Counts): void {
    for (const name of ["parcelSize", "strays", "heavyOnLight", "towers", "sealed"] as const) {
      this[name].include(other[name]);
    }
    this.torsion = Math.max(this.torsion, other.torsion);
  }

  figures(): Shape {
    return {
      parcelSize: this.parcelSize.times(1),
      strays: this.strays.times(100),
      heavyOnLight: this.heavyOnLight.times(100),
      towers: this.towers.times(100),
      sealed: this.sealed.times(100),
      torsion: Math.round(this.torsion),
    };
  }
}

function unitsIn(ship: Ship, stack: Stack): Stowed[] {
  const [fore, aft] = ship.pilesOf(stack);
  return fore.units().concat(aft.units().filter(({ place }) => place.span === "aft"));
}

function countParcels(ship: Ship, block: Stack[], { parcelSize, strays }: Counts): void {
  const parcels = new Map<number, number>();
  let containers = 0;
  for (const stack of block) {
    for (const { container } of unitsIn(ship, stack)) {
      parcels.set(container.dischargeCall, (parcels.get(container.dischargeCall) ?? 0) + 1);
      containers++;
    }
  }
  parcelSize.add(containers, parcels.size);
  strays.add(containers - Math.max(0, ...parcels.values()), containers);
}

function countHeavyOnLight(pile: Pile, { heavyOnLight }: Counts): void {
  let below: number | undefined;
  for (const unit of pile.units()) {
    const tonnes = tonnesOf([unit]) / (isLong(unit) ? 2 : 1);
    if (below !== undefined) heavyOnLight.add(Number(tonnes > below + HEAVIER_TONNES_A_SLOT), 1);
    below = tonnes;
  }
}

/** The piles are side by side. An outermost one has only its inboard neighbour. */
function countTowers(piles: Pile[], { towers }: Counts): void {
  const baseMm = ({ stack }: Pile): number => (stack.vcg ?? 0) * 1000;
  const tops = piles.map((pile) => baseMm(pile) + pile.heightMm());
  piles.forEach((pile, at) => {
    if (pile.top < 0) return;
    const shelter = Math.max(baseMm(pile), tops[at - 1] ?? -Infinity, tops[at + 1] ?? -Infinity);
    towers.add(Number((tops[at] ?? 0) - shelter > TOWER_MM), 1);
  });
}

/** An empty slot counts only while there is headroom for a standard container. */
function countSealed(pile: Pile, underCargo: boolean, { sealed }: Counts): void {
  const { cells, maxHeight = Infinity } = pile.stack;
  const slots = cells.filter(({ takes }) => takes.includes(pile.side) || takes.includes("40")).length;
  const headroom = Math.floor((Math.round(maxHeight * 1000) - pile.heightMm()) / STANDARD_MM);
  sealed.add(underCargo ? Math.max(0, Math.min(slots - pile.units().length, headroom)) : 0, slots);
}

/** What heels the ship is borne evenly along her. The rest of each bay's moment twists the hull. */
function torsionOf(ship: Ship, bays: Stack[][]): number {
  const moments = bays.map((bay) => bay.reduce((sum, one) => sum + (one.tcg ?? 0) * tonnesOf(unitsIn(ship, one)), 0));
  const borne = moments.reduce((sum, moment) => sum + moment, 0) / moments.length;
  let [twist, worst] = [0, 0];
  for (const moment of moments) {
    twist += moment - borne;
    worst = Math.max(worst, Math.abs(twist));
  }
  return worst;
}

/** Measures a ship's stow at each departure that it is shown, and over them all. */
export class ShapeSurvey {
  private readonly grouping: Grouping;
  private together?: Counts;

  constructor(private readonly ship: Ship) {
    this.grouping = groupingOf(ship.vessel);
  }

  measure(): Shape {
    const { ship, grouping } = this;
    const counts = new Counts();
    for (const block of grouping.blocks) countParcels(ship, block, counts);
    for (const stacks of grouping.abreast) {
      for (const side of ["fore", "aft"] as const) {
        const piles = stacks.map((stack) => ship.pile(stack, side));
        countTowers(piles, counts);
        for (const pile of piles) {
          if (pile.stack.level === "deck") countHeavyOnLight(pile, counts);
          else countSealed(pile, ship.cargoOnCovers(pile.stack) !== undefined, counts);
        }
      }
    }
    counts.torsion = torsionOf(ship, grouping.bays);
    this.together ??= new Counts();
    this.together.include(counts);
    return counts.figures();
  }

  overall(): Shape | undefined {
    return this.together?.figures();
  }
}
