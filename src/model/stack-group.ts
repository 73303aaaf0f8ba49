import type { Level, Stack } from "./vessel.ts";

/** Stacks of one 40 ft bay: all of them, or those of some rows, or of one level. */
export interface StackGroup {
  /** The even bay, or either odd one in it. */
  bay: number;
  rows?: number[];
  level?: Level;
}

/** Stacks that take only cargo for `port`, until the ship has reached it. */
export interface Reservation {
  port: string;
  stacks: StackGroup[];
}

export function isInGroups(stack: Stack, groups: StackGroup[]): boolean {
  return groups.some(
    ({ bay, rows, level = stack.level }) =>
      Math.abs(bay - stack.bay) <= 1 && level === stack.level && (rows?.includes(stack.row) ?? true),
  );
}
