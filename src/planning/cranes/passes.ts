/**
 * Work that waits for another bay, such as a container restowed there, may not fit into one sweep of the ship.
 * The cranes then make several passes, and each hoist goes in a later pass than what it awaits.
 */
import { type Deployment, fastestCrane, hoistSeconds, strengthOf } from "./deployment.ts";
import { groupByBay, type Hoist } from "./hoists.ts";
import { boundOf, closeBays, workIn, workSeconds } from "./workload.ts";

/** Each bay's queue for one pass, the foremost bay first. */
export type Pass = Hoist[][];

/** Seconds of work by bay: what is left, what this pass must do, and what it can do. */
interface Choice {
  left: number[];
  least: number[];
  most: number[];
  close: number[][];
  strength: number;
}

const SHARES = Array.from({ length: 21 }, (_, step) => step / 20);
const FITTING_ROUNDS = 24;
/** A split this near the bound is not worth bettering. */
const NEAR = 1.002;

/** By rank: how many passes must follow the hoist's own. */
function passesAfter(hoists: Hoist[]): number[] {
  const following = hoists.map(() => 0);
  for (const hoist of hoists.toReversed()) {
    const own = following[hoist.rank] ?? 0;
    for (const { rank } of hoist.after) following[rank] = Math.max(following[rank] ?? 0, own);
    for (const { rank } of hoist.awaits) following[rank] = Math.max(following[rank] ?? 0, own + 1);
  }
  return following;
}

/** Seconds by bay that fill `share` of the shortest time, and leave work that fits the rest: found by repeated projection. */
function fitShare({ left, least, most, close, strength }: Choice, share: number): number[] {
  const whole = boundOf(left, close, strength);
  const taken = left.map((seconds) => seconds * share);
  const keepWithin = (bays: number[], cranes: number): void => {
    const now = workIn(taken, bays);
    const floor = workIn(left, bays) - (1 - share) * whole * cranes;
    const change = (Math.min(Math.max(now, floor), share * whole * cranes) - now) / bays.length;
    for (const bay of bays)
      taken[bay] = Math.min(Math.max((taken[bay] ?? 0) + change, least[bay] ?? 0), most[bay] ?? 0);
  };
  const everyBay = [...left.keys()];
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    keepWithin(everyBay, strength);
    for (const bays of close) keepWithin(bays, 1);
  }
  return taken;
}

/** The split of each bay that makes this pass and the rest shortest together, as near `wantedShare` as may be. */
function bestSplit(choice: Choice, wantedShare: number): number[] {
  const { left, close, strength } = choice;
  const goodEnough = boundOf(left, close, strength) * NEAR;
  let best = { taken: choice.most, seconds: Infinity };
  for (const share of SHARES.toSorted((a, b) => Math.abs(a - wantedShare) - Math.abs(b - wantedShare))) {
    const taken = fitShare(choice, share);
    const rest = left.map((seconds, bay) => seconds - (taken[bay] ?? 0));
    const seconds = boundOf(taken, close, strength) + boundOf(rest, close, strength);
    if (seconds < best.seconds) best = { taken, seconds };
    if (seconds <= goodEnough) break;
  }
  return best.taken;
}

/** The head of the queue that takes about so many seconds. */
function headOf(deployment: Deployment, queue: Hoist[], seconds: number): Hoist[] {
  const crane = fastestCrane(deployment);
  let spent = 0;
  const end = queue.findIndex((hoist) => {
    const takes = hoistSeconds(deployment, crane, hoist);
    spent += takes;
    return spent - takes / 2 > seconds;
  });
  return end < 0 ? queue : queue.slice(0, end);
}

/** Those of a bay's hoists that need nothing more from another bay. */
function workable(queue: Hoist[], done: Uint8Array): Hoist[] {
  const held = new Set<Hoist>();
  for (const hoist of queue) {
    if (hoist.awaits.some(({ rank }) => !done[rank]) || hoist.after.some((first) => held.has(first))) held.add(hoist);
  }
  return queue.filter((hoist) => !held.has(hoist));
}

/** Splits the work into the fewest passes. `eager` does all it can early, which saves travel; otherwise passes are even. */
export function splitIntoPasses(deployment: Deployment, hoists: Hoist[], eager: boolean): Pass[] {
  const following = passesAfter(hoists);
  const done = new Uint8Array(hoists.length);
  const passes: Pass[] = [];
  let queues = groupByBay(hoists);
  for (let toCome = following.reduce((a, b) => Math.max(a, b), 0); toCome > 0; toCome--) {
    const isDue = (hoist: Hoist): boolean => (following[hoist.rank] ?? 0) >= toCome;
    const due = queues.map((queue) => queue.filter(isDue));
    const free = queues.map((queue) => workable(queue, done).filter((hoist) => !isDue(hoist)));
    const left = queues.map((queue) => workSeconds(deployment, queue));
    const least = due.map((queue) => workSeconds(deployment, queue));
    const most = free.map((queue, bay) => workSeconds(deployment, queue) + (least[bay] ?? 0));
    const choice = { left, least, most, close: closeBays(queues), strength: strengthOf(deployment) };
    const taken = bestSplit(choice, eager ? 1 : 1 / (toCome + 1));
    const extra = free.map((queue, bay) => headOf(deployment, queue, (taken[bay] ?? 0) - (least[bay] ?? 0)));
    for (const queue of [...due, ...extra]) for (const { rank } of queue) done[rank] = 1;
    passes.push(queues.map((queue) => queue.filter(({ rank }) => done[rank])).filter((queue) => queue.length > 0));
    queues = queues.map((queue) => queue.filter(({ rank }) => !done[rank])).filter((queue) => queue.length > 0);
  }
  return [...passes, queues];
}
