import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { TERM_NAMES } from "../../src/model/cost-terms.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { box, grid, stack, voyage } from "../support/build.ts";
import { fewestRestows } from "./fewest-restows.ts";

const BUDGET = { iterations: 20_000, threads: 1, seed: 1 };
const RUNS = { numRuns: Number(process.env.PROPERTY_RUNS ?? 6), seed: 4 };

const port = (call) => `P${call}`;
const rotation = (calls) => Array.from({ length: calls }, (_, call) => ({ port: port(call) }));
const cargoOf = (trips, type) => trips.map(([from, to], i) => box(`C${i}`, { from: port(from), to: port(to), type }));
const two = (number) => String(number).padStart(2, "0");

/** Fills every leg but for `spare(call)` slots. A trip to `calls` stays aboard. */
function tripsFor({ calls, slots, arrival = [], spare = () => 0, pick }) {
  const trips = [];
  for (let call = 0; call < calls - 1; call++) {
    const aboard = [...arrival, ...trips.map(([, to]) => to)].filter((to) => to > call).length;
    for (let free = slots - aboard - spare(call); free > 0; free--) trips.push([call, pick(call + 1, calls - 1)]);
  }
  return trips;
}

const tinyShips = (heights, { arrives, spare }) =>
  fc.gen().map((draw) => {
    const pick = (min, max) => draw(() => fc.noBias(fc.integer({ min, max })));
    const calls = 8;
    const arrival = heights.map((height) =>
      Array.from({ length: arrives ? pick(1, height) : 0 }, () => pick(0, calls)),
    );
    const slots = heights.reduce((sum, height) => sum + height);
    const trips = tripsFor({ calls, slots, arrival: arrival.flat(), spare: () => pick(0, spare), pick });
    return { calls, heights, arrival, trips };
  });

// Each gives the ship, the type of container, and the bay and row of each pile.
const fortyFootStacks = (heights) => ({
  stacks: heights.map((tiers, row) => stack(2, row, "hold", { tiers, hatches: [] })),
  type: "42G1",
  place: (pile) => `002${two(pile)}`,
});
const halvesOfOneStack = ([tiers]) => ({
  stacks: [stack(2, 0, "hold", { tiers, hatches: [] })],
  type: "22G1",
  place: (pile) => ["00100", "00300"][pile],
});

function voyageOf({ calls, heights, arrival, trips }, shape) {
  const { stacks, type, place } = shape(heights);
  const onboard = arrival.flatMap((pile, at) =>
    pile.map((to, tier) =>
      box(`A${at}-${tier}`, { from: "X", to: port(to), type, cell: place(at) + two(2 * tier + 2) }),
    ),
  );
  return voyage({ vessel: { stacks }, calls: rotation(calls), onboard, cargo: cargoOf(trips, type) });
}

describe("on a plain ship", () => {
  it.each([
    ["a full ship", [3, 3], { arrives: false, spare: 0 }, fortyFootStacks],
    ["a single stack", [6], { arrives: false, spare: 1 }, fortyFootStacks],
    ["uneven stacks with room to spare", [4, 2], { arrives: false, spare: 1 }, fortyFootStacks],
    ["cargo that is aboard on arrival, or stays aboard", [3, 2, 1], { arrives: true, spare: 1 }, fortyFootStacks],
    ["20 ft containers, two to a cell", [3, 3], { arrives: true, spare: 0 }, halvesOfOneStack],
  ])("the search matches exhaustive search on %s", async (_, heights, options, shape) => {
    let beaten = false;
    const matches = async (ship) => {
      const trip = voyageOf(ship, shape);
      const { totals, verdict } = await planVoyage(trip, BUDGET);
      expect(verdict.faults).toEqual([]);
      expect(totals).toMatchObject({ leftAshore: 0, restows: fewestRestows(ship) });
      beaten ||= (await planVoyage(trip, { ...BUDGET, iterations: 1 })).totals.restows > totals.restows;
    };
    await fc.assert(fc.asyncProperty(tinyShips(heights, options), matches), { ...RUNS, endOnFailure: true });
    // Or the first plan would have done, and the search is not what was tested.
    expect(beaten).toBe(true);
  });

  /** Each stack is filled with trips that nest, so a plan without restows exists. */
  function hiddenPerfectPlan(stacks, tiers, calls) {
    const draws = fc.sample(fc.noBias(fc.nat()), { seed: 2, numRuns: 20_000 });
    const nest = (from, to, height) => {
      const wanted = to === from + 1 ? height : draws.pop() % 4;
      const through = to - from === calls - 1 ? 0 : Math.min(height, wanted);
      const trips = Array.from({ length: through }, () => [from, to]);
      if (through === height) return trips;
      const call = from + 1 + (draws.pop() % (to - from - 1));
      return [...trips, ...nest(from, call, height - through), ...nest(call, to, height - through)];
    };
    const trips = Array.from({ length: stacks }, () => nest(0, calls - 1, tiers)).flat();
    return voyage({ vessel: grid(stacks / 4, 4, tiers), calls: rotation(calls), cargo: cargoOf(trips, "22G1") });
  }

  it.each([
    [12, 8, 20],
    [8, 14, 20],
    [24, 6, 24],
  ])("finds a hidden plan without restows for %i stacks of %i tiers and %i calls, and stops", async (...size) => {
    // With any weight on the shape, there would still be something to gain.
    const weights = Object.fromEntries(TERM_NAMES.map((term) => [term, term === "restows" ? 1 : 0]));
    const trip = { ...hiddenPerfectPlan(...size), objective: { weights } };
    const plan = await planVoyage(trip, { ...BUDGET, iterations: 500_000 });
    expect(plan.verdict.faults).toEqual([]);
    expect(plan.totals).toMatchObject({ leftAshore: 0, restows: 0 });
    expect(plan.search.iterations).toBeGreaterThan(0);
    expect(plan.search.iterations).toBeLessThan(500_000);
  });

  it("does as well when a crane works the ship", async () => {
    const trip = hiddenPerfectPlan(12, 8, 20);
    const calls = trip.calls.map((call) => ({ ...call, cranes: 1 }));
    const plan = await planVoyage({ ...trip, calls }, { ...BUDGET, iterations: 100_000 });
    expect(plan.verdict.faults).toEqual([]);
    expect(plan.totals).toMatchObject({ leftAshore: 0, restows: 0 });
  });

  it("does as well under limits that cannot bind", async () => {
    const trip = hiddenPerfectPlan(12, 8, 20);
    const stacks = trip.vessel.stacks.map((one) => ({ ...one, maxTonnes20: 999, maxHeight: 99 }));
    const plan = await planVoyage({ ...trip, vessel: { stacks } }, { ...BUDGET, iterations: 100_000 });
    expect(plan.verdict.faults).toEqual([]);
    expect(plan.totals).toMatchObject({ leftAshore: 0, restows: 0 });
  });

  it("keeps to its iterations, and repeats itself", async () => {
    const run = () => planVoyage(hiddenPerfectPlan(12, 8, 20), { ...BUDGET, iterations: 300 });
    const [one, other] = [await run(), await run()];
    expect(one.search.iterations).toBeLessThanOrEqual(300);
    expect(one.verdict.faults).toEqual([]);
    expect(other.calls).toEqual(one.calls);
  });
});
