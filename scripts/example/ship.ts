/** A made-up feeder of 168 by 28 metres, with the proportions of a real one. */

import { addBooklet } from "../../src/formats/booklet/add-booklet.ts";
import { rounded } from "../../src/formats/values/measures.ts";
import type { NamedFile } from "../../src/formats/voyage/parts.ts";
import { rowOffset } from "../../src/model/ship/cell.ts";
import type { Stack, StackCell, Vessel } from "../../src/model/ship/vessel.ts";

/** From the bow: the outermost row of the hold and of the deck, the tiers on deck, and how full the hull is there. */
const BAYS = [
  { holdRow: 4, deckRow: 8, deckTiers: 4, fullness: 0.55 },
  { holdRow: 6, deckRow: 10, deckTiers: 5, fullness: 0.78 },
  { holdRow: 8, deckRow: 10, deckTiers: 5, fullness: 0.93 },
  ...Array(5).fill({ holdRow: 8, deckRow: 10, deckTiers: 6, fullness: 1 }),
  { holdRow: 8, deckRow: 10, deckTiers: 6, fullness: 0.93 },
  { holdRow: 6, deckRow: 10, deckTiers: 6, fullness: 0.8 },
].map((bay, index) => ({ ...bay, bay: 2 + 4 * index, lcg: rounded(154 - 13.8 * index, 1) }));

const REEFER_BAYS = [10, 18, 26, 34];
const [TANK_TOP_M, DECK_M, TIER_M] = [1.7, 16.4, 2.6];

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, index) => index);

function tiers(first: number, count: number, cell: (step: number) => Omit<StackCell, "tier">): StackCell[] {
  return upTo(count - 1).map((step) => ({ tier: first + 2 * step, ...cell(step) }));
}

function stacksOf({ bay, lcg, holdRow, deckRow, deckTiers, fullness }: (typeof BAYS)[number]): Stack[] {
  const common = (row: number): Pick<Stack, "bay" | "row" | "hatches" | "lcg" | "tcg"> => {
    const cover = rowOffset(row) < -1 ? 1 : rowOffset(row) > 1 ? 3 : 2;
    return { bay, row, hatches: [`${bay}-${cover}`], lcg, tcg: rounded(rowOffset(row) * 2.52, 2) };
  };
  const hold = upTo(holdRow).map((row): Stack => {
    // The bilge takes the lowest tier from the outer rows, and two where the hull narrows.
    const lost = row > holdRow - 2 ? (fullness < 0.9 ? 2 : 1) : 0;
    const vcg = rounded(TANK_TOP_M + lost * TIER_M, 1);
    const limits = {
      maxTonnes20: 24 * (5 - lost),
      maxTonnes40: 30 * (5 - lost),
      maxHeight: rounded(DECK_M - 0.5 - vcg, 1),
    };
    const cells = tiers(2 + 2 * lost, 5 - lost, () => ({ takes: ["fore", "aft", "40"] }));
    return { ...common(row), level: "hold", vcg, ...limits, cells };
  });
  const deck = upTo(deckRow).map((row): Stack => {
    const cells = tiers(82, deckTiers, (step) => ({
      takes: step >= 2 ? ["fore", "aft", "40", "45"] : ["fore", "aft", "40"],
      ...(step < 2 && REEFER_BAYS.includes(bay) ? { plugs: 2 } : {}),
    }));
    return {
      ...common(row),
      level: "deck",
      vcg: DECK_M,
      maxTonnes20: 70,
      maxTonnes40: 100,
      maxHeight: deckTiers * 2.9,
      cells,
    };
  });
  return [...hold, ...deck];
}

export async function feeder(booklet: NamedFile[]): Promise<Vessel> {
  const profile = { name: "BALTIC TERN", stacks: BAYS.flatMap(stacksOf), bulkheads: [2, 10, 18, 26, 34] };
  return (await addBooklet(profile, booklet)).vessel;
}
