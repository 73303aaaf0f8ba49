// The stacks that out-of-gauge cargo can reach over, from each stack.

import { groupBy } from "../model/group-by.ts";
import { rowOffset } from "../model/ship/cell.ts";
import { positionOf } from "../model/ship/places.ts";
import type { Stack } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";

/** Rows further apart than this have room between them for a small overhang. */
const NEXT_ROW_M = 3.5;
const NEXT_BAY = 4;
const STACK_CM = { wide: 244, long: 1220 };
/** In the core's order. */
const SIDES = ["left", "right", "front", "back"] as const;

export interface Neighbour {
  /** Of the stack, or -1. */
  index: number;
  side: number;
  /** An overhang of more than this reaches it. */
  gapCm: number;
}

/** How far a container reaches to each side. Empty for most cargo. */
export function reachCmOf({ overCm }: Container): number[] {
  return overCm ? SIDES.map((side) => Math.ceil(overCm[side] ?? 0)) : [];
}

/**
 * For each stack, the four that any overhang reaches: left, right, front and back. Then those further off that some
 * of this cargo can reach. Each stack is among its own neighbours' neighbours.
 */
export function neighboursOf(stacks: Stack[], containers: Container[]): Neighbour[][] {
  const indexOf = new Map<Stack | undefined, number>(stacks.map((stack, index) => [stack, index]));
  const named = new Map(stacks.map((stack) => [`${stack.bay} ${stack.row} ${stack.level}`, stack]));
  const sectionOf = ({ bay, level }: Stack): string => `${bay} ${level}`;
  const sections = groupBy(
    stacks.toSorted((a, b) => rowOffset(a.row) - rowOffset(b.row)),
    sectionOf,
  );
  const longest = (one: (typeof SIDES)[number], opposite: (typeof SIDES)[number]): number =>
    containers.reduce((most, { overCm }) => Math.max(most, overCm?.[one] ?? 0, overCm?.[opposite] ?? 0), 0);
  const [acrossCm, alongCm] = [longest("left", "right"), longest("front", "back")];

  const inLine = ({ bay, row, level }: Stack, step: number): Stack[] => {
    const next = named.get(`${bay + step} ${row} ${level}`);
    return next ? [next, ...inLine(next, step)] : [];
  };

  return stacks.map((stack) => {
    const rows: Stack[] = sections.get(sectionOf(stack)) ?? [];
    const own = rows.indexOf(stack);
    const lines = [
      rows.slice(0, own).reverse(),
      rows.slice(own + 1),
      inLine(stack, -NEXT_BAY),
      inLine(stack, NEXT_BAY),
    ];
    const further: Neighbour[] = [];
    const nearest = lines.map((line, side): Neighbour => {
      const isAcross = side < 2;
      const axis = isAcross ? "tcg" : "lcg";
      const apart = (other: Stack): number => Math.abs(positionOf(other)[axis] - positionOf(stack)[axis]);
      const next = line[0] && (!isAcross || apart(line[0]) <= NEXT_ROW_M) ? line[0] : undefined;
      for (const other of line.slice(next ? 1 : 0)) {
        const gapCm = Math.max(0, Math.floor(100 * apart(other) - 1e-6) - (isAcross ? STACK_CM.wide : STACK_CM.long));
        if (gapCm < (isAcross ? acrossCm : alongCm)) further.push({ index: indexOf.get(other) ?? -1, side, gapCm });
      }
      return { index: indexOf.get(next) ?? -1, side, gapCm: 0 };
    });
    return [...nearest, ...further];
  });
}
