import type { HullSection, HydrostaticRow, Stack, StackCell, Vessel } from "../../../src/model/ship/vessel.ts";
import { type Block, blockNamed, blocksOf } from "./larsen-pacino-text.ts";

/** A vessel, and how the set's bay, stack and tier indexes become its numbers. */
export interface IndexedVessel {
  vessel: Vessel;
  bayOf(index: number): number;
  rowOf(index: number): number;
  tierOf(index: number): number;
}

type Numbering = Omit<IndexedVessel, "vessel">;

const FIRST_DECK_TIER = 80;

/** Stacks count from port and tiers from the keel, with one index left out for the hatch covers. */
function numberingOf(ship: Block, blocks: Block[]): Numbering {
  const middle = (ship.number(1) - 1) / 2;
  const deckCells = blocks.filter((_, index) => blocks[index - 1]?.heading === "AboveDeck");
  const firstDeckIndex = Math.min(...deckCells.flatMap((cells) => cells.column(0)));
  return {
    bayOf: (index) => 4 * index + 2,
    rowOf: (index) => 2 * Math.ceil(Math.abs(index - middle)) - (index > middle ? 1 : 0),
    tierOf: (index) => (index < firstDeckIndex ? 2 * index + 2 : FIRST_DECK_TIER + 2 * (index - firstDeckIndex)),
  };
}

function cellsOf(block: Block, { tierOf }: Numbering): StackCell[] {
  const cells = block.column(0).map((index, row): StackCell => {
    const plugs = block.number(1, row);
    return { tier: tierOf(index), takes: ["fore", "aft", "40"], ...(plugs > 0 && { plugs }) };
  });
  return cells.sort((a, b) => a.tier - b.tier);
}

function stacksOf(blocks: Block[], numbering: Numbering): Stack[] {
  const latest = new Map<string, Block>();
  return blocks.flatMap((cells, index): Stack[] => {
    latest.set(cells.heading, cells);
    if (cells.heading !== "Cell") return [];
    const [bay, stack, part] = [latest.get("Bay"), latest.get("Stack"), blocks[index - 1]];
    if (!bay || !stack || !part?.heading.endsWith("Deck")) throw cells.error("cells outside a bay, stack and deck");
    const bayNumber = numbering.bayOf(bay.number(0));
    return [
      {
        bay: bayNumber,
        row: numbering.rowOf(stack.number(0)),
        level: part.heading === "AboveDeck" ? "deck" : "hold",
        // Identifiers pair up across a cover: 1 stands on 2, 3 on 4.
        hatches: [`${bayNumber}-${Math.ceil(part.number(0) / 2)}`],
        lcg: bay.number(1),
        tcg: stack.number(1),
        vcg: part.number(4),
        maxTonnes20: part.number(2),
        maxTonnes40: part.number(3),
        maxHeight: part.number(1),
        cells: cellsOf(cells, numbering),
      },
    ];
  });
}

function sectionOf(bay: Block, { bayOf }: Numbering): HullSection {
  return {
    bays: [bayOf(bay.number(0))],
    lcg: bay.number(1),
    tonnes: bay.number(5),
    vcg: bay.number(6),
    minShear: bay.number(2),
    maxShear: bay.number(3),
    maxBending: bay.number(4),
  };
}

function tableOf(points: Block, buoyancy: Block[]): HydrostaticRow[] {
  return points.column(0).map((displacement, row) => ({
    displacement,
    minLcg: points.number(1, row),
    maxLcg: points.number(2, row),
    km: points.number(3, row),
    buoyancy: buoyancy.map((section) => section.number(0, row)),
  }));
}

/** Reads a vessel of the set. Its ballast tanks are left out, as the planner moves no ballast. */
export function parseLarsenPacinoVessel(text: string, file: string): IndexedVessel {
  const blocks = blocksOf(text, file);
  const all = (heading: string): Block[] => blocks.filter((block) => block.heading === heading);
  const ship = blockNamed(blocks, "Ship", file);
  const numbering = numberingOf(ship, blocks);
  const hydrostatics = {
    maxTcg: ship.number(3),
    sections: all("Bay").map((bay) => sectionOf(bay, numbering)),
    table: tableOf(blockNamed(blocks, "HydroPoints", file), all("BuoyancyPoints")),
  };
  return { vessel: { stacks: stacksOf(blocks, numbering), hydrostatics }, ...numbering };
}
