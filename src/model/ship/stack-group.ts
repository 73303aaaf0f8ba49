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

interface ReservedVoyage {
  calls: { port: string }[];
  rules?: { reserved?: Reservation[] };
}

export function isInGroups(stack: Stack, groups: StackGroup[]): boolean {
  return groups.some(
    ({ bay, rows, level = stack.level }) =>
      Math.abs(bay - stack.bay) <= 1 && level === stack.level && (rows?.includes(stack.row) ?? true),
  );
}

/** Such as "bay 10 deck rows 1 3". */
export function groupName({ bay, rows, level }: StackGroup): string {
  return [`bay ${bay}`, level, rows && `row${rows.length === 1 ? "" : "s"} ${rows.join(" ")}`]
    .filter(Boolean)
    .join(" ");
}

/** The reservations that hold at `call`: those for a port that the ship has yet to reach. */
export function reservationsAt({ calls, rules }: ReservedVoyage, call: number): Reservation[] {
  return rules?.reserved?.filter(({ port }) => calls.findLastIndex((other) => other.port === port) > call) ?? [];
}

/** The reservations that keep out a container for `to` that is placed at `call`. */
export function closedTo(voyage: ReservedVoyage, to: string, call: number): Reservation[] {
  return reservationsAt(voyage, call).filter(({ port }) => port !== to);
}
