import { CRANE_SPACING, type Deployment, fastestCrane, hoistSeconds, strengthOf } from "./deployment.ts";
import type { Hoist } from "./hoists.ts";

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** What the deployment's fastest crane needs for these hoists. */
export function workSeconds(deployment: Deployment, hoists: Hoist[]): number {
  const crane = fastestCrane(deployment);
  return hoists.reduce((seconds, hoist) => seconds + hoistSeconds(deployment, crane, hoist), 0);
}

/** For each bay, the indexes of itself and the bays abaft it that are too close for a second crane. */
export function closeBays(queues: Hoist[][]): number[][] {
  const bays = queues.map((queue) => queue[0]?.bay ?? 0);
  return bays.map((bay, first) => {
    const close: number[] = [];
    for (let next = first; (bays[next] ?? Infinity) - bay < CRANE_SPACING; next++) close.push(next);
    return close;
  });
}

export function workIn(work: number[], bays: number[]): number {
  return bays.reduce((total, bay) => total + (work[bay] ?? 0), 0);
}

/** No schedule beats an even share for every crane, nor the busiest neighbouring bays, which one crane works at a time. */
export function boundOf(work: number[], close: number[][], strength: number): number {
  return close.reduce((bound, bays) => Math.max(bound, workIn(work, bays)), sum(work) / strength);
}

/** The least time in which the deployment could work these bay queues. */
export function leastSeconds(deployment: Deployment, queues: Hoist[][]): number {
  const work = queues.map((queue) => workSeconds(deployment, queue));
  return boundOf(work, closeBays(queues), strengthOf(deployment));
}
