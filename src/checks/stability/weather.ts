/** Severe wind and rolling: the weather criterion of the 2008 IS Code, A 2.3. The names of its factors are the Code's. */
import { groupBy } from "../../model/group-by.ts";
import { interpolated, type Points } from "../../model/interpolate.ts";
import type { Weather } from "../../model/plan/stability.ts";
import { GRAVITY, type Hull, SEA_WATER } from "../../model/ship/vessel.ts";
import type { Ship } from "../ship.ts";
import { areaUnder, type Curve, firstRise, RADIAN, SCAN_DEGREES } from "./curves.ts";

/** The side that the wind sees, in square metres, and its centre above the keel. */
export interface Windage {
  area: number;
  height: number;
}

const WIND_PASCALS = 504;
const GUST = 1.5;
export const LAST_GUST_DEGREES = 50;
const HALF_BAY_M = 6.096;
/** Keeps the roll period finite on a ship that has no GM, and so fails already. */
const LEAST_GM = 0.01;

const table = (from: number[], to: number[]): Points => from.map((x, index) => [x, to[index] ?? 0]);
const X1_BY_BREADTH = table([2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3, 3.5], [1, 0.98, 0.96, 0.95, 0.93, 0.91, 0.9, 0.8]);
const X2_BY_BLOCK = table([0.45, 0.5, 0.55, 0.6, 0.65, 0.7], [0.75, 0.82, 0.89, 0.95, 0.97, 1]);
const K_BY_KEEL = table([0, 1, 1.5, 2, 2.5, 3, 3.5, 4], [1, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.7]);
const K_SHARP_BILGE = 0.7;
const S_BY_PERIOD = table([6, 7, 8, 12, 14, 16, 18, 20], [0.1, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035]);

/** Adds each half bay's outline, from its lowest deck to its highest container. */
export function withDeckCargo(bare: Windage, ship: Ship): Windage {
  let [area, moment] = [bare.area, bare.area * bare.height];
  const decks = ship.vessel.stacks.filter(({ level }) => level === "deck");
  for (const stacks of groupBy(decks, ({ bay }) => bay).values()) {
    const base = Math.min(...stacks.map(({ vcg = 0 }) => vcg));
    for (const side of ["fore", "aft"] as const) {
      const piles = stacks.map((stack) => ship.pile(stack, side)).filter(({ top }) => top >= 0);
      const top = Math.max(base, ...piles.map((pile) => (pile.stack.vcg ?? 0) + pile.heightMm() / 1000));
      area += HALF_BAY_M * (top - base);
      moment += (HALF_BAY_M * (top - base) * (top + base)) / 2;
    }
  }
  return { area, height: moment / area };
}

/** 16°, or four fifths of the heel that puts the deck's edge under water. */
export function windHeelLimit({ breadth, depth }: Hull, draught: number): number {
  return Math.min(16, (0.8 * Math.atan((2 * (depth - draught)) / breadth)) / RADIAN);
}

interface Rolling {
  hull: Hull;
  length: number;
  displacement: number;
  draught: number;
  kg: number;
  gm: number;
  windage: Windage;
  /** Where she floods, or her cross curves end. */
  lastAngle: number;
}

function rollOf({ hull, length, displacement, draught, kg, gm }: Rolling): Pick<Weather, "rollAngle" | "rollPeriod"> {
  const { breadth, bilgeKeelArea = 0, sharpBilge } = hull;
  const c = 0.373 + (0.023 * breadth) / draught - 0.00043 * length;
  const rollPeriod = (2 * c * breadth) / Math.sqrt(Math.max(gm, LEAST_GM));
  const k = sharpBilge ? K_SHARP_BILGE : interpolated(K_BY_KEEL, (100 * bilgeKeelArea) / (length * breadth));
  const x1 = interpolated(X1_BY_BREADTH, breadth / draught);
  const x2 = interpolated(X2_BY_BLOCK, displacement / (SEA_WATER * length * breadth * draught));
  const r = 0.73 + (0.6 * (kg - draught)) / draught;
  return { rollPeriod, rollAngle: 109 * k * x1 * x2 * Math.sqrt(r * interpolated(S_BY_PERIOD, rollPeriod)) };
}

export function weatherOf(gz: Curve, rolling: Rolling): Weather {
  const { displacement, draught, windage, lastAngle } = rolling;
  const windLever = (WIND_PASCALS * windage.area * (windage.height - draught / 2)) / (1000 * GRAVITY * displacement);
  const gustLever = GUST * windLever;
  const overGust: Curve = (angle) => gz(angle) - gustLever;
  const last = Math.min(LAST_GUST_DEGREES, lastAngle);
  // A ship that never rights the wind is laid over as far as the curve goes.
  const windHeel = firstRise((angle) => gz(angle) - windLever, 0, last) ?? last;
  const gustHeel = firstRise(overGust, windHeel, last) ?? last;
  const vanishes = firstRise((angle) => -overGust(angle), gustHeel + SCAN_DEGREES, last) ?? last;
  const roll = rollOf(rolling);
  return {
    windArea: windage.area,
    windLever,
    gustLever,
    windHeel,
    ...roll,
    areaA: -areaUnder(overGust, windHeel - roll.rollAngle, gustHeel),
    areaB: areaUnder(overGust, gustHeel, Math.min(last, vanishes)),
  };
}
