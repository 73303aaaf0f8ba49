// The ship's stacks as records for the core.

import { placeName, positionOf } from "../model/ship/places.ts";
import type { Stack, Takes } from "../model/ship/vessel.ts";
import type { Container } from "../model/voyage/container.ts";
import type { Voyage } from "../model/voyage/voyage.ts";
import { CELL, UNLIMITED } from "./boundary/records.ts";
import type { Input } from "./boundary/wire.ts";
import { neighboursOf } from "./neighbours.ts";

const TAKES: Record<Takes, number> = {
  fore: CELL.TAKES_FORE,
  aft: CELL.TAKES_AFT,
  40: CELL.TAKES_40,
  45: CELL.TAKES_45,
};

/** Tonnes as kilograms, or metres as millimetres. A limit rounds down, but not for the last bit of a product. */
const thousandths = (limit = Infinity): number => Math.min(UNLIMITED, Math.floor(limit * 1000 + 1e-4));
const millimetres = (metres = 0): number => Math.round(metres * 1000);

function floorOf({ cells }: Stack, side: Takes): number {
  const floor = cells.findIndex(({ takes }) => takes.includes(side) || takes.includes("40"));
  return floor < 0 ? cells.length : floor;
}

function cellsOf(stack: Stack, blocked: Set<string>): number[] {
  return stack.cells.map(({ takes, plugs = 0 }, height) => {
    const isOpen = (what: Takes): boolean => {
      const spans = what === "fore" || what === "aft" ? ([what, "both"] as const) : (["fore", "aft", "both"] as const);
      return !spans.some((span) => blocked.has(placeName(stack, height, span)));
    };
    const open = blocked.size > 0 ? takes.filter(isOpen) : takes;
    return open.reduce((bits, what) => bits | TAKES[what], CELL.PLUG * Math.min(plugs, 2));
  });
}

export function stacksOf({ vessel, rules }: Voyage, blockOf: number[], containers: Container[]): Input<"Stack">[] {
  const { stacks, bulkheads = [], hydrostatics } = vessel;
  const blocked = new Set([...(vessel.blockedCells ?? []), ...(rules?.blockedCells ?? [])]);
  const neighbourhoods = neighboursOf(stacks, containers);
  return stacks.map((stack, index) => {
    const { bay, vcg, maxTop } = stack;
    const { lcg, tcg } = positionOf(stack);
    const neighbours = neighbourhoods[index] ?? [];
    const inSight = vcg === undefined || maxTop === undefined ? Infinity : maxTop - vcg;
    return {
      blockIndex: blockOf[index] ?? 0,
      row: stack.row,
      section: Math.max(0, hydrostatics?.sections.findIndex(({ bays }) => bays.includes(bay)) ?? 0),
      lcgMm: millimetres(lcg),
      tcgMm: millimetres(tcg),
      vcgMm: millimetres(vcg),
      maxKg20: thousandths(stack.maxTonnes20),
      maxKg40: thousandths(stack.maxTonnes40),
      maxHeightMm: thousandths(Math.min(stack.maxHeight ?? Infinity, inSight)),
      compartment: bulkheads.filter((bulkhead) => bulkhead <= bay).length,
      bulkheadFore: bulkheads.includes(bay),
      bulkheadAft: bulkheads.includes(bay + 4),
      neighbours: neighbours.map((other) => other.index),
      neighbourSides: neighbours.map(({ side }) => side),
      neighbourGapsCm: neighbours.map(({ gapCm }) => gapCm),
      floorFore: floorOf(stack, "fore"),
      floorAft: floorOf(stack, "aft"),
      cells: [...cellsOf(stack, blocked), 0],
      tiers: [...stack.cells.map(({ tier }) => tier), 0],
    };
  });
}
