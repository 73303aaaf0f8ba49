import type { CargoEntry, OverDimensions } from "../../../src/model/cargo/cargo.ts";
import type { Voyage } from "../../../src/model/voyage/voyage.ts";
import { Random } from "./random.ts";

/** Repeats make the classes that liners carry most the likeliest. */
const CLASSES = ["3", "3", "3", "9", "9", "9", "8", "8", "6.1", "2.1", "2.2", "2.3", "4.1", "4.2", "4.3", "5.1", "5.2"];

const OVERHANGS: OverDimensions[] = [
  { top: 60 },
  { top: 120 },
  { left: 30, right: 30 },
  { top: 80, left: 45, right: 45 },
  { right: 40 },
  { front: 50, back: 50 },
];

/** Makes a share of the dry bookings dangerous, whole, and turns single containers of others into out-of-gauge flats. */
export function withSpecialCargo(voyage: Voyage, dangerousShare: number, outOfGauge: number, seed: number): Voyage {
  const random = new Random(seed);
  const dry = random.shuffled(voyage.cargo.filter(({ reefer, type }) => !reefer && /^[24]/.test(type)));
  const dangerous = new Set(dry.splice(0, Math.round(voyage.cargo.length * dangerousShare)));
  const oversized = new Set(dry.slice(0, outOfGauge));
  const cargo = voyage.cargo.flatMap((entry): CargoEntry[] => {
    if (dangerous.has(entry)) return [{ ...entry, dangerous: [{ class: random.pick(CLASSES) }] }];
    if (!oversized.has(entry)) return [entry];
    const { count = 1, ...one } = entry;
    const flat = { ...one, id: `${entry.id}-OOG`, type: `${entry.type[0]}2P1`, overCm: random.pick(OVERHANGS) };
    return count > 1 ? [{ ...entry, count: count - 1 }, flat] : [flat];
  });
  return { ...voyage, id: `${voyage.id}-special`, cargo };
}
