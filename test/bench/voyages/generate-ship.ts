import type { Level, Stack, StackCell, Vessel } from "../../../src/model/ship/vessel.ts";

export interface ShipSize {
  bays: number;
  /** On deck amidships. Even, so there is no row 00. */
  rows: number;
  holdTiers: number;
  deckTiers: number;
}

const BAY_PITCH_M = 13.5;
const ROW_PITCH_M = 2.5;
const ROWS_PER_COVER = 5;

/** The share of the midship section that the hull has at a bay: fine at the bow, less so at the stern. */
function fullness(bayIndex: number, bays: number): number {
  const along = (bayIndex + 0.5) / bays;
  return Math.min(1, 0.35 + 2.6 * along, 0.6 + 2 * (1 - along));
}

function cellsOf(level: Level, lowest: number, tiers: number, plugged: boolean): StackCell[] {
  return Array.from({ length: tiers - lowest }, (_, index): StackCell => {
    const tier = (level === "deck" ? 82 : 2) + 2 * (lowest + index);
    return { tier, takes: ["fore", "aft", "40"], ...(plugged && index < 2 && { plugs: 1 }) };
  });
}

function bayOf({ bays, rows, holdTiers, deckTiers }: ShipSize, bayIndex: number): Stack[] {
  const bay = 4 * bayIndex + 2;
  const full = fullness(bayIndex, bays);
  const covers = Math.ceil(rows / ROWS_PER_COVER);
  const stacks: Stack[] = [];
  for (let index = 0; index < rows; index++) {
    const offset = index - (rows - 1) / 2;
    const fromCentre = Math.ceil(Math.abs(offset));
    const position = {
      bay,
      row: 2 * fromCentre - (offset > 0 ? 1 : 0),
      hatches: [`${bay}-${1 + Math.floor(((index + 0.5) / rows) * covers)}`],
      lcg: ((bays - 1) / 2 - bayIndex) * BAY_PITCH_M,
      tcg: offset * ROW_PITCH_M,
    };
    if (fromCentre <= (rows / 2) * (0.5 + full / 2)) {
      const cells = cellsOf("deck", 0, deckTiers, bayIndex % 4 !== 0);
      stacks.push({ ...position, level: "deck", maxTonnes20: 100, maxTonnes40: 160, cells });
    }
    if (fromCentre <= (rows / 2 - 1) * full) {
      const cells = cellsOf("hold", Math.floor((1 - full) * holdTiers), holdTiers, false);
      // Room for all but one tier to be high cubes.
      const limits = {
        maxTonnes20: 24 * cells.length,
        maxTonnes40: 30 * cells.length,
        maxHeight: 2.9 * cells.length - 0.3,
      };
      stacks.push({ ...position, level: "hold", ...limits, cells });
    }
  }
  return stacks;
}

/** A cellular ship with hatch covers, plugs and stack limits, centred on LCG 0. It has no hydrostatics. */
export function generateShip(size: ShipSize): Vessel {
  return { stacks: Array.from({ length: size.bays }, (_, bayIndex) => bayOf(size, bayIndex)).flat() };
}
