import { type Manifest, voyageOf } from "../../model/changes/manifest.ts";
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import type { Pin } from "../../model/changes/update.ts";
import { groupBy } from "../../model/group-by.ts";
import { placesOf } from "../../model/ship/places.ts";
import { pinObstacle } from "../../planning/pins.ts";

/** Refuses pins that break a rule, alone or beside another. */
export function guardPins(manifest: Manifest, pins: Pin[]): void {
  if (pins.every(({ cell }) => cell === undefined)) return;
  const voyage = voyageOf(manifest);
  const cells = new Map(pins.map(({ container, cell }) => [container, cell]));
  const stackOf = (cell = ""): number | undefined => placesOf(voyage.vessel).get(cell)?.stackIndex;
  const others = voyage.cargo.filter(({ id, pin }) => pin !== undefined && !cells.has(id));
  const block = voyage.cargo.filter(({ id }) => cells.has(id)).map((entry) => ({ ...entry, pin: cells.get(entry.id) }));
  // Each pair costs a check, so a block's pins meet only those of their own stack. The plan's verdict covers the rest.
  const byStack = groupBy([...others, ...block], ({ pin }) => stackOf(pin));
  for (const { container, cell } of pins) {
    if (cell === undefined) continue;
    const entry = manifest.entries.get(container);
    if (!entry) throw new NotThereYet("container", container);
    const cargo = pins.length === 1 ? [...others, ...block] : (byStack.get(stackOf(cell)) ?? []);
    const onboard = manifest.arrived.has(container) ? [entry] : [];
    const obstacle = pinObstacle({ ...voyage, onboard, cargo }, container, cell);
    if (obstacle) throw new Refusal(`${container} cannot be pinned to ${cell}: ${obstacle}`);
  }
}
