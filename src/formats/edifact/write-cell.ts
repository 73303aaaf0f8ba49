/** A cell of an outgoing BAPLIE or MOVINS. */
import { type Container, ON_ARRIVAL } from "../../model/voyage/container.ts";
import type { BaplieVersion } from "../../model/voyage/voyage.ts";
import { NO_POSITION } from "../values/cell.ts";
import { isBreakBulk } from "./equipment.ts";
import { segmentsOf, segmentsOfHazard } from "./passing-on.ts";
import { inVersion } from "./versions.ts";
import { built, segment } from "./write-segments.ts";

/** Of cargo that arrived in no cell of its own. It has no moves, but is aboard until its port all the same. */
export function positionOf({ loadCall, cell, position }: Container): string | undefined {
  if (loadCall !== ON_ARRIVAL || cell !== undefined) return undefined;
  return position === NO_POSITION ? "" : position;
}

/** One text, a segment a line: a large plan has millions of segments, and keeping each apart is slow. */
function cargoSegments(container: Container, version: BaplieVersion, cell: string, newCell?: string): string {
  // Break-bulk names its leading cell, which is the one that it now stands in.
  const own = segmentsOf(container).map((one) => (one.text.startsWith("RFF+ET:") ? built("RFF", ["ET", cell]) : one));
  if (newCell) own.push(built("RFF", ["DSI", newCell]));
  const segments = inVersion(version, own, (container.dangerous ?? []).map(segmentsOfHazard));
  return segments.map(({ text }) => `${text}'`).join("\n");
}

/** A container is in the bay plan of every leg that it rides. Its record is made by a manifest, and never changes. */
const described = new WeakMap<Container, { version: BaplieVersion; cell: string; text: string }>();

function describedOnce(container: Container, version: BaplieVersion, cell: string): string {
  const known = described.get(container);
  if (known?.version === version && known.cell === cell) return known.text;
  const text = cargoSegments(container, version, cell);
  described.set(container, { version, cell, text });
  return text;
}

/** In version 2, which MOVINS shares. */
export function cellGroup(container: Container, cell: string, newCell?: string): string {
  const cargo = newCell ? cargoSegments(container, "2.2", cell, newCell) : describedOnce(container, "2.2", cell);
  return `${segment("LOC", 147, [cell, "", 5])}\n${cargo}`;
}

const counted = (cell: string, segments: string[], units: number): string =>
  [segment("LOC", 147, [cell, 9711, 5]), ...segments, segment("CNT", [8, units])].join("\n");

/** Version 2 repeats the cell for each of its units, and version 3 lists them under it. */
export function cellGroups(units: Container[], cell: string, version: BaplieVersion): string {
  if (version === "2.2") return units.map((unit) => cellGroup(unit, cell)).join("\n");
  return counted(
    cell,
    units.map((unit) => describedOnce(unit, version, cell)),
    units.length,
  );
}

/** `causes` are the cargo that takes the cell, where that is known. */
export function lostSlotGroup(cell: string, causes: Container[], version: BaplieVersion): string {
  if (version === "3.1") {
    const references = causes.map(({ id }) => segment("RFF", ["EQ", id]));
    return counted(cell, [segment("FTX", "AGW", "", ["LOST", "BLOCKING", 306]), ...references], 0);
  }
  const pieces = causes.filter((cause) => segmentsOf(cause).some((eqd) => eqd.tag === "EQD" && isBreakBulk(eqd)));
  return [
    segment("LOC", 147, [cell, "", 5]),
    segment("MEA", "WT", "", ["KGM", 0]),
    ...(causes.length > 0 ? causes.map((cause) => segment("RFF", ["ET", cause.cell])) : [segment("RFF", ["BM", 1])]),
    ...pieces.slice(0, 1).map(({ id }) => segment("EQD", "BB", id)),
  ].join("\n");
}
