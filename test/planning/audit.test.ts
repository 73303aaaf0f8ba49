import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it } from "vitest";
import { compileCore } from "../../scripts/compile-core.ts";
import { STRATEGIES } from "../../src/model/plan/plan.ts";
import { runCore } from "../../src/planning/boundary/core.ts";
import { finish } from "../../src/planning/finish.ts";
import { outcomeOf } from "../../src/planning/outcome.ts";
import { Problem } from "../../src/planning/problem.ts";
import { generateLiner } from "../bench/voyages/generate-liner.ts";
import { box, voyage } from "../support/build.ts";
import { randomVoyage } from "../support/random-voyage.ts";
import { scratch } from "../support/scratch.ts";
import { lashedBarge } from "./lashed-barge.ts";

/** The core with its bounds checks on, after an edit to a copy of its source. */
function checkedCore(edit = (_folder) => {}) {
  const folder = scratch();
  cpSync("core-as", folder, { recursive: true });
  edit(folder);
  compileCore(join(folder, "core.wasm"), { checked: true, source: folder });
  return new WebAssembly.Module(readFileSync(join(folder, "core.wasm")));
}

function audited(module, voyage, options) {
  const problem = new Problem(voyage, options);
  const outcome = outcomeOf(runCore(module, problem.inputFor(0, { audit: true }), () => 0));
  return { outcome, plan: finish(voyage, problem.containers, outcome).plan };
}

const ship = { bays: 4, rows: 4, holdTiers: 3, deckTiers: 2 };
const liner = generateLiner({ name: "small", ship, calls: 6, pattern: "loop" }, 1);

let compiled: WebAssembly.Module | undefined;
function core() {
  compiled ??= checkedCore();
  return compiled;
}

it("prices every move as a full recount does, on random ships with special cargo", () => {
  let iterations = 0;
  const property = fc.property(randomVoyage({ specialCargo: true }), (voyage) => {
    const { outcome, plan } = audited(core(), voyage, { iterations: 1000 });
    expect(plan.verdict.faults).toEqual([]);
    const replanned = { ...voyage, cargo: voyage.cargo.slice(1) };
    iterations +=
      outcome.iterations + audited(core(), replanned, { iterations: 300, previous: plan }).outcome.iterations;
    for (const strategy of STRATEGIES.slice(1)) audited(core(), voyage, { strategy });
  });
  fc.assert(property, {
    numRuns: Number(process.env.PROPERTY_RUNS ?? 20),
    seed: Number(process.env.PROPERTY_SEED ?? 2),
  });
  expect(iterations).toBeGreaterThan(5000);
});

it("does so with hydrostatics and cranes, and counts restows as the checker does", () => {
  const { outcome, plan } = audited(core(), liner, { iterations: 6000 });
  expect(outcome.iterations).toBeGreaterThan(3000);
  expect(plan.cost.find(({ term }) => term === "restows").amount).toBe(plan.totals.restows);
  const itemised = plan.cost.reduce((sum, { term, cost }) => sum + (term === "berthTime" ? 0 : cost), 0);
  expect(itemised).toBeCloseTo(outcome.score.cost - outcome.score.berthCost, 0);
});

it("does so with tanks, lashings, a forecast and cover times, and finds the faults that the checker finds", () => {
  const calls = "A B C D".split(" ").map((port) => ({ port, cranes: 2, hatchCoverSeconds: 240, bayTravelSeconds: 30 }));
  const cargo = [
    box("HEAVY", { to: "D", weightKg: 30_000, count: 50 }),
    box("SHORT", { to: "C", type: "22G1", weightKg: 20_000, count: 30 }),
    box("LATER", { from: "B", to: "D", count: 20, forecast: true }),
  ];
  const trip = voyage({ vessel: lashedBarge(), calls, cargo, ballast: { FORE: 300 } });
  const { outcome, plan } = audited(core(), trip, { iterations: 3000 });
  expect(outcome.iterations).toBeGreaterThan(1500);
  expect([outcome.score.seaFaults, plan.verdict.faults]).toEqual([0, []]);
});

it("fails on a core whose undo forgets the tally", () => {
  const broken = checkedCore((folder) => {
    const file = join(folder, "plan/edit.ts");
    writeFileSync(file, readFileSync(file, "utf8").replace("this.tally.undo();", "this.tally.keep();"));
  });
  expect(() => audited(broken, liner, { iterations: 6000 })).toThrow(/running sum of the tally is wrong/);
});
