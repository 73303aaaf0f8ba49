/** A small plan with one of everything that the pages show. */
import { checkPlan } from "../../src/checks/check-plan.ts";
import type { Plan } from "../../src/model/plan/plan.ts";
import type { Voyage } from "../../src/model/voyage/voyage.ts";
import { scheduleVoyage } from "../../src/planning/cranes/schedule-voyage.ts";
import { voyageMatrix } from "../../src/planning/matrix/voyage-matrix.ts";
import { box, calls, discharge, load, plan, restowOff, restowOn, ship, voyage } from "../support/build.ts";

export const HOSTILE = "</script><b>x</b>";

const section = (bays: number[], lcg: number) => ({
  bays,
  lcg,
  tonnes: 1000,
  vcg: 8,
  minShear: -500,
  maxShear: 500,
  maxBending: 9000,
});
const row = (displacement: number) => ({
  displacement,
  minLcg: 5,
  maxLcg: 20,
  km: 10,
  buoyancy: [displacement / 3, displacement / 3, displacement / 3],
});

export function sampleVoyage(): Voyage {
  const hydrostatics = {
    maxTcg: 0.5,
    minGm: 0.5,
    sections: [section([2], 26), section([6], 13), section([10], 0)],
    table: [row(3000), row(4000)],
  };
  const stacks = ship([2, 6, 10], [0, 1, 2], { plugs: 1, maxTonnes20: 60, maxTonnes40: 90 }).stacks;
  return voyage({
    id: "SAMPLE-7",
    vessel: { name: HOSTILE, stacks, hydrostatics, blockedCells: ["0100208"] },
    calls: calls("A B C", { cranes: 1, twinLift: true, hatchCoverSeconds: 240, bayTravelSeconds: 60 }),
    cargo: [
      box("UNDER", { weightKg: 24_000 }),
      box("OVER", { to: "C", type: "45G1" }),
      box(HOSTILE, { to: "C" }),
      box("BK9", { type: "22G1", count: 2, weightKg: 12_000 }),
      box("COLD", { type: "45R1", reefer: true, temperatureC: -18, pin: "0020082" }),
      box("ACID", { dangerous: [{ class: "8", un: "1830" }] }),
      box("WIDE", { type: "42P1", overCm: { right: 40 } }),
      box("LATE"),
    ],
  });
}

export function samplePlan(of: Voyage = sampleVoyage()): Plan {
  const cells = {
    UNDER: "0020002",
    "BK9/1": "0050002",
    "BK9/2": "0070002",
    COLD: "0020082",
    ACID: "0100002",
    WIDE: "0100082",
  };
  const toB = Object.entries(cells);
  const moves = [
    [...toB.map(([id, cell]) => load(id, cell)), load("OVER", "0020004"), load(HOSTILE, "0020102")],
    [...toB.map(([id, cell]) => discharge(id, cell)), restowOff("OVER", "0020004"), restowOn("OVER", "0020002")],
    [discharge("OVER", "0020002"), discharge(HOSTILE, "0020102")],
  ];
  const bare = plan(of, moves, [["LATE"]]);
  return {
    ...checkPlan(of, { ...bare, calls: scheduleVoyage(of, bare.calls) }),
    matrix: voyageMatrix(of),
    changes: [{ container: "ACID", port: "A", was: "0100102", now: "0100002" }],
  };
}
