/** Cargo that the profile has no cell for is aboard all the same. The planner and the checker both work on this view. */
import type { CargoEntry } from "../cargo/cargo.ts";
import { lengthOf } from "../cargo/size-type.ts";
import { cellName, parseCell } from "../ship/cell.ts";
import { withEstimatedCells } from "../ship/estimated-cells.ts";
import type { Voyage } from "../voyage/voyage.ts";
import type { CallWork } from "./plan.ts";

const HALF_CELL_CM = 610;

/** A container whose length is not its cell's has its corners where no other's meet them. */
function inItsCell(entry: CargoEntry, voyage: Voyage): CargoEntry {
  const feet = lengthOf(entry.type);
  const bay = parseCell(entry.cell ?? "")?.bay;
  if (feet === undefined || bay === undefined || (feet === 20) === (bay % 2 === 1)) return entry;
  if (feet === 20) return { ...entry, topOfStack: true };
  const otherHalf = voyage.vessel.stacks.some((stack) => stack.bay === bay - 1) ? "front" : "back";
  return { ...entry, topOfStack: true, overCm: { ...entry.overCm, [otherHalf]: HALF_CELL_CM } };
}

/** A unit that shares a cell, as flats in a bundle do, hands its weight and hazards to the one that is planned. */
function bundled(onboard: CargoEntry[]): CargoEntry[] {
  if (onboard.every(({ cell }) => cell !== undefined)) return onboard;
  const entries = [...onboard];
  const indexOf = new Map(onboard.map(({ cell }, index) => [cell, index]));
  onboard.forEach((unit, index) => {
    const at = unit.cell === undefined ? parseCell(unit.position ?? "") : undefined;
    if (!at) return;
    const cells = [at.bay, at.bay - 1, at.bay + 1].map((bay) => cellName({ ...at, bay }));
    const holderAt = cells.map((cell) => indexOf.get(cell)).find((found) => found !== undefined) ?? -1;
    const holder = entries[holderAt];
    if (holder?.to !== unit.to) return;
    const dangerous = unit.dangerous ? [...(holder.dangerous ?? []), ...unit.dangerous] : holder.dangerous;
    entries[holderAt] = { ...holder, weightKg: holder.weightKg + unit.weightKg, dangerous };
    entries[index] = { ...unit, weightKg: 0, dangerous: undefined };
  });
  return entries;
}

/**
 * The voyage with a place for all that is aboard on arrival, and for every cell that these calls name.
 * It is for judging only: documents give each container as its sources did. A second pass changes nothing.
 */
export function asStowed(voyage: Voyage, calls: Pick<CallWork, "moves">[] = []): Voyage {
  const onboard = bundled(voyage.onboard.map((entry) => inItsCell(entry, voyage)));
  const arrivedIn = onboard.flatMap(({ cell }) => cell ?? []);
  const movedIn = calls.flatMap(({ moves }) => moves.map(({ cell }) => cell));
  return { ...voyage, onboard, vessel: withEstimatedCells(withEstimatedCells(voyage.vessel, arrivedIn), movedIn) };
}
