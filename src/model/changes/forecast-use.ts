/**
 * How bookings use up a forecast. The forecast's own entries stay as they were given, beside a count of what has been
 * booked since. What is left is worked out from the two, so a cancellation gives back exactly what its booking took.
 */
import type { CargoEntry } from "../cargo/cargo.ts";
import { heightMmOf, lengthOf } from "../cargo/size-type.ts";
import { groupBy } from "../group-by.ts";
import { isForecast } from "../plan/forecast.ts";

/** By pool and then by kind: containers booked, less those withdrawn, since that pool was first forecast. */
export type BookedSince = Map<string, Map<string, number>>;

/** Any booking uses up a forecast of the same two ports and length. */
const poolOf = ({ from, to, type }: CargoEntry): string => JSON.stringify([from, to, lengthOf(type)]);
/** It takes its own kind first, so that dry cargo leaves the plugs of forecast reefers held. */
const kindOf = ({ type, reefer }: CargoEntry): string => `${heightMmOf(type)}${reefer ? " reefer" : ""}`;
const ANY_KIND = "";

const totalOf = (kinds?: Map<string, number>): number => [...(kinds?.values() ?? [])].reduce((a, b) => a + b, 0);

function count(kinds: Map<string, number> | undefined, kind: string, more: number): void {
  kinds?.set(kind, (kinds.get(kind) ?? 0) + more);
}

/** `used` is what a voyage file's own lists have taken of its forecast. */
export function bookedSinceStart(cargo: CargoEntry[], used: CargoEntry[]): BookedSince {
  const booked: BookedSince = new Map([...cargo.filter(isForecast), ...used].map((unit) => [poolOf(unit), new Map()]));
  for (const unit of used) count(booked.get(poolOf(unit)), kindOf(unit), 1);
  return booked;
}

interface Edit {
  before?: CargoEntry;
  after?: CargoEntry;
}

/** When a port is omitted or restored, its forecast moves with its bookings, and is as far used up as it was. */
function followRotation(booked: BookedSince, edits: Edit[]): void {
  for (const { before, after } of edits) {
    if (!before?.forecast || !after || poolOf(before) === poolOf(after)) continue;
    const [was, now] = [booked.get(poolOf(before)), booked.get(poolOf(after)) ?? new Map<string, number>()];
    booked.set(poolOf(after), now);
    if (totalOf(was) <= 0) continue;
    count(was, kindOf(before), -1);
    count(now, kindOf(after), 1);
  }
}

/** Only later bookings use up a forecast. One that is stated anew is the same forecast, so its count stands. */
function openPools(booked: BookedSince, edits: Edit[], cargo: Iterable<CargoEntry>): void {
  const poolsOf = (side: keyof Edit): Set<string> =>
    new Set(edits.flatMap(({ [side]: entry }) => (entry?.forecast ? poolOf(entry) : [])));
  const restated = poolsOf("before");
  const given = poolsOf("after");
  if (given.size === 0) return;
  const earlier = groupBy([...cargo].filter(isForecast), poolOf);
  for (const pool of given) {
    const kinds = (earlier.has(pool) && booked.get(pool)) || new Map<string, number>();
    const beyond = totalOf(kinds) - (earlier.get(pool)?.length ?? 0);
    if (beyond > 0 && !restated.has(pool)) count(kinds, ANY_KIND, -beyond);
    booked.set(pool, kinds);
  }
}

/** Counts one update's edits, just before they are made. */
export function countAgainstForecast(
  {
    entries,
    arrived,
    bookedSince,
  }: { entries: Map<string, CargoEntry>; arrived: ReadonlySet<string>; bookedSince: BookedSince },
  edited: Map<string, CargoEntry | undefined>,
  changesRotation: boolean,
): void {
  const edits = [...edited].flatMap(([id, after]): Edit[] =>
    arrived.has(id) ? [] : [{ before: entries.get(id), after }],
  );
  if (changesRotation) {
    followRotation(bookedSince, edits);
    return;
  }
  for (const { before, after } of bookedSince.size > 0 ? edits : []) {
    if (before && !before.forecast) count(bookedSince.get(poolOf(before)), kindOf(before), -1);
    if (after && !after.forecast && !after.cell) count(bookedSince.get(poolOf(after)), kindOf(after), 1);
  }
  // Cancelling what was booked before the forecast does not make the forecast any larger.
  for (const kinds of bookedSince.values()) if (totalOf(kinds) < 0) kinds.clear();
  openPools(bookedSince, edits, entries.values());
}

/** The forecast containers that bookings have taken the place of. The last go first, and pinned ones last. */
export function usedUp(cargo: CargoEntry[], booked: BookedSince): Set<CargoEntry> {
  const used = new Set<CargoEntry>();
  for (const [pool, units] of groupBy(cargo.filter(isForecast), poolOf)) {
    const kinds = new Map(booked.get(pool));
    const inTurn = units.toReversed().sort((a, b) => Number(Boolean(a.pin)) - Number(Boolean(b.pin)));
    const alike = inTurn.filter((unit) => {
      count(kinds, kindOf(unit), -1);
      return (kinds.get(kindOf(unit)) ?? 0) >= 0;
    });
    const choice = new Set([...alike, ...inTurn.filter(({ reefer }) => !reefer), ...inTurn]);
    for (const unit of [...choice].slice(0, Math.max(0, totalOf(booked.get(pool))))) used.add(unit);
  }
  return used;
}
