/** STAF and OVD both describe a ship by its 20 ft bays. This joins those halves into the model's stacks. */

import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { cellName } from "../../model/ship/cell.ts";
import type { Level, Stack, StackCell, Takes, Vessel } from "../../model/ship/vessel.ts";
import { checkVessel } from "../consistency/vessel.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { rounded } from "../values/measures.ts";
import type { Warnings } from "../warnings.ts";
import { coverStacks, type Lid } from "./lids.ts";
import { evenBays, type Section } from "./pairing.ts";

export interface Slot {
  /** The lengths that it takes, in feet. */
  sizes: number[];
  plug?: boolean;
  noDangerous?: boolean;
}

/** One row of an odd bay, at one level. Metres and tonnes, with the model's signs. */
export interface HalfStack {
  bay: number;
  level: Level;
  row: number;
  tcg?: number;
  vcg?: number;
  lcg20?: number;
  lcg40?: number;
  maxTonnes20?: number;
  maxTonnes40?: number;
  maxHeight?: number;
  /** By tier. */
  slots: Map<number, Slot>;
}

export interface Profile {
  name?: string;
  sections: Section[];
  halves: HalfStack[];
  lids: Lid[];
}

const HALF_OFFSET_M = 3.07;
const ALL_CLASSES = ["1", "2", "3", "4", "5", "6", "7", "8", "9"];

const known = (values: (number | undefined)[]): number[] => values.filter((value) => value !== undefined);
const takes = ({ slots }: HalfStack, ...sizes: number[]): boolean =>
  [...slots.values()].some((slot) => slot.sizes.some((size) => sizes.includes(size)));

/** Profiles write 0 for a limit that is not known. */
function tightest(limits: (number | undefined)[]): number | undefined {
  const given = known(limits).filter((limit) => limit > 0);
  return given.length > 0 ? Math.min(...given) : undefined;
}

/** A tween deck is worked through the hold's hatch, so the two are one stack under the tighter limits. */
export function withTweenDecks(listed: HalfStack[], warnings: Warnings): HalfStack[] {
  const halves = new Map<string, HalfStack>();
  for (const half of listed) {
    const key = `bay ${half.bay} row ${half.row} ${half.level}`;
    const first = halves.get(key);
    if (!first) {
      halves.set(key, half);
      continue;
    }
    warnings.add("a stack is given in two parts, which are joined under the tighter limits", key);
    for (const [tier, slot] of half.slots) first.slots.set(tier, slot);
    for (const field of ["vcg", "maxTonnes20", "maxTonnes40"] as const) {
      first[field] = tightest([first[field], half[field]]);
    }
    first.maxHeight = first.maxHeight && half.maxHeight && first.maxHeight + half.maxHeight;
  }
  return [...halves.values()];
}

function cellsOf(bay: number, halves: HalfStack[]): StackCell[] {
  const tiers = [...new Set(halves.flatMap(({ slots }) => [...slots.keys()]))].sort((a, b) => a - b);
  return tiers.flatMap((tier) => {
    const slots = halves.map((half) => ({ half, ...(half.slots.get(tier) ?? { sizes: [] }) }));
    const twenties = slots.filter(({ sizes }) => sizes.includes(20));
    // Profiles mark the long sizes on either half, or on both.
    const long = (["40", "45"] as const).filter((feet) => slots.some(({ sizes }) => sizes.includes(Number(feet))));
    const all = [...twenties.map(({ half }): Takes => (half.bay < bay ? "fore" : "aft")), ...long];
    const plugs = slots.filter(({ plug }) => plug).length;
    return all.length > 0 ? [compact({ tier, takes: all, plugs: plugs || undefined })] : [];
  });
}

function lcgOf(bay: number, halves: HalfStack[]): number | undefined {
  const [long] = known(halves.map(({ lcg40 }) => lcg40));
  const centres = known(halves.map((half) => half.lcg20 && half.lcg20 + (half.bay - bay) * HALF_OFFSET_M));
  return long ?? (centres.length > 0 ? rounded(centres.reduce((a, b) => a + b) / centres.length, 3) : undefined);
}

