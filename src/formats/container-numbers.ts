import { isDeepStrictEqual } from "node:util";
import type { CargoMessage, MessageEntry } from "../model/cargo/message.ts";
import { InputError } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";
import { checkDigit, isContainerNumber } from "./values/names.ts";
import { grouped, type Warnings } from "./warnings.ts";

const MOST_UNREAD = 20;

const apartFromGoods = (entry: MessageEntry): MessageEntry => ({ ...entry, dangerous: [], goods: "", unread: [] });

function withOwnNumbers(entries: MessageEntry[], warnings: Warnings): MessageEntry[] {
  const seen = new Map<string, { first: MessageEntry; times: number }>();
  return entries.flatMap((entry) => {
    if (entry.count !== undefined) return [entry];
    const { id, work } = entry;
    if (isContainerNumber(id) && checkDigit(id) !== Number(id[10])) warnings.add("wrong check digit", id);
    // A container may be discharged and loaded again under one message.
    const earlier = seen.get(`${work} ${id}`);
    if (!earlier) {
      // The lines of a booking may share one list of hazards, and this one's may grow.
      const first = entry.dangerous ? { ...entry, dangerous: [...entry.dangerous] } : entry;
      seen.set(`${work} ${id}`, { first, times: 1 });
      return [first];
    }
    const { first } = earlier;
    if (/^[A-Z]{4}\d{7}$/.test(id) && isDeepStrictEqual(apartFromGoods(first), apartFromGoods(entry))) {
      warnings.add("a container is listed twice alike, and counted once", id);
      // Lists give a row to each dangerous substance in a container.
      const further = entry.dangerous && !isDeepStrictEqual(first.dangerous, entry.dangerous) ? entry.dangerous : [];
      if (further.length > 0) first.dangerous ??= [];
      for (const hazard of further) first.dangerous?.push(hazard);
      if (entry.unread) first.unread = [...new Set([...(first.unread ?? []), ...entry.unread])].slice(0, MOST_UNREAD);
      return [];
    }
    warnings.add("two containers have one number, so the later is renamed with #2, #3 and so on", id);
    return [{ ...entry, id: `${id}#${++earlier.times}` }];
  });
}

/** Whatever their format: no number twice in a message, check digits looked at, and the limit held. */
export function checkNumbers(messages: CargoMessage[], warnings: Warnings): CargoMessage[] {
  const units = messages.flatMap(({ entries }) => entries).reduce((sum, { count = 1 }) => sum + count, 0);
  if (units > LIMITS.containers) {
    throw new InputError(`${grouped(units)} containers are more than the limit of ${grouped(LIMITS.containers)}`);
  }
  return messages.map((message) => ({ ...message, entries: withOwnNumbers(message.entries, warnings) }));
}

/** Every container of these messages, with a booking's named `<booking>/1`, `<booking>/2` and so on. */
export function containersIn(messages: CargoMessage[]): MessageEntry[] {
  const counted = new Map<string, number>();
  return messages.flatMap(({ entries }) =>
    entries.flatMap(({ count, ...line }) => {
      if (count === undefined) return [line];
      const before = counted.get(line.id) ?? 0;
      counted.set(line.id, before + count);
      const booking = line.booking ?? line.id;
      return Array.from({ length: count }, (_, unit) => ({ ...line, id: `${line.id}/${before + unit + 1}`, booking }));
    }),
  );
}
