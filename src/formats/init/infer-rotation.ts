import type { MessageEntry } from "../../model/cargo/message.ts";
import { groupsBy } from "../../model/group-by.ts";
import { LIMITS } from "../../model/limits.ts";
import { sightingsOf, stackBays } from "./sightings.ts";

/** How often cargo for one port stands directly on cargo for another, by "upper lower". */
function standings(lines: MessageEntry[]): Map<string, number> {
  const sightings = sightingsOf([lines]);
  const stackBay = stackBays(sightings);
  const counts = new Map<string, number>();
  for (const column of groupsBy(sightings, ({ bay, row }) => `${stackBay(bay)} ${row}`)) {
    column.sort((a, b) => a.tier - b.tier);
    column.forEach(({ line, tier }, index) => {
      const below = column[index - 1];
      const pair = `${line.to} ${below?.line.to}`;
      if (below && below.tier < tier) counts.set(pair, (counts.get(pair) ?? 0) + 1);
    });
  }
  return counts;
}

/** A bay plan gives no rotation, but its planner put the earlier ports on top. */
export function dischargeOrder(lines: MessageEntry[]): string[] {
  const counts = standings(lines);
  const lead = (a: string, b: string): number => (counts.get(`${a} ${b}`) ?? 0) - (counts.get(`${b} ${a}`) ?? 0);
  const groups = groupsBy(lines, ({ to = "" }) => to).sort((a, b) => b.length - a.length);
  const ports = groups.flatMap(([{ to }]) => to ?? []).slice(0, LIMITS.calls);
  let order: string[] = [];
  // Each port goes where it buries the least. Later rounds mend what the first placed too early.
  for (const port of [...ports, ...ports, ...ports]) {
    order = order.filter((other) => other !== port);
    let [cost, best, at] = [0, 0, 0];
    order.forEach((other, index) => {
      cost += lead(port, other);
      if (cost <= best) [best, at] = [cost, index + 1];
    });
    order.splice(at, 0, port);
  }
  return order;
}
