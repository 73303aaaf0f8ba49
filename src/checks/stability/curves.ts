/** Smooth curves over the angle of heel. */
import type { Points } from "../../model/interpolate.ts";

export type Curve = (x: number) => number;

export const RADIAN = Math.PI / 180;

/** A cubic spline through three or more points. It starts straight, as an odd function does, and has no knot before its end. */
export function spline(points: Points): Curve {
  const x = (index: number): number => points[index]?.[0] ?? 0;
  const y = (index: number): number => points[index]?.[1] ?? 0;
  const gap = (index: number): number => x(index + 1) - x(index);
  const slope = (index: number): number => (y(index + 1) - y(index)) / gap(index);
  const last = points.length - 1;
  const stretch = gap(last - 1) / gap(last - 2);

  // The Thomas algorithm, for the second derivative at each inner point.
  const rows = [{ upper: 0, value: 0 }];
  for (let index = 1; index < last; index++) {
    const closing = index === last - 1 ? gap(index) : 0;
    const lower = gap(index - 1) - closing * stretch;
    const { upper = 0, value = 0 } = rows.at(-1) ?? {};
    const pivot = 2 * (gap(index - 1) + gap(index)) + closing * (1 + stretch) - lower * upper;
    const jump = 6 * (slope(index) - slope(index - 1));
    rows.push({ upper: (gap(index) - closing) / pivot, value: (jump - lower * value) / pivot });
  }
  const bends: number[] = [];
  for (const { upper, value } of rows.reverse()) bends.unshift(value - upper * (bends[0] ?? 0));
  const bend = (index: number): number => bends[index] ?? 0;
  bends.push(bend(last - 1) + stretch * (bend(last - 1) - bend(last - 2)));

  return (at) => {
    let index = 0;
    while (index < last - 1 && x(index + 1) < at) index++;
    const part = (at - x(index)) / gap(index);
    const rest = 1 - part;
    const sag = ((rest ** 3 - rest) * bend(index) + (part ** 3 - part) * bend(index + 1)) * gap(index) ** 2;
    return rest * y(index) + part * y(index + 1) + sag / 6;
  };
}

const SIMPSON_STEPS = 80;

/** Under a curve over degrees, in metre-radians. */
export function areaUnder(curve: Curve, from: number, to: number): number {
  if (to <= from) return 0;
  const step = (to - from) / SIMPSON_STEPS;
  let total = curve(from) + curve(to);
  for (let index = 1; index < SIMPSON_STEPS; index++) total += (index % 2 ? 4 : 2) * curve(from + index * step);
  return (total * step * RADIAN) / 3;
}

export const SCAN_DEGREES = 0.25;

/** The first angle from `from` to `to` at which the curve is no longer below zero. */
export function firstRise(curve: Curve, from: number, to: number): number | undefined {
  if (curve(from) >= 0) return from;
  for (let angle = from; angle < to; angle += SCAN_DEGREES) {
    const [here, next] = [curve(angle), curve(angle + SCAN_DEGREES)];
    if (next >= 0) return Math.min(to, angle + (SCAN_DEGREES * here) / (here - next));
  }
  return undefined;
}
