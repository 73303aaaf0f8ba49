/**
 * The IS Code's criteria on the righting lever, turned into a least GM that the search can hold as a limit.
 * The checker works them out on its own, so nothing here is shared with it.
 */
import { CODE_MIN_GM } from "../model/plan/stability.ts";
import { GRAVITY, type HydrostaticRow, type Hydrostatics, SEA_WATER, type Vessel } from "../model/ship/vessel.ts";

/** Covers reading between two rows, and the whole degrees that GZ is taken at here. */
const MARGIN_M = 0.04;
const STEP_M = 0.02;
const HIGH_CUBE_M = 2.896;
const BAY_M = 12.192;
const RADIAN = Math.PI / 180;

/** GZ at a whole number of degrees, to either side. */
type Lever = (degrees: number) => number;
type Criteria = (lever: Lever, gm: number) => boolean;
type Curves = Pick<HydrostaticRow, "km" | "kn" | "floodingAngle">;

/** KN at each whole degree, from a cubic through the four tabled points around it. */
function knByDegree(angles: number[], kn: number[]): number[] {
  const given = angles.map((angle, index) => ({ angle, kn: kn[index] ?? 0 })).filter(({ angle }) => angle > 0);
  const mirrored = given.slice(0, 1).map((point) => ({ angle: -point.angle, kn: -point.kn }));
  const points = [...mirrored, { angle: 0, kn: 0 }, ...given];
  return Array.from({ length: Math.floor(angles.at(-1) ?? 0) + 1 }, (_, degree) => {
    const after = points.findIndex(({ angle }) => angle >= degree);
    const near = points.slice(Math.max(0, Math.min(after - 2, points.length - 4))).slice(0, 4);
    const weight = (own: number): number =>
      near.reduce((product, { angle }) => (angle === own ? product : (product * (degree - angle)) / (own - angle)), 1);
    return near.reduce((total, point) => total + point.kn * weight(point.angle), 0);
  });
}

function area(lever: Lever, from: number, to: number): number {
  let total = 0;
  for (let degree = from; degree < to; degree++) total += (lever(degree) + lever(degree + 1)) / 2;
  return total * RADIAN;
}

function generalCriteria(range: number, flooding: number): Criteria {
  const end = Math.min(40, flooding);
  return (lever) => {
    const levers = Array.from({ length: range + 1 }, (_, degree) => lever(degree));
    const peak = levers.lastIndexOf(Math.max(...levers));
    const areasHold = end > range || (area(lever, 0, end) >= 0.09 && area(lever, 30, end) >= 0.03);
    return areasHold && area(lever, 0, 30) >= 0.055 && Math.max(...levers.slice(30)) >= 0.2 && peak > 25;
  };
}

/** The side of a deck stowed to the top of every bay: its area, and its moment about the keel. */
function tallestDeck({ stacks }: Vessel): { area: number; moment: number } {
  const bays = new Map<number, { base: number; top: number }>();
  for (const { level, bay, vcg = 0, cells, maxHeight = Infinity, maxTop = Infinity } of stacks) {
    if (level !== "deck") continue;
    const top = Math.min(vcg + Math.min(cells.length * HIGH_CUBE_M, maxHeight), maxTop);
    const known = bays.get(bay) ?? { base: vcg, top: vcg };
    bays.set(bay, { base: Math.min(known.base, vcg), top: Math.max(known.top, top) });
  }
  const side = { area: 0, moment: 0 };
  for (const { base, top } of bays.values()) {
    side.area += BAY_M * (top - base);
    side.moment += (BAY_M * (top ** 2 - base ** 2)) / 2;
  }
  return side;
}

/** Reads one of the Code's tables, given as x, y, x, y and so on. */
function factor(x: number, ...table: number[]): number {
  const [x0 = 0, y0 = 0, x1, y1 = 0] = table;
  if (x <= x0 || x1 === undefined) return y0;
  return x <= x1 ? y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) : factor(x, ...table.slice(2));
}

