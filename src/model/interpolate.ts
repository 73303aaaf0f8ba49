export type Points = readonly (readonly [x: number, y: number])[];

/** Along straight lines between points of rising x. Beyond them it holds the end's value. */
export function interpolated(points: Points, x: number): number {
  const index = points.findIndex(([at]) => at >= x);
  const [before, after] = [points[index - 1], points.at(index)];
  if (!before || !after) return after?.[1] ?? Number.NaN;
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}
