/** What the cells of a stack take: what was seen in them, and what is guessed from the cells around. */
import { groupBy, groupsBy } from "../../model/group-by.ts";
import type { StackCell, Takes } from "../../model/ship/vessel.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import type { Outline } from "./guess-hull.ts";
import { least, most, type Sighting, takenBy } from "./sightings.ts";

const ALL_TAKES: Takes[] = ["fore", "aft", "40", "45"];
/** One for each 20 ft half. */
const MOST_PLUGS = 2;

/** What one bay shows at one level, and is guessed to hold across its rows. */
export interface BayTraits {
  /** What any of its cells may take, but for 45 ft. */
  takes: Takes[];
  lowest45: number;
  highestPlug: number;
  plugs: number;
}

function plugsIn(cell: Sighting[]): number {
  const running = cell.filter(({ line }) => line.reefer);
  return Math.min(most(groupsBy(running, ({ plan }) => plan).map(({ length }) => length)), MOST_PLUGS);
}

export function traitsOf(bay: number, seen: Sighting[], takes: Takes[]): BayTraits {
  return {
    takes,
    lowest45: least(seen.flatMap((one) => (takenBy(one, bay).includes("45") ? one.tier : []))),
    highestPlug: most(seen.flatMap(({ line, tier }) => (line.reefer ? tier : []))),
    plugs: most(groupsBy(seen, ({ row, tier }) => `${row} ${tier}`).map(plugsIn)),
  };
}

/** Sockets run along the deck: a bay has them as high as there are some both forward and aft of it. */
export function withPlugsBetween(own: BayTraits, forward: BayTraits[], aft: BayTraits[]): BayTraits {
  const highestOf = (bays: BayTraits[]): number => most(bays.map(({ highestPlug }) => highestPlug));
  const between = Math.min(highestOf(forward), highestOf(aft));
  return between > own.highestPlug ? { ...own, highestPlug: between, plugs: Math.max(own.plugs, 1) } : own;
}

/** Those that were seen, and every second number in the gaps and above. */
function tiersOf({ floor, top }: Outline, seen: number[]): number[] {
  const known = [...new Set([floor, ...seen])].sort((a, b) => a - b);
  return known.flatMap((tier, at) => {
    const length = Math.max(Math.floor(((known[at + 1] ?? top + 2) - tier) / 2), 1);
    return Array.from({ length }, (_, step) => tier + 2 * step);
  });
}

/** `seen` stood in this stack, and `twin` in the one across the centreline. */
export function guessCells(outline: Outline, seen: Sighting[], twin: Sighting[], traits: BayTraits): StackCell[] {
  const { bay } = outline;
  const byTier = groupBy(seen, ({ tier }) => tier);
  // The hull may have a step under one half, which shows where that half's cargo starts higher.
  const model = seen.length > 0 ? seen : twin;
  const floorOf = (otherBay: number): number => {
    const lowest = least(model.flatMap((one) => (one.bay === otherBay ? [] : one.tier)));
    return lowest === Infinity ? 0 : lowest;
  };
  const [fore, aft] = [floorOf(bay + 1), floorOf(bay - 1)];
  const floors = { fore, aft, 40: Math.max(fore, aft), 45: Math.max(fore, aft) };
  // A 45 ft container may have to come down when the cargo under it leaves.
  const lowest45 = seen.some((one) => takenBy(one, bay).includes("45")) ? 0 : traits.lowest45;
  return tiersOf(outline, [...byTier.keys()]).map((tier) => {
    const here = byTier.get(tier) ?? [];
    const known = new Set(here.flatMap((one) => takenBy(one, bay)));
    const isLikely = (what: Takes): boolean =>
      tier >= floors[what] && (what === "45" ? tier >= lowest45 : traits.takes.includes(what));
    const takes = ALL_TAKES.filter((what) => known.has(what) || isLikely(what));
    const plugs = Math.max(plugsIn(here), tier <= traits.highestPlug ? traits.plugs : 0);
    const guessed = [
      ...takes.filter((what) => !known.has(what)),
      ...(plugs > plugsIn(here) ? (["plugs"] as const) : []),
    ];
    return compact({ tier, takes, plugs: plugs || undefined, guessed: unlessEmpty(guessed) });
  });
}
