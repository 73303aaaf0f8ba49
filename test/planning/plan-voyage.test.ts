import { describe, expect, it } from "vitest";
import { STRATEGIES } from "../../src/model/plan/plan.ts";
import { planVoyage } from "../../src/planning/plan-voyage.ts";
import { generateLiner, LINER_SERVICES } from "../bench/voyages/generate-liner.ts";
import { box, calls, grid, ship, stack, voyage } from "../support/build.ts";

const QUICK = { iterations: 3000 };
const feeder = generateLiner(LINER_SERVICES[0], 1);
const movesOf = (plan) => plan.calls.map(({ moves }) => moves);
const ashoreOf = (plan) => plan.calls.flatMap(({ leftAshore }) => leftAshore);
const oneStack = (options = {}, level = "hold") => ({ stacks: [stack(2, 0, level, options)] });

it("plans a liner voyage with no fault, nothing ashore, few restows, a short stay and a good shape", async () => {
  const { verdict, totals, shape } = await planVoyage(feeder, { iterations: 500_000 });
  expect(verdict.faults).toEqual([]);
  expect(totals.leftAshore).toBe(0);
  expect(totals.restows).toBeLessThan(0.005 * totals.containers);
  expect(totals.berthHours).toBeLessThan(1.15 * totals.idealHours);
  expect(shape.strays).toBeLessThan(12);
  expect(shape.heavyOnLight).toBeLessThan(3);
  expect(shape.towers).toBeLessThan(1);
});

it("repeats its moves for the same seed, threads and iterations", async () => {
  const planWith = async (seed) => movesOf(await planVoyage(feeder, { iterations: 30_000, threads: 2, seed }));
  const first = await planWith(7);
  expect(await planWith(7)).toEqual(first);
  expect(await planWith(8)).not.toEqual(first);
});

it.each([
  ["a time limit of a millisecond", { timeLimit: 0.001 }],
  ["being stopped at once", { timeLimit: 3600, signal: AbortSignal.abort() }],
])("gives a checked plan after %s", async (_, options) => {
  const { verdict, totals } = await planVoyage(feeder, options);
  expect(verdict.faults.filter(({ rule }) => rule !== "balance" && rule !== "stability")).toEqual([]);
  expect(totals.leftAshore).toBeLessThan(0.05 * totals.containers);
});

it.each([1, 200])("balances a full ship by shifting her cargo when it has only %i iterations", async (iterations) => {
  const liner = generateLiner(LINER_SERVICES[1], 1);
  const tight = { ...liner, rules: { ...liner.rules, maxCargoTcg: 0.02 } };
  expect((await planVoyage(tight, { strategy: "vertical" })).verdict.passed).toBe(false);
  const { verdict, totals } = await planVoyage(tight, { iterations });
  expect(verdict.faults).toEqual([]);
  expect(totals.leftAshore).toBe(0);
});

it("states the restows that the cargo aboard forces, and stops on reaching them", async () => {
  const onboard = [
    box("UNDER", { cell: "0020002", to: "B" }),
    box("ABOVE", { cell: "0020004", to: "C" }),
    box("ON-COVER", { cell: "0020182", to: "C" }),
  ];
  const plan = await planVoyage(voyage({ onboard, cargo: [box("N", { count: 5 })] }), { timeLimit: 3600 });
  expect(plan.search.restowsLowerBound).toBe(2);
  expect(plan.totals.restows).toBe(2);
});

it("plans a voyage with no cargo", async () => {
  const plan = await planVoyage(voyage());
  expect([plan.verdict.passed, plan.totals.moves]).toEqual([true, 0]);
});

it("moves cargo that arrived aboard when the ship cannot otherwise sail upright", async () => {
  const onboard = [box("X", { cell: "0020102" }), box("Y", { cell: "0020104" })];
  const plan = await planVoyage(voyage({ onboard, rules: { maxCargoTcg: 0.1 } }), QUICK);
  expect([plan.verdict.faults, plan.totals.restows]).toEqual([[], 1]);
});

it("leaves cargo ashore to save restows only where the voyage gives it a price", async () => {
  const onboard = [0, 1, 2].map((tier) => box(`D${tier}`, { cell: `002008${2 + 2 * tier}`, to: "C" }));
  const trip = voyage({ vessel: ship([2], [0], { tiers: 3 }), onboard, cargo: [box("N", { to: "C" })] });
  expect((await planVoyage(trip, QUICK)).totals).toMatchObject({ restows: 3, leftAshore: 0 });
  const priced = await planVoyage({ ...trip, rules: { ashoreInRestows: 2 } }, QUICK);
  expect(ashoreOf(priced)).toEqual([{ container: "N", reason: expect.stringContaining("ashoreInRestows") }]);
});

