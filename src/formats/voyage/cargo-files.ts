/** The lists and bookings that a voyage file names, applied in order as a running voyage would apply them. */

import type { CargoMessage, MessageEntry } from "../../model/cargo/message.ts";
import { editForCargoList, withdrawnBy } from "../../model/changes/cargo-lists.ts";
import { Edits } from "../../model/changes/edits.ts";
import { isUnit, type Manifest } from "../../model/changes/manifest.ts";
import { NotThereYet, Refusal } from "../../model/changes/refusal.ts";
import { isBooking } from "../../model/changes/update.ts";
import { InputError } from "../../model/errors.ts";
import { outsideRotation } from "../consistency/voyage.ts";
import type { Warnings } from "../warnings.ts";

const isBayPlan = ({ kind }: CargoMessage): boolean => ["baplie", "movins", "coarri"].includes(kind);

/** A bay plan serves as a load list: of what it loads, less what is aboard already. */
function loadsOf(message: CargoMessage, { arrived }: Manifest, warnings: Warnings): CargoMessage {
  const entries = message.entries.filter(
    ({ id, work }) => (work ?? message.work ?? "load") === "load" && !arrived.has(id),
  );
  if (entries.length < message.entries.length) warnings.add("what it discharges, moves or finds aboard is left out");
  return { ...message, work: "load", entries };
}

function checkLoadPorts(message: CargoMessage, { calls, entries }: Manifest, warnings: Warnings): MessageEntry[] {
  const ports = calls.map(({ port }) => port);
  return message.entries.map((line) => {
    const from = line.from ?? message.port ?? entries.get(line.id)?.from;
    if (from === undefined) {
      warnings.add(`no load port, so it loads at the first call, ${ports[0]}`, line.id);
      return { ...line, from: ports[0] };
    }
    if (ports.includes(from)) return line;
    throw new InputError(outsideRotation(line.id, from, ports));
  });
}

function warnOfMismatch({ voyageNumbers, entries }: CargoMessage, { submitted }: Manifest, warnings: Warnings): void {
  const own = submitted.voyageNumber?.toUpperCase();
  if (own && voyageNumbers.length > 0 && !voyageNumbers.includes(own)) {
    warnings.add(`it is for voyage ${voyageNumbers.join(" or ")}, not ${own}, but is used all the same`);
  }
  if (entries.some(({ cell }) => cell)) warnings.add('its cells are planned afresh: only a "pin" fixes one');
}

function warnOfRestating(message: CargoMessage, edits: Edits, warnings: Warnings): void {
  const { entries, lists } = edits.manifest;
  if (message.function === "replace") {
    const isKnown = isBooking(message) || lists.has(message.amends ?? message.reference ?? "");
    if (isKnown || entries.size === 0) return;
    const listed = new Set(message.entries.map(({ id }) => id));
    const earlier = withdrawnBy(edits, message);
    if (earlier.length === 0) warnings.add("it replaces no list that is known, so it withdraws nothing");
    for (const { id } of earlier.filter((entry) => !listed.has(entry.id))) {
      warnings.add(
        "it replaces its sender's earlier lists for this port, so cargo that it leaves out is withdrawn",
        id,
      );
    }
    return;
  }
  for (const { id, count } of message.entries) {
    if (edits.get(id)) warnings.add("a container is listed again, and this later entry holds", id);
    else if (count !== undefined && message.function === "original" && edits.ofBooking(id).some(isUnit)) {
      warnings.add("a booking is listed again, and these later lines take the place of the earlier ones", id);
    }
  }
}

/** With no later message to wait for, a line that amends what no file lists is passed over or, if whole, added. */
function stepsOf(message: CargoMessage, edits: Edits, warnings: Warnings): CargoMessage[] {
  const { manifest } = edits;
  const isKnown = ({ id }: MessageEntry): boolean => Boolean(edits.get(id)) || edits.ofBooking(id).length > 0;
  const loads = message.work === "load";
  if (message.function === "cancel") return [message];
  if (loads && !["change", "delete"].includes(message.function)) {
    warnOfRestating(message, edits, warnings);
    return [{ ...message, entries: checkLoadPorts(message, manifest, warnings) }];
  }
  const known = { ...message, entries: message.entries.filter(isKnown) };
  const unknown = message.entries.filter((line) => !isKnown(line));
  if (loads && message.function === "change") {
    for (const { id } of unknown)
      warnings.add("a change to cargo that no earlier file lists is taken as new cargo", id);
    return [known, ...stepsOf({ ...message, function: "add", entries: unknown }, edits, warnings)];
  }
  for (const { id } of unknown) warnings.add("it speaks of cargo that no earlier file lists, which is passed over", id);
  return [known];
}

function editForMessage(edits: Edits, read: CargoMessage, warnings: Warnings): void {
  const message = isBayPlan(read) ? loadsOf(read, edits.manifest, warnings) : read;
  warnOfMismatch(message, edits.manifest, warnings);
  try {
    for (const step of stepsOf(message, edits, warnings)) editForCargoList(edits, step);
    edits.guardSize();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof NotThereYet) || message.function !== "cancel") throw new InputError(error.message);
    warnings.add("it cancels what no earlier file lists", error.subject);
  }
}

export function addCargoFile(manifest: Manifest, messages: CargoMessage[], warnings: Warnings): void {
  // Each set of edits indexes the whole voyage, so a run of new bookings shares one.
  let edits = new Edits(manifest);
  for (const message of messages) {
    if (message.function !== "original") {
      edits.commit();
      edits = new Edits(manifest);
    }
    editForMessage(edits, message, warnings);
  }
  edits.commit();
}