function stackOf(bay: number, halves: [HalfStack, ...HalfStack[]]): Stack {
  const [{ row, level }] = halves;
  const long = halves.filter((half) => takes(half, 40, 45));
  const longLimit = tightest(long.map((half) => half.maxTonnes40)) ?? tightest(halves.map((half) => half.maxTonnes40));
  const bases = known(halves.map(({ vcg }) => vcg));
  return compact({
    bay,
    row,
    level,
    lcg: lcgOf(bay, halves),
    tcg: known(halves.map(({ tcg }) => tcg))[0],
    vcg: bases.length > 0 ? Math.min(...bases) : undefined,
    maxTonnes20: tightest(halves.filter((half) => takes(half, 20)).map((half) => half.maxTonnes20)),
    maxTonnes40: longLimit,
    maxHeight: tightest(halves.map((half) => half.maxHeight)),
    cells: cellsOf(bay, halves),
  });
}

/** A hold stack with no stated height may reach the base of the deck stack above it. */
function limitHolds(stacks: Stack[]): void {
  const decks = stacks.filter(({ level }) => level === "deck");
  const bases = new Map(decks.map(({ bay, row, vcg }) => [`${bay} ${row}`, vcg]));
  for (const stack of stacks) {
    const above = bases.get(`${stack.bay} ${stack.row}`);
    if (stack.level === "deck" || stack.vcg === undefined || above === undefined || above <= stack.vcg) continue;
    stack.maxHeight ??= rounded(above - stack.vcg, 3);
  }
}

function barredCells(halves: HalfStack[], evenBay: (bay: number) => number): string[] {
  return halves.flatMap(({ bay, row, slots }) =>
    [...slots]
      .filter(([, { noDangerous, sizes }]) => noDangerous && sizes.length > 0)
      .map(([tier, { sizes }]) => cellName({ bay: sizes.includes(20) ? bay : evenBay(bay), row, tier })),
  );
}

export function vesselOfProfile({ name, sections, halves, lids }: Profile, warnings: Warnings): Vessel {
  const evenBay = evenBays(sections, halves);
  const joined = new Map<string, [HalfStack, ...HalfStack[]]>();
  for (const half of halves.toSorted((a, b) => a.bay - b.bay)) {
    const key = `${evenBay(half.bay)} ${half.level} ${half.row}`;
    if (takes(half, 20, 40, 45)) joined.set(key, [...(joined.get(key) ?? []), half]);
    if (takes(half, 24, 48, 53)) warnings.add("room for 24, 48 or 53 ft containers is not used");
  }
  const stacks = [...joined.values()]
    .map((pair) => stackOf(evenBay(pair[0].bay), pair))
    .sort((a, b) => a.bay - b.bay || b.level.localeCompare(a.level) || a.row - b.row);
  if (stacks.length === 0) throw new InputError("the profile has no cell that takes a 20, 40 or 45 ft container");
  const tall = stacks.find(({ cells }) => cells.length > LIMITS.tiers);
  if (tall) throw new InputError(`bay ${tall.bay} has more than the limit of ${LIMITS.tiers} tiers in a stack`);
  limitHolds(stacks);
  coverStacks(stacks, lids, warnings);

  const walled = sections.filter(({ bay, bulkhead }) => bulkhead && evenBay(bay) > bay).map(({ bay }) => evenBay(bay));
  const cells = unlessEmpty(barredCells(halves, evenBay));
  const vessel = compact({
    name,
    stacks,
    bulkheads: unlessEmpty([...new Set(walled)].sort((a, b) => a - b)),
    barredDangerous: cells && [{ classes: ALL_CLASSES, cells }],
  });
  checkVessel(vessel, warnings);
  return vessel;
}
