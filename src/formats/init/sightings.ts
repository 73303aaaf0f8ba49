/** The containers that bay plans show in cells. */

import type { MessageEntry } from "../../model/cargo/message.ts";
import { lengthOf } from "../../model/cargo/size-type.ts";
import { groupsBy } from "../../model/group-by.ts";
import { type Cell, parseCell } from "../../model/ship/cell.ts";
import type { Level, Takes } from "../../model/ship/vessel.ts";
import { evenBays } from "../vessel/pairing.ts";

/** A container in its cell. `plan` tells apart the bay plans, whose weights must not be added together. */
export interface Sighting extends Cell {
  line: MessageEntry;
  plan: number;
}

/** No hold is 25 tiers deep, and no deck starts lower. */
const LOWEST_DECK_TIER = 50;

export const levelOf = ({ tier }: Cell): Level => (tier >= LOWEST_DECK_TIER ? "deck" : "hold");
export const most = (values: number[], start = 0): number => values.reduce((a, b) => Math.max(a, b), start);
export const least = (values: number[]): number => values.reduce((a, b) => Math.min(a, b), Infinity);

export function sightingsOf(plans: MessageEntry[][]): Sighting[] {
  return plans.flatMap((lines, plan) =>
    lines.flatMap((line) => {
      const cell = parseCell(line.cell ?? "");
      return cell && cell.tier < 200 ? [{ ...cell, line, plan }] : [];
    }),
  );
}

/** The 40 ft bay of each bay. The even bays in use show how the odd ones pair. */
export function stackBays(sightings: Sighting[]): (bay: number) => number {
  const long = groupsBy(sightings, ({ bay }) => bay).filter(([{ bay }]) => bay % 2 === 0);
  const sections = long
    .sort((a, b) => b.length - a.length)
    .map(([{ bay }]) => ({ bay: bay - 1, partner: "aft" as const }));
  const evenBay = evenBays(
    sections,
    sightings.filter(({ bay }) => bay % 2 === 1),
  );
  return (bay) => (bay % 2 === 0 ? bay : evenBay(bay));
}

export function takenBy({ bay, line }: Sighting, stackBay: number): Takes[] {
  if (bay !== stackBay) return [bay < stackBay ? "fore" : "aft"];
  return lengthOf(line.type ?? "") === 45 ? ["40", "45"] : ["40"];
}
