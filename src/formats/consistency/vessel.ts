/** What a vessel's fields must say of one another. */

import { InputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/limits.ts";
import { cellName } from "../../model/ship/cell.ts";
import { placesOf } from "../../model/ship/places.ts";
import type { Stack, Vessel } from "../../model/ship/vessel.ts";
import { grouped, type Warnings } from "../warnings.ts";
import { checkHydrostatics, checkLashing, type Refuse } from "./hydrostatics.ts";

export function checkCellCount(cells: number, where: InputError["where"] = {}): void {
  if (cells > LIMITS.cells) {
    throw new InputError(`${grouped(cells)} cells are more than the limit of ${grouped(LIMITS.cells)}`, where);
  }
}

function checkStacks(stacks: Stack[], refuse: Refuse): void {
  const names = new Set<string>();
  stacks.forEach(({ bay, row, cells }, index) => {
    cells.forEach(({ tier }, height) => {
      const name = cellName({ bay, row, tier });
      if (names.has(name)) refuse(`stacks[${index}]`, `two cells are both named ${name}`);
      if (tier < (cells[height - 1]?.tier ?? 0)) refuse(`stacks[${index}].cells`, "list the tiers from the bottom up");
      names.add(name);
    });
  });
}

export function warnOfUnknownCells(vessel: Vessel, cells: string[], what: string, warnings: Warnings): void {
  for (const cell of cells) if (!placesOf(vessel).has(cell)) warnings.add(`${what} is not on this vessel`, cell);
}

export function checkVessel(vessel: Vessel, warnings: Warnings, at = ""): void {
  const { file } = warnings;
  const refuse: Refuse = (place, reason) => {
    throw new InputError(reason, { file, place: at + place });
  };
  const cells = vessel.stacks.reduce((sum, stack) => sum + stack.cells.length, 0);
  checkCellCount(cells, { file, place: `${at}stacks` });
  checkStacks(vessel.stacks, refuse);
  if (vessel.hydrostatics) checkHydrostatics(vessel.hydrostatics, vessel.stacks, refuse);
  checkLashing(vessel, refuse);
  warnOfUnknownCells(vessel, vessel.blockedCells ?? [], "a blocked cell", warnings);
  const barred = vessel.barredDangerous?.flatMap((bar) => bar.cells ?? []) ?? [];
  warnOfUnknownCells(vessel, barred, "a cell barred to dangerous goods", warnings);
}
