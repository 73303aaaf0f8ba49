/** An arrival bay plan as a voyage's `onboard`. Real ones break rules, and no container may be lost for that. */
import type { CargoEntry } from "../../model/cargo/cargo.ts";
import type { CargoMessage, MessageEntry } from "../../model/cargo/message.ts";
import { InputError } from "../../model/errors.ts";
import { placesOf } from "../../model/ship/places.ts";
import type { Vessel } from "../../model/ship/vessel.ts";
import type { Voyage } from "../../model/voyage/voyage.ts";
import { NO_POSITION } from "../values/cell.ts";
import { compact, unlessEmpty } from "../values/compact.ts";
import { UNKNOWN_PORT } from "../values/names.ts";
import type { Warnings } from "../warnings.ts";
import { inOwnBays } from "./misplaced.ts";

/** The lines that are aboard once a file's messages have all been worked. */
export function linesAboard(messages: CargoMessage[]): MessageEntry[] {
  const aboard = new Map<string, MessageEntry>();
  for (const message of messages) {
    if (message.kind === "baplie" && message.function === "replace") aboard.clear();
    for (const line of message.entries) {
      const gone = (line.work ?? message.work) === "discharge" || ["delete", "cancel"].includes(message.function);
      if (gone) aboard.delete(line.id);
      else aboard.set(line.id, line.newCell ? { ...line, cell: line.newCell } : line);
    }
  }
  return [...aboard.values()];
}

function entryOf(line: MessageEntry, warnings: Warnings): CargoEntry {
  const { work: _work, newCell: _newCell, count, to, type, weightKg, ...facts } = line;
  if (type === undefined || weightKg === undefined) {
    throw new InputError(`${line.id} has no ${type ? "weight" : "size and type"}`);
  }
  if ((count ?? 1) !== 1) throw new InputError(`${line.id} is a booking, but each container on board has its own cell`);
  if (!to) warnings.add("no discharge port, so it stays aboard", line.id);
  if (!facts.cell && !facts.position) {
    warnings.add("no cell, so it is kept aboard but not planned", line.id);
    facts.position = NO_POSITION;
  }
  return { ...facts, to: to ?? UNKNOWN_PORT, type, weightKg };
}

/** The 20 ft spaces that a cell takes up. */
function spacesOf(cell: string, vessel: Vessel): string[] {
  const place = placesOf(vessel).get(cell);
  if (!place) return [cell];
  return (place.span === "both" ? ["fore", "aft"] : [place.span]).map(
    (half) => `${place.stackIndex} ${place.height} ${half}`,
  );
}

export function onboardOf(messages: CargoMessage[], vessel: Vessel, warnings: Warnings): CargoEntry[] {
  const lines = inOwnBays(linesAboard(messages), (cell) => placesOf(vessel).has(cell), warnings);
  if (lines.length > 0 && lines.every(({ cell, position }) => !cell && !position)) {
    throw new InputError('it gives no cells, so it cannot be "onboard": is it a load list, for "cargo"?');
  }
  if (messages.some(({ partial }) => partial))
    warnings.add("a partial bay plan: cells that it omits are taken as empty");
  const taken = new Set<string>();
  return lines.map((line) => {
    const { cell, ...entry } = entryOf(line, warnings);
    if (cell === undefined) return entry;
    const spaces = spacesOf(cell, vessel);
    if (spaces.some((space) => taken.has(space))) {
      warnings.add("a cell holds several units, such as flats: the first is planned and the rest go along", cell);
      return { ...entry, position: cell };
    }
    for (const space of spaces) taken.add(space);
    return { ...entry, cell };
  });
}

/** The lost slots that planning must keep clear. */
export function lostSlotsOf(messages: CargoMessage[], vessel: Vessel, warnings: Warnings): string[] {
  const cells = messages.flatMap(({ lostSlots = [] }) => lostSlots).filter((cell) => placesOf(vessel).has(cell));
  for (const cell of cells) warnings.add("a lost slot is kept clear for the whole voyage", cell);
  return cells;
}

/** What the departure bay plans repeat of this one, apart from its cargo. */
export function passedOnFrom(messages: CargoMessage[]): Pick<Voyage, "carrier" | "lostSlots"> {
  const caused = new Set(messages.flatMap(({ entries }) => entries.flatMap(({ lostSlots = [] }) => lostSlots)));
  const others = messages.flatMap(({ lostSlots = [] }) => lostSlots).filter((cell) => !caused.has(cell));
  return compact({ carrier: messages[0]?.carrier, lostSlots: unlessEmpty(others) });
}
