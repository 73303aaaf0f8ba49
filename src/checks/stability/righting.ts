/** The righting lever, and what the 2008 IS Code asks of it (A 2.2 and A 2.3). */
import { CODE_MIN_GM, type Criterion, type Stability } from "../../model/plan/stability.ts";
import type { Hydrostatics } from "../../model/ship/vessel.ts";
import { areaUnder, type Curve, RADIAN, SCAN_DEGREES, spline } from "./curves.ts";
import { type Windage, weatherOf, windHeelLimit } from "./weather.ts";

/** The ship at one departure. `kg` includes the free surfaces. */
export interface Condition {
  displacement: number;
  draught?: number;
  km: number;
  kg: number;
  tcg: number;
  kn: number[];
  floodingAngle?: number;
  windage?: Windage;
}

/** No criterion can be judged on cross curves that end sooner. */
export const LEAST_RANGE_DEGREES = 30;
const SLACK = 1e-6;

/** Towards the side that she lists to. A negative angle is a roll to the other side. */
function leverCurve(angles: number[], { km, kg, tcg, kn }: Condition): Curve {
  // What KN has beyond KM's own lever is small and smooth, so it is the better thing to interpolate.
  const tabled = angles.map((angle, index) => [angle, (kn[index] ?? 0) - km * Math.sin(angle * RADIAN)] as const);
  const residual = spline(angles[0] === 0 ? tabled : [[0, 0], ...tabled]);
  return (angle) =>
    (angle < 0 ? -residual(-angle) : residual(angle)) +
    (km - kg) * Math.sin(angle * RADIAN) -
    Math.abs(tcg) * Math.cos(angle * RADIAN);
}

function peakOf(gz: Curve, from: number, to: number): number {
  let peak = from;
  for (let angle = from; angle <= to; angle += SCAN_DEGREES) if (gz(angle) > gz(peak)) peak = angle;
  return peak;
}

function atLeast(name: string, value: number, min: number, unit: Criterion["unit"]): Criterion {
  return { name, value, min, unit, met: value >= min - SLACK };
}

function generalCriteria(gz: Curve, range: number, { km, kg, floodingAngle = Infinity }: Condition): Criterion[] {
  const end = Math.min(40, floodingAngle);
  const endName = end < 40 ? "the flooding angle" : "40°";
  return [
    atLeast("GM", km - kg, CODE_MIN_GM, "m"),
    atLeast("area under GZ to 30°", areaUnder(gz, 0, 30), 0.055, "m rad"),
    ...(end <= range
      ? [
          atLeast(`area under GZ to ${endName}`, areaUnder(gz, 0, end), 0.09, "m rad"),
          atLeast(`area under GZ from 30° to ${endName}`, areaUnder(gz, 30, end), 0.03, "m rad"),
        ]
      : []),
    atLeast("largest GZ at 30° or beyond", gz(peakOf(gz, 30, range)), 0.2, "m"),
    atLeast("heel of the largest GZ", peakOf(gz, 0, range), 25, "degrees"),
  ];
}

type Righting = Pick<Stability, "gz" | "floodingAngle" | "weather" | "criteria">;

export function rightingOf({ angles = [], hull, perpendiculars }: Hydrostatics, condition: Condition): Righting {
  const { displacement, draught, km, kg, floodingAngle, windage } = condition;
  const gz = leverCurve(angles, condition);
  const range = angles.at(-1) ?? 0;
  const righting = { gz: angles.map((angle) => gz(angle)), ...(floodingAngle && { floodingAngle }) };
  if (range < LEAST_RANGE_DEGREES) return righting;
  const criteria = generalCriteria(gz, range, condition);
  if (!hull || !perpendiculars || !draught || !windage) return { ...righting, criteria };

  const length = perpendiculars.fore - perpendiculars.aft;
  const lastAngle = Math.min(range, floodingAngle ?? Infinity);
  const weather = weatherOf(gz, { hull, length, displacement, draught, kg, gm: km - kg, windage, lastAngle });
  const max = windHeelLimit(hull, draught);
  criteria.push(
    { name: "heel in a steady wind", value: weather.windHeel, max, unit: "degrees", met: weather.windHeel <= max },
    atLeast("area b, to meet a gust", weather.areaB, weather.areaA, "m rad"),
  );
  return { ...righting, weather, criteria };
}
