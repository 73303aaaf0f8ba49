/** Cuts a hull into sections, and shares among them what lies along it. Positions run from the bow, so they fall. */
import { interpolated } from "../../model/interpolate.ts";

/** About one 40 ft bay with its lashing bridge. */
const SECTION_M = 15;
const SLICES = 200;
/** A container ship's midship section fills this much of its rectangle. */
const MIDSHIP_COEFFICIENT = 0.98;
/** For the bulb and the counter, as a share of her length. Fitted to the buoyancy of two container ships. */
const BEYOND_PERPENDICULARS = 0.025;

/** How much lies at each position, in any unit. */
export type Shape = (x: number) => number;

export interface Stretch {
  aft: number;
  fore: number;
}

/** A section for each bay and each end of the hull, and more across any gap between them. */
export function stationsOf(bays: Map<number, number>, hull: Stretch): { bays: number[]; lcg: number }[] {
  const fixed = [...bays].map(([bay, lcg]) => ({ bays: [bay], lcg })).sort((a, b) => b.lcg - a.lcg);
  if (hull.fore > (fixed[0]?.lcg ?? -Infinity)) fixed.unshift({ bays: [], lcg: hull.fore });
  if (hull.aft < (fixed.at(-1)?.lcg ?? Infinity)) fixed.push({ bays: [], lcg: hull.aft });
  return fixed.flatMap((station, index) => {
    const gap = station.lcg - (fixed[index + 1]?.lcg ?? station.lcg);
    const parts = Math.max(1, Math.round(gap / SECTION_M));
    const between = Array.from({ length: parts - 1 }, (_, step) => station.lcg - (gap * (step + 1)) / parts);
    return [station, ...between.map((lcg) => ({ bays: [], lcg }))];
  });
}

/** Each slice goes to the two stations around it by the lever rule, which keeps its moment. */
function shared(slices: { x: number; amount: number }[], stations: number[]): number[] {
  const shares = stations.map(() => 0);
  const whole = slices.reduce((sum, { amount }) => sum + amount, 0);
  const indices = stations.map((x, index) => [x, index] as const).reverse();
  for (const { x, amount } of slices) {
    const at = interpolated(indices, x);
    const [ahead, astern] = [Math.floor(at), Math.ceil(at)];
    shares[ahead] = (shares[ahead] ?? 0) + (amount * (1 - (at - ahead))) / whole;
    shares[astern] = (shares[astern] ?? 0) + (amount * (at - ahead)) / whole;
  }
  return shares;
}

/** Each station's share of a weight of this shape, tilted until its centre is at `centre`. */
export function spread({ aft, fore }: Stretch, centre: number, stations: number[], shape: Shape = () => 1): number[] {
  if (fore <= aft) return shared([{ x: centre, amount: 1 }], stations);
  const along = Array.from({ length: SLICES }, (_, slice) => aft + ((fore - aft) * (slice + 0.5)) / SLICES);
  const level = along.map((x) => ({ x, amount: shape(x) }));
  const tilted = (tilt: number): typeof level =>
    level.map(({ x, amount }) => ({ x, amount: amount * Math.exp((tilt * (x - aft)) / (fore - aft)) }));
  let [low, high] = [-SLICES, SLICES];
  while (high - low > 1e-7) {
    const tilt = (low + high) / 2;
    if (tilted(tilt).reduce((sum, { x, amount }) => sum + amount * (x - centre), 0) > 0) high = tilt;
    else low = tilt;
  }
  return shared(tilted(low), stations);
}

const fromMidships = ({ aft, fore }: Stretch, x: number): number => Math.abs(2 * x - aft - fore) / (fore - aft);

/** The usual first guess at a light ship: level over the middle third, and half of that at the ends. */
export function lightshipShape(hull: Stretch): Shape {
  return (x) => Math.min(1, 1.25 - 0.75 * fromMidships(hull, x));
}

/** A curve of sectional areas with this block coefficient: full amidships, and hollow towards the ends. */
export function hullShape(hull: Stretch, blockCoefficient: number): Stretch & { shape: Shape } {
  if (blockCoefficient >= MIDSHIP_COEFFICIENT) return { ...hull, shape: () => 1 };
  const beyond = BEYOND_PERPENDICULARS * (hull.fore - hull.aft);
  const afloat = { aft: hull.aft - beyond, fore: hull.fore + beyond };
  const prismatic = blockCoefficient / MIDSHIP_COEFFICIENT / (1 + 2 * BEYOND_PERPENDICULARS);
  // The mean of (1 - u^p)² is 2p² / ((p + 1)(2p + 1)), solved here for p.
  const power = (3 * prismatic + Math.sqrt(prismatic ** 2 + 8 * prismatic)) / (4 * (1 - prismatic));
  return { ...afloat, shape: (x) => (1 - fromMidships(afloat, x) ** power) ** 2 };
}
