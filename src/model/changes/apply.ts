import type { CargoMessage } from "../message.ts";
import { draftArrival } from "./by-hand/arrival.ts";
import { draftMark } from "./by-hand/marks.ts";
import { draftBlock, draftReservation } from "./by-hand/restrictions.ts";
import { draftRotation } from "./by-hand/rotation.ts";
import { draftCargoList } from "./cargo-lists.ts";
import { Draft } from "./draft.ts";
import { withoutBlanks } from "./entries.ts";
import type { Manifest } from "./manifest.ts";
import { NotThereYet, Refusal } from "./refusal.ts";
import { draftReport } from "./reports.ts";
import { draftSchedule } from "./schedule.ts";
import { draftTankStatus } from "./tank-status.ts";
import { isCargoMessage, isReport, type Pin, pinsOf, type Update } from "./update.ts";

function draftPin(draft: Draft, { container, cell }: Pin): void {
  const entry = draft.get(container);
  if (!entry) throw new NotThereYet("container", container);
  if (draft.manifest.arrived.has(container)) throw new Refusal(`${container} is already aboard`);
  draft.set(withoutBlanks({ ...entry, pin: cell }));
}

function draftCargo(draft: Draft, message: CargoMessage): void {
  if (message.kind === "movins") throw new Refusal("a MOVINS is an order to a terminal, and changes no voyage");
  if (draft.manifest.submitted.mode === "static") {
    throw new Refusal("the voyage's mode is static: it is planned once, and takes no booking updates");
  }
  draftCargoList(draft, message);
}

/** Works out all that an update does, or throws a Refusal. The manifest changes only on the draft's commit. */
export function draftUpdate(manifest: Manifest, update: Update): Draft {
  const draft = new Draft(manifest);
  if (update.kind === "schedule") draftSchedule(draft, update);
  else if (update.kind === "rotation") draftRotation(draft, update);
  else if (update.kind === "mark") draftMark(draft, update);
  else if (update.kind === "arrival") draftArrival(draft, update);
  else if (update.kind === "block" || update.kind === "unblock") draftBlock(draft, update);
  else if (update.kind === "reserve" || update.kind === "unreserve") draftReservation(draft, update);
  else if (update.kind === "tansta") draftTankStatus(draft, update);
  else if (isCargoMessage(update) && isReport(update)) draftReport(draft, update);
  else {
    // Only these need the guard: a report says what happened, frozen or not, and the rest guard themselves.
    if (isCargoMessage(update)) draftCargo(draft, update);
    for (const pin of pinsOf(update)) draftPin(draft, pin);
    draft.guardFrozenCalls();
  }
  draft.guardSize();
  return draft;
}
