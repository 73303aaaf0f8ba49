import type { CargoMessage } from "../message.ts";
import { draftCargoList } from "./cargo-lists.ts";
import { Draft } from "./draft.ts";
import { withoutBlanks } from "./entries.ts";
import type { Manifest } from "./manifest.ts";
import { NotThereYet, Refusal } from "./refusal.ts";
import { draftReport } from "./reports.ts";
import { draftSchedule } from "./schedule.ts";
import { draftTankStatus } from "./tank-status.ts";
import { isReport, type PinChange, type Update } from "./update.ts";

function draftPin(draft: Draft, { container, cell }: PinChange): void {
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
  else if (update.kind === "pin") draftPin(draft, update);
  else if (update.kind === "tansta") draftTankStatus(draft, update);
  else if (isReport(update)) draftReport(draft, update);
  else draftCargo(draft, update);

  // A report says what happened, frozen or not, and a schedule guards the rotation that it makes.
  if (update.kind !== "schedule" && !isReport(update)) draft.guardFrozenCalls();
  draft.guardSize();
  return draft;
}
