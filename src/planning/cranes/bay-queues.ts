import type { BayQueue } from "../../model/plan/crane-work.ts";
import { isLift } from "../../model/plan/plan.ts";
import type { PlacedMove } from "./hoists.ts";

/** Heuristics E3 and E4 of the classic method: a discharge queue and a load queue for each bay that is worked. */
export function bayQueues(moves: PlacedMove[]): BayQueue[] {
  const queues = new Map<number, BayQueue>();
  for (const { move, place } of moves) {
    const { bay } = place.stack;
    const queue = queues.get(bay) ?? { bay, discharge: [], load: [] };
    queues.set(bay, queue);
    (isLift(move) ? queue.discharge : queue.load).push(move.container);
  }
  return [...queues.values()].sort((a, b) => a.bay - b.bay);
}
