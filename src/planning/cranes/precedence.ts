import { isLift } from "../../model/plan/plan.ts";
import type { Stack, Vessel } from "../../model/ship/vessel.ts";
import { type Hoist, Stage } from "./hoists.ts";
import { halvesOverhung, SIDES_OF } from "./overhangs.ts";

/** The hoists of a stack's fore and aft half, in the natural order. */
type Piles = Map<Stack, [Hoist[], Hoist[]]>;

function link(first: Hoist | undefined, then: Hoist | undefined): void {
  if (first && then) (first.bay === then.bay ? then.after : then.awaits).push(first);
}

/** A pile is lifted from the top and then built from the bottom. A 40 ft container belongs to both piles of its stack. */
function linkPiles(hoists: Hoist[]): Piles {
  const piles: Piles = new Map();
  for (const hoist of hoists) {
    for (const { place } of hoist.moves) {
      let halves = piles.get(place.stack);
      if (!halves) {
        halves = [[], []];
        piles.set(place.stack, halves);
      }
      for (const side of SIDES_OF[place.span]) {
        link(halves[side].at(-1), hoist);
        halves[side].push(hoist);
      }
    }
  }
  return piles;
}

/** A cover comes off once its deck is clear, and goes back once its hold is done. */
function linkCovers(hoists: Hoist[], piles: Piles): void {
  const off = new Map<string, Hoist>();
  const on = new Map<string, Hoist>();
  for (const hoist of hoists) {
    if (hoist.cover) (hoist.stage === Stage.coverOff ? off : on).set(hoist.cover.hatch, hoist);
  }
  for (const [{ level, hatches = [] }, halves] of piles) {
    for (const hatch of hatches) {
      for (const pile of halves) {
        if (level === "hold") {
          link(off.get(hatch), pile[0]);
          link(pile.at(-1), on.get(hatch));
        } else {
          const lastOff = pile.findLast(({ stage }) => stage === Stage.deckOff);
          const firstOn = pile.find(({ stage }) => stage === Stage.deckOn);
          link(lastOff, off.get(hatch));
          link(on.get(hatch), firstOn);
        }
      }
    }
  }
}

function linkRestows(hoists: Hoist[]): void {
  const onQuay = new Map<string, Hoist>();
  for (const hoist of hoists) {
    for (const { move } of hoist.moves) {
      if (move.kind === "restow-off") onQuay.set(move.container, hoist);
      if (move.kind === "restow-on") link(onQuay.get(move.container), hoist);
    }
  }
}

/** Out-of-gauge cargo comes off before, and goes on after, the work under its overhang. */
function linkOverhangs(vessel: Vessel, hoists: Hoist[], piles: Piles): void {
  for (const hoist of hoists) {
    for (const placed of hoist.moves) {
      if (!placed.container.overCm) continue;
      for (const { stack, side } of halvesOverhung(vessel, placed)) {
        const pile = piles.get(stack)?.[side] ?? [];
        const before = pile.findLast(({ rank }) => rank < hoist.rank);
        const next = pile.find(({ rank }) => rank > hoist.rank);
        if (isLift(placed.move)) link(hoist, next);
        else link(before, hoist);
      }
    }
  }
}

/** Fills in what each hoist waits for. The hoists are in the natural order. */
export function linkPrecedence(vessel: Vessel, hoists: Hoist[]): void {
  const piles = linkPiles(hoists);
  linkCovers(hoists, piles);
  linkRestows(hoists);
  linkOverhangs(vessel, hoists, piles);
}
