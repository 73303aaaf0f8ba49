import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { placesOf } from "../../../src/model/ship/places.ts";
import { scheduleVoyage } from "../../../src/planning/cranes/schedule-voyage.ts";
import { Random } from "../../bench/voyages/random.ts";
import { box, faultsOf, holdLoads, scheduleOne } from "./one-call.ts";
import { awkwardShip, randomWork } from "./random-work.ts";

const seeded = { seed: 7, numRuns: 150 };
const some = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const anyCall = fc.record({
  cranes: some(fc.integer({ min: 1, max: 5 })),
  movesPerHour: some(fc.integer({ min: 17, max: 45 })),
  craneRates: some(fc.array(fc.integer({ min: 10, max: 40 }), { maxLength: 5 })),
  bayTravelSeconds: some(fc.integer({ min: 0, max: 200 })),
  hatchCoverSeconds: some(fc.integer({ min: 0, max: 400 })),
  berthHours: some(fc.integer({ min: 1, max: 6 })),
  twinLift: fc.boolean(),
});

function forAnyWork(check) {
  const property = fc.property(fc.integer(), fc.array(anyCall, { minLength: 4, maxLength: 4 }), (seed, settings) => {
    const random = new Random(seed);
    const calls = settings.map((call, index) => ({ port: `P${index}`, ...call }));
    const { voyage, work } = randomWork(random, awkwardShip(random), calls);
    check(voyage, work, scheduleVoyage(voyage, work));
  });
  fc.assert(property, seeded);
}

describe("any legal moves, on awkward ships", () => {
  it("are each scheduled once, in an order that can be worked", () => {
    const names = (moves) => moves.map(({ container, kind, cell }) => `${container} ${kind} ${cell}`).sort();
    forAnyWork((voyage, work, scheduled) => {
      expect(scheduled.map(({ moves }) => names(moves))).toEqual(work.map(({ moves }) => names(moves)));
      expect(faultsOf(voyage, scheduled)).toEqual([]);
    });
  });

  it("leave each crane time to travel, and keep the work of a hold between its cover's moves", () => {
    forAnyWork((voyage, _, scheduled) => {
      scheduled.forEach(({ moves, hatchMoves }, index) => {
        const { cranes, bayTravelSeconds = 0 } = voyage.calls[index];
        if (!cranes) return;
        const placed = moves.map((move) => ({ ...move, ...placesOf(voyage.vessel).get(move.cell).stack }));
        const inTime = [...placed, ...hatchMoves].sort((a, b) => a.start - b.start || a.end - b.end);
        for (const [crane, last] of [...Array(cranes).keys()].map((at) => [at + 1, {}])) {
          for (const { bay, start, end } of inTime.filter((job) => job.crane === crane)) {
            const travel = (Math.abs(bay - last.bay) / 4) * bayTravelSeconds;
            if (travel > 0) expect(start).toBeGreaterThanOrEqual(last.end + travel);
            Object.assign(last, { bay, end });
          }
        }
        const misplaced = hatchMoves.flatMap(({ hatch, kind, start, end }) =>
          placed.filter((move) => {
            if (move.level !== "hold" || !move.hatches.includes(hatch)) return false;
            return kind === "cover-off" ? move.start < end : move.end > start;
          }),
        );
        expect(misplaced).toEqual([]);
      });
    });
  });

  it("get the same schedule in whatever order they are given", () => {
    forAnyWork((voyage, work, scheduled) => {
      const reversed = work.map((call) => ({ ...call, moves: call.moves.toReversed() }));
      expect(scheduleVoyage(voyage, reversed)).toEqual(scheduled);
    });
  });
});

describe("berth time", () => {
  it("is the lower bound, for any spread of work over the bays", () => {
    const spread = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 1, maxLength: 12 });
    const property = fc.property(spread, fc.integer({ min: 1, max: 6 }), (counts, cranes) => {
      const busiestPair = Math.max(...counts.map((count, bay) => count + (counts[bay + 1] ?? 0)));
      const evenShare = Math.ceil(counts.reduce((a, b) => a + b) / cranes);
      const { seconds, faults } = scheduleOne({ cranes }, holdLoads(counts));
      expect(faults).toEqual([]);
      expect(seconds).toBe(120 * Math.max(busiestPair, evenShare));
    });
    fc.assert(property, seeded);
  });

  it("stays within 2% of it when containers are restowed from each end of the ship to the other", () => {
    const restows = [box("A", "0020182", "0460282"), box("B", "0460182", "0020282")];
    const call = scheduleOne({ cranes: 4 }, [...restows, ...holdLoads(Array(12).fill(80))]);
    expect(call.faults).toEqual([]);
    expect(call.seconds).toBeLessThanOrEqual((964 / 4) * 120 * 1.02);
  });
});

describe("order", () => {
  it("lifts a container that floats on arrival before it loads the cell below", () => {
    const call = scheduleOne({ cranes: 1 }, [box("LOW", undefined, "0020102"), box("FLOATING", "0020106")]);
    expect(call.moves.map(({ container }) => container)).toEqual(["FLOATING", "LOW"]);
  });

  it("has no cranes or times at a call without cranes", () => {
    const call = scheduleOne({ twinLift: true }, [box("TOP", "0020182", "0020182"), box("UNDER", "0020102")]);
    expect(call.moves).toEqual([
      { container: "TOP", kind: "restow-off", cell: "0020182" },
      { container: "UNDER", kind: "discharge", cell: "0020102" },
      { container: "TOP", kind: "restow-on", cell: "0020182" },
    ]);
    expect(call.hatchMoves).toEqual([
      { hatch: "H2", kind: "cover-off", bay: 2 },
      { hatch: "H2", kind: "cover-on", bay: 2 },
    ]);
    expect(call.craneSplit).toBeUndefined();
  });

  it("gives each bay a discharge queue and a load queue", () => {
    const call = scheduleOne({ cranes: 2 }, [
      box("UNDER", "0020102"),
      box("TOP", "0020104", "0100104"),
      box("NEW", undefined, "0100102"),
    ]);
    expect(call.queues).toEqual([
      { bay: 2, discharge: ["TOP", "UNDER"], load: [] },
      { bay: 10, discharge: [], load: ["NEW", "TOP"] },
    ]);
  });

  it("refuses a move to what is no cell", () => {
    expect(() => scheduleOne({}, [box("LOST", undefined, "NOWHERE")])).toThrow("LOST in NOWHERE: no such cell");
  });
});
