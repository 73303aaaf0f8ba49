import { groupsBy } from "../../model/group-by.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import type { Stack, Vessel } from "../../model/ship/vessel.ts";

/** A vessel's stacks, grouped in the ways that a planner's eye takes them in. */
export interface Grouping {
  /** The stacks of one bay on, or under, the same covers. */
  blocks: Stack[][];
  /** The deck or the hold of one bay, from port to starboard. */
  abreast: Stack[][];
  /** From the bow. */
  bays: Stack[][];
}

export function groupingOf({ stacks }: Vessel): Grouping {
  const inOrder = stacks.toSorted((a, b) => a.bay - b.bay || rowOffset(a.row) - rowOffset(b.row));
  const by = (key: (stack: Stack) => unknown[]): Stack[][] => groupsBy(inOrder, (stack) => JSON.stringify(key(stack)));
  return {
    blocks: by(({ bay, level, hatches = [] }) => [bay, level, hatches]),
    abreast: by(({ bay, level }) => [bay, level]),
    bays: by(({ bay }) => [bay]),
  };
}
