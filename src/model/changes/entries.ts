/** From a message's lines to the voyage's containers. */
import type { CargoEntry } from "../cargo/cargo.ts";
import type { CargoMessage, MessageEntry } from "../cargo/message.ts";
import { lengthOf } from "../cargo/size-type.ts";
import { correctedWeight } from "../cargo/sources.ts";
import type { Edits } from "./edits.ts";
import { isUnit } from "./manifest.ts";
import { Refusal } from "./refusal.ts";

export function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Fields;
}

/** What a line says of the container itself, to lay over `known`. A guess never takes the place of what is known. */
export function factsOf(line: MessageEntry, known?: CargoEntry): Partial<CargoEntry> {
  const { work: _work, newCell: _newCell, cell: _cell, position: _position, ...facts } = line;
  const typed = known && (line.type === undefined || line.typeAssumed) ? known : line;
  return { ...withoutBlanks(facts), ...correctedWeight(known, line), type: typed.type, typeAssumed: typed.typeAssumed };
}

/** What makes cargo special. Many lists have no column for it, so their silence does not take it away. */
function specialsOf(known: CargoEntry | undefined, type: string | undefined, line: MessageEntry): Partial<CargoEntry> {
  const { dangerous, stow, topOfStack, reefer, temperatureC, temperatureRangeC, overCm } = known ?? {};
  const ofEquipment = known?.type === type && { reefer, temperatureC, temperatureRangeC, overCm };
  // A line that makes it special supplies what could not be read before.
  const unread = line.dangerous || line.reefer || line.overCm || line.stow ? undefined : known?.unread;
  return withoutBlanks({ dangerous, stow, topOfStack, unread, ...ofEquipment });
}

/** A line that states a container in full. What only the planner decides carries over from `known`. */
export function entryOf(edits: Edits, line: MessageEntry, message: CargoMessage, known?: CargoEntry): CargoEntry {
  const { from, to, type, pin, priority, booking } = known ?? {};
  const kept = withoutBlanks({ from, to, pin, priority, booking });
  const header = withoutBlanks({ from: message.port, booking: message.booking });
  const specials = message.function === "replace" ? {} : specialsOf(known, line.type ?? type, line);
  const entry = withoutBlanks({ ...kept, ...specials, ...header, ...factsOf(line, known), id: line.id });
  const lacking = { "load port": entry.from, "discharge port": entry.to, type: entry.type, weight: entry.weightKg };
  for (const [what, value] of Object.entries(lacking)) {
    if (value === undefined) throw new Refusal(`${line.id} has no ${what}`);
  }
  checkLoadPort(edits, entry as CargoEntry);
  return entry as CargoEntry;
}

export function checkLoadPort({ manifest }: Edits, { id, from }: CargoEntry): void {
  if (!manifest.arrived.has(id) && !manifest.calls.some(({ port }) => port === from)) {
    throw new Refusal(`${id} loads at ${from}, which is not in the rotation`);
  }
}

/** Puts a numbered container in the place of the likest of these units, the last of equals. */
export function takePlaceOfUnit(edits: Edits, container: CargoEntry, candidates: CargoEntry[]): void {
  // Each counts for more than all that follow it.
  const matches: ((unit: CargoEntry) => boolean)[] = [
    ({ type }) => lengthOf(type) === lengthOf(container.type),
    ({ to }) => to === container.to,
    ({ type }) => type === container.type,
    ({ dangerous }) => !dangerous === !container.dangerous,
    ({ reefer }) => !reefer === !container.reefer,
  ];
  const byLikeness = (a: CargoEntry, b: CargoEntry): number =>
    matches.reduce((order, match) => order || Number(match(a)) - Number(match(b)), 0);
  const unit = candidates
    .filter((entry) => isUnit(entry) && !entry.forecast && entry.from === container.from)
    .sort(byLikeness)
    .at(-1);
  const decided = withoutBlanks({ pin: unit?.pin, priority: unit?.priority, booking: unit?.booking });
  edits.set({ ...decided, ...specialsOf(unit, container.type, container), ...container });
  if (!unit) return;
  edits.delete(unit.id);
  edits.onCommit(() => edits.manifest.placesTaken.set(container.id, unit.id));
}
