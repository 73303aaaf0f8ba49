/**
 * Where a ship has stacks, from where she was seen to. She is symmetric, her hull narrows towards its ends and its
 * bottom, and her deck cargo may rise from the bow towards the stern.
 */

import { groupBy } from "../../model/group-by.ts";
import { rowOffset } from "../../model/ship/cell.ts";
import type { Level } from "../../model/ship/vessel.ts";
import { least, most } from "./sightings.ts";

/** A stack from its lowest tier to its highest. */
export interface Outline {
  bay: number;
  row: number;
  level: Level;
  floor: number;
  top: number;
}

/** Beyond the largest ships. What lies further out is a slip, from which nothing is guessed. */
const LAST_ROW = 26;
const TOP_TIERS = { hold: 30, deck: 110 };
const MOST_TIERS = 13;
const MOST_EMPTY_BAYS = 6;

const reach = ({ row }: Pick<Outline, "row">): number => Math.abs(rowOffset(row));

/** The even bays that were seen and those between them, from the bow. */
function baysOf(seen: Outline[]): number[] {
  const bays = [...new Set(seen.map(({ bay }) => bay))].sort((a, b) => a - b);
  return bays.flatMap((bay, at) => {
    const steps = Math.floor(((bays[at + 1] ?? bay) - bay) / 4);
    return Array.from({ length: steps > MOST_EMPTY_BAYS + 1 ? 1 : Math.max(steps, 1) }, (_, step) => bay + 4 * step);
  });
}

/** Each value is raised to the lower of the peaks before and after it. */
const betweenPeaks = (values: number[]): number[] =>
  values.map((_, at) => Math.min(most(values.slice(0, at + 1), -Infinity), most(values.slice(at), -Infinity)));

/** The nearest bay that shows anything, this one first. */
function nearest<T>(bays: T[][], at: number): T[] {
  const distance = (other: number): number => (bays[other]?.length ? Math.abs(other - at) : Infinity);
  return bays[bays.reduce((best, _, other) => (distance(other) < distance(best) ? other : best), at)] ?? [];
}

/** Rows 01 and 02 in use with nothing between them lie side by side. */
function hasCentreRow(bays: Outline[][], at: number): boolean {
  const telling = bays.map((stacks) => {
    const has = (row: number): boolean => stacks.some((stack) => stack.row === row);
    return has(0) || (has(1) && has(2)) ? [has(0)] : [];
  });
  return nearest(telling, at)[0] ?? false;
}

const rowsWithin = (width: number, hasCentre: boolean): number[] =>
  Array.from({ length: 2 * Math.max(width, 0) + 1 }, (_, row) => row).filter(
    (row) => row > 0 || (hasCentre && width >= 0),
  );

function holds(bays: number[], seen: Outline[][]): Outline[] {
  const tops = betweenPeaks(seen.map((stacks) => most(stacks.map(({ top }) => top))));
  // A row is at least as deep as any further out. Depths are negative floors, so that the deepest is a peak.
  const depthsAt = (out: number): number[] =>
    betweenPeaks(seen.map((stacks) => -least(stacks.flatMap((stack) => (reach(stack) >= out ? stack.floor : [])))));
  const depths = Array.from({ length: LAST_ROW / 2 + 1 }, (_, out) => depthsAt(out));
  return bays.flatMap((bay, at) => {
    // The hatches of neighbouring bays are level.
    const top = most([tops[at] ?? 0, ...[at - 1, at + 1].flatMap((next) => seen[next]?.map(({ top }) => top) ?? [])]);
    return rowsWithin(LAST_ROW / 2, hasCentreRow(seen, at)).flatMap((row): Outline[] => {
      const twin = seen[at]?.find((stack) => reach(stack) === reach({ row }));
      const floor = twin?.floor ?? -(depths[reach({ row })]?.[at] ?? -Infinity);
      return floor <= top ? [{ bay, row, level: "hold", floor, top }] : [];
    });
  });
}

function decks(bays: number[], seen: Outline[][], below: Outline[]): Outline[] {
  const tops = seen.map((stacks) => most(stacks.map(({ top }) => top)));
  return bays.flatMap((bay, at) => {
    const model = nearest(seen, at);
    const ahead = seen.slice(0, at + 1).flat();
    const width = most([...ahead, ...below.filter((stack) => stack.bay === bay)].map(reach), -1);
    // For the view from the bridge, each bay nearer the bow may be a tier lower.
    const top = most(tops.map((tier, other) => tier - 2 * Math.max(other - at, 0)));
    return rowsWithin(model.length > 0 ? width : -1, hasCentreRow(seen, at)).map((row): Outline => {
      const apart = (stack: Outline): number => Math.abs(reach(stack) - reach({ row }));
      const { floor } = model.reduce((best, stack) => (apart(stack) < apart(best) ? stack : best));
      return { bay, row, level: "deck", floor, top: Math.max(top, floor) };
    });
  });
}

/** A stack that was seen keeps its floor, since its lowest container stood on that. */
export function guessHull(seen: Outline[]): Outline[] {
  const likely = seen.filter(
    ({ row, level, floor, top }) => row <= LAST_ROW && top <= TOP_TIERS[level] && top - floor < 2 * MOST_TIERS,
  );
  const bays = baysOf(likely);
  const groups = groupBy(likely, ({ bay, level }) => `${bay} ${level}`);
  const at = (level: Level): Outline[][] => bays.map((bay) => groups.get(`${bay} ${level}`) ?? []);
  const below = holds(bays, at("hold"));
  const keyOf = ({ bay, row, level }: Outline): string => `${bay} ${row} ${level}`;
  const guessed = [...below, ...decks(bays, at("deck"), below)];
  const all = new Map(
    guessed.map((stack) => [keyOf(stack), { ...stack, top: Math.min(stack.top, stack.floor + 2 * (MOST_TIERS - 1)) }]),
  );
  for (const stack of seen)
    all.set(keyOf(stack), { ...stack, top: Math.max(stack.top, all.get(keyOf(stack))?.top ?? 0) });
  return [...all.values()];
}