function weatherCriterion(vessel: Vessel, row: HydrostaticRow, km: number, last: number): Criteria | undefined {
  const { hull, perpendiculars } = vessel.hydrostatics ?? {};
  const { windArea, windHeight, draught, displacement } = row;
  if (!hull || !perpendiculars || !windArea || !windHeight || !draught) return undefined;
  const { breadth, depth, bilgeKeelArea = 0 } = hull;
  const length = perpendiculars.fore - perpendiculars.aft;
  const deck = tallestDeck(vessel);
  const windMoment = windArea * windHeight + deck.moment - ((windArea + deck.area) * draught) / 2;
  const wind = (0.504 * windMoment) / (GRAVITY * displacement);
  const mostHeel = Math.min(16, (0.8 * Math.atan2(depth - draught, breadth / 2)) / RADIAN);
  const keels = hull.sharpBilge ? 4 : (100 * bilgeKeelArea) / (length * breadth);
  const block = displacement / (SEA_WATER * length * breadth * draught);
  const form =
    factor(keels, 0, 1, 1, 0.98, 1.5, 0.95, 2, 0.88, 2.5, 0.79, 3, 0.74, 4, 0.7) *
    factor(breadth / draught, 2.4, 1, 2.6, 0.96, 2.7, 0.95, 2.9, 0.91, 3, 0.9, 3.5, 0.8) *
    factor(block, 0.45, 0.75, 0.55, 0.89, 0.6, 0.95, 0.65, 0.97, 0.7, 1);
  return (lever, gm) => {
    let heel = 0;
    while (heel < last && lever(heel + 1) < wind) heel++;
    if (heel >= last) return false;
    const steadyHeel = heel + (wind - lever(heel)) / (lever(heel + 1) - lever(heel));
    const period = (2 * breadth * (0.373 + (0.023 * breadth) / draught - 0.00043 * length)) / Math.sqrt(gm);
    const steepness = factor(period, 6, 0.1, 7, 0.098, 8, 0.093, 12, 0.065, 14, 0.053, 16, 0.044, 18, 0.038, 20, 0.035);
    const roll = 109 * form * Math.sqrt((0.13 + (0.6 * (km - gm)) / draught) * steepness);
    const spare: Lever = (degree) => lever(degree) - 1.5 * wind;
    let end = last;
    while (end > heel && spare(end) < 0) end--;
    // Area b less area a is the whole integral.
    return steadyHeel <= mostHeel && area(spare, Math.floor(steadyHeel - roll), end) >= 0;
  };
}

/** As the search reckons GM, which is from the even keel's KM. */
function leastGm(vessel: Vessel, hydrostatics: Hydrostatics, row: HydrostaticRow, curves: Curves): number {
  const { angles = [], maxTcg = 0 } = hydrostatics;
  const kn = knByDegree(angles, curves.kn ?? []);
  const range = kn.length - 1;
  const flooding = Math.floor(curves.floodingAngle ?? row.floodingAngle ?? 90);
  const leverAt =
    (gm: number): Lever =>
    (degree) =>
      Math.sign(degree) * (kn[Math.min(range, Math.abs(degree))] ?? 0) -
      (curves.km - gm) * Math.sin(degree * RADIAN) -
      maxTcg * Math.cos(degree * RADIAN);
  const leastFor = (holds: Criteria | undefined): number => {
    for (let gm = CODE_MIN_GM; holds && gm < curves.km; gm += STEP_M) if (holds(leverAt(gm), gm)) return gm;
    // No stow meets it at this draught, so it is no reason to leave cargo ashore.
    return CODE_MIN_GM;
  };
  const weather = weatherCriterion(vessel, row, curves.km, Math.min(50, range, flooding));
  return Math.max(leastFor(generalCriteria(range, flooding)), leastFor(weather)) + row.km - curves.km;
}

/**
 * For each row of the hydrostatic table, the least GM at which the general and weather criteria hold, with the largest
 * list allowed, the tallest deck stow and the worst trim tabled. It is -Infinity without cross curves.
 */
export function leastGmByRow(vessel: Vessel): number[] {
  const { hydrostatics } = vessel;
  if (!hydrostatics) return [];
  if ((hydrostatics.angles?.at(-1) ?? 0) < 30) return hydrostatics.table.map(() => -Infinity);
  return hydrostatics.table.map(
    (row) =>
      MARGIN_M + Math.max(...[row, ...(row.trimmed ?? [])].map((curves) => leastGm(vessel, hydrostatics, row, curves))),
  );
}
