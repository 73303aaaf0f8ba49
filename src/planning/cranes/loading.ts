import { isLift } from "../../model/plan/plan.ts";
import { type Place, positionOf } from "../../model/ship/places.ts";
import type { Hydrostatics, Vessel } from "../../model/ship/vessel.ts";
import type { Container } from "../../model/voyage/container.ts";
import type { PlacedMove } from "./hoists.ts";

/** Without hydrostatics, the ship is taken to be a typical one of her size. */
const TYPICAL_TONNES_PER_TEU = 12;
const TYPICAL_GM_M = 2;
/** Keeps the estimate finite for a ship whose stability is a fault of its own. */
const LEAST_GM_M = 0.5;

export function heelMomentOf({ move, container, place }: PlacedMove): number {
  return ((isLift(move) ? -container.weightKg : container.weightKg) / 1000) * positionOf(place.stack).tcg;
}

function kmAt({ table }: Hydrostatics, displacement: number): number {
  const high = table.find((row) => row.displacement >= displacement) ?? table.at(-1);
  const low = table.findLast((row) => row.displacement < displacement) ?? high;
  if (!low || !high || low === high) return high?.km ?? 0;
  return low.km + ((high.km - low.km) * (displacement - low.displacement)) / (high.displacement - low.displacement);
}

/** The cargo aboard as a weight and its moments, kept up to date move by move. */
export class Loading {
  heelMoment = 0;
  trimMoment = 0;
  private displacement = 0;
  private verticalMoment = 0;
  private readonly midLength: number;
  private readonly typicalStiffness: number;

  constructor(private readonly vessel: Vessel) {
    let [aftmost, foremost, teu] = [Infinity, -Infinity, 0];
    for (const stack of vessel.stacks) {
      aftmost = Math.min(aftmost, positionOf(stack).lcg);
      foremost = Math.max(foremost, positionOf(stack).lcg);
      for (const { takes } of stack.cells) teu += takes.length > 1 || takes[0] === "40" ? 2 : 1;
    }
    this.midLength = (aftmost + foremost) / 2;
    this.typicalStiffness = teu * TYPICAL_TONNES_PER_TEU * TYPICAL_GM_M;
    for (const { tonnes, vcg } of vessel.hydrostatics?.sections ?? []) {
      this.displacement += tonnes;
      this.verticalMoment += tonnes * vcg;
    }
  }

  /** Puts a container aboard, or with `sign` -1 takes it off. Its height is estimated as if on a pile of its like. */
  add(container: Container, { stack, height }: Place, sign: 1 | -1): void {
    const tonnes = (sign * container.weightKg) / 1000;
    const { lcg, tcg } = positionOf(stack);
    this.displacement += tonnes;
    this.heelMoment += tonnes * tcg;
    this.trimMoment += tonnes * (lcg - this.midLength);
    this.verticalMoment += tonnes * ((stack.vcg ?? 0) + ((height + 0.5) * container.heightMm) / 1000);
  }

  /** Displacement times GM: a heel moment divided by it is the tangent of the list. */
  stiffness(): number {
    const { hydrostatics } = this.vessel;
    if (!hydrostatics || this.displacement <= 0) return this.typicalStiffness;
    const gm = kmAt(hydrostatics, this.displacement) - this.verticalMoment / this.displacement;
    return this.displacement * Math.max(gm, LEAST_GM_M);
  }
}
