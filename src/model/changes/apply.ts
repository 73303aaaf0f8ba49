import type { CargoMessage } from "../cargo/message.ts";
import { editForArrival } from "./by-hand/arrival.ts";
import { editForMark } from "./by-hand/marks.ts";
import { editForBlock, editForReservation } from "./by-hand/restrictions.ts";
import { editForRotation } from "./by-hand/rotation.ts";
import { editForCargoList } from "./cargo-lists.ts";
import { Edits } from "./edits.ts";
import { withoutBlanks } from "./entries.ts";
import type { Manifest } from "./manifest.ts";
import { NotThereYet, Refusal } from "./refusal.ts";
import { editForReport } from "./reports.ts";
import { editForSchedule } from "./schedule.ts";
import { editForTankStatus } from "./tank-status.ts";
import { isCargoMessage, isReport, type Pin, pinsOf, type Update } from "./update.ts";

function editForPin(edits: Edits, { container, cell }: Pin): void {
  const entry = edits.get(container);
  if (!entry) throw new NotThereYet("container", container);
  if (edits.manifest.arrived.has(container)) throw new Refusal(`${container} is already aboard`);
  edits.set(withoutBlanks({ ...entry, pin: cell }));
}

function editForCargo(edits: Edits, message: CargoMessage): void {
  if (message.kind === "movins") throw new Refusal("a MOVINS is an order to a terminal, and changes no voyage");
  if (edits.manifest.submitted.mode === "static") {
    throw new Refusal("the voyage's mode is static: it is planned once, and takes no booking updates");
  }
  editForCargoList(edits, message);
}

/** Works out all that an update does, or throws a Refusal. The manifest changes only when the edits are committed. */
export function editForUpdate(manifest: Manifest, update: Update): Edits {
  const edits = new Edits(manifest);
  if (update.kind === "schedule") editForSchedule(edits, update);
  else if (update.kind === "rotation") editForRotation(edits, update);
  else if (update.kind === "mark") editForMark(edits, update);
  else if (update.kind === "arrival") editForArrival(edits, update);
  else if (update.kind === "block" || update.kind === "unblock") editForBlock(edits, update);
  else if (update.kind === "reserve" || update.kind === "unreserve") editForReservation(edits, update);
  else if (update.kind === "tansta") editForTankStatus(edits, update);
  else if (isCargoMessage(update) && isReport(update)) editForReport(edits, update);
  else {
    // Only these need the guard: a report says what happened, frozen or not, and the rest guard themselves.
    if (isCargoMessage(update)) editForCargo(edits, update);
    for (const pin of pinsOf(update)) editForPin(edits, pin);
    edits.guardFrozenCalls();
  }
  edits.guardSize();
  return edits;
}
