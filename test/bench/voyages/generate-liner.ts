import type { CargoEntry } from "../../../src/model/cargo/cargo.ts";
import type { Call, Voyage } from "../../../src/model/voyage/voyage.ts";
import { generateShip, type ShipSize } from "./generate-ship.ts";
import { Random } from "./random.ts";

export interface LinerService {
  name: string;
  ship: ShipSize;
  calls: number;
  /** A deep-sea service fills up in one range and empties in another. A loop tops up at every call. */
  pattern: "deepsea" | "loop";
}

const FEEDER: ShipSize = { bays: 11, rows: 12, holdTiers: 5, deckTiers: 5 };
const PANAMAX: ShipSize = { bays: 18, rows: 14, holdTiers: 8, deckTiers: 6 };
const LARGE: ShipSize = { bays: 22, rows: 20, holdTiers: 10, deckTiers: 8 };

export const LINER_SERVICES: LinerService[] = [
  { name: "feeder-loop", ship: FEEDER, calls: 8, pattern: "loop" },
  { name: "panamax-deepsea", ship: PANAMAX, calls: 10, pattern: "deepsea" },
  { name: "panamax-loop", ship: PANAMAX, calls: 12, pattern: "loop" },
  { name: "large-deepsea", ship: LARGE, calls: 10, pattern: "deepsea" },
];

/** Of the ship's slots, and of its plugs. */
const FULLEST = 0.8;
const BOOKING_SIZES = [1, 1, 1, 2, 2, 3, 4, 6, 8, 12, 20];
/** Repeats set the mix. */
const TYPES = ["22G1", "22G1", "22G1", "22G1", "42G1", "42G1", "45G1", "45G1", "45G1", "45G1", "45R1"];

const portName = (index: number): string => `ZZG${String(index).padStart(2, "0")}`;

function bookingsOf({ calls, pattern }: LinerService, teu: number, plugs: number, random: Random): CargoEntry[] {
  const loadingCalls = pattern === "deepsea" ? Math.ceil(calls / 2) : calls - 1;
  const due = Array.from({ length: calls }, () => ({ teu: 0, plugs: 0 }));
  const aboard = { teu: 0, plugs: 0 };
  const cargo: CargoEntry[] = [];
  for (let from = 0; from < loadingCalls; from++) {
    aboard.teu -= due[from]?.teu ?? 0;
    aboard.plugs -= due[from]?.plugs ?? 0;
    const filled = FULLEST * Math.min(1, (from + 1) / (pattern === "deepsea" ? loadingCalls : 2));
    while (aboard.teu < teu * filled) {
      const to = random.between(pattern === "deepsea" ? loadingCalls : from + 1, calls - 1);
      const [type, count] = [random.pick(TYPES), random.pick(BOOKING_SIZES)];
      const reefer = type.includes("R");
      if (reefer && aboard.plugs + count > plugs * FULLEST) continue;
      for (const tally of [aboard, due[to] ?? { teu: 0, plugs: 0 }]) {
        tally.teu += type.startsWith("2") ? count : 2 * count;
        tally.plugs += reefer ? count : 0;
      }
      const weightKg = 100 * random.between(type.startsWith("2") ? 30 : 50, 260);
      const route = { from: portName(from), to: portName(to) };
      cargo.push({ id: `BK${cargo.length + 1}`, ...route, type, weightKg, count, ...(reefer && { reefer }) });
    }
  }
  return cargo;
}

/** The same service and seed always give the same voyage. */
export function generateLiner(service: LinerService, seed: number): Voyage {
  const random = new Random(seed);
  const vessel = generateShip(service.ship);
  const cells = vessel.stacks.flatMap((stack) => stack.cells);
  const mostCranes = Math.max(2, Math.floor(service.ship.bays / 3.5));
  const calls = Array.from({ length: service.calls }, (_, index): Call => {
    return { port: portName(index), cranes: random.between(Math.ceil(mostCranes / 2), mostCranes) };
  });
  return {
    format: 1,
    id: `${service.name}-${seed}`,
    vessel,
    rules: { maxCargoTcg: 0.15, cargoLcg: [-service.ship.bays * 0.75, service.ship.bays * 0.25] },
    calls,
    onboard: [],
    cargo: bookingsOf(service, 2 * cells.length, cells.filter(({ plugs }) => plugs).length, random),
  };
}
