/** Load lists, bookings and weights: what each message function does to the cargo. */

import type { CargoEntry } from "../cargo/cargo.ts";
import type { CargoMessage, MessageEntry, MessageFunction } from "../cargo/message.ts";
import type { Edits } from "./edits.ts";
import { checkLoadPort, entryOf, factsOf, takePlaceOfUnit, withoutBlanks } from "./entries.ts";
import { BY_MESSAGE } from "./entry-index.ts";
import { withdrawEarlierForecast } from "./forecast-sheet.ts";
import { isUnit, type Manifest, unitsOf } from "./manifest.ts";
import { NotThereYet, Refusal } from "./refusal.ts";
import { isBooking } from "./update.ts";

function existing(edits: Edits, id: string): CargoEntry {
  const entry = edits.get(id);
  if (!entry) throw new NotThereYet("container", id);
  return entry;
}

/** A message's reference, then that of the message it amends, and so on. */
function lineage({ lists }: Manifest, reference: string | undefined): string[] {
  const line: string[] = [];
  for (let at = reference; at !== undefined && !line.includes(at); at = lists.get(at)?.amends) line.push(at);
  return line;
}

/** One agent may send the lists of several lines, and a booking outlasts the lists that number its containers. */
function listedBySender({ manifest }: Edits, { sender, port, entries }: CargoMessage): CargoEntry[] {
  const ports = new Set([port, ...entries.map(({ from }) => from)]);
  const operators = new Set(entries.flatMap(({ operator }) => operator ?? []));
  return [...manifest.entries.values()].filter((entry) => {
    const { id, source, from, operator, booking } = entry;
    if (!source || source.sender !== sender || manifest.arrived.has(id) || !ports.has(from)) return false;
    const isOfItsLines = operator === undefined || operators.size === 0 || operators.has(operator);
    return isOfItsLines && (!isUnit(entry) || booking === source.reference);
  });
}

/** The containers that a replace or cancel withdraws: those of the message it names, and of additions to that. */
export function withdrawnBy(edits: Edits, message: CargoMessage): CargoEntry[] {
  const { manifest } = edits;
  const isSentAgain = BY_MESSAGE.of(manifest.entries).has(message.reference ?? "");
  if (message.replacesAll && !isSentAgain) return listedBySender(edits, message);
  const named = lineage(manifest, message.amends ?? message.reference);
  // A replacement stands for the list that it replaced.
  const list = named.find((reference) => manifest.lists.get(reference)?.function !== "replace") ?? named.at(-1);
  if (list === undefined) return [];
  const withdrawn: (CargoEntry | undefined)[] = [];
  for (const [reference, ids] of BY_MESSAGE.of(manifest.entries)) {
    const amends = manifest.lists.get(reference)?.amends !== undefined;
    if (reference !== list && !(amends && lineage(manifest, reference).includes(list))) continue;
    for (const id of ids) withdrawn.push(edits.get(id));
  }
  return withdrawn
    .filter((entry) => entry !== undefined)
    .filter(({ source }) => !source?.sender || !message.sender || source.sender === message.sender);
}

/** States containers and bookings in full. A booking that is stated again starts its units afresh. */
function list(edits: Edits, message: CargoMessage, isRestated = (_: CargoEntry): boolean => true): void {
  const { reference, sender } = message;
  const source = reference === undefined ? {} : { source: withoutBlanks({ reference, sender }) };
  const lines = message.entries.filter(({ count }) => count !== undefined);
  const restated = message.function === "add" ? [] : [...new Set(lines.map(({ id }) => id))];
  const membersOf = (booking: string): CargoEntry[] => edits.ofBooking(booking).filter(isRestated);
  for (const booking of restated) for (const unit of membersOf(booking).filter(isUnit)) edits.delete(unit.id);

  const stated = (line: MessageEntry): CargoEntry => {
    if (edits.manifest.arrived.has(line.id)) throw new Refusal(`${line.id} is already aboard`);
    return { ...entryOf(edits, line, message, edits.manifest.entries.get(line.id)), ...source };
  };
  for (const line of lines) {
    edits.guardSize(line.count);
    const last = edits.ofBooking(line.id).reduce((most, entry) => Math.max(most, unitNumber(entry)), 0);
    for (const unit of unitsOf(stated(line), last + 1)) {
      edits.set({ ...withoutBlanks({ pin: edits.manifest.entries.get(unit.id)?.pin }), ...unit });
    }
  }
  // A booking's count includes its containers that have been given numbers by other messages.
  const listed = new Set(message.entries.map(({ id }) => id));
  for (const booking of restated) {
    const numbered = membersOf(booking).filter((entry) => !isUnit(entry) && !listed.has(entry.id));
    for (const container of numbered) takePlaceOfUnit(edits, container, membersOf(booking));
  }
  for (const line of message.entries.filter(({ count }) => count === undefined)) {
    const container = stated(line);
    const { id, booking } = container;
    const counted = booking === undefined || restated.includes(booking);
    const placed = counted || isUnit(container) || edits.manifest.entries.get(id)?.booking === booking;
    takePlaceOfUnit(edits, container, placed ? [] : edits.ofBooking(booking));
  }
}

function unitNumber(entry: CargoEntry): number {
  return isUnit(entry) ? Number(entry.id.slice(entry.id.lastIndexOf("/") + 1)) : 0;
}

