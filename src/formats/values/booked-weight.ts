import type { CargoMessage, MessageEntry } from "../../model/cargo/message.ts";
import { leastTareKg, usualTareKg } from "../../model/cargo/weights.ts";
import type { Warnings } from "../warnings.ts";
import { rounded } from "./measures.ts";
import { usualWeightKg } from "./size-type.ts";

const MOST_KG_OF_ONE = 45_000;

/** A line for several containers gives the weight of each, unless it says otherwise or no container is so heavy. */
export function weightOfEach(kg: number, count: number, isTotal: boolean, warnings: Warnings, where: string): number {
  if (count < 2 || (kg <= MOST_KG_OF_ONE && !isTotal)) return kg;
  warnings.add("a weight is taken as that of its whole line, and shared among its containers", where);
  return rounded(kg / count, 0);
}

/** A gross weight that leaves no room for a container beside the net weight is that of the goods and their packing. */
export function omitsTare(grossKg: number, netKg: number | undefined, type = ""): boolean {
  return netKg !== undefined && netKg > 0 && grossKg >= netKg && grossKg - netKg < leastTareKg(type) / 2;
}

/** Bookings weigh the goods, not the boxes: shares that weight among the lines that have none, and adds a tare. */
export function weighByGoods(lines: MessageEntry[], goodsKg: number, warnings: Warnings): void {
  const units = lines.reduce((sum, { count = 1, empty }) => sum + (empty ? 0 : count), 0);
  if (goodsKg <= 0) return;
  for (const line of lines) {
    if (line.weightKg !== undefined || !line.type || line.empty) continue;
    line.weightKg = rounded(goodsKg / Math.max(units, 1), 0) + usualTareKg(line.type);
    line.weightAssumed = true;
    warnings.add("only the goods are weighed, so a usual tare is added", line.id);
  }
}

/** Cargo that is to be loaded needs some weight to be planned with, until a later message gives the real one. */
export function withUsualWeights(message: CargoMessage, warnings: Warnings): CargoMessage {
  if (message.work !== "load" || !["original", "add", "replace"].includes(message.function)) return message;
  const entries = message.entries.map((entry) => {
    if (entry.weightKg !== undefined || !entry.type) return entry;
    warnings.add("no weight, so a usual one is assumed", entry.id);
    return { ...entry, weightKg: usualWeightKg(entry.type, entry.empty), weightAssumed: true };
  });
  return { ...message, entries };
}
