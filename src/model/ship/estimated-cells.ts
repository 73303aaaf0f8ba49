/** Real profiles and bay plans disagree. A cell that the profile lacks is estimated from the stacks around it. */

import { LIMITS } from "../limits.ts";
import { type Cell, cellName, parseCell, rowOffset } from "./cell.ts";
import { BAY_NUMBER_M, placesOf, ROW_PITCH_M } from "./places.ts";
import type { Hydrostatics, Level, Span, Stack, Vessel } from "./vessel.ts";

/** Two tier numbers make one standard container. */
const TIER_NUMBER_M = 1.3;
/** From the top of a full hold to the deck cargo over it. */
const HATCH_COVER_M = 1.3;
/** The base of tier 02, on the double bottom. */
const TANK_TOP_M = 2;
/** No hold is this many tier numbers deep, and no deck starts so low. */
const DECK_FROM_TIER = 50;
/** Further than this from every stack, a name is more likely a slip than a place. */
const NEAR = { bayNumbers: 8, rows: 4 };
/** More than the largest ship has: such a bay plan is not of this vessel. */
const MOST_STACKS = 3000;

type Site = Pick<Stack, "bay" | "row" | "level">;

const lowestTier = (stack: Stack): number => stack.cells[0]?.tier ?? 0;
const rowsBetween = (a: Site, b: Site): number => Math.abs(rowOffset(a.row) - rowOffset(b.row));
const baysBetween = (a: Pick<Site, "bay">, b: Pick<Site, "bay">): number => Math.abs(a.bay - b.bay);

/** By the first measure, and among equals by the next. */
function least<Item>(items: Item[], ...measures: ((item: Item) => number)[]): Item | undefined {
  const excess = (a: Item, b: Item): number => measures.reduce((order, of) => order || of(a) - of(b), 0);
  return items.reduce<Item | undefined>((best, item) => (best && excess(best, item) <= 0 ? best : item), undefined);
}

/** In the same bay if there is one, and then in the nearest row. */
function nearest(stacks: Stack[], site: Site): Stack | undefined {
  return least(
    stacks,
    (stack) => baysBetween(stack, site),
    (stack) => rowsBetween(stack, site),
  );
}

/** The level whose tiers it is among or next to. */
function levelOf(tier: number, stacks: Stack[]): Level {
  const touches = (stack: Stack): boolean =>
    tier >= lowestTier(stack) - 2 && tier <= (stack.cells.at(-1)?.tier ?? 0) + 2;
  const levels = new Set(stacks.filter(touches).map(({ level }) => level));
  const [only] = levels;
  return only && levels.size === 1 ? only : tier >= DECK_FROM_TIER ? "deck" : "hold";
}

/** The even bay that an odd one is half of: the ship's own, or the one in step with the nearest of hers. */
function evenBayOf({ bay, row }: Cell, stacks: Stack[]): number {
  if (bay % 2 === 0) return bay;
  const closest = least(
    stacks,
    (stack) => baysBetween(stack, { bay }),
    (stack) => Number(stack.row !== row),
  );
  return (bay + 1 - (closest?.bay ?? 2)) % 4 === 0 ? bay + 1 : bay - 1;
}

function baseOf(site: Site, tier: number, stacks: Stack[]): number | undefined {
  const alike = nearest(
    stacks.filter(({ level }) => level === site.level),
    site,
  );
  const model = alike ?? nearest(stacks, site);
  if (model?.vcg === undefined) return undefined;
  if (alike) return Math.max(0, model.vcg + (tier - lowestTier(model)) * TIER_NUMBER_M);
  if (site.level === "hold") return TANK_TOP_M + (tier - 2) * TIER_NUMBER_M;
  return model.vcg + (model.maxHeight ?? 2 * TIER_NUMBER_M * model.cells.length) + HATCH_COVER_M;
}

function centreOf(site: Site, stacks: Stack[]): Pick<Stack, "lcg" | "tcg"> {
  const along = nearest(stacks, site);
  const across = least(
    stacks,
    (stack) => rowsBetween(stack, site),
    (stack) => baysBetween(stack, site),
  );
  const { lcg, bay = 0 } = along ?? {};
  const { tcg, row = 0 } = across ?? {};
  return {
    lcg: lcg === undefined ? undefined : lcg - (site.bay - bay) * BAY_NUMBER_M,
    tcg: tcg === undefined ? undefined : tcg + (rowOffset(site.row) - rowOffset(row)) * ROW_PITCH_M,
  };
}