/** A line names one container, or a booking: `count` of its units, or all of it. */
function namedBy(edits: Edits, { id, count, type }: MessageEntry): CargoEntry[] {
  const container = edits.get(id);
  if (container) return [container];
  const booked = edits.ofBooking(id);
  if (booked.length === 0) throw new NotThereYet(count === undefined ? "container" : "booking", id);
  if (count === undefined) return booked;
  const units = booked.filter((entry) => isUnit(entry) && (type === undefined || entry.type === type));
  if (units.length < count) throw new Refusal(`booking ${id} has ${units.length} such units, not ${count}`);
  return units.slice(units.length - count);
}

function remove(edits: Edits, { entries }: CargoMessage): void {
  for (const line of entries) for (const { id } of namedBy(edits, line)) edits.delete(id);
}

/** What a line leaves out stays as it was: a hazard must never be dropped by silence. */
function change(edits: Edits, message: CargoMessage): void {
  const recounted = message.entries.filter(({ count }) => count !== undefined);
  const restated = recounted.map((line) => {
    const booked = edits.ofBooking(line.id);
    const like = booked.find(({ type }) => type === line.type) ?? booked[0];
    if (!like) throw new NotThereYet("booking", line.id);
    return { ...like, pin: undefined, ...factsOf(line, like), id: line.id };
  });
  // Lines of types that are booked already recount just those. Any other line states its booking anew.
  const anew = recounted.filter(({ id, type }) => !edits.ofBooking(id).some((entry) => entry.type === type));
  const isRestated = ({ booking, type }: CargoEntry): boolean =>
    anew.some(({ id }) => id === booking) || recounted.some((line) => line.id === booking && line.type === type);
  list(edits, { ...message, entries: restated }, isRestated);
  for (const line of message.entries.filter(({ count }) => count === undefined)) {
    for (const entry of namedBy(edits, line)) {
      const changed = withoutBlanks({ ...entry, ...factsOf(line, entry), id: entry.id });
      checkLoadPort(edits, changed);
      edits.set(changed);
    }
  }
}

function replace(edits: Edits, message: CargoMessage): void {
  const units = isBooking(message) && message.booking ? edits.ofBooking(message.booking).filter(isUnit) : [];
  // A booking that now numbers its containers has no units left, and those containers then take no unit's place.
  for (const { id } of [...withdrawnBy(edits, message), ...units]) edits.delete(id);
  list(edits, message);
}

function cancel(edits: Edits, message: CargoMessage): void {
  const { booking, amends, reference, entries } = message;
  const withdrawn = isBooking(message) && booking ? edits.ofBooking(booking) : withdrawnBy(edits, message);
  for (const { id } of withdrawn) edits.delete(id);
  if (withdrawn.length > 0) return;
  if (isBooking(message) && booking) throw new NotThereYet("booking", booking);
  const earlier = edits.manifest.lists.get(amends ?? "")?.function;
  if (earlier === "change" || earlier === "delete") {
    throw new Refusal(`message ${amends} is a ${earlier}, which cannot be cancelled: send the cargo as it should be`);
  }
  if (entries.length > 0) remove(edits, message);
  else throw new NotThereYet("message", amends ?? reference ?? "to cancel");
}

/** A list may give as cancelled what was never booked here. */
function withdrawCancelled(edits: Edits, { cancelled = [] }: CargoMessage): void {
  for (const name of cancelled) {
    const container = edits.get(name);
    const named = container ? [container] : edits.ofBooking(name).filter(isUnit);
    for (const { id } of named) if (!edits.manifest.arrived.has(id)) edits.delete(id);
  }
}

function weigh(edits: Edits, message: CargoMessage): void {
  if (["cancel", "delete"].includes(message.function))
    throw new Refusal("a weight cannot be withdrawn: send a new one");
  for (const { id, weightKg, weightAssumed } of message.entries) {
    if (weightKg === undefined || weightAssumed) throw new Refusal(`${id} has no weight`);
    edits.set({ ...existing(edits, id), weightKg, verified: true, weightAssumed: undefined });
  }
}

/** An order to discharge names the port at which its containers now leave the ship. */
function divert(edits: Edits, message: CargoMessage): void {
  if (["cancel", "delete"].includes(message.function)) {
    throw new Refusal("an order to discharge cannot be withdrawn: send one for the port where the cargo goes instead");
  }
  for (const { id, to = message.port } of message.entries) {
    if (to === undefined) throw new Refusal(`${id} has no discharge port`);
    edits.set({ ...existing(edits, id), to });
  }
}

const FUNCTIONS: Record<MessageFunction, (edits: Edits, message: CargoMessage) => void> = {
  original: list,
  add: list,
  delete: remove,
  change,
  replace,
  cancel,
};

export function editForCargoList(edits: Edits, message: CargoMessage): void {
  withdrawCancelled(edits, message);
  if (message.kind === "vermas") weigh(edits, message);
  else if (message.kind === "forecast") list(edits, withdrawEarlierForecast(edits, message));
  else if (message.work === "discharge" || message.work === "divert") divert(edits, message);
  else FUNCTIONS[message.function](edits, message);

  const { reference, amends } = message;
  if (reference !== undefined && !edits.manifest.lists.has(reference)) {
    edits.onCommit(() => edits.manifest.lists.set(reference, { function: message.function, amends }));
  }
}
