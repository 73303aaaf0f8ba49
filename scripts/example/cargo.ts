/** Made-up containers, the same at each run. */
import { checkDigit } from "../../src/formats/values/names.ts";
import type { CargoEntry } from "../../src/model/cargo/cargo.ts";
import { placeName } from "../../src/model/ship/places.ts";
import type { Stack, Vessel } from "../../src/model/ship/vessel.ts";

let serial = 0;

/** Spreads weights evenly over a range without a random generator. */
const scatter = (): number => (serial * 0.618_033_988_7) % 1;

function container(
  from: string,
  to: string,
  type: string,
  [light, heavy]: number[],
  extra: Partial<CargoEntry> = {},
): CargoEntry {
  const stem = `STWU${100_000 + 37 * ++serial}`;
  const weightKg = 20 * Math.round(((light ?? 0) + scatter() * ((heavy ?? 0) - (light ?? 0))) * 50);
  return { id: stem + checkDigit(stem), from, to, type, weightKg, operator: "STW", ...extra };
}

/** In each twenty: eight 20 ft, four 40 ft, six high cubes, a reefer and an empty. */
function mixed(from: string, to: string, count: number): CargoEntry[] {
  return Array.from({ length: count }, (_, index) => {
    const turn = index % 20;
    if (turn < 8) return container(from, to, "22G1", [7, 24]);
    if (turn < 18) return container(from, to, turn < 12 ? "42G1" : "45G1", [8, 27]);
    if (turn < 19) return container(from, to, "45R1", [20, 28], { reefer: true, temperatureC: index % 3 ? -20 : 4 });
    return container(from, to, "45G1", [3.9, 3.9], { empty: true });
  });
}

/** On arrival, each port's cargo lies in blocks: these bays and levels, in rows up to this one, so many tiers high. */
const ARRIVAL: [to: string, bays: number[], level: Stack["level"], lastRow: number, height: number][] = [
  ["FIHEL", [6, 30], "hold", 8, 4],
  ["PLGDN", [22], "hold", 8, 4],
  ["NLRTM", [14, 38], "hold", 8, 4],
  ["NLRTM", [2, 18], "deck", 8, 2],
  ["DEBRV", [6, 30], "deck", 10, 2],
];

export function arrival({ stacks }: Vessel, from: string): CargoEntry[] {
  return ARRIVAL.flatMap(([to, bays, level, lastRow, height]) =>
    stacks
      .filter((stack) => bays.includes(stack.bay) && stack.level === level && stack.row <= lastRow)
      .flatMap((stack) =>
        stack.cells.slice(0, height).flatMap((_, step) => {
          const tonnes = [20 - 4 * step, 24 - 4 * step];
          const spans = level === "hold" && step < 2 ? (["fore", "aft"] as const) : (["both"] as const);
          const type = spans.length > 1 ? "22G1" : level === "deck" ? "45G1" : "42G1";
          return spans.map((span) => container(from, to, type, tonnes, { cell: placeName(stack, step, span) }));
        }),
      ),
  );
}

export function rotterdamExports(): CargoEntry[] {
  const special = (to: string, type: string, extra: Partial<CargoEntry>): CargoEntry =>
    container("NLRTM", to, type, [12, 22], extra);
  return [
    ...Object.entries({ DEBRV: 40, DKAAR: 120, PLGDN: 140, LTKLJ: 100, FIHEL: 120 }).flatMap(([to, count]) =>
      mixed("NLRTM", to, count),
    ),
    special("PLGDN", "22G1", { dangerous: [{ class: "3", un: "1263", name: "PAINT" }] }),
    special("FIHEL", "22T0", { dangerous: [{ class: "3", un: "1170", name: "ETHANOL" }] }),
    special("PLGDN", "22G1", { dangerous: [{ class: "5.1", un: "1942", name: "AMMONIUM NITRATE" }] }),
    special("LTKLJ", "22G1", { dangerous: [{ class: "8", un: "1824", name: "SODIUM HYDROXIDE SOLUTION" }] }),
    special("FIHEL", "42G1", { dangerous: [{ class: "1.4G", un: "0336", name: "FIREWORKS" }] }),
    special("DKAAR", "42U1", { overCm: { top: 45 } }),
    special("FIHEL", "42P3", { overCm: { top: 60 } }),
    special("LTKLJ", "22G1", { stow: "hold" }),
    ...Array.from({ length: 6 }, () => special("DKAAR", "L5G1", {})),
  ];
}

export function bremerhavenExports(): CargoEntry[] {
  return Object.entries({ DKAAR: 20, PLGDN: 40, LTKLJ: 60, FIHEL: 60 }).flatMap(([to, count]) =>
    mixed("DEBRV", to, count),
  );
}
