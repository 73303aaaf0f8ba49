import type { Edits } from "../edits.ts";
import { Refusal, TooLate } from "../refusal.ts";
import type { ArrivalChange } from "../update.ts";
import { blockCells } from "./restrictions.ts";

/** The new bay plan is taken whole, so a diversion of cargo aboard stands only if it shows it. */
export function editForArrival(edits: Edits, { onboard, lostSlots }: ArrivalChange): void {
  const { manifest } = edits;
  if (manifest.departed > 0) throw new TooLate("a new arrival bay plan", manifest.calls[0]?.port);
  for (const id of manifest.arrived) edits.delete(id);
  for (const entry of onboard) {
    const booked = edits.get(entry.id);
    if (booked) throw new Refusal(`${entry.id} is aboard in this bay plan, and is also to load at ${booked.from}`);
    edits.set(entry);
  }
  blockCells(edits, lostSlots);
  edits.onCommit(() => {
    manifest.arrived = new Set(onboard.map(({ id }) => id));
  });
}
