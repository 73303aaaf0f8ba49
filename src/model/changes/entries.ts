/** From a message's lines to the voyage's containers. */
import type { CargoEntry } from "../cargo.ts";
import type { CargoMessage, MessageEntry } from "../message.ts";
import { lengthOf } from "../size-type.ts";
import { correctedWeight } from "../sources.ts";
import type { Draft } from "./draft.ts";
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
function specialsOf(known: CargoEntry | undefined, type: string | undefined): Partial<CargoEntry> {
  const { dangerous, stow, topOfStack, reefer, temperatureC, temperatureRangeC, overCm } = known ?? {};
  const ofEquipment = known?.type === type && { reefer, temperatureC, temperatureRangeC, overCm };
  return withoutBlanks({ dangerous, stow, topOfStack, ...ofEquipment });
}

/** A line that states a container in full. What only the planner decides carries over from `known`. */
export function entryOf(draft: Draft, line: MessageEntry, message: CargoMessage, known?: CargoEntry): CargoEntry {
  const { from, to, type, pin, priority, booking } = known ?? {};
  const kept = withoutBlanks({ from, to, pin, priority, booking });
  const header = withoutBlanks({ from: message.port, booking: message.booking });
  const specials = message.function === "replace" ? {} : specialsOf(known, line.type ?? type);
  const entry = withoutBlanks({ ...kept, ...specials, ...header, ...factsOf(line, known), id: line.id });
  const lacking = { "load port": entry.from, "discharge port": entry.to, type: entry.type, weight: entry.weightKg };
  for (const [what, value] of Object.entries(lacking)) {
    if (value === undefined) throw new Refusal(`${line.id} has no ${what}`);
  }
  checkLoadPort(draft, entry as CargoEntry);
  return entry as CargoEntry;
}

export function checkLoadPort({ manifest }: Draft, { id, from }: CargoEntry): void {
  if (!manifest.arrived.has(id) && !manifest.calls.some(({ port }) => port === from)) {
    throw new Refusal(`${id} loads at ${from}, which is not in the rotation`);
  }
}

/** Puts a numbered container in the place of the likest of these units, the last of equals. */
export function takePlaceOfUnit(draft: Draft, container: CargoEntry, candidates: CargoEntry[]): void {
  const likeness = ({ type, to, dangerous, reefer }: CargoEntry): number =>
    16 * Number(lengthOf(type) === lengthOf(container.type)) +
    8 * Number(to === container.to) +
    4 * Number(type === container.type) +
    2 * Number(!dangerous === !container.dangerous) +
    Number(!reefer === !container.reefer);
  const unit = candidates
    .filter((entry) => isUnit(entry) && !entry.forecast && entry.from === container.from)
    .sort((a, b) => likeness(a) - likeness(b))
    .at(-1);
  const decided = withoutBlanks({ pin: unit?.pin, priority: unit?.priority, booking: unit?.booking });
  draft.set({ ...decided, ...specialsOf(unit, container.type), ...container });
  if (!unit) return;
  draft.delete(unit.id);
  draft.onCommit(() => draft.manifest.placesTaken.set(container.id, unit.id));
}
