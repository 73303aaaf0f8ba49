/** Load lists, bookings and weights: what each message function does to the cargo. */

import type { CargoEntry } from "../cargo.ts";
import type { CargoMessage, MessageEntry, MessageFunction } from "../message.ts";
import type { Draft } from "./draft.ts";
import { checkLoadPort, entryOf, factsOf, takePlaceOfUnit, withoutBlanks } from "./entries.ts";
import { BY_MESSAGE } from "./entry-index.ts";
import { withdrawEarlierForecast } from "./forecast-sheet.ts";
import { isUnit, type Manifest, unitsOf } from "./manifest.ts";
import { NotThereYet, Refusal } from "./refusal.ts";
import { isBooking } from "./update.ts";

function existing(draft: Draft, id: string): CargoEntry {
  const entry = draft.get(id);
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
function listedBySender({ manifest }: Draft, { sender, port, entries }: CargoMessage): CargoEntry[] {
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
export function withdrawnBy(draft: Draft, message: CargoMessage): CargoEntry[] {
  const { manifest } = draft;
  const isSentAgain = BY_MESSAGE.of(manifest.entries).has(message.reference ?? "");
  if (message.replacesAll && !isSentAgain) return listedBySender(draft, message);
  const named = lineage(manifest, message.amends ?? message.reference);
  // A replacement stands for the list that it replaced.
  const list = named.find((reference) => manifest.lists.get(reference)?.function !== "replace") ?? named.at(-1);
  if (list === undefined) return [];
  const withdrawn: (CargoEntry | undefined)[] = [];
  for (const [reference, ids] of BY_MESSAGE.of(manifest.entries)) {
    const amends = manifest.lists.get(reference)?.amends !== undefined;
    if (reference !== list && !(amends && lineage(manifest, reference).includes(list))) continue;
    for (const id of ids) withdrawn.push(draft.get(id));
  }
  return withdrawn
    .filter((entry) => entry !== undefined)
    .filter(({ source }) => !source?.sender || !message.sender || source.sender === message.sender);
}

/** States containers and bookings in full. A booking that is stated again starts its units afresh. */
function list(draft: Draft, message: CargoMessage, isRestated = (_: CargoEntry): boolean => true): void {
  const { reference, sender } = message;
  const source = reference === undefined ? {} : { source: withoutBlanks({ reference, sender }) };
  const lines = message.entries.filter(({ count }) => count !== undefined);
  const restated = message.function === "add" ? [] : [...new Set(lines.map(({ id }) => id))];
  const membersOf = (booking: string): CargoEntry[] => draft.ofBooking(booking).filter(isRestated);
  for (const booking of restated) for (const unit of membersOf(booking).filter(isUnit)) draft.delete(unit.id);

  const stated = (line: MessageEntry): CargoEntry => {
    if (draft.manifest.arrived.has(line.id)) throw new Refusal(`${line.id} is already aboard`);
    return { ...entryOf(draft, line, message, draft.manifest.entries.get(line.id)), ...source };
  };
  for (const line of lines) {
    draft.guardSize(line.count);
    const last = draft.ofBooking(line.id).reduce((most, entry) => Math.max(most, unitNumber(entry)), 0);
    for (const unit of unitsOf(stated(line), last + 1)) {
      draft.set({ ...withoutBlanks({ pin: draft.manifest.entries.get(unit.id)?.pin }), ...unit });
    }
  }
  // A booking's count includes its containers that have been given numbers by other messages.
  const listed = new Set(message.entries.map(({ id }) => id));
  for (const booking of restated) {
    const numbered = membersOf(booking).filter((entry) => !isUnit(entry) && !listed.has(entry.id));
    for (const container of numbered) takePlaceOfUnit(draft, container, membersOf(booking));
  }
  for (const line of message.entries.filter(({ count }) => count === undefined)) {
    const container = stated(line);
    const { id, booking } = container;
    const counted = booking === undefined || restated.includes(booking);
    const placed = counted || isUnit(container) || draft.manifest.entries.get(id)?.booking === booking;
    takePlaceOfUnit(draft, container, placed ? [] : draft.ofBooking(booking));
  }
}

function unitNumber(entry: CargoEntry): number {
  return isUnit(entry) ? Number(entry.id.slice(entry.id.lastIndexOf("/") + 1)) : 0;
}

/** A line names one container, or a booking: `count` of its units, or all of it. */
function namedBy(draft: Draft, { id, count, type }: MessageEntry): CargoEntry[] {
  const container = draft.get(id);
  if (container) return [container];
  const booked = draft.ofBooking(id);
  if (booked.length === 0) throw new NotThereYet(count === undefined ? "container" : "booking", id);
  if (count === undefined) return booked;
  const units = booked.filter((entry) => isUnit(entry) && (type === undefined || entry.type === type));
  if (units.length < count) throw new Refusal(`booking ${id} has ${units.length} such units, not ${count}`);
  return units.slice(units.length - count);
}

function remove(draft: Draft, { entries }: CargoMessage): void {
  for (const line of entries) for (const { id } of namedBy(draft, line)) draft.delete(id);
}

/** What a line leaves out stays as it was: a hazard must never be dropped by silence. */
function change(draft: Draft, message: CargoMessage): void {
  const recounted = message.entries.filter(({ count }) => count !== undefined);
  const restated = recounted.map((line) => {
    const booked = draft.ofBooking(line.id);
    const like = booked.find(({ type }) => type === line.type) ?? booked[0];
    if (!like) throw new NotThereYet("booking", line.id);
    return { ...like, pin: undefined, ...factsOf(line, like), id: line.id };
  });
  // Lines of types that are booked already recount just those. Any other line states its booking anew.
  const anew = recounted.filter(({ id, type }) => !draft.ofBooking(id).some((entry) => entry.type === type));
  const isRestated = ({ booking, type }: CargoEntry): boolean =>
    anew.some(({ id }) => id === booking) || recounted.some((line) => line.id === booking && line.type === type);
  list(draft, { ...message, entries: restated }, isRestated);
  for (const line of message.entries.filter(({ count }) => count === undefined)) {
    for (const entry of namedBy(draft, line)) {
      const changed = withoutBlanks({ ...entry, ...factsOf(line, entry), id: entry.id });
      checkLoadPort(draft, changed);
      draft.set(changed);
    }
  }
}

function replace(draft: Draft, message: CargoMessage): void {
  const units = isBooking(message) && message.booking ? draft.ofBooking(message.booking).filter(isUnit) : [];
  // A booking that now numbers its containers has no units left, and those containers then take no unit's place.
  for (const { id } of [...withdrawnBy(draft, message), ...units]) draft.delete(id);
  list(draft, message);
}

function cancel(draft: Draft, message: CargoMessage): void {
  const { booking, amends, reference, entries } = message;
  const withdrawn = isBooking(message) && booking ? draft.ofBooking(booking) : withdrawnBy(draft, message);
  for (const { id } of withdrawn) draft.delete(id);
  if (withdrawn.length > 0) return;
  if (isBooking(message) && booking) throw new NotThereYet("booking", booking);
  const earlier = draft.manifest.lists.get(amends ?? "")?.function;
  if (earlier === "change" || earlier === "delete") {
    throw new Refusal(`message ${amends} is a ${earlier}, which cannot be cancelled: send the cargo as it should be`);
  }
  if (entries.length > 0) remove(draft, message);
  else throw new NotThereYet("message", amends ?? reference ?? "to cancel");
}

/** A list may give as cancelled what was never booked here. */
function withdrawCancelled(draft: Draft, { cancelled = [] }: CargoMessage): void {
  for (const name of cancelled) {
    const container = draft.get(name);
    const named = container ? [container] : draft.ofBooking(name).filter(isUnit);
    for (const { id } of named) if (!draft.manifest.arrived.has(id)) draft.delete(id);
  }
}

function weigh(draft: Draft, message: CargoMessage): void {
  if (["cancel", "delete"].includes(message.function))
    throw new Refusal("a weight cannot be withdrawn: send a new one");
  for (const { id, weightKg, weightAssumed } of message.entries) {
    if (weightKg === undefined || weightAssumed) throw new Refusal(`${id} has no weight`);
    draft.set({ ...existing(draft, id), weightKg, verified: true, weightAssumed: undefined });
  }
}

/** An order to discharge names the port at which its containers now leave the ship. */
function divert(draft: Draft, message: CargoMessage): void {
  if (["cancel", "delete"].includes(message.function)) {
    throw new Refusal("an order to discharge cannot be withdrawn: send one for the port where the cargo goes instead");
  }
  for (const { id, to = message.port } of message.entries) {
    if (to === undefined) throw new Refusal(`${id} has no discharge port`);
    draft.set({ ...existing(draft, id), to });
  }
}

const FUNCTIONS: Record<MessageFunction, (draft: Draft, message: CargoMessage) => void> = {
  original: list,
  add: list,
  delete: remove,
  change,
  replace,
  cancel,
};

export function draftCargoList(draft: Draft, message: CargoMessage): void {
  withdrawCancelled(draft, message);
  if (message.kind === "vermas") weigh(draft, message);
  else if (message.kind === "forecast") list(draft, withdrawEarlierForecast(draft, message));
  else if (message.work === "discharge" || message.work === "divert") divert(draft, message);
  else FUNCTIONS[message.function](draft, message);

  const { reference, amends } = message;
  if (reference !== undefined && !draft.manifest.lists.has(reference)) {
    draft.onCommit(() => draft.manifest.lists.set(reference, { function: message.function, amends }));
  }
}
