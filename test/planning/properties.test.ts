import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { stackConditions } from "../../src/checks/stack-conditions.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { box, calls, grid, voyage } from "../support/build.ts";
import { between } from "../support/random-ship.ts";
import { randomVoyage } from "../support/random-voyage.ts";

const CLASSIC = ["vertical", "horizontal", "combined", "batched"];
const BUDGET = { iterations: 2000, threads: 1, seed: 1 };
/** PROPERTY_RUNS and PROPERTY_SEED look further than a test run has time for. */
const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 25), seed: Number(process.env.PROPERTY_SEED ?? 1) };

const holds = (voyages, property) => fc.assert(fc.asyncProperty(voyages, property), RUNS);
const planWith = (strategy, trip) => planVoyage(trip, { ...BUDGET, strategy });

/** The order of plans: each figure counts only where those before it are equal. */
const rank = ({ verdict, totals, cost }) => [
  verdict.faults.length,
  totals.leftAshore,
  cost.reduce((sum, term) => sum + term.cost, 0),
];
/** A plan gives each term's cost in hundredths. */
const ROUNDING = 0.2;
const isWorse = (a, b) => (a.map((figure, at) => figure - b[at]).find((gap) => Math.abs(gap) > ROUNDING) ?? 0) > 0;

describe.each([false, true])("on random small ships, with special cargo: %s", (specialCargo) => {
  it("each strategy's plan is legal, balance aside, and the search's is legal and no worse", async () => {
    let loaded = 0;
    await holds(randomVoyage({ specialCargo }), async (trip) => {
      const searched = await planWith("search", trip);
      expect(searched.verdict.faults, "search").toEqual([]);
      for (const strategy of CLASSIC) {
        const plan = await planWith(strategy, trip);
        const faults = plan.verdict.faults.filter(({ rule }) => rule !== "balance");
        expect(faults, strategy).toEqual([]);
        expect(isWorse(rank(searched), rank(plan)), `search ${rank(searched)}, ${strategy} ${rank(plan)}`).toBe(false);
        loaded += plan.calls[0].figures.loaded;
      }
    });
    // Leaving everything ashore would be legal too.
    expect(loaded).toBeGreaterThan(CLASSIC.length * RUNS.numRuns);
  });
});

it("horizontal on an empty grid leaves every stack ordered at the first departure", async () => {
  const line = fc.record({
    to: fc.constantFrom("B", "C", "D", "E"),
    count: between(1, 15),
    weightKg: between(2000, 30_000),
  });
  const voyages = fc
    .tuple(between(1, 5), between(1, 5), between(1, 5), fc.array(line, { minLength: 1, maxLength: 8 }))
    .map(([bays, rows, tiers, lines]) => {
      const cargo = lines.map((fields, index) => box(`B${index}`, { type: "22G1", ...fields }));
      return voyage({ vessel: grid(bays, rows, tiers), calls: calls("A B C D E"), cargo });
    });
  await holds(voyages, async (trip) => {
    const plan = await planWith("horizontal", trip);
    const cells = trip.vessel.stacks.flatMap((stack) => stack.cells).length;
    expect(plan.calls[0].figures.loaded).toBe(Math.min(cells, plan.totals.containers));
    expect(stackConditions(trip, { ...plan, calls: plan.calls.slice(0, 1) }).ordered).toBe(1);
  });
});