/** Those of the stack over or under it, or else of the nearest beside it. One that straddles two bays has both's. */
function hatchesOf(site: Site, stacks: Stack[]): string[] | undefined {
  if (!stacks.some(({ hatches }) => hatches?.length)) return undefined;
  const inBay = (bay: number): string[] => {
    const otherLevel = (stack: Stack): number => Number(stack.level !== site.level);
    const own = stacks.filter((stack) => stack.bay === bay);
    return least(own, (stack) => rowsBetween(stack, site), otherLevel)?.hatches ?? [];
  };
  if (stacks.some(({ bay }) => bay === site.bay)) return inBay(site.bay);
  return [`bay ${site.bay}`, ...inBay(site.bay - 2), ...inBay(site.bay + 2)];
}

function estimatedStack(site: Site, tier: number, stacks: Stack[]): Stack {
  const isNear = (stack: Stack): boolean =>
    baysBetween(stack, site) <= NEAR.bayNumbers && rowsBetween(stack, site) <= NEAR.rows;
  const estimate = stacks.some(isNear) ? "close" : "rough";
  const closest = nearest(stacks, site);
  const centre = estimate === "close" ? centreOf(site, stacks) : { lcg: closest?.lcg, tcg: closest?.tcg };
  return { ...site, hatches: hatchesOf(site, stacks), ...centre, vcg: baseOf(site, tier, stacks), estimate, cells: [] };
}

function withSpan(stack: Stack, tier: number, span: Span): Stack {
  const cell = stack.cells.find((one) => one.tier === tier) ?? { tier, takes: [] };
  const cells = [
    ...stack.cells.filter((one) => one !== cell),
    { ...cell, estimated: [...(cell.estimated ?? []), span] },
  ];
  return { ...stack, cells: cells.sort((a, b) => a.tier - b.tier) };
}

/** A new bay weighs on the hull section of the nearest bay that one lists. */
function withBays(hydrostatics: Hydrostatics, stacks: Stack[]): Hydrostatics {
  const listed = hydrostatics.sections.flatMap(({ bays }) => bays);
  const added = [...new Set(stacks.map(({ bay }) => bay))].filter((bay) => !listed.includes(bay));
  const hostOf = (bay: number): number => least(listed, (other) => Math.abs(other - bay)) ?? bay;
  const sections = hydrostatics.sections.map((section) => {
    return { ...section, bays: [...section.bays, ...added.filter((bay) => section.bays.includes(hostOf(bay)))] };
  });
  return { ...hydrostatics, sections };
}

/** A stack between two of the profile's bays stands in the near half of each, which then takes no other cargo. */
function straddled(stacks: Stack[]): string[] {
  return stacks.flatMap(({ bay, row, level, estimate }) =>
    (estimate ? stacks : [])
      .filter((other) => other.row === row && other.level === level && baysBetween(other, { bay }) === 2)
      .flatMap((other) =>
        other.cells.flatMap(({ tier }) =>
          [(bay + other.bay) / 2, other.bay].map((at) => cellName({ bay: at, row, tier })),
        ),
      ),
  );
}

/** The vessel with these cells too, closed to loading. It is the same vessel if it lacks none of them. */
export function withEstimatedCells(vessel: Vessel, names: string[]): Vessel {
  const places = placesOf(vessel);
  const lacked = [...new Set(names.filter((name) => !places.has(name)))].flatMap((name) => {
    const cell = parseCell(name);
    return cell && cell.bay > 0 && cellName(cell) === name ? [cell] : [];
  });
  if (lacked.length === 0) return vessel;

  const stacks = [...vessel.stacks];
  for (const cell of lacked.sort((a, b) => a.tier - b.tier || a.bay - b.bay || a.row - b.row)) {
    const { row, tier } = cell;
    const bay = evenBayOf(cell, vessel.stacks);
    const inLine = stacks.filter((stack) => stack.bay === bay && stack.row === row);
    const hasTier = inLine.find(({ cells }) => cells.some((one) => one.tier === tier));
    const level = hasTier?.level ?? levelOf(tier, vessel.stacks);
    const known = hasTier ?? inLine.find((stack) => stack.level === level);
    if (known ? known.cells.length >= LIMITS.tiers : stacks.length - vessel.stacks.length >= MOST_STACKS) continue;
    const span = cell.bay === bay ? "both" : cell.bay < bay ? "fore" : "aft";
    const stack = known ?? estimatedStack({ bay, row, level }, tier, vessel.stacks);
    stacks[known ? stacks.indexOf(known) : stacks.length] = withSpan(stack, tier, span);
  }
  const { hydrostatics, blockedCells = [] } = vessel;
  const taken = new Set(names);
  const blocked = straddled(stacks).filter((name) => places.has(name) && !taken.has(name));
  return {
    ...vessel,
    stacks,
    ...(hydrostatics && { hydrostatics: withBays(hydrostatics, stacks) }),
    ...(blocked.length > 0 && { blockedCells: [...blockedCells, ...blocked] }),
  };
}
