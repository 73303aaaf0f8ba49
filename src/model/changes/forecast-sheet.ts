import type { CargoMessage, MessageEntry } from "../cargo/message.ts";
import { routeOf } from "../voyage/container.ts";
import type { Edits } from "./edits.ts";
import { TooLate } from "./refusal.ts";

/**
 * A planner's sheet is the whole forecast for the load ports that it names, so their earlier one is withdrawn.
 * Gives the lines to list: a sheet that is kept up all voyage still has rows for the calls that are past.
 */
export function withdrawEarlierForecast(edits: Edits, sheet: CargoMessage): CargoMessage {
  const { calls, closed, arrived } = edits.manifest;
  const isPast = ({ id, from, to = "" }: MessageEntry): boolean => {
    const { loadCall } = routeOf({ id, from, to, type: "", weightKg: 0 }, calls, false);
    return loadCall >= 0 && loadCall < closed;
  };
  const open = sheet.entries.filter((line) => !isPast(line));
  const [first] = sheet.entries;
  if (first && open.length === 0) throw new TooLate("its forecast", first.from);

  const ports = new Set(open.map(({ from }) => from));
  for (const entry of edits.all()) {
    if (entry.forecast && ports.has(entry.from) && !arrived.has(entry.id) && !isPast(entry)) edits.delete(entry.id);
  }
  return { ...sheet, entries: open.filter(({ count }) => count !== 0) };
}