describe.each(STRATEGIES)("%s", (strategy) => {
  it("leaves optional cargo ashore first and high cargo last, over all legs", async () => {
    const line = (id, from, priority, count) => box(id, { from, to: "C", type: "22G1", priority, count });
    const cargo = [line("OPT", "A", "optional", 2), line("FIRM", "A", "firm", 3), line("HIGH", "B", "high", 2)];
    const plan = await planVoyage(voyage({ vessel: grid(1, 1, 4), cargo }), { ...QUICK, strategy });
    const ashore = ashoreOf(plan).map(({ container }) => container.split("/")[0]);
    expect(ashore.sort()).toEqual(["FIRM", "OPT", "OPT"]);
  });

  it("builds a stack up to a pin", async () => {
    const cargo = [box("PIN", { pin: "0100286" }), box("N", { count: 6 })];
    const plan = await planVoyage(voyage({ cargo }), { ...QUICK, strategy });
    expect(plan.calls[0].moves).toContainEqual({ container: "PIN", kind: "load", cell: "0100286" });
    expect([plan.verdict.faults, plan.totals.leftAshore]).toEqual([[], 0]);
  });
});

const aboard = (fields) => [box("A", { cell: "0020002", ...fields })];
const hazard = (imdgClass) => ({ dangerous: [{ class: imdgClass }] });
const twoRows = { stacks: [stack(2, 0, "hold", { tiers: 1 }), stack(2, 1, "hold", { tiers: 1 })] };

it.each([3000, 1])("restows through cargo off the only plug to load a reefer, in %i iterations", async (iterations) => {
  const vessel = { stacks: [stack(2, 0, "hold"), stack(2, 1, "hold")] };
  vessel.stacks[0].cells[0].plugs = 1;
  const onboard = ["02", "04", "06", "08"].map((tier) => box(`A${tier}`, { cell: `00200${tier}` }));
  const trip = voyage({ vessel, calls: calls("A B"), onboard, cargo: [box("N", { reefer: true })] });
  const { verdict, totals } = await planVoyage(trip, { iterations });
  expect([verdict.faults, totals.leftAshore, totals.restows]).toEqual([[], 0, 4]);
});

it.each([
  ["no cell takes the length", { type: "12G1" }, {}],
  ["no cell for a 45 ft", { type: "L5G1" }, { vessel: oneStack({ takes: ["40"] }) }],
  ["no 40 ft cell is free on every leg to B", {}, { vessel: oneStack({ tiers: 1 }), onboard: aboard() }],
  ["no cell for a 20 ft", { type: "22G1" }, { vessel: oneStack({ takes: ["40"] }) }],
  ["too high", { type: "45G1" }, { vessel: oneStack({ maxHeight: 2.6 }) }],
  ["too heavy", {}, { vessel: oneStack({ maxTonnes40: 9 }) }],
  ["pairedTwenties", { type: "22G1" }, { rules: { pairedTwenties: true } }],
  ["no free reefer plug", { reefer: true }, {}],
  ["must go on deck", { stow: "deck" }, { vessel: oneStack() }],
  ["on deck only", hazard("2.3"), { vessel: oneStack() }],
  ["bars its dangerous goods", hazard("3"), { vessel: { ...oneStack(), barredDangerous: [{ classes: ["3"] }] } }],
  ["segregation", hazard("3"), { vessel: twoRows, onboard: aboard(hazard("5.1")) }],
  ["out of gauge", { overCm: { left: 30, right: 30 } }, { vessel: twoRows, onboard: aboard() }],
  ["limits of balance", {}, { vessel: { stacks: [stack(2, 1, "hold")] }, rules: { maxCargoTcg: 1 } }],
  ["pinned to 0020004", { pin: "0020004" }, {}],
  ["blocked", {}, { vessel: oneStack(), rules: { blockedCells: ["0020002"] } }],
  ["line of sight", {}, { vessel: oneStack({ maxTop: 16 }, "deck") }],
])("says why a container is ashore: %s", async (reason, fields, setting) => {
  const plan = await planVoyage(voyage({ calls: calls("A B"), cargo: [box("N", fields)], ...setting }), QUICK);
  expect(ashoreOf(plan)).toEqual([{ container: "N", reason: expect.stringContaining(reason) }]);
  expect(plan.verdict.faults).toEqual([]);
});
